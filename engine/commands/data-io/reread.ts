import { parseNumericExpression, type Expression } from '../../expressions/expression';
import type { FileHandle } from '../../files/file-handle';
import { transformation } from '../../runtime/command';
import { chosenFile, sharedReader } from './input-state';
import { MAX_COLUMN } from './placement';
import { parseDataFileHandle, parseEncodingName } from './reading/data-file';

const KEYWORDS = ['FILE', 'COLUMN', 'ENCODING'] as const;

export const reread = transformation({
  name: 'REREAD',
  kind: 'input',
  summary: 'Makes the next DATA LIST read the last record again, counting its columns from COLUMN.',
  usage: "[FILE='file' [ENCODING='name']] [COLUMN=expression]",
  keywords: KEYWORDS,
  example: 'REREAD COLUMN=11.',
  async parse(cursor, session) {
    let named: { handle?: FileHandle } | undefined;
    let encoding: string | undefined;
    let column: Expression = () => '1';
    while (!cursor.atEnd) {
      const keyword = cursor.keyword(KEYWORDS);
      cursor.match('=');
      if (keyword === 'FILE') named = { handle: parseDataFileHandle(cursor, session) };
      else if (keyword === 'ENCODING') encoding = parseEncodingName(cursor);
      else column = await parseNumericExpression(cursor, session, 'COLUMN');
    }
    const file = chosenFile(session, named, encoding);
    return (program) => {
      const openReader = sharedReader(program, file);
      const goBack = program.constant((start: number) => {
        const reader = openReader();
        if (!(start >= 1))
          reader.warn('bad columns on REREAD', 'The column on REREAD is missing or less than 1, so column 1 is used.');
        reader.reread(start >= 1 ? Math.min(Math.floor(start), MAX_COLUMN) : 1);
      });
      program.add(`${goBack}(${column(program)});`);
    };
  },
});
