// Variables of unknown measurement level get one when their data are first read.
import { BYTE_VALUES, decodeNumbers } from '../data/chunk';
import type { Dataset } from '../data/dataset';
import type { Dictionary } from '../data/dictionary';
import { countBytes } from '../data/kernels';
import { formatFamily } from '../values/format-spec';
import { isMissing } from '../values/missing';
import type { Measure, Variable } from '../values/variable';

function distinctBytes(codes: Uint8Array): Float64Array {
  const counts = countBytes([codes]);
  const values: number[] = [];
  for (let code = 0; code < BYTE_VALUES.length; code++) if (counts[code]) values.push(BYTE_VALUES[code]);
  return Float64Array.from(values);
}

/** A few small whole numbers are codes for categories. Anything else is a quantity. */
function guessMeasure(dataset: Dataset, variable: Variable, scaleMinimum: number): Measure {
  const family = formatFamily(variable.print.type);
  if (family === 'date-part') return 'nominal';
  if (['currency', 'date', 'time'].includes(family) || variable.print.type === 'DOLLAR') return 'scale';
  const seen = new Set<number>();
  for (let block = 0; block < dataset.blockLengths.length; block++) {
    const chunk = dataset.chunk(variable, block);
    let values: Float64Array;
    if (chunk?.kind === 'byte') values = distinctBytes(chunk.data);
    else decodeNumbers(chunk, 0, dataset.blockLengths[block], (values = new Float64Array(dataset.blockLengths[block])));
    for (const value of values) {
      if (seen.has(value) || isMissing(variable.missing, value)) continue;
      if (value < 0 || !Number.isInteger(value) || seen.add(value).size >= scaleMinimum) return 'scale';
    }
  }
  return seen.size && Math.min(...seen) >= 10 ? 'scale' : 'nominal';
}

export function withGuessedMeasures(dataset: Dataset, scaleMinimum: number): Dictionary {
  const unknown = dataset.dictionary.variables.filter((variable) => variable.measure === 'unknown');
  if (!unknown.length) return dataset.dictionary;
  return dataset.dictionary.update(
    unknown.map((variable) => ({ ...variable, measure: guessMeasure(dataset, variable, scaleMinimum) })),
  );
}
