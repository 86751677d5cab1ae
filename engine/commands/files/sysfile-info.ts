import type { Dataset } from '../../data/dataset';
import { GUESSABLE_ENCODINGS } from '../../files/binary/guess-encoding';
import type { DataFile, ReadOptions } from '../../files/data-file';
import type { FileHandle } from '../../files/file-handle';
import type { PivotTable } from '../../output/pivot-table';
import { TableBuilder } from '../../output/table-builder';
import { command } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import { parseSubcommands, type Subcommands } from '../../syntax/subcommands';
import { UserError } from '../../values/user-error';
import { formatById } from '../../files/registry';
import { attributesTable, dictionaryTables } from '../dictionary/display/dictionary-tables';
import { parseDataFile, readFileFor } from './data-places';
import { PASSWORD } from './get';

const SUBCOMMANDS = {
  FILE: { usage: "'file' | handle", summary: 'The data file to describe.' },
  ENCODING: { usage: "'encoding' | 'DETECT'", summary: "The encoding of its text. 'DETECT' compares those that fit." },
  PASSWORD,
} as const satisfies Subcommands;

/** Enough cases to judge an encoding by. */
const SAMPLE_CASES = 1000;
const MAX_COMPARED_TEXTS = 30;
const MORE_ENCODINGS = [
  'windows-1257',
  'windows-1258',
  'windows-874',
  'ISO-8859-2',
  'ISO-8859-5',
  'ISO-8859-7',
  'ISO-8859-15',
  'KOI8-R',
  'EUC-JP',
  'macintosh',
];
const COMPRESSION_NAMES: Readonly<Record<string, string>> = {
  none: 'None',
  bytecode: 'SAV',
  zlib: 'ZSAV',
  character: 'Character',
  binary: 'Binary',
};

function informationTable(file: FileHandle, { dataset: { dictionary }, facts }: DataFile): PivotTable {
  const isSystemFile = facts.format === 'sav' || facts.format === 'zsav';
  const product = facts.product && `${isSystemFile ? '@(#) ' : ''}${facts.product}`;
  const entries = {
    File: file.title.replace(/^`(.*)'$/s, '$1'),
    Label: dictionary.properties.fileLabel,
    Created: [facts.created, product].filter(Boolean).join(' by '),
    Product: facts.productInfo,
    'Integer Format': facts.byteOrder && (facts.byteOrder === 'big-endian' ? 'Big Endian' : 'Little Endian'),
    'Real Format': facts.realFormat,
    Variables: dictionary.variables.length,
    Cases: facts.caseCount ?? 'Unknown',
    Type: formatById(isSystemFile ? 'sav' : facts.format)!.title.replace(/ \w/g, (start) => start.toUpperCase()),
    Weight: dictionary.weight?.name ?? 'Not weighted',
    Compression: COMPRESSION_NAMES[facts.compression ?? 'none'],
    Encoding: facts.encoding,
    Documents: dictionary.properties.documents.join('\n'),
  };
  const table = new TableBuilder('File Information');
  const rows = table.rows('Attribute');
  for (const [name, value] of Object.entries(entries)) {
    if (value !== undefined && value !== '') table.put([rows.add(name, 'integer')], value);
  }
  return table.build();
}

/** The file's texts, by what each is. */
function textsOf(dataset: Dataset): Map<string, string> {
  const { variables, properties } = dataset.dictionary;
  const texts = new Map([['File Label', properties.fileLabel ?? '']]);
  variables.forEach((variable, i) => {
    const place = `Variable ${i + 1}`;
    texts.set(place, variable.name).set(`${place} Label`, variable.label ?? '');
    [...variable.valueLabels.values()].forEach((label, k) => texts.set(`${place} Value Label ${k + 1}`, label));
    const special = variable.width ? dataset.strings(variable).find((value) => /[^ -~]/.test(value)) : undefined;
    if (special) texts.set(`${place} Value`, special);
  });
  properties.documents.forEach((line, i) => texts.set(`Document Line ${i + 1}`, line));
  return texts;
}

interface Reading {
  readonly encodings: string[];
  readonly texts: ReadonlyMap<string, string>;
}

/** Encodings that give the same text are one reading. Those that leave bytes undecoded are no reading. */
async function possibleReadings(session: Session, file: FileHandle, options: Partial<ReadOptions>): Promise<Reading[]> {
  const readings = new Map<string, Reading>();
  const ignore = (): void => {};
  for (const encoding of [...GUESSABLE_ENCODINGS, ...MORE_ENCODINGS]) {
    const { dataset } = await readFileFor(session, file, {
      ...options,
      encoding,
      warn: ignore,
      note: ignore,
      error: ignore,
    });
    const texts = textsOf(dataset);
    const all = [...texts.values()].join('\n');
    if (/[\x80-\x9f]|[\udc80-\udcff]/u.test(all)) continue;
    if (!readings.has(all)) readings.set(all, { encodings: [], texts });
    readings.get(all)!.encodings.push(encoding);
  }
  return [...readings.values()];
}

function encodingTables(file: FileHandle, readings: readonly Reading[]): PivotTable[] {
  const usable = new TableBuilder(`Usable encodings for ${file.title}.`);
  usable.caption = 'Those on one line give the same text. To choose one, name it on the ENCODING subcommand of GET.';
  const [column, rows] = [usable.columns('Encodings').add('Encodings'), usable.rows('#', { showName: true })];
  readings.forEach(({ encodings }, i) => usable.put([rows.add(`${i + 1}`), column], encodings.join(', ')));
  if (readings.length === 1) return [usable.build()];

  const compared = new TableBuilder(`${file.title} Encoded Text Strings`);
  compared.caption = `How each line of encodings reads the texts on which they differ, for up to ${MAX_COMPARED_TEXTS} texts.`;
  const text = compared.columns('Text').add('Text');
  const [purposes, numbers] = ['Purpose', '#'].map((name) => compared.rows(name, { showName: true }));
  const numberLeaves = readings.map((_, i) => numbers.add(`${i + 1}`));
  const differing = [...readings[0].texts].filter(([key, first]) =>
    readings.some(({ texts }) => texts.get(key) !== first),
  );
  for (const [key] of differing.slice(0, MAX_COMPARED_TEXTS)) {
    const purpose = purposes.add(key);
    readings.forEach(({ texts }, i) => compared.put([purpose, numberLeaves[i], text], texts.get(key) ?? ''));
  }
  return [usable.build(), compared.build()];
}

export const sysfileInfo = command({
  name: 'SYSFILE INFO',
  kind: 'utility',
  summary: 'Describes a data file and its variables without opening it.',
  subcommands: SUBCOMMANDS,
  example: "SYSFILE INFO FILE='survey.sav'.",
  parse(cursor, session) {
    const request: { file?: FileHandle; encoding?: string; password?: string } = {};
    const handlers = {
      FILE: () => (request.file = parseDataFile(cursor, session, 'read')),
      ENCODING: () => (request.encoding = cursor.string()),
      PASSWORD: () => (request.password = cursor.string()),
    };
    parseSubcommands(cursor, SUBCOMMANDS, handlers, { implicit: 'FILE' });
    return request;
  },
  async execute({ file, encoding, password }, session) {
    if (!file) throw new UserError("Name the file to describe with FILE='...'.");
    const options = { password, caseLimit: SAMPLE_CASES };
    if (encoding?.toUpperCase() === 'DETECT') {
      const readings = await possibleReadings(session, file, options);
      if (!readings.length) throw new UserError(`None of the usual encodings can read all the text in "${file.path}".`);
      return encodingTables(file, readings).forEach((table) => session.emit(table));
    }
    const read = await readFileFor(session, file, { ...options, encoding });
    const { dictionary } = read.dataset;
    const tables = [
      informationTable(file, read),
      ...dictionaryTables(dictionary),
      attributesTable(dictionary, dictionary.variables),
    ];
    for (const table of tables) if (table) session.emit(table);
  },
});
