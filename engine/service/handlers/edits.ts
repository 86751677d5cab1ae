// The data editor's requests. None of them waits for anything, so edits take effect in the order that they were sent.
import { runInNewContext } from 'node:vm';
import type { Dataset } from '../../data/dataset';
import { deleteCases, insertCases, moveCases, withCasesUpTo } from '../../data/edits/cases';
import { clearCells, fillDown } from '../../data/edits/cells';
import { enterCells, type Entry } from '../../data/edits/enter';
import { findNext, replaceAll } from '../../data/edits/find';
import type { Outcome } from '../../data/edits/outcome';
import { changeVariables, withFreeNames } from '../../data/edits/properties';
import { deleteVariables, insertVariables, moveVariables } from '../../data/edits/variables';
import { summarizeVariable } from '../../data/variable-summary';
import { startsWithHeadings, withDetectedFormats } from '../../files/table/entered-columns';
import type { FormatSettings } from '../../values/format-settings';
import { UserError } from '../../values/user-error';
import { count, flag, listOf, optional, shape, text } from '../checks';
import type { Handlers } from '../dispatch';
import type { Engine } from '../engine';
import type { Costly, EditRequests, EditResult, Paste, Query } from '../protocol/edits';
import { accept, enteredColumn, insertion, move, place, placedChange, query, range } from './edit-checks';

/** A regular expression can take for ever, on the thread that holds the unsaved data. */
const MAX_PATTERN_SECONDS = 10;

const formatsOf = (engine: Engine): FormatSettings => engine.environment.settings.formats;
const plural = (label: string, amount: number): string => (amount === 1 ? label : `${label}s`);

function changeAtCost(engine: Engine, label: string, costly: Costly, edit: (dataset: Dataset) => Outcome): EditResult {
  let result: EditResult = { losses: [], notes: [] };
  engine.change(label, (before) => {
    const { dataset, losses = [], notes = [] } = edit(before);
    result = { losses: costly.accept ? [] : losses, notes };
    return result.losses.length ? before : dataset;
  });
  return result;
}

function enter(engine: Engine, dataset: Dataset, entry: Entry): Outcome {
  const formats = formatsOf(engine);
  return enterCells(dataset, withDetectedFormats(entry, dataset.dictionary.variables.length, formats), formats);
}

function pastedEntry({ range: { top, bottom, left, right }, columns: given }: Paste, hasHeadings: boolean): Entry {
  const columns = hasHeadings
    ? given.map((column) => ({ ...column, heading: `${column.cells[0] ?? ''}`, cells: column.cells.slice(1) }))
    : given;
  const extent = (selected: number, pasted: number): number => (selected % pasted === 0 && selected) || pasted;
  const rows = extent(bottom - top, columns[0]?.cells.length ?? 0);
  return { columns, range: { top, left, bottom: top + rows, right: left + extent(right - left, columns.length) } };
}

function paste(request: Paste, engine: Engine): EditResult & Pick<Entry, 'range'> {
  const { top, left } = request.range;
  const isAllNew = top === 0 && left >= engine.dataset.dictionary.variables.length;
  const isGuessed = request.headings === undefined && isAllNew && startsWithHeadings(request.columns);
  const entry = pastedEntry(request, request.headings ?? isGuessed);
  const { losses, notes } = changeAtCost(engine, 'Paste', request, (dataset) => enter(engine, dataset, entry));
  const naming = isGuessed ? ['The first row became the names of the variables.'] : [];
  return { losses, notes: [...naming, ...notes], range: entry.range };
}

function withinTime<Result>({ pattern }: Query, work: () => Result): Result {
  if (!pattern) return work();
  try {
    return runInNewContext('work()', { work }, { timeout: MAX_PATTERN_SECONDS * 1000 }) as Result;
  } catch (error) {
    if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new UserError(`The regular expression took over ${MAX_PATTERN_SECONDS} seconds, so the search was given up.`);
  }
}

export const editHandlers: Handlers<EditRequests, Engine> = {
  'edit.type': {
    params: shape({ range, text }),
    handle: (typed, engine) =>
      engine.change('Typing', (dataset) => {
        const entry = { range: typed.range, columns: [{ cells: [typed.text] }], strict: true };
        return enter(engine, dataset, entry).dataset;
      }),
  },
  'edit.paste': {
    params: shape({ range, columns: listOf(enteredColumn), headings: optional(flag), accept }),
    handle: paste,
  },
  'edit.clear': {
    params: range,
    handle: (cells, engine) => engine.change('Clear', (dataset) => clearCells(dataset, cells)),
  },
  'edit.fillDown': {
    params: range,
    handle: (cells, engine) =>
      engine.change('Fill Down', (dataset) =>
        fillDown(cells.top < dataset.caseCount ? withCasesUpTo(dataset, cells.bottom) : dataset, cells),
      ),
  },
  'edit.insertCases': {
    params: insertion,
    handle: (added, engine) =>
      engine.change(plural('Insert Case', added.count), (dataset) => insertCases(dataset, added.before, added.count)),
  },
  'edit.deleteCases': {
    params: shape({ start: count, end: count }),
    handle: ({ start, end }, engine) =>
      engine.change(plural('Delete Case', end - start), (dataset) => deleteCases(dataset, start, end)),
  },
  'edit.moveCases': {
    params: move,
    handle: ({ start, end, before }, engine) =>
      engine.change(plural('Move Case', end - start), (dataset) => moveCases(dataset, start, end, before)),
  },
  'edit.insertVariables': {
    params: insertion,
    handle: (added, engine) =>
      engine.change(plural('Insert Variable', added.count), (dataset) =>
        insertVariables(dataset, added.before, added.count),
      ),
  },
  'edit.deleteVariables': {
    params: listOf(count),
    handle: (ids, engine) =>
      engine.change(plural('Delete Variable', ids.length), (dataset) => deleteVariables(dataset, ids)),
  },
  'edit.moveVariables': {
    params: move,
    handle: ({ start, end, before }, engine) =>
      engine.change(plural('Move Variable', end - start), (dataset) => moveVariables(dataset, start, end, before)),
  },
  'edit.variables': {
    params: shape({ label: text, changes: listOf(placedChange), mendNames: optional(flag), accept }),
    handle: ({ label, changes, mendNames, ...costly }, engine) =>
      changeAtCost(engine, label, costly, (dataset) =>
        changeVariables(dataset, mendNames ? withFreeNames(dataset, changes) : changes, formatsOf(engine)),
      ),
  },
  'edit.find': {
    params: shape({ query, range, after: place, backward: flag }),
    handle: (search, engine) =>
      withinTime(search.query, () => findNext(engine.dataset, search.query, search, formatsOf(engine))),
  },
  'edit.replace': {
    params: shape({ query, range, replacement: text, accept }),
    handle(search, engine) {
      let replaced = 0;
      const result = changeAtCost(engine, 'Replace', search, (dataset) => {
        const outcome = withinTime(search.query, () => replaceAll(dataset, search.query, search, formatsOf(engine)));
        replaced = outcome.count;
        return outcome;
      });
      return { ...result, count: replaced };
    },
  },
  'data.describe': {
    params: count,
    handle(id, { dataset }) {
      const variable = dataset.dictionary.byId(id);
      return variable && summarizeVariable(dataset, variable);
    },
  },
};
