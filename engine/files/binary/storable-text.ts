// Before writing: makes sure that no character is lost to the file's encoding, nor to a width counted in it.
import { textEntries } from '../../data/chunk';
import type { Dataset } from '../../data/dataset';
import type { Dictionary } from '../../data/dictionary';
import { byteLength, canEncode, isAsciiCompatible } from '../../values/encoding';
import { format } from '../../values/format';
import { UserError } from '../../values/user-error';
import type { Value } from '../../values/value';
import { MAX_STRING_WIDTH, type Attributes, type Variable } from '../../values/variable';
import { listSome, type Messages } from '../data-file';
import '../text/code-pages';
import { isPlainChunk } from './text-column';

const stringsAmong = (values: Iterable<Value | undefined>): string[] =>
  [...values].filter((value) => typeof value === 'string');

const attributeTexts = (attributes: Attributes): string[] => [...attributes].flat(2);

function dictionaryTexts({ variables, properties }: Dictionary): string[] {
  return stringsAmong([
    properties.fileLabel,
    ...properties.documents,
    ...attributeTexts(properties.attributes),
    ...properties.responseSets.flatMap(({ name, label, countedValue }) => [name, label, countedValue]),
    ...properties.variableSets.map(({ name }) => name),
    ...variables.flatMap(({ name, label, valueLabels, attributes }) => [
      name,
      label,
      ...valueLabels.values(),
      ...attributeTexts(attributes),
    ]),
  ]);
}

/** A string variable's values that are not plain ASCII, a batch at a time. */
function* specialValues(dataset: Dataset, variable: Variable): Generator<string[]> {
  if (!variable.width) return;
  yield stringsAmong([...variable.valueLabels.keys(), ...variable.missing.values]);
  for (let block = 0; block < dataset.blockLengths.length; block++) {
    const chunk = dataset.chunk(variable, block);
    if (chunk?.kind === 'text' && !isPlainChunk(chunk)) yield textEntries(chunk);
  }
}

function holdsEverything(dataset: Dataset, encoding: string): boolean {
  if (encoding === 'UTF-8') return true;
  if (!isAsciiCompatible(encoding) || !canEncode(dictionaryTexts(dataset.dictionary).join(), encoding)) return false;
  for (const variable of dataset.dictionary.variables) {
    for (const values of specialValues(dataset, variable)) {
      if (!values.every((value) => canEncode(value, encoding))) return false;
    }
  }
  return true;
}

function widened(dataset: Dataset, variable: Variable, encoding: string): Variable[] {
  let width = variable.width;
  for (const values of specialValues(dataset, variable)) {
    for (const value of values) width = Math.max(width, byteLength(value, encoding));
  }
  if (width === variable.width) return [];
  if (width > MAX_STRING_WIDTH) {
    throw new UserError(`A value of ${variable.name} takes over ${MAX_STRING_WIDTH} bytes in ${encoding}. Shorten it.`);
  }
  return [{ ...variable, width, print: format('A', width), write: format('A', width) }];
}

/** The dataset in the wanted encoding, or in UTF-8 if that lacks some of its characters. */
export function withStorableText(dataset: Dataset, { note }: Messages, wanted = dataset.dictionary.encoding): Dataset {
  const { dictionary } = dataset;
  const encoding = holdsEverything(dataset, wanted) ? wanted : 'UTF-8';
  if (encoding !== wanted && isAsciiCompatible(wanted)) {
    note(`Some of the text cannot be written in ${wanted}, so the file is in UTF-8.`);
  }
  if (encoding === dictionary.encoding) return dataset;
  const wider = dictionary.variables.flatMap((variable) => widened(dataset, variable, encoding));
  if (wider.length) {
    note(`To hold their text in ${encoding}, these are wider in the file: ${listSome(wider.map(({ name }) => name))}.`);
  }
  return dataset.withDictionary(dictionary.update(wider).with({ encoding }));
}
