// A procedure in three steps: parse the options, compute plain numbers for each split group, and present them.
import type { Dataset } from '../data/dataset';
import type { Dictionary } from '../data/dictionary';
import type { OutputItem } from '../output/item';
import { TableBuilder, type Label, type TableOptions } from '../output/table-builder';
import type { Cursor } from '../syntax/cursor';
import type { CommandDescription } from '../syntax/subcommands';
import { isScratch, type Variable } from '../values/variable';
import type { Cases } from './cases/cases';
import { splitCases, splitValuesTable } from './cases/split';
import { command, type Command } from './command';
import type { Session } from './session';
import type { Settings } from './settings';

export interface ProcedureContext {
  /** Without scratch variables. */
  readonly dictionary: Dictionary;
  readonly settings: Settings;
  /** For the few procedures that need files or random numbers. */
  readonly session: Session;
  warn(text: string): void;
  note(text: string): void;
  /** A table whose counts take the weight variable's format. */
  table(title: Label, options?: TableOptions): TableBuilder;
}

/** Gives the values of a new numeric variable, indexed by `Batch.rows` and all missing at first, for filling in. */
export type NewColumn = (variable: Variable) => Float64Array;

export interface GroupResult<Result> {
  readonly cases: Cases;
  readonly result: Result;
}

export interface ProcedureDefinition<Options, Result> extends CommandDescription {
  /** False for a procedure that lists cases whatever their weights. */
  readonly weighted?: boolean;
  parse(cursor: Cursor, context: ProcedureContext): Options | Promise<Options>;
  /** Output that comes once, before that of the groups. */
  introduce?(options: Options, context: ProcedureContext): Iterable<OutputItem>;
  compute(cases: Cases, options: Options, context: ProcedureContext): Result;
  present(result: Result, options: Options, context: ProcedureContext): Iterable<OutputItem>;
  /** Presents all groups in the same tables under SPLIT FILE LAYERED. Without it, each group gets its own. */
  presentLayered?(
    groups: readonly GroupResult<Result>[],
    options: Options,
    context: ProcedureContext,
  ): Iterable<OutputItem>;
  /** Fills in new variables for one group. They join the active dataset in the order first asked for. */
  save?(group: GroupResult<Result>, options: Options, column: NewColumn, context: ProcedureContext): void;
  /** Work that comes last and needs all the groups, such as writing a file. */
  conclude?(groups: readonly GroupResult<Result>[], options: Options, context: ProcedureContext): Promise<void>;
}

export function procedureContext(session: Session, dictionary: Dictionary): ProcedureContext {
  return {
    dictionary,
    settings: session.settings,
    session,
    warn: (text) => session.warn(text),
    note: (text) => session.note(text),
    table: (title, options) => new TableBuilder(title, { countFormat: dictionary.weight?.print, ...options }),
  };
}

/** Spreads values computed for a temporary selection of the cases over all of them. */
function onPermanentRows(values: Float64Array, permanent: Dataset, sourceRows?: Uint32Array): Float64Array {
  if (!sourceRows) return values;
  const spread = new Float64Array(permanent.caseCount).fill(NaN);
  for (let i = 0; i < sourceRows.length; i++) spread[sourceRows[i]] = values[i];
  return spread;
}

async function runProcedure<Options, Result>(
  definition: ProcedureDefinition<Options, Result>,
  options: Options,
  session: Session,
): Promise<void> {
  const { permanent, current } = session.runPass();
  const { dataset } = current;
  const context = procedureContext(session, dataset.dictionary);
  const emitAll = (items: Iterable<OutputItem>): void => {
    for (const item of items) session.emit(item);
  };
  const saved = new Map<Variable, Float64Array>();
  const column: NewColumn = (variable) => {
    if (!saved.has(variable)) saved.set(variable, new Float64Array(dataset.caseCount).fill(NaN));
    return saved.get(variable)!;
  };

  emitAll(definition.introduce?.(options, context) ?? []);
  const groups = splitCases(dataset, session, { weighted: definition.weighted });
  const isSplit = groups[0].splitValues.length > 0;
  const presentLayered =
    isSplit && dataset.dictionary.properties.splitLayout === 'layered' && definition.presentLayered;
  const held: GroupResult<Result>[] = [];
  for (const cases of groups) {
    const group = { cases, result: definition.compute(cases, options, context) };
    definition.save?.(group, options, column, context);
    if (presentLayered || definition.conclude) held.push(group);
    if (!presentLayered) {
      const items = [...definition.present(group.result, options, context)];
      emitAll(isSplit && items.length ? [splitValuesTable(cases), ...items] : items);
    }
  }
  if (presentLayered) emitAll(presentLayered(held, options, context));

  const entries = [...saved].map(
    ([variable, values]) => [variable, onPermanentRows(values, permanent, current.sourceRows)] as const,
  );
  if (entries.length) session.replaceData(permanent.withValues(entries));
  await definition.conclude?.(held, options, context);
}

export function procedure<Options, Result>(definition: ProcedureDefinition<Options, Result>): Command {
  const { name, summary, usage, subcommands, keywords, example } = definition;
  return command<Options>({
    kind: 'procedure',
    ...{ name, summary, usage, subcommands, keywords, example },
    parse(cursor, session) {
      const { dictionary } = session;
      return definition.parse(
        cursor,
        procedureContext(session, dictionary.remove(dictionary.variables.filter(isScratch))),
      );
    },
    execute: (options, session) => runProcedure(definition, options, session),
  });
}
