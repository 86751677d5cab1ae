import { canonicalEncoding } from '../../values/encoding';
import { codeUnitSize, encodingOfCodePage, isEbcdic } from '../../values/encoding-names';
import { readFloat } from '../../values/floats';
import { assemble, type RawFile } from '../binary/assemble';
import { ByteReader, withoutFill } from '../binary/byte-reader';
import { memorySource, streamOfPieces, streamOfRange, type ByteSource, type ByteStream } from '../binary/byte-source';
import type { DataFile, ReadOptions } from '../data-file';
import { caseLayoutOf } from './fields';
import { EXTENSION } from './layout';
import { readCases } from './read-cases';
import { readDictionary } from './read-dictionary';
import { EBCDIC, extensionIntegers, extensionsOf, extensionTexts, readRecords, type SavRecords } from './records';
import { inflatedBlocks } from './zlib-blocks';

const REAL_FORMATS: Readonly<Record<string, string>> = {
  IDL: 'IEEE 754 LE.',
  IDB: 'IEEE 754 BE.',
  VD: 'VAX D.',
  VG: 'VAX G.',
  ZL: 'IBM 390 Hex Long.',
};

/** Old versions of SPSS claim ASCII whatever the text is, so that claim counts for nothing. */
function declaredEncoding(records: SavRecords): string | undefined {
  const [name = ''] = extensionTexts(records, EXTENSION.encoding);
  const codePage = extensionIntegers(records, EXTENSION.machineIntegers)[7];
  const stated = [
    name ? canonicalEncoding(withoutFill(name)) : undefined,
    codePage ? encodingOfCodePage(codePage) : undefined,
  ];
  const usable = stated.find(
    (encoding) =>
      encoding &&
      encoding !== 'US-ASCII' &&
      codeUnitSize(encoding) === 1 &&
      isEbcdic(encoding) === records.header.isEbcdic,
  );
  return usable ?? (records.header.isEbcdic ? EBCDIC : undefined);
}

/** Writers that do not know the count give -1 or 0. */
function declaredCaseCount(records: SavRecords): number | undefined {
  const { caseCount, littleEndian } = records.header;
  if (caseCount > 0) return caseCount;
  const [data] = extensionsOf(records, EXTENSION.caseCount);
  if (data?.length !== 16) return undefined;
  const reader = new ByteReader(memorySource(data, ''), 8);
  reader.littleEndian = littleEndian;
  const count = reader.unsigned(8);
  return count > 0 && Number.isSafeInteger(count) ? count : undefined;
}

function* dictionaryTexts(records: SavRecords): Generator<string> {
  yield records.header.label;
  const longNames = extensionTexts(records, EXTENSION.longNames).flatMap((text) => text.split('\t'));
  for (const pair of longNames) yield pair.slice(pair.indexOf('=') + 1);
  for (const { name, label, width } of records.variables) {
    if (width >= 0) yield* [longNames.length ? '' : name, label ?? ''];
  }
  for (const { labels } of records.valueLabels) for (const [, label] of labels) yield label;
  yield* records.documents;
  const { variableSets, fileAttributes, variableAttributes } = EXTENSION;
  for (const subtype of [variableSets, fileAttributes, variableAttributes]) yield* extensionTexts(records, subtype);
}

function caseStream(source: ByteSource, { header, dataOffset }: SavRecords): ByteStream {
  if (header.compression !== 'zlib') return streamOfRange(source, dataOffset);
  return streamOfPieces(inflatedBlocks(source, dataOffset, header.littleEndian));
}

function rawSav(source: ByteSource, records: SavRecords, warn: (text: string) => void): RawFile {
  const { header } = records;
  const layout = caseLayoutOf(source, records);
  const caseCount = declaredCaseCount(records);
  const [floats] = extensionsOf(records, EXTENSION.machineFloats);
  const stated = floats?.length === 24 ? readFloat(floats, 0, header.floatLayout) : NaN;
  // A record of zeros must not turn every zero into a missing value.
  const systemMissing = Math.abs(stated) > 1e30 ? stated : NaN;
  const warnOfSurplus = (): void =>
    warn(`"${source.path}" says that it holds ${caseCount} cases, but more data follow them. Those were not read.`);
  return {
    facts: {
      format: header.compression === 'zlib' ? 'zsav' : 'sav',
      statedEncoding: canonicalEncoding(withoutFill(extensionTexts(records, EXTENSION.encoding)[0] ?? '')),
      product: header.product.replace(/^@\(#\) */, ''),
      productInfo: extensionTexts(records, EXTENSION.productInfo)[0]?.replace(/\r\n?/g, '\n'),
      realFormat: REAL_FORMATS[header.floatLayout],
      created: header.created,
      caseCount,
      compression: header.compression,
      byteOrder: header.littleEndian ? 'little-endian' : 'big-endian',
    },
    declaredEncoding: declaredEncoding(records),
    texts: () => dictionaryTexts(records),
    dictionary(context) {
      if (header.compression !== 'none' && header.bias !== 100 && header.bias !== 0) {
        context.warn(
          `The compression bias is ${header.bias} and not the usual 100. Check that the numbers look right.`,
        );
      }
      return readDictionary(records, layout, context);
    },
    blocks(limit) {
      const onSurplus = limit === caseCount ? warnOfSurplus : undefined;
      return readCases(caseStream(source, records), { header, layout, systemMissing, limit, onSurplus });
    },
  };
}

export function readSav(source: ByteSource, options: ReadOptions): DataFile {
  return assemble(source, rawSav(source, readRecords(source), options.warn), options);
}
