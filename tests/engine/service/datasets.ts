import fc from 'fast-check';
import { Dataset } from '../../../engine/data/dataset';
import { Dictionary } from '../../../engine/data/dictionary';
import { createVariable } from '../../../engine/values/variable';

const BLOCKS = [3, 1, 2];
const CASES = 6;

export const blank = () => new Dataset(Dictionary.of(), BLOCKS);

export const contentOf = (dataset: Dataset) => ({
  properties: dataset.dictionary.properties,
  columns: dataset.dictionary.variables.map((variable) => [variable, [...dataset.values(variable)]]),
});

const six = (value) => fc.array(value, { minLength: CASES, maxLength: CASES });
const numbers = fc.oneof(
  ...[fc.integer({ min: -5, max: 5 }), fc.integer({ min: -999, max: 999 }), fc.integer(), fc.double()].map((number) =>
    six(fc.oneof(number, fc.constant(NaN))).map((values) => Float64Array.from(values)),
  ),
);
const strings = six(fc.constantFrom('', 'a', 'é', '大きい'));

/** A change that adds or refills a column of any kind of chunk, relabels a variable, or drops one. */
export const anyChange = fc
  .record({
    index: fc.nat(4),
    values: fc.oneof(numbers, strings),
    kind: fc.constantFrom('fill', 'fill', 'label', 'drop'),
  })
  .map(({ index, values, kind }) => (dataset: Dataset) => {
    const { dictionary } = dataset;
    const isText = Array.isArray(values);
    const name = `${isText ? 's' : 'n'}${index}`;
    const known = dictionary.variables.find((variable) => variable.name === name);
    if (!known || kind === 'fill') return dataset.withValues([[known ?? createVariable(name, isText ? 9 : 0), values]]);
    const labelled = { ...known, valueLabels: new Map([[values[0], 'first']]) };
    return dataset.withDictionary(kind === 'drop' ? dictionary.remove([known]) : dictionary.update([labelled]));
  });
