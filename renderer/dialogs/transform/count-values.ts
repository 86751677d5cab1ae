import { dialog } from '../framework/dialog';
import { variables } from '../framework/fields';
import { command, commands } from '../framework/syntax';
import { CONDITION, onlyIf } from '../preparation/expression';
import { EXECUTE, variableLabel } from '../preparation/new-names';
import { target } from '../preparation/target';
import { valueListFault, valueListSyntax, valueRules } from './value-rules';

export default dialog({
  title: 'Count Values within Cases',
  summary: 'Counts, for each case, how many of some variables have certain values.',
  command: 'COUNT',
  fields: {
    target: target('Target variable', 'numeric'),
    variables: variables('Variables', { sameType: true, rows: 4 }),
    values: valueRules('Values to count'),
    ...CONDITION,
  },
  fault: ({ variables, values }, data) => valueListFault(values, data.lookup(variables[0])!),
  syntax: ({ target: { name, label }, variables, values, condition }, data) =>
    commands(
      onlyIf(condition, command(['COUNT', name, '=', variables, valueListSyntax(values, data.lookup(variables[0])!)])),
      !data.lookup(name) && command(`FORMATS ${name} (F8.0)`),
      variableLabel(name, label),
      EXECUTE,
    ),
  cases: ({ target, variables }) => ({ sources: variables, targets: [target.name] }),
});
