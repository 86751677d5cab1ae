// Changes to values that leave the cases and variables where they are. Only chunks whose values change are remade.
import { UserError } from '../../values/user-error';
import { sameValue, type Value } from '../../values/value';
import { blankValue, isNumeric, type Variable } from '../../values/variable';
import { encodeNumbers, encodeStrings } from '../chunk';
import { Dataset, type Column } from '../dataset';
import type { CellRange } from '../editor-types';

/** Gives a cell's new value, which must suit its variable. */
export type Rewriter = (value: Value, row: number) => Value;

function rewriteColumn(dataset: Dataset, variable: Variable, top: number, bottom: number, rewrite: Rewriter): Column {
  const before = dataset.columns.get(variable.id) ?? [];
  let after: Column[number][] | undefined;
  dataset.forBlocks(top, bottom, (block, from, to) => {
    const first = dataset.blockStarts[block];
    const values = dataset.values(variable, first, dataset.blockStarts[block + 1]) as Value[];
    let changed = false;
    for (let i = from; i < to; i++) {
      const value = rewrite(values[i], first + i);
      changed ||= !sameValue(value, values[i]);
      values[i] = value;
    }
    if (!changed) return;
    after ??= dataset.blockLengths.map((_, each) => before[each]);
    after[block] = values instanceof Float64Array ? encodeNumbers(values) : encodeStrings(values as string[]);
  });
  return after ?? before;
}

/** Gives the same dataset if no value changes. Whatever of the range lies outside the data is left out. */
export function rewriteCells(
  dataset: Dataset,
  { top, bottom, left, right }: CellRange,
  rewriterFor: (variable: Variable, column: number) => Rewriter,
): Dataset {
  const end = Math.min(bottom, dataset.caseCount);
  const changed = dataset.dictionary.variables.slice(left, right).flatMap((variable, i) => {
    const column = rewriteColumn(dataset, variable, top, end, rewriterFor(variable, left + i));
    return column.length && column !== dataset.columns.get(variable.id) ? [[variable.id, column] as const] : [];
  });
  if (!changed.length) return dataset;
  return new Dataset(dataset.dictionary, dataset.blockLengths, new Map([...dataset.columns, ...changed]));
}

export function clearCells(dataset: Dataset, range: CellRange): Dataset {
  return rewriteCells(dataset, range, (variable) => () => blankValue(variable));
}

/** Copies the range's first row into the others. */
export function fillDown(dataset: Dataset, range: CellRange): Dataset {
  if (range.top >= dataset.caseCount) throw new UserError('There is no case above to fill down from.');
  return rewriteCells(dataset, range, (variable) => {
    const first = dataset.value(variable, range.top);
    return () => first;
  });
}

/** The chunks of a variable as another version of it holds them, which may be of another type. */
export function convertColumn(dataset: Dataset, source: Variable, target: Variable, convert: Rewriter): Column {
  const sameType = isNumeric(source) === isNumeric(target);
  if (sameType) return rewriteColumn(dataset, source, 0, dataset.caseCount, convert);
  return dataset.blockLengths.map((length, block) => {
    if (!dataset.chunk(source, block)) return undefined;
    const first = dataset.blockStarts[block];
    const values = Array.from<Value, Value>(dataset.values(source, first, first + length), (value, i) =>
      convert(value, first + i),
    );
    return isNumeric(target) ? encodeNumbers(Float64Array.from(values as number[])) : encodeStrings(values as string[]);
  });
}
