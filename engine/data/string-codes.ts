import type { Variable } from '../values/variable';
import { textEntries } from './chunk';
import type { Dataset } from './dataset';

/** Numbers the distinct strings of a column, writes each case's number to `codes`, and gives the strings. */
export function numberStrings(dataset: Dataset, variable: Variable, codes: Uint32Array): string[] {
  const known = new Map([['', 0]]);
  dataset.blockLengths.forEach((length, block) => {
    const [chunk, start] = [dataset.chunk(variable, block), dataset.blockStarts[block]];
    if (chunk?.kind !== 'text') return void codes.fill(0, start, start + length);
    const numbers = Uint32Array.from(
      textEntries(chunk),
      (text) => known.get(text) ?? known.set(text, known.size).size - 1,
    );
    const { data } = chunk;
    for (let i = 0; i < length; i++) codes[start + i] = numbers[data[i]];
  });
  return [...known.keys()];
}
