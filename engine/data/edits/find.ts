// Find and Replace. A number matches as a whole value; strings and value labels match as text.
import { editText, isCalendarFormat, readNumber } from '../../values/cell-text';
import type { FormatSettings } from '../../values/format-settings';
import { displayValue } from '../../values/format-value';
import { UserError } from '../../values/user-error';
import { sameValue, type Value } from '../../values/value';
import type { Variable } from '../../values/variable';
import type { Dataset } from '../dataset';
import type { CellPlace, CellRange, FindStep, Query } from '../editor-types';
import { rewriteCells } from './cells';
import { CellIntake } from './enter';
import type { Outcome } from './outcome';

/** One call looks at about this many cells, so that the grid is served between calls. */
const CELLS_PER_STEP = 300_000;
const MAX_REMEMBERED = 4096;

function expressionOf({ text, wholeCell, matchCase, pattern }: Query): RegExp {
  const source = pattern ? text : text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  try {
    return new RegExp(wholeCell ? `^(?:${source})$` : source, matchCase ? 'g' : 'gi');
  } catch (error) {
    throw new UserError(`The regular expression is not valid: ${(error as Error).message.split(': ').at(-1)}.`);
  }
}

/** Data repeat a few values many times. */
function remembering<Result>(compute: (value: Value) => Result): (value: Value) => Result {
  const known = new Map<Value, Result>();
  return (value) => {
    let result = known.get(value);
    if (result === undefined) {
      result = compute(value);
      if (known.size < MAX_REMEMBERED) known.set(value, result);
    }
    return result;
  };
}

class Matcher {
  private readonly expression: RegExp;

  constructor(
    private readonly query: Query,
    private readonly formats: FormatSettings,
  ) {
    this.expression = expressionOf(query);
  }

  private matchesText(text: string | undefined): boolean {
    return text !== undefined && text.search(this.expression) >= 0;
  }

  private isByText(variable: Variable): boolean {
    return variable.width > 0 || this.query.pattern;
  }

  /** Whether a value itself matches, apart from its label. A number also matches as it is shown, rounded. */
  private valueTest(variable: Variable): (value: Value) => boolean {
    const { print } = variable;
    if (this.isByText(variable)) return remembering((value) => this.matchesText(editText(value, print, this.formats)));
    const text = this.query.text.trim();
    const wanted = readNumber(text, print, this.formats);
    if (typeof wanted !== 'number' || !text) return () => false;
    const near = isCalendarFormat(print) ? 86_400 : 10 ** -print.decimals;
    return (value) =>
      sameValue(value, wanted) ||
      (Math.abs((value as number) - wanted) < near && displayValue(value, print, this.formats) === text);
  }

  test(variable: Variable): (value: Value) => boolean {
    const matches = this.valueTest(variable);
    const labelled = this.query.labels ? [...variable.valueLabels].filter(([, label]) => this.matchesText(label)) : [];
    const values = new Set(labelled.map(([value]) => value));
    return values.size ? (value) => values.has(value) || matches(value) : matches;
  }

  /** The new text of a cell that matches. One that matches only as a number or by its label is replaced whole. */
  replaced(value: Value, variable: Variable, replacement: string): string {
    const text = editText(value, variable.print, this.formats);
    if (!this.isByText(variable) || !this.matchesText(text)) return replacement;
    return text.replace(this.expression, this.query.pattern ? replacement : replacement.replaceAll('$', '$$$$'));
  }
}

/** Looks case by case for the next match after a cell, which may lie just outside the range. */
export function findNext(
  dataset: Dataset,
  query: Query,
  { range, after, backward }: { readonly range: CellRange; readonly after: CellPlace; readonly backward: boolean },
  formats: FormatSettings,
): FindStep {
  const matcher = new Matcher(query, formats);
  const variables = dataset.dictionary.variables.slice(range.left, range.right);
  const [step, bottom] = [backward ? -1 : 1, Math.min(range.bottom, dataset.caseCount)];
  const rows = Math.max(2, Math.floor(CELLS_PER_STEP / (variables.length || 1)));
  const first = backward ? Math.min(after.row, bottom - 1) : Math.max(after.row, range.top);
  const [start, end] = backward
    ? [Math.max(range.top, first + 1 - rows), first + 1]
    : [first, Math.min(bottom, first + rows)];
  if (start >= end) return {};
  let found: CellPlace | undefined;
  for (let n = 0; n < variables.length; n++) {
    const index = backward ? variables.length - 1 - n : n;
    const column = range.left + index;
    const [matches, values] = [matcher.test(variables[index]), dataset.values(variables[index], start, end)];
    const isPassed = first === after.row && (column - after.column) * step <= 0;
    const limit = found?.row ?? (backward ? start - 1 : end);
    for (let row = first + (isPassed ? step : 0); (limit - row) * step > 0; row += step) {
      if (!matches(values[row - start])) continue;
      found = { row, column };
      break;
    }
  }
  if (found) return { found };
  if (backward) return start > range.top ? { resumeAfter: { row: start, column: 0 } } : {};
  return end < bottom ? { resumeAfter: { row: end - 1, column: range.right } } : {};
}

export function replaceAll(
  before: Dataset,
  query: Query,
  { range, replacement }: { readonly range: CellRange; readonly replacement: string },
  formats: FormatSettings,
): Outcome & { readonly count: number } {
  const matcher = new Matcher(query, formats);
  const intake = new CellIntake({ formats, encoding: before.dictionary.encoding });
  let count = 0;
  const dataset = rewriteCells(before, range, (variable) => {
    const matches = matcher.test(variable);
    return (value, row) => {
      if (!matches(value)) return value;
      count++;
      return intake.read(matcher.replaced(value, variable, replacement), variable, row);
    };
  });
  return { ...intake.finish(dataset), count };
}
