import { MAX_STRING_WIDTH } from '../../../engine/values/variable';
import { dialog } from '../framework/dialog';
import { choice, number, section } from '../framework/fields';
import { command, commands } from '../framework/syntax';
import { CONDITION, expression, expressionSyntax, variablesIn } from '../preparation/expression';
import { EXECUTE, variableLabel } from '../preparation/new-names';
import { target } from '../preparation/target';

const DATE_FORMATS = { date: 'SDATE10', dateTime: 'YMDHMS19', duration: 'TIME11' };

export default dialog({
  title: 'Compute Variable',
  summary: 'Works out a value for each case from other variables.',
  command: 'COMPUTE',
  formWidth: 500,
  fields: {
    target: target('Target variable'),
    expression: expression('Expression', { placeholder: 'Such as MEAN(q1, q2, q3) or weight / height ** 2' }),
    ...CONDITION,
    ...section('Type', {
      type: choice(
        'Type',
        { numeric: 'Numeric', string: 'String', date: 'Date', dateTime: 'Date and time', duration: 'Duration' },
        { menu: true },
      ),
      decimals: number('Decimals shown', 2, { integer: true, min: 0, max: 16 }),
      width: number('Width', 20, { integer: true, min: 1, max: MAX_STRING_WIDTH }),
    }),
  },
  when: {
    type: ({ target }, data) => !data.lookup(target.name),
    decimals: ({ target, type }, data) => type === 'numeric' && !data.lookup(target.name),
    width: ({ type }) => type === 'string',
  },
  syntax({ target: { name, label }, expression, condition, type, decimals, width }) {
    const test = expressionSyntax(condition);
    const numberFormat = decimals !== 2 && `F${Math.max(8, decimals + 6)}.${decimals}`;
    const format = type === 'numeric' ? numberFormat : type !== 'string' && DATE_FORMATS[type];
    return commands(
      type === 'string' && command(`STRING ${name} (A${width})`),
      command([test ? `IF (${test})` : 'COMPUTE', name, '=', expressionSyntax(expression)]),
      format && command(`FORMATS ${name} (${format})`),
      variableLabel(name, label),
      EXECUTE,
    );
  },
  cases: ({ target, expression, condition }, data) => ({
    sources: variablesIn(`${condition}\n${expression}`, data),
    targets: [target.name],
  }),
});
