import { encodeNumbers } from '../../data/chunk';
import { blockLengthFor } from '../../data/dataset-builder';
import { Dictionary } from '../../data/dictionary';
import { fitString } from '../../values/encoding';
import type { Format } from '../../values/format';
import { UserError } from '../../values/user-error';
import type { Value } from '../../values/value';
import { createVariable, MAX_STRING_WIDTH, type Variable } from '../../values/variable';
import { assemble, type RawBlock, type RawFile, type TextContext } from '../binary/assemble';
import { withoutFill } from '../binary/byte-reader';
import type { ByteSource } from '../binary/byte-source';
import { TextInterner } from '../binary/text-column';
import { acceptNames } from '../binary/variable-names';
import type { DataFile, ReadOptions } from '../data-file';
import { formatFromCodes } from '../sav/layout';
import { END, EndOfInput, PortableInput } from './input';

/** Its text is in byte strings. */
interface Entry {
  readonly name: string;
  readonly width: number;
  readonly print?: Format;
  readonly write?: Format;
  readonly missing: Value[];
  readonly labels: Map<Value, string>;
  range?: [number, number];
  label?: string;
}

interface Header {
  readonly created: string;
  readonly product?: string;
  readonly weight?: string;
  readonly entries: readonly Entry[];
  readonly documents: readonly string[];
}

/** Recent versions of SPSS add this to the codes of date and time formats. */
const DATE_CODE_SHIFT = 82;

function readFormat(input: PortableInput, variableWidth: number): Format | undefined {
  const [code, width, decimals] = [input.number(), input.number(), input.number()];
  return formatFromCodes(code > DATE_CODE_SHIFT ? code - DATE_CODE_SHIFT : code, width, decimals, variableWidth);
}

function readValue(input: PortableInput, width: number): Value {
  return width ? input.byteString() : input.number();
}

function readEntry(input: PortableInput): Entry {
  if (!input.match('7')) input.unexpected('a variable');
  const width = input.count('the width of a variable', MAX_STRING_WIDTH);
  const name = withoutFill(input.byteString());
  const [print, write] = [readFormat(input, width), readFormat(input, width)];
  const entry: Entry = { name, width, print, write, missing: [], labels: new Map() };
  const bound = (): number => Number(readValue(input, width));
  for (;;) {
    if (input.match('8')) entry.missing.push(readValue(input, width));
    else if (input.match('9')) entry.range = [-Infinity, bound()];
    else if (input.match('A')) entry.range = [bound(), Infinity];
    else if (input.match('B')) entry.range = [bound(), bound()];
    else if (input.match('C')) entry.label = withoutFill(input.byteString());
    else return entry;
  }
}

function readValueLabels(input: PortableInput, byName: ReadonlyMap<string, Entry>): void {
  const labelled: Entry[] = [];
  for (let count = input.count('a count of variables'); count > 0; count--) {
    const name = withoutFill(input.byteString());
    const entry = byName.get(name.toUpperCase());
    if (!entry) throw input.fault(`there are value labels for "${name}", which is not a variable`);
    if (labelled.length && !entry.width !== !labelled[0].width) {
      throw input.fault('one set of value labels is for both numbers and strings');
    }
    labelled.push(entry);
  }
  for (let count = input.count('a count of value labels'); count > 0; count--) {
    const [value, label] = [readValue(input, labelled[0]?.width), withoutFill(input.byteString())];
    for (const { labels } of labelled) if (value === value) labels.set(value, label);
  }
}

function readHeader(input: PortableInput): Header {
  input.take();
  const date = input.byteString().replace(/^(\d{4})(\d\d)/, '$1-$2-');
  const created = `${date} ${input.byteString().replace(/^(\d\d)(\d\d)/, '$1:$2:')}`.replace(/ +.?$/, '');
  const [product] = ['1', '2', '3'].map((tag) => (input.match(tag) ? input.byteString() : undefined));
  if (!input.match('4')) input.unexpected('the number of variables');
  const count = input.count('the number of variables');
  if (input.match('5')) input.number();
  const weight = input.match('6') ? withoutFill(input.byteString()) : undefined;
  const entries: Entry[] = [];
  while (entries.length < count) entries.push(readEntry(input));
  const byName = new Map(entries.map((entry) => [entry.name.toUpperCase(), entry] as const).reverse());
  const documents: string[] = [];
  while (!input.match('F')) {
    if (input.match('D')) readValueLabels(input, byName);
    else if (!input.match('E')) input.unexpected('the cases');
    else for (let lines = input.count('a count of lines'); lines > 0; lines--) documents.push(input.byteString());
  }
  return { created, product, weight, entries, documents };
}

function variableOf(entry: Entry, name: string, { decode, encoding, warn }: TextContext): Variable {
  const { width, print, write = print, range, label } = entry;
  if (!print) warn(`The format of ${name} is not valid, so it has the default one.`);
  const value = (raw: Value): Value => (typeof raw === 'string' ? fitString(decode(raw), width, encoding) : raw);
  const values = entry.missing.filter((raw) => raw === raw).map(value);
  return createVariable(name, width, {
    ...(print && { print, write }),
    ...(label !== undefined && { label: decode(label) }),
    missing: range && !width && !range.some(Number.isNaN) ? { values, range } : { values },
    valueLabels: new Map([...entry.labels].map(([raw, text]) => [value(raw), decode(text)])),
  });
}

function dictionaryOf({ entries, weight, documents }: Header, context: TextContext): Dictionary {
  const names = acceptNames(
    entries.map(({ name }) => context.decode(name)),
    context.warn,
  );
  const variables = entries.map((entry, i) => variableOf(entry, names[i], context));
  const weightId = variables.find(
    ({ width }, i) => !width && entries[i].name.toUpperCase() === weight?.toUpperCase(),
  )?.id;
  if (weight && weightId === undefined)
    context.warn('The weight is not a numeric variable, so the cases are not weighted.');
  return Dictionary.of(variables, { weightId, documents: documents.map((line) => context.decode(withoutFill(line))) });
}

function* readCases(input: PortableInput, entries: readonly Entry[], limit: number): Generator<RawBlock, boolean> {
  const capacity = blockLengthFor(entries.length);
  const columns = entries.map(({ width }) => (width ? new TextInterner(capacity) : new Float64Array(capacity)));
  const readCase = (row: number): void => {
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i];
      if (column instanceof Float64Array) column[row] = input.number();
      else column.add(input.text, 0, Math.min(input.field(), entries[i].width));
    }
  };
  let [isCutShort, hasEnded] = [false, !entries.length];
  for (let left = limit; left > 0 && !hasEnded; left -= capacity) {
    let length = 0;
    try {
      for (; length < Math.min(left, capacity); length++) {
        input.skipSpaces();
        if (input.current === END) throw new EndOfInput();
        if ((hasEnded = input.match('Z'))) break;
        readCase(length);
      }
    } catch (error) {
      if (!(error instanceof EndOfInput)) throw error;
      isCutShort = hasEnded = true;
    }
    const chunks = columns.map((column) =>
      column instanceof Float64Array ? encodeNumbers(column, length) : column.take(length),
    );
    if (length) yield { length, chunks };
  }
  return isCutShort;
}

function rawPortable(source: ByteSource): RawFile {
  const input = new PortableInput(source);
  let header: Header;
  try {
    header = readHeader(input);
  } catch (error) {
    if (!(error instanceof EndOfInput)) throw error;
    throw new UserError(`"${source.path}" is cut short at offset ${source.size}: it ends inside its dictionary.`);
  }
  const { entries, documents, product, created } = header;
  return {
    facts: { format: 'por', product, created },
    hasEndMark: true,
    texts: () => [
      ...documents,
      ...entries.flatMap(({ name, label = '', labels }) => [name, label, ...labels.values()]),
    ],
    dictionary: (context) => dictionaryOf(header, context),
    blocks: (limit) => readCases(input, entries, limit),
  };
}

export function readPortable(source: ByteSource, options: ReadOptions): DataFile {
  return assemble(source, rawPortable(source), options);
}
