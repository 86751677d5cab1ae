// An engine's two threads share the memory of chunks, but each message between them copies the objects around it. So
// they send only what differs from the dataset that last passed between them, in either direction.
import { Dataset, type Column } from '../data/dataset';
import { Dictionary, type DictionaryProperties } from '../data/dictionary';
import type { Variable, VariableId } from '../values/variable';

export interface DatasetPatch {
  /** Absent when it is the same. An id stands for an unchanged variable. */
  readonly dictionary?: {
    readonly variables: readonly (Variable | VariableId)[];
    readonly properties: DictionaryProperties;
  };
  readonly blockLengths: readonly number[];
  /** Null stands for an unchanged column. */
  readonly columns: ReadonlyMap<VariableId, Column | null>;
}

export class DatasetMirror {
  private last = new Dataset(Dictionary.of());

  /** Gives undefined for the very dataset that passed last. */
  pack(dataset: Dataset): DatasetPatch | undefined {
    const { last } = this;
    if (dataset === last) return undefined;
    this.last = dataset;
    const { variables, properties } = dataset.dictionary;
    const brief = (variable: Variable): Variable | VariableId =>
      last.dictionary.byId(variable.id) === variable ? variable.id : variable;
    return {
      dictionary: dataset.dictionary === last.dictionary ? undefined : { variables: variables.map(brief), properties },
      blockLengths: dataset.blockLengths,
      columns: new Map(
        [...dataset.columns].map(([id, column]) => [id, last.columns.get(id) === column ? null : column]),
      ),
    };
  }

  unpack(patch: DatasetPatch | undefined): Dataset {
    const { last } = this;
    if (!patch) return last;
    const variables = patch.dictionary?.variables.map((variable) =>
      typeof variable === 'number' ? last.dictionary.byId(variable)! : variable,
    );
    const dictionary = variables ? Dictionary.of(variables, patch.dictionary?.properties) : last.dictionary;
    const columns = new Map([...patch.columns].map(([id, column]) => [id, column ?? last.columns.get(id)!]));
    return (this.last = new Dataset(dictionary, patch.blockLengths, columns));
  }
}
