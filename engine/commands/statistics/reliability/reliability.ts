import { correlationDataOf, selectVariables, type CorrelationData } from '../../../numerics/correlation';
import type { OutputItem } from '../../../output/item';
import type { PivotTable } from '../../../output/pivot-table';
import type { Cases } from '../../../runtime/cases/cases';
import { crossProductsOf } from '../../../runtime/cases/cross-products';
import { procedure, type ProcedureContext } from '../../../runtime/procedure';
import { anovaTables } from './anova-tables';
import { parseReliability, SUBCOMMANDS, type ReliabilityOptions } from './options';
import { ScaleTables } from './scale-tables';

interface Result {
  readonly valid: number;
  readonly total: number;
  readonly data: CorrelationData;
}

function computeReliability(
  cases: Cases,
  { variables, includeUserMissing }: ReliabilityOptions,
  context: ProcedureContext,
): Result {
  const data = correlationDataOf(crossProductsOf(cases, variables, { includeUserMissing, listwise: true }));
  const valid = data.counts.get(0, 0);
  const constant = variables.filter((_, i) => data.deviations[i] === 0).map(({ name }) => `"${name}"`);
  if (valid <= 1) context.warn('Reliability cannot be computed, because too few cases have all the items.');
  else if (constant.length)
    context.warn(`These items do not vary, but still count in their scale: ${constant.join(', ')}.`);
  return { valid, total: cases.totalWeight, data };
}

function caseTable({ valid, total }: Result, context: ProcedureContext): PivotTable {
  const table = context.table('Case Processing Summary');
  const column = table.columns('Statistics').addAll({ n: ['N', 'count'], percent: ['Percent', 'percent'] });
  const rows = table.rows('Cases', { showName: true });
  for (const [label, n] of Object.entries({ Valid: valid, Excluded: Math.max(0, total - valid), Total: total })) {
    const row = rows.add(label);
    table.put([row, column.n], n);
    table.put([row, column.percent], (100 * n) / total);
  }
  return table.build();
}

function* presentReliability(
  result: Result,
  options: ReliabilityOptions,
  context: ProcedureContext,
): Iterable<OutputItem> {
  for (const scale of options.scales) {
    yield { kind: 'text', role: 'log', text: `Scale: ${scale.name}`, label: 'Scale' };
    yield caseTable(result, context);
    if (result.valid <= 1) continue;
    const data = selectVariables(
      result.data,
      scale.items.map((item) => options.variables.indexOf(item)),
    );
    yield* new ScaleTables(scale, data, options, context).all();
    yield* anovaTables(data, options, context);
  }
}

export const reliability = procedure({
  name: 'RELIABILITY',
  summary: "Measures how consistently the items of a scale measure one thing: Cronbach's alpha and its relatives.",
  subcommands: SUBCOMMANDS,
  example: 'RELIABILITY /VARIABLES=q1 TO q6 /SUMMARY=TOTAL.',
  parse: parseReliability,
  compute: computeReliability,
  present: presentReliability,
});
