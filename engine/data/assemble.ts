// Builds a dataset column by column, from rows of other datasets and from computed values.
import { nameFault } from '../values/names';
import { UserError } from '../values/user-error';
import { isNumeric, type Variable, type VariableId } from '../values/variable';
import { Dataset, type Column } from './dataset';
import { Dictionary, type DictionaryProperties } from './dictionary';
import { gatherColumn } from './gather';
import { reportProgress } from './progress';

/** A variable of a dataset; without the variable, its cases are all missing. */
export interface ColumnPart {
  readonly dataset: Dataset;
  readonly variable?: Variable;
}

/** The parts one below another, as the only variable of a dataset. No values are copied. */
export function stackColumns(target: Variable, parts: readonly ColumnPart[]): Dataset {
  const column = parts.flatMap(({ dataset, variable }) => {
    const chunks = variable && dataset.columns.get(variable.id);
    return dataset.blockLengths.map((_, block) => chunks?.[block]);
  });
  const blockLengths = parts.flatMap(({ dataset }) => dataset.blockLengths);
  return new Dataset(Dictionary.of([target]), blockLengths, new Map([[target.id, column]]));
}

export class DatasetAssembler {
  private readonly variables: Variable[] = [];
  private readonly columns = new Map<VariableId, Column>();

  constructor(private readonly blockLengths: readonly number[]) {}

  /** Adds a column that is already cut into this dataset's blocks. */
  addColumn(target: Variable, column: Column | undefined): void {
    reportProgress();
    const fault = nameFault(target.name);
    if (fault) throw new UserError(fault);
    this.variables.push(target);
    this.columns.set(target.id, column ?? []);
  }

  /** Adds the values that a variable of another dataset has at some rows, one for each new case. */
  addRows(target: Variable, source: Dataset, rows: Uint32Array, variable = target): void {
    this.addColumn(target, gatherColumn(source, variable, rows, this.blockLengths));
  }

  addValues(target: Variable, values: Float64Array | readonly string[]): void {
    if (isNumeric(target) !== values instanceof Float64Array) throw new Error(`The values do not suit ${target.name}.`);
    const filled = new Dataset(Dictionary.of([target]), this.blockLengths).withValues([[target, values]]);
    this.addColumn(target, filled.columns.get(target.id));
  }

  finish(properties: Partial<DictionaryProperties>): Dataset {
    return new Dataset(Dictionary.of(this.variables, properties), this.blockLengths, this.columns);
  }
}
