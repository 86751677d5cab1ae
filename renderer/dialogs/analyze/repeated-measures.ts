import { analysis } from '../framework/dialog';
import { choice, newName, number, section, variables, type StateOf } from '../framework/fields';
import { command, sub } from '../framework/syntax';
import { foldName } from '../../../engine/values/names';
import {
  GLM_CONDITIONS,
  GLM_OPTIONS,
  glmFault,
  glmSubcommands,
  modelLists,
  PREDICTORS,
  withinFactors,
} from './glm-fields';
import { CONTRASTS } from './shared-fields';

const LEVELS = { integer: true, min: 2, indent: true };

const WITHIN = {
  dependents: variables('Repeated measurements', {
    type: 'numeric',
    min: 2,
    hint: 'One variable for each occasion, in order.',
  }),
  within1: newName('Name of the factor', { initial: 'factor1' }),
};

const MORE_WITHIN = section('More within-subjects factors', {
  within2: newName('Second factor', {
    optional: true,
    hint: 'Later factors change faster down the list of measurements.',
  }),
  levels2: number('Levels of the second', 2, LEVELS),
  within3: newName('Third factor', { optional: true }),
  levels3: number('Levels of the third', 2, LEVELS),
  measures: number('Number of measures', 1, {
    integer: true,
    min: 1,
    hint: 'List all the occasions of one measure before the next.',
  }),
  withinContrast: choice('Within contrast', CONTRASTS, { menu: true, initial: 'POLYNOMIAL' }),
});

/** The first factor has as many levels as the others leave. */
function levelCounts(state: StateOf<typeof WITHIN & typeof MORE_WITHIN>): number[] {
  const later = [state.levels2, state.levels3].slice(0, withinFactors(state).length - 1);
  return [later.reduce((rest, levels) => rest / levels, state.dependents.length / state.measures), ...later];
}

export default analysis({
  title: 'Repeated Measures',
  summary: 'Tests change across measurements of the same cases, and whether groups change alike.',
  command: 'GLM',
  fields: {
    ...WITHIN,
    factors: { ...PREDICTORS.factors, label: 'Between-subjects factors', rows: 1 },
    covariates: PREDICTORS.covariates,
    ...MORE_WITHIN,
    ...GLM_OPTIONS,
  },
  openSection: 'Options',
  when: {
    ...GLM_CONDITIONS,
    levels2: ({ within2 }) => within2 !== '',
    within3: ({ within2 }) => within2 !== '',
    levels3: ({ within3 }) => within3 !== '',
  },
  fault(state) {
    const names = withinFactors(state);
    if (new Set(names.map(foldName)).size < names.length) return 'Give each within-subjects factor a name of its own.';
    const [levels] = levelCounts(state);
    const step = Math.round(state.dependents.length / levels);
    if (!Number.isInteger(levels) || levels < 2)
      return `This design needs ${2 * step} measurements, or more in steps of ${step}.`;
    return glmFault(state, false);
  },
  syntax(state) {
    const levels = levelCounts(state);
    return command(
      ['GLM', state.dependents, modelLists(state)],
      sub(
        'WSFACTOR',
        withinFactors(state).map((name, i) => [name, levels[i], state.withinContrast]),
      ),
      glmSubcommands(state),
    );
  },
});
