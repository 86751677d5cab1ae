import { MAX_STRING_WIDTH } from '../../../engine/values/variable';
import { dialog } from '../framework/dialog';
import { flag, number, section, type DataContext, type StateOf } from '../framework/fields';
import { command, commands } from '../framework/syntax';
import { CONDITION, onlyIf } from '../preparation/expression';
import { EXECUTE, freeName, namesFault, variableLabel } from '../preparation/new-names';
import { namesOf, targetColumn, variableRows } from '../preparation/variable-rows';
import {
  givesWholeNumbers,
  isBlank,
  labelsSyntax,
  mappingsSyntax,
  recodingFault,
  valueRules,
  type Recoding,
} from './value-rules';

const [name, nameOf] = targetColumn<never>(({ variable }, data) => freeName(`${variable}_r`, data), { width: 150 });

const fields = {
  variables: variableRows('Variables', { rules: { sameType: true }, columns: { name, label: { label: 'Label' } } }),
  rules: {
    ...valueRules('Old and new values', { recodes: true }),
    hint: 'The first rule that fits is used. Where none fits, a new variable is left empty.',
  },
  ...CONDITION,
  ...section('Type', {
    strings: flag('The new variables are strings'),
    width: number('Width', 8, { integer: true, min: 1, max: MAX_STRING_WIDTH, indent: true }),
    convert: flag('Turn other strings that are numbers, such as “5”, into numbers'),
  }),
};
type State = StateOf<typeof fields>;

const targetsOf = ({ variables }: State, data: DataContext): string[] => variables.map((row) => nameOf(row, data));

function widthsOf(state: State, data: DataContext): number[] {
  return targetsOf(state, data).map((target) => data.lookup(target)?.width ?? (state.strings ? state.width : 0));
}

function recodingOf(state: State, data: DataContext): Recoding {
  const example = data.lookup(state.variables[0].variable)!;
  return { rules: state.rules, example, width: Math.min(...widthsOf(state, data)) };
}

export default dialog({
  title: 'Recode into Different Variables',
  summary: 'Makes new variables whose values follow from the old ones, which stay as they are.',
  command: 'RECODE',
  formWidth: 600,
  fields,
  when: {
    width: ({ strings }) => strings,
    convert: ({ variables, strings }, data) => !strings && Boolean(data.lookup(variables[0]?.variable ?? '')?.width),
  },
  fault(state, data) {
    const targets = targetsOf(state, data);
    const misfit = widthsOf(state, data).findIndex((width) => width > 0 !== state.strings);
    if (misfit >= 0) return `${targets[misfit]} exists, and is ${state.strings ? 'numeric' : 'a string'}.`;
    const onlyConverts = state.convert && state.rules.every(isBlank);
    return namesFault(targets, data, true) ?? (!onlyConverts && recodingFault(recodingOf(state, data), data));
  },
  syntax(state, data) {
    const [targets, recoding] = [targetsOf(state, data), recodingOf(state, data)];
    const added = targets.filter((target) => !data.lookup(target));
    const mappings = mappingsSyntax(recoding);
    const catchAll = mappings.findIndex((mapping) => mapping.startsWith('(ELSE'));
    if (state.convert) mappings.splice(catchAll < 0 ? mappings.length : catchAll, 0, '(CONVERT)');
    const isWhole = !state.strings && !state.convert && givesWholeNumbers(recoding);
    return commands(
      state.strings && added.length > 0 && command(['STRING', added, `(A${state.width})`]),
      onlyIf(state.condition, command(['RECODE', namesOf(state.variables), mappings, 'INTO', targets])),
      isWhole && added.length > 0 && command(['FORMATS', added, '(F8.0)']),
      state.variables.map(({ label }, i) => variableLabel(targets[i], label)),
      labelsSyntax(targets, recoding),
      EXECUTE,
    );
  },
  cases: (state, data) => ({ sources: namesOf(state.variables), targets: targetsOf(state, data) }),
});
