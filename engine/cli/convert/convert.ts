import path from 'node:path';
import type { Dataset } from '../../data/dataset';
import type { Dictionary } from '../../data/dictionary';
import { gatherRows } from '../../data/gather';
import { openFile, readRange, type ByteSource } from '../../files/binary/byte-source';
import type { Messages } from '../../files/data-file';
import { decryptedSource } from '../../files/encryption';
import { DATA_FORMATS, formatForWriting, readDataFile, writeDataFile } from '../../files/registry';
import { isEncrypted } from '../../files/signatures';
import { AtomicFile } from '../../output/drivers/atomic-file';
import { withGuessedMeasures } from '../../runtime/guess-measure';
import { DEFAULT_SETTINGS } from '../../runtime/settings';
import { Cursor } from '../../syntax/cursor';
import { tokenize } from '../../syntax/lexer';
import { parseVariables } from '../../syntax/variable-lists';
import { UserError } from '../../values/user-error';
import type { Variable } from '../../values/variable';
import { applyFlags, complainAs } from '../flags';
import { versionText } from '../help';
import { CONVERT_FLAGS, convertHelp, type ConvertLine } from './options';
import { findPassword } from './password';

const PROGRAM = 'ogive-convert';
const TABLE_FORMATS = ['csv', 'tsv', 'xlsx', 'xls', 'ods'];
const COPY_BYTES = 1 << 20;

function listedVariables(text: string, dictionary: Dictionary): Variable[] {
  const cursor = new Cursor(tokenize(text));
  const variables = parseVariables(cursor, dictionary);
  cursor.expectEnd();
  return variables;
}

function chosenPart(whole: Dataset, { keep, drop, caseLimit = Infinity }: ConvertLine): Dataset {
  let { dictionary } = whole;
  if (keep !== undefined) dictionary = dictionary.withVariables(listedVariables(keep, dictionary));
  if (drop !== undefined) dictionary = dictionary.remove(listedVariables(drop, dictionary));
  let dataset = whole.withDictionary(dictionary);
  if (dataset.caseCount > caseLimit)
    dataset = gatherRows(
      dataset,
      new Uint32Array(caseLimit).map((_, row) => row),
    );
  return dataset.withDictionary(withGuessedMeasures(dataset, DEFAULT_SETTINGS.scaleMinimum));
}

function outputFormat(output: string, wanted: string | undefined): string {
  const format = formatForWriting(wanted === undefined ? output : `output.${wanted}`);
  if (format) return format.id;
  const known = DATA_FORMATS.filter(({ loadWriter }) => loadWriter).map(({ extensions }) => extensions[0]);
  const fault =
    wanted === undefined ? `The extension of "${output}" names no format` : `There is no format "${wanted}"`;
  throw new UserError(`${fault} that can be written. With -O, choose from: ${known.join(', ')}.`);
}

/** Whether the output is the encrypted file's own content, byte for byte. */
function isPlainCopy(source: ByteSource, output: string, line: ConvertLine): boolean {
  const changesData = [line.keep, line.drop, line.caseLimit, line.encoding].some((option) => option !== undefined);
  if (readRange(source, 17, 3).toString() === 'SAV') {
    return !changesData && /^(sav|sys)$/i.test(line.format ?? path.extname(output).slice(1));
  }
  if (changesData) throw new UserError(`"${source.path}" holds no data, so it can only be decrypted whole.`);
  return true;
}

function copy(source: ByteSource, output: string): void {
  const file = new AtomicFile(output);
  try {
    for (let at = 0; at < source.size; at += COPY_BYTES) file.write(readRange(source, at, COPY_BYTES));
    file.commit();
  } finally {
    file.abort();
  }
}

async function convert(input: string, output: string, line: ConvertLine, messages: Messages): Promise<void> {
  // A pipe can be read only once, and is not worth decrypting.
  const source = /^\/dev\//.test(input) ? undefined : openFile(input);
  let password: string | undefined;
  try {
    if (source && isEncrypted(readRange(source, 0, 20))) {
      password = await findPassword(source, line, messages.note);
      if (isPlainCopy(source, output, line)) return copy(decryptedSource(source, password), output);
    } else if (line.password !== undefined) messages.note(`"${input}" is not encrypted, so the password was not used.`);
  } finally {
    source?.close();
  }
  const format = outputFormat(output, line.format);
  const { dataset, facts } = await readDataFile(input, {
    ...messages,
    password,
    encoding: line.encoding,
    caseLimit: line.caseLimit,
    member: line.sheet,
    overrides: line.overrides,
  });
  if ((line.overrides || line.sheet) && !facts.settings)
    messages.note(
      `"${input}" is neither delimited text nor a spreadsheet, so the options for reading those were not used.`,
    );
  if (line.table && !TABLE_FORMATS.includes(format))
    messages.note(
      `"${output}" is neither delimited text nor a spreadsheet, so the options for writing those were not used.`,
    );
  await writeDataFile(chosenPart(dataset, line), output, { ...messages, format, table: line.table });
}

/** Gives the exit status. */
export async function runConvert(
  args: readonly string[],
  complain = (fault: unknown): void => complainAs(PROGRAM, fault),
): Promise<number> {
  try {
    const line: ConvertLine = {};
    const files = applyFlags(CONVERT_FLAGS, args, line);
    if (line.information) process.stdout.write(line.information === 'help' ? convertHelp() : versionText(PROGRAM));
    else if (files.length !== 2)
      throw new UserError('Name one file to read and one to write. --help lists the options.');
    else
      await convert(files[0], files[1], line, {
        warn: (text) => complain(`warning: ${text}`),
        note: (text) => complain(`note: ${text}`),
      });
    return 0;
  } catch (error) {
    complain(error);
    return 1;
  }
}
