// Between the package's plain public types and the engine's own.
import { DatasetAssembler } from '../data/assemble';
import type { Dataset } from '../data/dataset';
import { evenBlocks } from '../data/gather';
import { cellNumber } from '../output/cell-text';
import { layerLines, tableGrids } from '../output/layout';
import type { PivotTable } from '../output/pivot-table';
import { byteLength, DEFAULT_ENCODING } from '../values/encoding';
import { DEFAULT_FORMAT, format, isStringFormat, variableWidthOf, type Format } from '../values/format';
import { formatFault, formatToString, parseFormatSpec } from '../values/format-spec';
import { foldName } from '../values/names';
import { UserError } from '../values/user-error';
import { trimPadding, type Value } from '../values/value';
import { createVariable, isNumeric, MAX_STRING_WIDTH, type Variable } from '../values/variable';
import type { Data, DataValue, DataVariable, Table } from './types';

const publicValue = (value: Value): DataValue => (value === value ? value : null);

export function publicData(dataset: Dataset): Data {
  const variables = dataset.dictionary.variables.map((variable) => ({
    name: variable.name,
    values: Array.from<Value, DataValue>(dataset.values(variable), publicValue),
    label: variable.label,
    format: formatToString(variable.print),
    valueLabels: [...variable.valueLabels],
    missingValues: [...variable.missing.values],
    missingRange: variable.missing.range && ([...variable.missing.range] as [number, number]),
    measure: variable.measure === 'unknown' ? undefined : variable.measure,
  }));
  return { variables, weight: dataset.dictionary.weight?.name };
}

/** A string variable must be wide enough for its labelled and missing values too. */
function everyValueOf({ values, missingValues = [], valueLabels = [] }: DataVariable): DataValue[] {
  return [...values, ...missingValues, ...valueLabels.map(([value]) => value)];
}

function formatOf({ name, values, format: text }: DataVariable, everyValue: readonly DataValue[]): Format {
  const given = text === undefined ? undefined : parseFormatSpec(text);
  const fault = text !== undefined && (given ? formatFault(given, 'output') : `"${text}" is not a format.`);
  if (fault) throw new UserError(`Variable "${name}": ${fault}`);
  const isString = given ? isStringFormat(given) : values.some((value) => typeof value === 'string');
  if (!isString) return given ?? DEFAULT_FORMAT;
  let longest = 1;
  for (const value of everyValue) {
    if (typeof value === 'string') longest = Math.max(longest, byteLength(trimPadding(value), DEFAULT_ENCODING));
  }
  if (longest > MAX_STRING_WIDTH)
    throw new UserError(`Variable "${name}" has a value of ${longest} bytes. The most is ${MAX_STRING_WIDTH}.`);
  return given && variableWidthOf(given) >= longest ? given : format('A', longest);
}

function engineVariable(source: DataVariable): Variable {
  const { name, label, measure, valueLabels = [], missingValues = [], missingRange } = source;
  const everyValue = everyValueOf(source);
  const print = formatOf(source, everyValue);
  const type = isStringFormat(print) ? 'string' : 'number';
  const stray = everyValue.find((value) => value !== null && typeof value !== type);
  if (stray !== undefined)
    throw new UserError(`Variable "${name}" holds ${type}s, but has the value ${JSON.stringify(stray)}.`);
  if (missingValues.length > (missingRange ? 1 : 3))
    throw new UserError(`Variable "${name}" has too many missing values.`);
  const missing = { values: missingValues, range: missingRange };
  return createVariable(name, variableWidthOf(print), {
    print,
    label,
    missing,
    valueLabels: new Map(valueLabels),
    ...(measure && { measure }),
  });
}

export function engineDataset({ variables, weight }: Data): Dataset {
  const caseCount = variables[0]?.values.length ?? 0;
  const result = new DatasetAssembler(evenBlocks(caseCount, variables.length));
  let weightId: number | undefined;
  for (const source of variables) {
    const { name, values } = source;
    if (values.length !== caseCount)
      throw new UserError(`Variable "${name}" has ${values.length} values, not ${caseCount}.`);
    const variable = engineVariable(source);
    if (isNumeric(variable)) {
      result.addValues(
        variable,
        Float64Array.from(values, (value) => (Number.isFinite(value) ? (value as number) : NaN)),
      );
      if (foldName(name) === foldName(weight ?? '')) weightId = variable.id;
    } else
      result.addValues(
        variable,
        values.map((value) => trimPadding((value as string | null) ?? '')),
      );
  }
  if (weight !== undefined && weightId === undefined)
    throw new UserError(`There is no numeric variable "${weight}" to weight by.`);
  return result.finish({ weightId });
}

/** One for each layer. */
export function publicTables(table: PivotTable): Table[] {
  return Array.from(tableGrids(table, 'all'), (grid) => ({
    title: grid.title.text,
    layer: layerLines(grid).map((line) => line.text),
    headingRows: grid.headingRows,
    headingColumns: grid.headingColumns,
    rows: Array.from({ length: grid.rowCount }, (_, row) =>
      Array.from({ length: grid.columnCount }, (_, column) => {
        const { text, source } = grid.cellAt(row, column);
        const number = source && cellNumber(source, table.display);
        return number ? { text, value: publicValue(number.value) as number | null } : { text };
      }),
    ),
    footnotes: grid.footnotes.map(({ text }) => text),
  }));
}
