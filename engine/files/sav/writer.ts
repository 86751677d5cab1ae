import type { Dataset } from '../../data/dataset';
import type { ByteSink } from '../binary/byte-source';
import { withStorableText } from '../binary/storable-text';
import { writeBinaryFile } from '../binary/write-file';
import type { WriteOptions } from '../data-file';
import { encryptingSink, MAX_PASSWORD_BYTES } from '../encryption';
import { writeCases } from './write-cases';
import { dictionaryRecords } from './write-dictionary';
import { DeflatingSink } from './zlib-blocks';

export function writeSav(original: Dataset, path: string, options: WriteOptions): void {
  const { compression = 'bytecode', version = 3, password } = options;
  const dataset = withStorableText(original, options);
  writeBinaryFile(dataset, path, options, (file, losses) => {
    const encrypted = password === undefined ? undefined : encryptingSink(file, 'SAV', password);
    const output: ByteSink = encrypted ?? file;
    const records = dictionaryRecords(dataset.dictionary, {
      caseCount: dataset.caseCount,
      compression,
      version,
      losses,
    });
    output.write(records);
    const deflated = compression === 'zlib' ? new DeflatingSink(output, records.length) : undefined;
    writeCases(dataset, deflated ?? output, compression !== 'none');
    deflated?.finish();
    encrypted?.finish();
  });
  if (Buffer.byteLength(password ?? '') > MAX_PASSWORD_BYTES) {
    options.note(`Only the first ${MAX_PASSWORD_BYTES} bytes of a password count in this format.`);
  }
}

export function writeZsav(dataset: Dataset, path: string, options: WriteOptions): void {
  writeSav(dataset, path, { ...options, compression: options.compression ?? 'zlib' });
}
