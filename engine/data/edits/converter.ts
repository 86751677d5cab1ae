// Gives a variable another type or width, together with its value labels and missing values.
import { fitString } from '../../values/encoding';
import { variableWidthOf, type Format } from '../../values/format';
import { isParseFault, type ParseFault } from '../../values/parse-fault';
import type { Value } from '../../values/value';
import { createVariable, isNumeric, type Variable } from '../../values/variable';
import { Dataset } from '../dataset';
import { convertColumn } from './cells';

/** How numbers become strings, and strings numbers. Neither is asked about a blank value. */
export interface Spelling {
  write(value: number): string;
  read(text: string): number | ParseFault;
}

export class Converter {
  /** Values of the data that could not be read as numbers, or were cut, and the first of them. */
  spoiled = 0;
  firstSpoiled?: { readonly text: string; readonly row: number };
  /** A variable that changes between number and string gets a new id. */
  readonly target: Variable;

  constructor(
    private readonly source: Variable,
    print: Format,
    private readonly spelling: Spelling,
    private readonly encoding: string,
  ) {
    const blank = createVariable(source.name, variableWidthOf(print), { print });
    const sameType = isNumeric(blank) === isNumeric(source);
    const { width, write, alignment, measure } = blank;
    this.target = { ...source, width, print, write, ...(sameType ? {} : { id: blank.id, alignment, measure }) };
    const labels = [...source.valueLabels].map(([value, label]) => [this.convert(value), label] as const);
    const isValue = (value: Value): boolean => value === value;
    const missing = {
      values: source.missing.values.map((value) => this.convert(value)).filter(isValue),
      range: sameType ? source.missing.range : undefined,
    };
    this.target = { ...this.target, valueLabels: new Map(labels.filter(([value]) => isValue(value))), missing };
  }

  private spoil(text: string, row: number | undefined): void {
    if (row === undefined) return;
    this.spoiled++;
    this.firstSpoiled ??= { text, row };
  }

  private convert(value: Value, row?: number): Value {
    const { target, spelling } = this;
    if (isNumeric(target)) {
      if (typeof value === 'number') return value;
      const parsed = value === '' ? NaN : spelling.read(value);
      if (isParseFault(parsed)) this.spoil(value, row);
      return isParseFault(parsed) ? NaN : parsed;
    }
    const text = typeof value === 'string' ? value : value === value ? spelling.write(value) : '';
    const kept = fitString(text, target.width, this.encoding);
    if (kept !== text) this.spoil(text, row);
    return kept;
  }

  /** The dataset with the target in the source's place. */
  applyTo(dataset: Dataset): Dataset {
    const { source, target } = this;
    const { dictionary } = dataset;
    const changed = dataset.withDictionary(
      dictionary.withVariables(dictionary.variables.map((each) => (each.id === source.id ? target : each))),
    );
    if (isNumeric(source) === isNumeric(target) && target.width >= source.width) return changed;
    const column = convertColumn(dataset, source, target, (value, row) => this.convert(value, row));
    return new Dataset(changed.dictionary, changed.blockLengths, new Map(changed.columns).set(target.id, column));
  }
}
