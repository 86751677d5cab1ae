import { MAX_CHUNK_LENGTH } from '../../data/chunk';
import type { Dataset } from '../../data/dataset';
import { isMissing } from '../../values/missing';
import { compareValues, type Value } from '../../values/value';
import type { VariableId } from '../../values/variable';
import { count } from '../checks';
import type { Handlers } from '../dispatch';
import type { Engine } from '../engine';
import type { DistinctValues, ValueRequests } from '../protocol/values';

const MAX_DISTINCT_VALUES = 300;

function distinctValues(dataset: Dataset, id: VariableId): DistinctValues {
  const variable = dataset.dictionary.byId(id);
  if (!variable) return { values: [], counts: [], complete: true };
  const counts = new Map<Value, number>();
  for (let start = 0; start < dataset.caseCount; start += MAX_CHUNK_LENGTH) {
    const end = Math.min(start + MAX_CHUNK_LENGTH, dataset.caseCount);
    for (const value of dataset.values(variable, start, end)) counts.set(value, (counts.get(value) ?? 0) + 1);
    if (counts.size > MAX_DISTINCT_VALUES) return { values: [], counts: [], complete: false };
  }
  const values = [...counts.keys()].filter((value) => !isMissing(variable.missing, value)).sort(compareValues);
  return { values, counts: values.map((value) => counts.get(value)!), complete: true };
}

export const valueHandlers: Handlers<ValueRequests, Engine> = {
  'values.distinct': { params: count, handle: (id, engine) => distinctValues(engine.dataset, id) },
};
