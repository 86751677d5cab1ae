import { analysis } from '../framework/dialog';
import { choice, flag, flags, number, section, subset, variable, variables } from '../framework/fields';
import { call, command, inPairs, sub, words } from '../framework/syntax';
import {
  blocks,
  MODEL_CONDITIONS,
  modelFault,
  predictorsOf,
  SELECTION,
  selectSubcommand,
  STEPPING,
  type Block,
} from './regression-fields';
import { CONFIDENCE, CONTRASTS, contrastSyntax, hasReference, LEVEL, REFERENCE, USER_MISSING } from './shared-fields';

const METHODS = {
  ENTER: 'Enter',
  'FSTEP(LR)': 'Forward: LR',
  'FSTEP(COND)': 'Forward: conditional',
  'FSTEP(WALD)': 'Forward: Wald',
  'BSTEP(LR)': 'Backward: LR',
  'BSTEP(COND)': 'Backward: conditional',
  'BSTEP(WALD)': 'Backward: Wald',
};

interface Terms {
  readonly blocks: readonly Block[];
  readonly interactions: readonly string[];
}

const allPredictors = (state: Terms): string[] => [...new Set([...predictorsOf(state.blocks), ...state.interactions])];

export default analysis({
  title: 'Binary Logistic Regression',
  summary: 'Predicts an outcome that has two values.',
  command: 'LOGISTIC REGRESSION',
  fields: {
    dependent: variable('Dependent variable'),
    blocks: blocks('Predictors', { methods: METHODS }),
    ...section('Statistics', {
      print: flags(
        'Statistics',
        {
          CI: 'Confidence intervals of odds ratios',
          GOODFIT: 'Hosmer-Lemeshow test',
          CORR: 'Correlations of the estimates',
          ITER: 'Iteration history',
          SUMMARY: 'Only the last step',
        },
        ['CI'],
      ),
      classPlot: flag('Classification plot'),
      confidence: CONFIDENCE,
      casewise: choice('List cases', { NONE: 'None', OUTLIER: 'Outliers', ALL: 'All' }, { menu: true }),
      cutoff: number('Beyond', 2, { min: 0, unit: 'standard deviations', indent: true }),
      id: variable('Label cases by', { optional: true, shared: true }),
    }),
    ...section('Interactions', {
      interactions: variables('Interactions', {
        min: 0,
        pairs: true,
        shared: true,
        rows: 2,
        hint: 'They enter with the last block.',
      }),
    }),
    ...section('Categorical predictors', {
      which: choice('Categorical are', { nominal: 'The nominal variables', chosen: 'Those I choose' }, { menu: true }),
      categorical: subset('Treat as categorical', allPredictors),
      contrast: choice('Contrast', { INDICATOR: 'Indicator', ...CONTRASTS }, { menu: true }),
      reference: REFERENCE,
    }),
    ...section('Save', {
      savePredictions: flags('Predictions', { PRED: 'Probabilities', PGROUP: 'Group' }),
      saveResiduals: flags('Residuals', {
        RESID: 'Unstandardized',
        LRESID: 'Logit',
        SRESID: 'Studentized',
        ZRESID: 'Standardized',
        DEV: 'Deviance',
      }),
      saveInfluence: flags('Influence', { COOK: 'Cook’s', LEVER: 'Leverage', DFBETA: 'DfBetas' }),
    }),
    ...section('Options', {
      constant: flag('Include the constant', true),
      userMissing: USER_MISSING,
      ...STEPPING,
      cut: number('Classification cutoff', 0.5, LEVEL),
      iterations: number('Most iterations', 20, { integer: true, min: 1, max: 10_000 }),
    }),
    ...SELECTION,
  },
  when: {
    ...MODEL_CONDITIONS,
    confidence: ({ print }) => print.includes('CI'),
    cutoff: ({ casewise }) => casewise === 'OUTLIER',
    id: ({ casewise }) => casewise !== 'NONE',
    categorical: ({ which }) => which === 'chosen',
    reference: ({ contrast }) => hasReference(contrast),
  },
  fault: (state) =>
    state.interactions.includes(state.dependent) ? `${state.dependent} cannot predict itself.` : modelFault(state),
  syntax(state, data) {
    const isCategorical = (name: string): boolean => {
      const { width, measure } = data.lookup(name)!;
      return width > 0 || (state.which === 'nominal' ? measure === 'nominal' : state.categorical.includes(name));
    };
    const interactions = inPairs(state.interactions).map((pair) => pair.join('*'));
    return command(
      ['LOGISTIC REGRESSION', sub('VARIABLES', state.dependent)],
      selectSubcommand(state),
      state.blocks.map((block, i) =>
        sub('METHOD', block.method, block.variables, i === state.blocks.length - 1 && interactions),
      ),
      allPredictors(state)
        .filter(isCategorical)
        .map((name) => sub(call('CONTRAST', name), contrastSyntax(state.contrast, state.reference))),
      sub('SAVE', state.savePredictions, state.saveResiduals, state.saveInfluence),
      state.classPlot && 'CLASSPLOT',
      state.casewise !== 'NONE' && words('CASEWISE', state.casewise === 'OUTLIER' && call('OUTLIER', state.cutoff)),
      sub('ID', state.id),
      sub(
        'PRINT',
        state.print.map((keyword) => (keyword === 'CI' ? call('CI', state.confidence) : keyword)),
      ),
      sub(
        'CRITERIA',
        call('PIN', state.entry),
        call('POUT', state.removal),
        call('ITERATE', state.iterations),
        call('CUT', state.cut),
      ),
      !state.constant && 'ORIGIN',
      state.userMissing && 'MISSING=INCLUDE',
    );
  },
});
