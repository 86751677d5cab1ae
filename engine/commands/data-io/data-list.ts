import { DatasetBuilder } from '../../data/dataset-builder';
import { Dictionary } from '../../data/dictionary';
import type { Transformation } from '../../expressions/case-program';
import type { FileHandle } from '../../files/file-handle';
import type { CaseSource } from '../../runtime/active-dataset';
import { command } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseNewName } from '../../syntax/variable-lists';
import { UserError } from '../../values/user-error';
import { createVariable, isNumeric, type Variable } from '../../values/variable';
import { Declarations, fixedLayoutTable, freeLayoutTable } from './field-declarations';
import { changeInputProgram, fieldBuffers, sharedFile, sharedReader } from './input-state';
import { MAX_RECORDS, parseCount } from './placement';
import { DataFile, parseDataFileHandle, parseEncodingName, readingFrom } from './reading/data-file';
import type { DataReader } from './reading/data-reader';
import type { CaseBuffers, CaseParser } from './reading/field-converter';
import { fixedParser, type FixedLayout } from './reading/fixed-parser';
import { freeParser, type FreeLayout } from './reading/free-parser';

const KEYWORDS = ['FIXED', 'FREE', 'LIST', 'FILE', 'ENCODING', 'RECORDS', 'SKIP', 'END', 'TABLE', 'NOTABLE'] as const;

interface Header {
  style?: 'FIXED' | 'FREE' | 'LIST';
  delimiters?: string[];
  handle?: FileHandle;
  encoding?: string;
  records?: number;
  skip: number;
  end?: Variable;
  showTable?: boolean;
}

interface DataListOptions extends Header {
  readonly layout: FixedLayout | FreeLayout;
  readonly dictionary: Dictionary;
}

function parseDelimiters(cursor: Cursor): string[] {
  const delimiters: string[] = [];
  do {
    const start = cursor.position;
    const text = cursor.match('TAB') ? '\t' : cursor.string('TAB or a character in quotes').replace(/^\\t$/, '\t');
    if ([...text].length !== 1) cursor.fail('Each delimiter must be one character.', start);
    delimiters.push(text);
    cursor.match(',');
  } while (!cursor.is(')'));
  return delimiters;
}

function parseEndVariable(cursor: Cursor, session: Session): Variable {
  const start = cursor.position;
  if (!session.inInputProgram) cursor.fail('END can be used only in an input program.');
  const name = parseNewName(cursor);
  if (!session.dictionary.lookup(name)) session.dictionary = session.dictionary.add([createVariable(name)]);
  const variable = session.dictionary.lookup(name)!;
  return isNumeric(variable)
    ? variable
    : cursor.fail(`"${name}" is a string, but END needs a numeric variable.`, start);
}

function parseHeader(cursor: Cursor, session: Session): Header {
  const header: Header = { skip: 0 };
  while (!cursor.atSlashOrEnd) {
    const start = cursor.position;
    const keyword =
      cursor.matchKeyword(KEYWORDS) ?? cursor.expected('"/" before the variables, or a keyword such as FILE', KEYWORDS);
    cursor.match('=');
    if (keyword === 'FILE') header.handle = parseDataFileHandle(cursor, session);
    else if (keyword === 'ENCODING') header.encoding = parseEncodingName(cursor);
    else if (keyword === 'RECORDS') header.records = parseCount(cursor, 1, MAX_RECORDS);
    else if (keyword === 'SKIP') header.skip = parseCount(cursor, 0);
    else if (keyword === 'END') header.end = parseEndVariable(cursor, session);
    else if (keyword === 'TABLE' || keyword === 'NOTABLE') header.showTable = keyword === 'TABLE';
    else {
      if (header.style) cursor.fail('Give only one of FIXED, FREE and LIST.', start);
      header.style = keyword;
      if (keyword !== 'FIXED' && cursor.is('('))
        header.delimiters = cursor.parenthesized(() => parseDelimiters(cursor));
    }
    cursor.match(',');
  }
  return header;
}

function parseLayout(header: Header, declarations: Declarations, session: Session): FixedLayout | FreeLayout {
  const { style = 'FIXED', records, delimiters } = header;
  if (style !== 'FIXED') {
    if (records !== undefined && records !== 1)
      throw new UserError(`RECORDS belongs to DATA LIST FIXED, not ${style}.`);
    return {
      fields: declarations.parseFreeFields(session.settings.defaultFormat),
      delimiters,
      casePerRecord: style === 'LIST',
    };
  }
  const { fields, recordCount } = declarations.parseFixedFields();
  const lastUsed = fields.at(-1)!.record;
  if (records && lastUsed > records)
    throw new UserError(`Variables are placed on record ${lastUsed}, but RECORDS is ${records}.`);
  return { fields, recordCount: records ?? recordCount };
}

function parseDataList(cursor: Cursor, session: Session): DataListOptions {
  const header = parseHeader(cursor, session);
  if (header.encoding && !header.handle)
    session.warn('ENCODING is ignored, because inline data are in the encoding of the syntax.');
  const { inInputProgram, settings } = session;
  const dictionary = inInputProgram ? session.dictionary : Dictionary.of([], { encoding: settings.encoding });
  const declarations = new Declarations(cursor, dictionary, inInputProgram);
  const layout = parseLayout(header, declarations, session);
  return { ...header, layout, dictionary: declarations.dictionary };
}

function startReading(
  { layout, skip }: DataListOptions,
  reader: DataReader,
  target: CaseBuffers,
  dictionary: Dictionary,
): CaseParser {
  reader.skipRecords(skip);
  return 'recordCount' in layout
    ? fixedParser(layout, reader, target, dictionary)
    : freeParser(layout, reader, target, dictionary);
}

function caseSource(options: DataListOptions, file: DataFile, dictionary: Dictionary): CaseSource {
  return readingFrom(file, (limit) => {
    const builder = new DatasetBuilder(dictionary);
    const reader = file.open();
    builder.progress = () => reader.records.progress();
    try {
      const readCase = startReading(options, reader, builder, dictionary);
      for (let count = 0; count < limit && readCase(); count++) builder.endCase();
    } finally {
      reader.close();
    }
    if (file.handle && limit && !builder.caseCount) reader.session.note(`There are no cases in ${file.title}.`);
    return builder.finish();
  });
}

function inputProgramStep(options: DataListOptions, file: DataFile): Transformation {
  return (program) => {
    const openReader = sharedReader(program, file);
    const { target, copy } = fieldBuffers(program, options.layout.fields);
    let parser: CaseParser | undefined;
    let timesAtEnd = 0;
    const read = program.constant(() => {
      parser ??= startReading(options, openReader(), target, options.dictionary);
      if (parser()) return true;
      if (timesAtEnd++)
        throw new UserError(
          `DATA LIST went on reading after the end of ${file.title}. Test its END variable first, and use END FILE.`,
        );
      return false;
    });
    const end = options.end && program.write(options.end);
    program.add(
      end
        ? `if (${read}()) { ${copy} ${end} = 0; } else ${end} = 1;`
        : `if (${read}()) { ${copy} } else { ${program.endFile()} }`,
    );
  };
}

function defineData(options: DataListOptions, session: Session): DataFile {
  const { handle, encoding } = options;
  if (session.inInputProgram) {
    const file = sharedFile(session, handle, encoding);
    session.dictionary = options.dictionary;
    changeInputProgram(session, { defaultFile: file, canEnd: true });
    session.addTransformation(inputProgramStep(options, file));
    return file;
  }
  const file = new DataFile(session, handle, encoding);
  const dictionary = file.fitStrings(options.dictionary);
  session.openData(dictionary, caseSource(options, file, dictionary));
  return file;
}

export const dataList = command<DataListOptions>({
  name: 'DATA LIST',
  kind: 'utility',
  summary: 'Defines variables and reads their values from a text or binary file, or from the lines after BEGIN DATA.',
  usage:
    "[FIXED | FREE[(delimiters)] | LIST[(delimiters)]] [FILE='file' [ENCODING='name']] [RECORDS=n] [SKIP=n] [END=var] [TABLE | NOTABLE] /[record] var_list [columns] [(format)] ...",
  keywords: [...KEYWORDS, 'TAB', 'INLINE'],
  example: 'DATA LIST LIST /name (A12) born (SDATE10) height weight (F5.1).',
  parse: parseDataList,
  execute(options, session) {
    const { title } = defineData(options, session);
    const { layout, showTable = options.style !== 'FREE' } = options;
    if (showTable)
      session.emit('recordCount' in layout ? fixedLayoutTable(layout, title) : freeLayoutTable(layout.fields, title));
  },
});
