import { DatasetAssembler } from '../../../data/assemble';
import type { Dataset } from '../../../data/dataset';
import { evenBlocks } from '../../../data/gather';
import { firstRowOfEachGroup, groupOfEachRow, groupRows } from '../../../data/groups';
import { Cases } from '../../../runtime/cases/cases';
import { command } from '../../../runtime/command';
import type { Session } from '../../../runtime/session';
import { isUserMissing } from '../../../values/missing';
import { compareValues, type Value } from '../../../values/value';
import { isNumeric, type Variable } from '../../../values/variable';
import { writePlace } from '../../files/data-places';
import { selectedCases } from '../../files/save';
import { missingCount, type AggregateInput } from './functions';
import { FUNCTION_NAMES, parseAggregate, SUBCOMMANDS, type AggregateOptions, type Summary } from './parse';

interface Grouping {
  readonly cases: Cases;
  readonly groupOfRow: Uint32Array;
  readonly groupCount: number;
}

/** Where a string falls among the sorted values: at one of them, or halfway between two. */
function rankAmong(levels: readonly Value[], value: Value): number {
  const below = levels.filter((level) => compareValues(level, value) < 0).length;
  return levels[below] === value ? below : below - 0.5;
}

/** One value for each group. Cases without a positive weight count only where weights do not. */
function summarize(
  summary: Summary,
  { cases, groupOfRow, groupCount }: Grouping,
  columnwise = false,
): Float64Array | string[] {
  const { source, includeUserMissing, target } = summary;
  const factor = source && !isNumeric(source) ? cases.factor(source, { includeUserMissing }) : undefined;
  const { weight } = cases.dictionary;
  const inputs = [factor ?? source, weight].filter((input) => input !== undefined);
  const input: AggregateInput = {
    groupCount,
    bounds: summary.bounds.map((bound) => (factor ? rankAmong(factor.levels, bound) : (bound as number))),
    pass: (visit) =>
      cases.scan(inputs, { includeUserMissing }, ({ columns, weights, rows }) => {
        const values = source ? columns[0] : weights.slice();
        if (weight)
          columns
            .at(-1)!
            .forEach((value, i) => (weights[i] = value > 0 && !isUserMissing(weight.missing, value) ? value : 0));
        for (let i = 0; i < rows.length; i++) rows[i] = groupOfRow[rows[i]];
        visit(values, weights, rows);
      }),
  };
  const results = summary.function.compute(input);
  if (columnwise && !summary.function.countsCases)
    missingCount(input).forEach((count, group) => count && (results[group] = NaN));
  return isNumeric(target)
    ? results
    : Array.from(results, (rank) => (factor!.levels[rank] as string | undefined) ?? '');
}

function groupCases(
  dataset: Dataset,
  { keys, presorted }: AggregateOptions,
): Grouping & { readonly firstRows: Uint32Array } {
  const groups = groupRows(dataset, keys, { asRuns: presorted });
  const cases = new Cases(dataset, { weighted: false });
  return {
    cases,
    groupOfRow: groupOfEachRow(groups),
    groupCount: groups.count,
    firstRows: firstRowOfEachGroup(groups),
  };
}

function oneCasePerGroup(source: Dataset, options: AggregateOptions): Dataset {
  const dataset = selectedCases(source);
  const { keys, summaries } = options;
  const grouping = groupCases(dataset, options);
  const result = new DatasetAssembler(evenBlocks(grouping.groupCount, keys.length + summaries.length));
  for (const { variable } of keys) result.addRows(dataset.dictionary.byId(variable.id)!, dataset, grouping.firstRows);
  for (const summary of summaries) result.addValues(summary.target, summarize(summary, grouping, options.columnwise));
  const { encoding, fileLabel, documents } = dataset.dictionary.properties;
  return result.finish({ encoding, fileLabel, documents: options.keepDocuments ? documents : [] });
}

/** Filtered cases add nothing to the summaries, but get those of their group. */
function withSummaries(dataset: Dataset, options: AggregateOptions): Dataset {
  const grouping = groupCases(dataset, options);
  const { groupOfRow } = grouping;
  const added = options.summaries.map((summary): [Variable, Float64Array | string[]] => {
    const values = summarize(summary, grouping, options.columnwise);
    if (!(values instanceof Float64Array)) return [summary.target, Array.from(groupOfRow, (group) => values[group])];
    const spread = new Float64Array(groupOfRow.length);
    for (let row = 0; row < spread.length; row++) spread[row] = values[groupOfRow[row]];
    return [summary.target, spread];
  });
  const { dictionary } = dataset;
  const replaced = added.flatMap(([target]) => dictionary.lookup(target.name) ?? []);
  return dataset.withDictionary(dictionary.remove(replaced)).withValues(added);
}

async function execute(options: AggregateOptions, session: Session): Promise<void> {
  if (options.addVariables) session.warnIfTemporary();
  const dataset = session.readData();
  const result = options.addVariables ? withSummaries(dataset, options) : oneCasePerGroup(dataset, options);
  if (options.place) await writePlace(session, options.place, result);
  else session.replaceData(result);
}

export const aggregate = command({
  name: 'AGGREGATE',
  kind: 'procedure',
  summary: `Summarises groups of cases. The functions are ${FUNCTION_NAMES.join(', ')}; a period after one makes it use user-missing values.`,
  usage: "[subcommands] /name ['label'] ... = function(var_list [, value [, value]]) ...",
  subcommands: SUBCOMMANDS,
  keywords: FUNCTION_NAMES,
  example: 'AGGREGATE OUTFILE=* MODE=ADDVARIABLES /BREAK=school /pupils=N /typical=MEAN(score).',
  parse: parseAggregate,
  execute,
});
