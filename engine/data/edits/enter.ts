// Typing and pasting. The sheet grows to hold what is entered, and new variables take their type from it.
import { editText, readCell, type CellContext } from '../../values/cell-text';
import { countOf } from '../../values/count-of';
import { format, variableWidthOf } from '../../values/format';
import type { FormatSettings } from '../../values/format-settings';
import { foldName, makeValidName } from '../../values/names';
import { isParseFault } from '../../values/parse-fault';
import { UserError } from '../../values/user-error';
import type { Value } from '../../values/value';
import { blankValue, createVariable, withWidth, type Variable } from '../../values/variable';
import { newNameFault } from '../../values/variable-change';
import type { Dataset } from '../dataset';
import type { Dictionary } from '../dictionary';
import type { CellRange, EnteredColumn } from '../editor-types';
import { withCasesUpTo } from './cases';
import { rewriteCells } from './cells';
import type { Outcome } from './outcome';
import { newVariables, withVariablesUpTo } from './variables';

const MISFITS_LISTED = 4;
const DISPLAY_WIDTHS = { least: 8, most: 20 };

export interface Entry {
  /** Where the range is larger than the columns, they repeat. */
  readonly range: CellRange;
  readonly columns: readonly EnteredColumn[];
  /** Whether a cell that does not fit refuses the entry. Otherwise strings widen, and other misfits are losses. */
  readonly strict?: boolean;
}

function nameNewVariables(dictionary: Dictionary, columns: readonly EnteredColumn[]): string[] {
  const taken = new Set<string>();
  const isTaken = (name: string): boolean => taken.has(foldName(name)) || dictionary.lookup(name) !== undefined;
  const headed = columns.map(({ heading = '' }) => {
    const text = heading.trim();
    if (!text) return undefined;
    const name = newNameFault(text) || isTaken(text) ? makeValidName(text, isTaken) : text;
    taken.add(foldName(name));
    return name;
  });
  const spare = newVariables(dictionary, columns.length).filter(({ name }) => !isTaken(name));
  let used = 0;
  return headed.map((name) => name ?? spare[used++].name);
}

function addVariables(dataset: Dataset, columns: readonly EnteredColumn[]): Dataset {
  if (!columns.length) return dataset;
  const added = nameNewVariables(dataset.dictionary, columns).map((name, i) => {
    const { heading, format: print = format('F', 8, 2) } = columns[i];
    const label = heading?.trim() && heading.trim() !== name ? { label: heading.trim() } : {};
    const wanted = Math.max(DISPLAY_WIDTHS.least, name.length + 1, print.type === 'A' ? print.width / 2 : print.width);
    const displayWidth = Math.min(DISPLAY_WIDTHS.most, Math.ceil(wanted));
    return createVariable(name, variableWidthOf(print), { print, displayWidth, ...label });
  });
  return dataset.withDictionary(dataset.dictionary.add(added));
}

/** Reads texts for variables, and keeps account of those that do not fit. */
export class CellIntake {
  private readonly widened = new Map<Variable, number>();
  private readonly misfits: string[] = [];
  private misfitCount = 0;

  constructor(
    private readonly context: CellContext,
    private readonly strict = false,
  ) {}

  read(cell: Value, variable: Variable, row: number): Value {
    if (typeof cell === 'number' && !variable.width) return cell;
    const text = editText(cell, format('F', 8), this.context.formats);
    const result = readCell(text, variable, this.context);
    if (!isParseFault(result)) return result;
    if (this.strict) throw new UserError(result.fault);
    if (result.neededWidth) {
      this.widened.set(variable, Math.max(result.neededWidth, this.widened.get(variable) ?? 0));
      return this.read(text, { ...variable, width: result.neededWidth }, row);
    }
    if (this.misfitCount++ < MISFITS_LISTED) this.misfits.push(`Case ${row + 1}: ${result.fault}`);
    return blankValue(variable);
  }

  /** Widens the variables that need it. */
  finish(dataset: Dataset): Outcome {
    const wider = [...this.widened].map(([variable, width]) => withWidth(variable, width));
    const more = this.misfitCount - this.misfits.length;
    const widening =
      wider.length === 1 ? `${wider[0].name} was widened to ${wider[0].width}` : `${wider.length} strings were widened`;
    return {
      dataset: wider.length ? dataset.withDictionary(dataset.dictionary.update(wider)) : dataset,
      losses: [...this.misfits, ...(more ? [`The same goes for ${countOf(more, 'more cell')}.`] : [])],
      notes: wider.length ? [`${widening} to hold the new values.`] : [],
    };
  }
}

export function enterCells(before: Dataset, { range, columns, strict }: Entry, formats: FormatSettings): Outcome {
  const { top, left, right, bottom } = range;
  if (!columns.length || columns.some(({ cells }) => !cells.length && bottom > top)) return { dataset: before };
  const columnAt = (position: number): EnteredColumn => columns[(position - left) % columns.length];
  let dataset = withVariablesUpTo(before, left);
  const known = dataset.dictionary.variables.length;
  dataset = addVariables(
    dataset,
    Array.from({ length: Math.max(0, right - known) }, (_, i) => columnAt(known + i)),
  );
  const intake = new CellIntake({ formats, encoding: dataset.dictionary.encoding }, strict);
  dataset = rewriteCells(withCasesUpTo(dataset, bottom), range, (variable, position) => {
    const values = columnAt(position).cells.map((cell, i) => intake.read(cell, variable, top + i));
    return (_, row) => values[(row - top) % values.length];
  });
  return intake.finish(dataset);
}
