import { isNamePart } from '../../../engine/values/names';
import { dialog } from '../framework/dialog';
import { choice, flag, newName, section, text, variables } from '../framework/fields';
import { command, quote, sub } from '../framework/syntax';
import { namesFault } from '../preparation/new-names';
import { targetColumn, variableRows } from '../preparation/variable-rows';

const [name, rootOf] = targetColumn<never>(({ variable }) => variable);

export default dialog({
  title: 'Restructure: Cases to Variables',
  summary: 'From long to wide: the cases of one subject become a single case, with a variable for each occasion.',
  command: 'CASESTOVARS',
  formWidth: 420,
  fields: {
    identifiers: variables('Identifier variables', { rows: 2, hint: 'Cases with the same values become one case.' }),
    indexes: variables('Index variables', {
      min: 0,
      rows: 2,
      hint: 'Their values end the new names. Without any, cases are numbered.',
    }),
    ...section('New variables', {
      order: choice('Order', { VARIABLE: 'By variable: a.1 a.2 b.1', INDEX: 'By index: a.1 b.1 a.2' }, { menu: true }),
      separator: text('Between name and index', { initial: '.' }),
      count: newName('Count of cases (optional)', { optional: true }),
      indicators: newName('Root of indicators (optional)', { optional: true, existing: true }),
    }),
    ...section('Other variables', {
      autofix: flag('Copy variables once if they never vary within a subject', true),
      fixed: variables('Always copy once', { min: 0 }),
      dropped: variables('Leave out', { min: 0 }),
      roots: variableRows('Give other names', { optional: true, columns: { name } }),
    }),
  },
  when: { indicators: ({ indexes }) => indexes.length > 0 },
  fault({ separator, roots }, data) {
    if (![...separator].every(isNamePart)) return `A variable's name cannot hold “${separator}”.`;
    return namesFault(
      roots.map((row) => rootOf(row, data)),
      data,
      true,
    );
  },
  syntax: (state, data) =>
    command(
      'CASESTOVARS',
      sub('ID', state.identifiers),
      sub('INDEX', state.indexes),
      sub('FIXED', state.fixed),
      !state.autofix && 'AUTOFIX=NO',
      state.indicators && `VIND ROOT=${state.indicators}`,
      sub('COUNT', state.count),
      state.roots.length > 0 && `RENAME ${state.roots.map((row) => `${row.variable}=${rootOf(row, data)}`).join(' ')}`,
      state.separator !== '.' && sub('SEPARATOR', quote(state.separator)),
      sub('GROUPBY', state.order),
      sub('DROP', state.dropped),
    ),
  cases: () => ({}),
});
