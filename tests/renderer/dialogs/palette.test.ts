import { expect, test } from 'vitest';
import { analyzeMenu } from '../../../main/app/menus/analyze';
import { graphsMenu } from '../../../main/app/menus/graphs';
import { ANALYZE_DIALOGS } from '../../../renderer/dialogs/analyze/index';
import { GRAPH_DIALOGS } from '../../../renderer/dialogs/graphs/index';
import { searchCommands } from '../../../renderer/dialogs/palette/search';

const flatten = (item, menus) =>
  item.items
    ? item.items.flatMap((inner) => flatten(inner, [...menus, item.label]))
    : item.action
      ? [{ ...item, menus }]
      : [];
const COMMANDS = [analyzeMenu, graphsMenu].flatMap((menu) => flatten(menu, []));
const found = (query: string) =>
  searchCommands(COMMANDS, query).map(({ command }) => command.action.replace('dialog.', ''));

test.each([
  ['chi square', ['chiSquare', 'crosstabs']],
  ['Cronbach', ['reliability']],
  ['Mann-Whitney', ['twoIndependentSamples']],
  ['mannwhitney', ['twoIndependentSamples']],
  ['cramers v', ['crosstabs']],
  ['ttest', ['oneSampleTTest', 'independentTTest', 'pairedTTest']],
  ['linear regression', ['linearRegression']],
  ['paired t', ['pairedTTest']],
])('"%s" finds %s first', (query, first) => {
  expect(found(query).slice(0, first.length)).toEqual(first);
});

test('nonsense finds nothing', () => {
  expect(found('xyzzy')).toEqual([]);
});

test('every analysis and chart is in a menu', () => {
  expect(found('')).toEqual(expect.arrayContaining(Object.keys({ ...ANALYZE_DIALOGS, ...GRAPH_DIALOGS })));
});
