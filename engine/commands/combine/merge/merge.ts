// ADD FILES, MATCH FILES and UPDATE, which differ only in which input cases go together.
import { DatasetAssembler, stackColumns } from '../../../data/assemble';
import { Dataset } from '../../../data/dataset';
import { Dictionary } from '../../../data/dictionary';
import { evenBlocks, NO_ROW } from '../../../data/gather';
import { groupRows, type RowGroups } from '../../../data/groups';
import { command, type Command } from '../../../runtime/command';
import type { Session } from '../../../runtime/session';
import { format } from '../../../values/format';
import { isMissing } from '../../../values/missing';
import { createVariable, isNumeric, type Variable } from '../../../values/variable';
import { INPUT_SUBCOMMANDS, parseMerge, RESULT_SUBCOMMANDS, type MergeInput, type MergeOptions } from './parse';
import { planMerge, type MergeKind, type MergePlan, type PlanInput } from './plan';

/** The inputs one below another, for one variable of the result. */
function stack(variable: Variable, inputs: readonly MergeInput[]): Dataset {
  return stackColumns(
    variable,
    inputs.map(({ dataset }) => ({ dataset, variable: dataset.dictionary.lookup(variable.name) })),
  );
}

function groupStack({ inputs, keys }: MergeOptions): RowGroups {
  const variables = [...new Set(keys.map((key) => key.variable))];
  const columns = new Map(variables.flatMap((variable) => [...stack(variable, inputs).columns]));
  return groupRows(
    new Dataset(
      Dictionary.of(variables),
      inputs.flatMap(({ dataset }) => dataset.blockLengths),
      columns,
    ),
    keys,
  );
}

class Merger {
  private readonly ranges: PlanInput[];
  private readonly groups: RowGroups;
  private readonly plan: MergePlan;
  private readonly rowsByProviders = new Map<string, Uint32Array>();

  constructor(
    private readonly kind: MergeKind,
    private readonly options: MergeOptions,
  ) {
    let end = 0;
    this.ranges = options.inputs.map(({ dataset, isTable }) => ({
      start: end,
      end: (end += dataset.caseCount),
      isTable,
    }));
    this.groups = groupStack(options);
    this.plan = planMerge(kind, this.ranges, this.groups);
  }

  warnings(): string[] {
    const { inputs, keys, dictionary } = this.options;
    const unsorted = inputs.filter(({ mayBeUnsorted }, input) => {
      const { start, end } = this.ranges[input];
      return (
        !mayBeUnsorted &&
        this.groups.order.filter((row) => row >= start && row < end).some((row, i) => row !== start + i)
      );
    });
    const warnings = unsorted.map(
      ({ title }) => `${title} was not sorted by the BY variables, so its cases were sorted first.`,
    );
    const encodings = [...new Set(inputs.map(({ encoding }) => encoding))];
    if (encodings.length > 1 && !dictionary.variables.every(isNumeric)) {
      warnings.push(
        `The inputs are in ${encodings.join(' and ')}. The result is in ${dictionary.encoding}, with strings widened where needed.`,
      );
    }
    const weight = inputs.map(({ dataset }) => dataset.dictionary.weight).find(Boolean);
    if (weight && !dictionary.weight) {
      warnings.push(
        `The result is not weighted, because not every input is weighted by "${weight.name}". Use WEIGHT again if you need it.`,
      );
    }
    const { duplicates } = this.plan;
    if (duplicates && keys.length) {
      const outcome =
        this.kind === 'update'
          ? 'only the first of each was updated'
          : 'they were paired in their order, and a table gave its first';
      warnings.push(
        `Several cases share their BY values, in ${duplicates} group${duplicates > 1 ? 's' : ''}; ${outcome}.`,
      );
    }
    return warnings;
  }

  /** Each output case takes a variable from the first input that has both it and a case to give. */
  private rowsFor(variable: Variable): Uint32Array {
    const providers = this.options.inputs.flatMap(({ dataset }, input) =>
      dataset.dictionary.lookup(variable.name) ? [input] : [],
    );
    let rows = this.rowsByProviders.get(`${providers}`);
    if (!rows) {
      const [first, ...others] = providers.map((input) => this.plan.rows[input]);
      rows = others.reduce((chosen, next) => chosen.map((row, i) => (row === NO_ROW ? next[i] : row)), first);
      this.rowsByProviders.set(`${providers}`, rows);
    }
    return rows;
  }

  /** The last transaction in each group that has a value replaces the master's. */
  private updatedRows(variable: Variable, stacked: Dataset): Uint32Array {
    const { order, starts } = this.groups;
    const { groups } = this.plan;
    const values = stacked.values(variable);
    const missing = this.options.inputs.map(
      ({ dataset }) => dataset.dictionary.lookup(variable.name)?.missing ?? variable.missing,
    );
    return this.rowsFor(variable).map((original, output) => {
      if (output && groups[output] === groups[output - 1]) return original;
      let [chosen, input] = [original, 0];
      for (let i = starts[groups[output]]; i < starts[groups[output] + 1]; i++) {
        const row = order[i];
        while (row >= this.ranges[input].end) input++;
        if (input && values[row] !== '' && !isMissing(missing[input], values[row])) chosen = row;
      }
      return chosen;
    });
  }

  private addFlags(result: DatasetAssembler): void {
    const { inputs, firstName, lastName } = this.options;
    const { rows, groups } = this.plan;
    const flag = (name: string | undefined, source: Uint32Array, test: (value: number, i: number) => boolean): void => {
      if (!name) return;
      const variable = createVariable(name, 0, { print: format('F', 1), measure: 'nominal' });
      result.addValues(
        variable,
        new Float64Array(source).map((value, i) => Number(test(value, i))),
      );
    };
    inputs.forEach(({ flagName }, input) => flag(flagName, rows[input], (row) => row !== NO_ROW));
    flag(firstName, groups, (group, i) => group !== groups[i - 1]);
    flag(lastName, groups, (group, i) => group !== groups[i + 1]);
  }

  result(): Dataset {
    const { inputs, dictionary, selection } = this.options;
    const { caseCount } = this.plan;
    const { variables, properties } = selection.dictionary;
    // Cases that stay in their order keep their blocks, so their columns are shared and not copied.
    const stackedBlocks = inputs.flatMap(({ dataset }) => dataset.blockLengths);
    const kept = inputs.findIndex((_, input) => this.ranges[input].end === caseCount);
    const keptBlocks = stackedBlocks.slice(
      0,
      inputs.slice(0, kept + 1).reduce((sum, { dataset }) => sum + dataset.blockLengths.length, 0),
    );
    const result = new DatasetAssembler(kept < 0 ? evenBlocks(caseCount, variables.length) : keptBlocks);
    for (const target of variables) {
      const variable = dictionary.byId(target.id)!;
      const stacked = stack(variable, inputs);
      const rows = this.kind === 'update' ? this.updatedRows(variable, stacked) : this.rowsFor(variable);
      if (kept >= 0 && rows.every((row, i) => row === i))
        result.addColumn(target, stacked.columns.get(target.id)!.slice(0, keptBlocks.length));
      else result.addRows(target, stacked, rows, variable);
    }
    this.addFlags(result);
    return result.finish(properties);
  }
}

function execute(kind: MergeKind, options: MergeOptions, session: Session): void {
  const merger = new Merger(kind, options);
  const dataset = merger.result();
  for (const warning of merger.warnings()) session.warn(warning);
  const { filter, splits } = session.dictionary;
  if (options.usesActive && (filter || splits.length)) {
    session.note(
      'The result holds the filtered cases too, and has no filter or split. Set them again if you need them.',
    );
  }
  if (options.usesActive) session.replaceData(dataset);
  else session.openData(dataset.dictionary, dataset);
  options.selection.emitMap(session);
}

function mergeCommand(kind: MergeKind, name: string, summary: string, example: string): Command {
  const { TABLE, ...forFiles } = INPUT_SUBCOMMANDS;
  const { RENAME: _, ...forResult } = RESULT_SUBCOMMANDS;
  return command<MergeOptions>({
    name,
    kind: 'definition',
    summary,
    example,
    subcommands: { ...forFiles, ...(kind === 'match' && { TABLE }), ...forResult },
    async parse(cursor, session) {
      const options = await parseMerge(cursor, session, kind === 'match');
      if (kind === 'update' && !options.keys.length) cursor.expected('/BY');
      return options;
    },
    execute: (options, session) => execute(kind, options, session),
  });
}

export const addFiles = mergeCommand(
  'add',
  'ADD FILES',
  'Puts the cases of several files together, one file after another or interleaved by the BY variables.',
  "ADD FILES /FILE=* /FILE='wave2.sav' /IN=second.",
);

export const matchFiles = mergeCommand(
  'match',
  'MATCH FILES',
  'Puts the variables of several files side by side, pairing cases by the BY variables or else by position.',
  "MATCH FILES /FILE=* /TABLE='schools.sav' /BY school.",
);

export const update = mergeCommand(
  'update',
  'UPDATE',
  'Changes the cases of the first file by the values of the others, except where those are missing or blank.',
  "UPDATE /FILE=* /FILE='corrections.sav' /BY id.",
);
