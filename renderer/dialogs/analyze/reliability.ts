import { analysis } from '../framework/dialog';
import { choice, flag, flags, number, optionalNumber, section, text, variables } from '../framework/fields';
import { call, command, quote, sub } from '../framework/syntax';
import { CONFIDENCE, USER_MISSING } from './shared-fields';

const hasIntraclass = ({ intraclass }: { intraclass: string }): boolean => intraclass !== 'NONE';

export default analysis({
  title: 'Reliability Analysis',
  summary: 'Measures how consistently the items of a scale, or several raters, agree.',
  command: 'RELIABILITY',
  fields: {
    items: variables('Items', { type: 'numeric', min: 2, rows: 5 }),
    model: choice('Model', { ALPHA: 'Cronbach’s alpha', SPLIT: 'Split-half', GUTTMAN: 'Guttman' }, { menu: true }),
    firstPart: optionalNumber('Items in the first part', { integer: true, min: 1, indent: true }),
    name: text('Scale label', { placeholder: 'ALL VARIABLES' }),
    ...section('Statistics', {
      ifDeleted: flag('Scale if item deleted'),
      statistics: flags('Descriptives', {
        DESCRIPTIVES: 'Items',
        SCALE: 'Scale',
        CORRELATIONS: 'Item correlations',
        COVARIANCES: 'Item covariances',
      }),
      summaries: flags('Summaries across items', {
        MEANS: 'Means',
        VARIANCES: 'Variances',
        CORRELATIONS: 'Correlations',
        COVARIANCES: 'Covariances',
      }),
      userMissing: USER_MISSING,
    }),
    ...section('Tests', {
      anova: choice(
        'ANOVA table',
        { NONE: 'None', ANOVA: 'F test', 'ANOVA FRIEDMAN': 'Friedman’s chi-square', 'ANOVA COCHRAN': 'Cochran’s Q' },
        { menu: true },
      ),
      tests: flags('Tests', { HOTELLING: 'Hotelling’s T²', TUKEY: 'Tukey’s additivity' }),
    }),
    ...section('Intraclass correlation', {
      intraclass: choice(
        'ICC model',
        { NONE: 'None', MIXED: 'Two-way mixed', RANDOM: 'Two-way random', ONEWAY: 'One-way random' },
        { menu: true },
      ),
      type: choice('Type', { CONSISTENCY: 'Consistency', ABSOLUTE: 'Absolute agreement' }, { menu: true }),
      confidence: CONFIDENCE,
      testValue: number('Test value', 0, { min: 0, below: 1 }),
    }),
  },
  when: {
    firstPart: ({ model }) => model === 'SPLIT',
    type: ({ intraclass }) => intraclass === 'MIXED' || intraclass === 'RANDOM',
    confidence: hasIntraclass,
    testValue: hasIntraclass,
  },
  fault: ({ firstPart = 0, items }) => firstPart >= items.length && 'Leave at least one item for the second part.',
  syntax: (state) =>
    command(
      'RELIABILITY',
      sub('VARIABLES', state.items),
      sub(call('SCALE', quote(state.name || 'ALL VARIABLES')), 'ALL'),
      sub('MODEL', call(state.model, state.firstPart) || state.model),
      sub('STATISTICS', state.statistics, state.anova !== 'NONE' && state.anova, state.tests),
      sub('SUMMARY', state.ifDeleted && 'TOTAL', state.summaries),
      hasIntraclass(state) &&
        sub(
          'ICC',
          call('MODEL', state.intraclass),
          state.intraclass !== 'ONEWAY' && call('TYPE', state.type),
          sub('CIN', state.confidence),
          sub('TESTVAL', state.testValue),
        ),
      state.userMissing && 'MISSING=INCLUDE',
    ),
});
