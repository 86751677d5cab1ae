import { dialog } from '../framework/dialog';
import { variables, type DataContext } from '../framework/fields';
import { command, commands } from '../framework/syntax';
import { CONDITION, onlyIf } from '../preparation/expression';
import { EXECUTE } from '../preparation/new-names';
import { labelsSyntax, mappingsSyntax, recodingFault, valueRules, type Recoding, type Rule } from './value-rules';

function recodingOf(state: { variables: readonly string[]; rules: readonly Rule[] }, data: DataContext): Recoding {
  const sources = state.variables.map((name) => data.lookup(name)!);
  const width = Math.min(...sources.map((source) => source.width));
  return { rules: state.rules, example: sources[0], width, inPlace: true };
}

export default dialog({
  title: 'Recode into Same Variables',
  summary: 'Replaces values by others. The old values are gone afterwards, unless you undo.',
  command: 'RECODE',
  formWidth: 600,
  fields: {
    variables: variables('Variables', { sameType: true, rows: 2 }),
    rules: {
      ...valueRules('Old and new values', { recodes: true }),
      hint: 'The first rule that fits is used. Values that no rule fits stay as they are.',
    },
    ...CONDITION,
  },
  fault: (state, data) => recodingFault(recodingOf(state, data), data),
  syntax(state, data) {
    const recoding = recodingOf(state, data);
    return commands(
      onlyIf(state.condition, command(['RECODE', state.variables, mappingsSyntax(recoding)])),
      labelsSyntax(state.variables, recoding),
      EXECUTE,
    );
  },
  cases: ({ variables }) => ({ sources: variables, targets: variables }),
});
