// Writes a SAS transport file: version 5, which everything reads, unless the names, labels or strings need version 8.
import nodePath from 'node:path';
import type { Dataset } from '../../data/dataset';
import { byteLength, cutString, encodeText } from '../../values/encoding';
import { writeFloat } from '../../values/floats';
import { UserError } from '../../values/user-error';
import type { Variable } from '../../values/variable';
import { ByteWriter } from '../binary/byte-writer';
import { writeRows, type FieldWriter } from '../binary/fixed-rows';
import { addLossesOfForeignFormat, EPOCH_1960, timeKindOf, toDays } from '../binary/foreign-values';
import type { Losses } from '../binary/losses';
import { withStorableText } from '../binary/storable-text';
import { asciiName, foreignNames } from '../binary/variable-names';
import { writeBinaryFile } from '../binary/write-file';
import type { WriteOptions } from '../data-file';
import { HEADER_START, RECORD_BYTES } from './transport-reader';

const ENCODING = 'UTF-8';
const MAX_VARIABLES = 9999;
const [SHORT_NAME_BYTES, SHORT_LABEL_BYTES, SHORT_STRING_BYTES, LONG_LABEL_BYTES] = [8, 40, 200, 256];
const [SMALLEST, LARGEST] = [16 ** -65, 16 ** 63];
const MISSING_MARK = 0x2e;

const encode = (text: string): Uint8Array => encodeText(text, ENCODING);
const paddingAfter = (length: number): number => (RECORD_BYTES - (length % RECORD_BYTES)) % RECORD_BYTES;

function formatOf(variable: Variable): [name: string, width: number, decimals: number] {
  const { type, width, decimals } = variable.print;
  const kind = timeKindOf(variable);
  if (variable.width) return ['', 0, 0];
  if (kind) return kind === 'date' ? ['DATE', 9, 0] : [kind === 'moment' ? 'DATETIME' : 'TIME', width, decimals];
  return [type === 'COMMA' || type === 'DOLLAR' ? type : 'F', Math.min(width, 32), decimals];
}

function fieldOf(variable: Variable, losses: Losses): FieldWriter {
  const { width, name } = variable;
  if (width) return { size: width, text: ({ bytes }, at, value) => bytes.set(value.subarray(0, width), at) };
  const kind = timeKindOf(variable);
  return {
    size: 8,
    number({ bytes }, at, value) {
      const stored = kind === 'date' ? toDays(value) : kind === 'moment' ? value - EPOCH_1960 : value;
      const magnitude = Math.abs(stored);
      if (magnitude >= LARGEST) losses.add('Numbers too large for the format became missing', name);
      if (magnitude && magnitude < SMALLEST) losses.add('Numbers too small for the format became zero', name);
      if (magnitude < LARGEST) writeFloat(stored, bytes, at, 'ZL');
      else bytes.fill(0, at, at + 8)[at] = MISSING_MARK;
    },
  };
}

function bigEndian(...values: number[]): Buffer {
  return Buffer.from(Uint16Array.from(values).buffer).swap16();
}

function head({ dictionary, caseCount }: Dataset, member: string, names: readonly string[], losses: Losses): Buffer {
  const { variables, properties } = dictionary;
  const labels = variables.map(({ label = '', name }) => losses.cut(label, LONG_LABEL_BYTES, ENCODING, 'Labels', name));
  const longLabels = labels.flatMap((label, i) => (byteLength(label, ENCODING) > SHORT_LABEL_BYTES ? [i] : []));
  const isVersion8 =
    longLabels.length > 0 ||
    variables.some(({ width }, i) => width > SHORT_STRING_BYTES || names[i].length > SHORT_NAME_BYTES);
  const out = new ByteWriter();
  const header = (kinds: [string, string], numbers = '0'.repeat(30)): ByteWriter =>
    out
      .bytes('', paddingAfter(out.length))
      .bytes(`${HEADER_START}${kinds[Number(isVersion8)].padEnd(8)}HEADER RECORD!!!!!!!${numbers}`, RECORD_BYTES);
  const [, month, day, year, time] = new Date().toString().split(' ');
  const now = `${day}${month.toUpperCase()}${year.slice(2)}:${time}`;

  header(['LIBRARY', 'LIBV8']).bytes('SAS     SAS     SASLIB  6.06    Ogive', 64).bytes(now).bytes(now, RECORD_BYTES);
  header(['MEMBER', 'MEMBV8'], '000000000000000001600000000140');
  header(['DSCRPTR', 'DSCPTV8'])
    .bytes('SAS', 8)
    .bytes(member, isVersion8 ? 32 : 8);
  out
    .bytes('SASDATA 6.06    Ogive', isVersion8 ? 24 : 48)
    .bytes(now)
    .bytes(now, 32);
  out.bytes(encode(losses.cut(properties.fileLabel ?? '', SHORT_LABEL_BYTES, ENCODING, 'File labels')), 48);
  header(['NAMESTR', 'NAMSTV8'], String(variables.length).padStart(10, '0').padEnd(30, '0'));
  let offset = 0;
  variables.forEach((variable, i) => {
    const size = variable.width || 8;
    const [formatName, width, decimals] = formatOf(variable);
    out.bytes(bigEndian(variable.width ? 2 : 1, 0, size, i + 1)).bytes(names[i], SHORT_NAME_BYTES);
    out.bytes(encode(cutString(labels[i], SHORT_LABEL_BYTES, ENCODING)), SHORT_LABEL_BYTES);
    out
      .bytes(formatName, 8)
      .bytes(bigEndian(width, decimals, 0, 0))
      .bytes('', 8)
      .bytes(bigEndian(0, 0, offset >> 16, offset));
    if (isVersion8) out.bytes(names[i], 32).bytes(bigEndian(encode(labels[i]).length), 20, 0);
    else out.bytes('', 52, 0);
    offset += size;
  });
  if (longLabels.length) header(['', 'LABELV8'], String(longLabels.length).padStart(5, '0').padEnd(30, '0'));
  for (const i of longLabels) {
    const label = encode(labels[i]);
    out
      .bytes(bigEndian(i + 1, names[i].length, label.length))
      .bytes(names[i])
      .bytes(label);
  }
  return header(['OBS', 'OBSV8'], isVersion8 ? String(caseCount).padStart(15) : undefined).finish();
}

export function writeTransport(original: Dataset, path: string, options: WriteOptions): void {
  const dataset = withStorableText(original, options, ENCODING);
  const { variables } = dataset.dictionary;
  if (variables.length > MAX_VARIABLES)
    throw new UserError(`Cannot write "${path}": it can hold ${MAX_VARIABLES} variables.`);
  const names = foreignNames(variables, asciiName, options.note);
  writeBinaryFile(dataset, path, options, (file, losses) => {
    addLossesOfForeignFormat(dataset, losses);
    for (const { name, valueLabels } of variables) if (valueLabels.size) losses.add('Value labels were left out', name);
    file.write(head(dataset, asciiName(nodePath.parse(path).name).toUpperCase(), names, losses));
    writeRows(
      dataset,
      file,
      variables.map((variable) => fieldOf(variable, losses)),
      0x20,
    );
    file.write(' '.repeat(paddingAfter(file.position)));
  });
}
