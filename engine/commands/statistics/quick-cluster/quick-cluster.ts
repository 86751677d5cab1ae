import { assign, squaredDistance, type Centre } from '../../../numerics/k-means';
import { sumOf } from '../../../numerics/lists';
import { oneWaySums } from '../../../numerics/moments';
import { fRatio } from '../../../numerics/significance';
import { valueCell, variableCell } from '../../../output/cell';
import type { PivotTable } from '../../../output/pivot-table';
import { procedure, type GroupResult, type NewColumn, type ProcedureContext } from '../../../runtime/procedure';
import { cluster, type Clustering } from './cluster';
import { parseQuickCluster, SUBCOMMANDS, type ClusterOptions } from './options';

function centreTable(
  title: string,
  centres: readonly Centre[],
  { variables }: ClusterOptions,
  context: ProcedureContext,
): PivotTable {
  const table = context.table(title);
  const columns = table.columns('Cluster', { showName: true }).addNumbered(centres.length);
  const rows = table.rows('Variable');
  variables.forEach((variable, j) => {
    const row = rows.add(variableCell(variable));
    centres.forEach((centre, c) => table.put([row, columns[c]], centre[j]));
  });
  return table.build();
}

/** Distances, with a column for each cluster. NaN leaves a cell empty. */
function distanceTable(
  title: string,
  names: [rows: string, columns: string],
  distances: readonly (readonly number[])[],
  context: ProcedureContext,
): PivotTable {
  const table = context.table(title);
  const rows = table.rows(names[0], { showName: true }).addNumbered(distances.length);
  const columns = table.columns(names[1], { showName: true }).addNumbered(distances[0].length);
  distances.forEach((own, i) =>
    own.forEach((distance, c) => Number.isNaN(distance) || table.put([rows[i], columns[c]], distance)),
  );
  return table.build();
}

function sizeTable(
  { sizes, missing }: Clustering,
  { spssForm }: ClusterOptions,
  context: ProcedureContext,
): PivotTable {
  const table = context.table('Number of Cases in each Cluster');
  const [column, rows] = [
    table.columns('Statistics').add('Count', spssForm ? 'count' : 'integer'),
    table.rows('Clusters'),
  ];
  rows
    .group('Cluster')
    .addNumbered(sizes.length)
    .forEach((row, c) => table.put([row, column], sizes[c]));
  table.put([rows.add('Valid'), column], sumOf(sizes));
  if (spssForm) table.put([rows.add('Missing'), column], missing);
  return table.build();
}

function memberTable({ members }: Clustering, { id, spssForm }: ClusterOptions, context: ProcedureContext): PivotTable {
  const table = context.table('Cluster Membership');
  const [columns, rows] = [table.columns('Cluster'), table.rows('Case Number', { showName: true })];
  const idColumn = id && columns.add(variableCell(id));
  const column = columns.addAll({ cluster: ['Cluster', 'integer'], distance: 'Distance' });
  for (const member of members) {
    const row = rows.add(`${member.row + 1}`);
    if (idColumn) table.put([row, idColumn], valueCell(id, member.id!));
    table.put([row, column.cluster], member.cluster + 1);
    if (spssForm) table.put([row, column.distance], member.distance);
  }
  return table.build();
}

function anovaTable({ moments }: Clustering, { variables }: ClusterOptions, context: ProcedureContext): PivotTable {
  const table = context.table('ANOVA');
  table.caption =
    'The clusters were chosen to differ, so these tests only describe them. They do not test a hypothesis.';
  const [columns, rows] = [table.columns('Statistics'), table.rows('Variable')];
  const column = {
    ...columns.group('Cluster').addAll({ between: 'Mean Square', df1: ['df', 'integer'] }),
    ...columns.group('Error').addAll({ within: 'Mean Square', df2: ['df', 'count'] }),
    ...columns.addAll({ f: 'F', significance: ['Sig.', 'significance'] }),
  };
  variables.forEach((variable, j) => {
    const groups = moments[j].filter((group) => group.weight > 0);
    const sums = oneWaySums(groups);
    const [df1, df2] = [groups.length - 1, sums.total.weight - groups.length].map((df) => (df > 0 ? df : NaN));
    const [between, within] = [sums.between / df1, sums.within / df2];
    const values = { between, within, ...fRatio(between / within, df1, df2) };
    table.putEach(
      [rows.add(variableCell(variable))],
      column,
      values,
      'This needs two clusters, and variation within them.',
    );
  });
  return table.build();
}

function* presentClusters(
  result: Clustering | undefined,
  options: ClusterOptions,
  context: ProcedureContext,
): Iterable<PivotTable> {
  if (!result) return;
  const { print, spssForm } = options;
  const { initial, centres, history } = result;
  if (print.has('INITIAL')) yield centreTable('Initial Cluster Centers', initial, options, context);
  if (spssForm && history.length)
    yield distanceTable('Iteration History', ['Iteration', 'Change in Cluster Centers'], history, context);
  yield centreTable('Final Cluster Centers', centres, options, context);
  if (print.has('DISTANCE')) {
    const distances = centres.map((a) => centres.map((b) => (a === b ? NaN : Math.sqrt(squaredDistance(a, b)))));
    yield distanceTable('Distances between Final Cluster Centers', ['Cluster', 'Cluster'], distances, context);
  }
  if (print.has('ANOVA')) yield anovaTable(result, options, context);
  yield sizeTable(result, options, context);
  if (print.has('CLUSTER')) yield memberTable(result, options, context);
}

function saveClusters(
  { cases, result }: GroupResult<Clustering | undefined>,
  options: ClusterOptions,
  column: NewColumn,
): void {
  const targets = [...options.saved].map(([kind, variable]) => ({
    isCluster: kind === 'CLUSTER',
    values: column(variable),
  }));
  if (!result || !targets.length) return;
  cases.scan(options.variables, options, (batch) => {
    const { clusters, squares } = assign(batch, result.centres);
    for (const { isCluster, values } of targets) {
      for (let i = 0; i < batch.length; i++) {
        if (clusters[i] >= 0) values[batch.rows[i]] = isCluster ? clusters[i] + 1 : Math.sqrt(squares[i]);
      }
    }
  });
}

export const quickCluster = procedure({
  name: 'QUICK CLUSTER',
  summary: 'Sorts the cases into a given number of clusters by k-means.',
  usage: 'var_list',
  subcommands: SUBCOMMANDS,
  example: 'QUICK CLUSTER x y z /CRITERIA=CLUSTERS(3) MXITER(50) /SAVE=CLUSTER.',
  parse: parseQuickCluster,
  compute: cluster,
  present: presentClusters,
  save: saveClusters,
});
