import { warnSource } from '../../expressions/case-warnings';
import { parseNumericExpression } from '../../expressions/expression';
import type { FileHandle } from '../../files/file-handle';
import { transformation } from '../../runtime/command';
import { parseFile } from '../../runtime/file-reference';
import { parseEncodingName } from './reading/data-file';
import { destinationOf, writingTo } from './writing/destination';

const KEYWORDS = ['OUTFILE', 'ENCODING'] as const;
const MAX_BLANK_LINES = 100_000;

export const printSpace = transformation({
  name: 'PRINT SPACE',
  summary: 'Writes blank lines for each case: one, or as many as an expression gives.',
  usage: "[OUTFILE='file' [ENCODING='name']] [expression]",
  keywords: KEYWORDS,
  example: 'PRINT SPACE 2.',
  async parse(cursor, session) {
    let handle: FileHandle | undefined;
    let encoding: string | undefined;
    while (cursor.is('=', 1) || cursor.isString(1)) {
      const keyword = cursor.keyword(KEYWORDS);
      cursor.match('=');
      if (keyword === 'OUTFILE') handle = parseFile(cursor, session, 'write');
      else encoding = parseEncodingName(cursor);
    }
    const start = cursor.position;
    const count = cursor.atEnd ? () => '1' : await parseNumericExpression(cursor, session, 'PRINT SPACE');
    const location = cursor.location(start);
    return writingTo(destinationOf(session, handle, encoding), session, (program, writer) => {
      const warn = warnSource(program, session, location, 'PRINT SPACE');
      const problem = program.constant(
        `The number of lines is missing or not from 0 to ${MAX_BLANK_LINES}, so one was written.`,
      );
      program.add(`{
        let lines = ${count(program)};
        if (!(lines >= 0 && lines <= ${MAX_BLANK_LINES})) { ${warn}(${problem}); lines = 1; }
        for (; lines >= 1; lines--) ${program.constant(writer)}().endLine(' ');
      }`);
    });
  },
});
