import type { CellClass } from '../../output/cell';
import { immediate } from '../../runtime/command';
import type { Cursor } from '../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../syntax/subcommands';
import { parseFormat } from '../../syntax/value-syntax';
import { fixFormat, parseFormatSpec } from '../../values/format-spec';
import { isStringFormat, type Format } from '../../values/format';

const CLASSES: Readonly<Record<string, CellClass>> = {
  CORRELATIONS: 'correlation',
  COUNT: 'count',
  PERCENT: 'percent',
  RESIDUAL: 'residual',
  SIGNIFICANCE: 'significance',
};

const SUBCOMMANDS = {
  SELECT: { keywords: ['TABLES'], summary: 'What to change: all later tables.' },
  TABLECELLS: {
    usage: 'SELECT=[class ...] FORMAT=format',
    keywords: ['SELECT', 'FORMAT'],
    summary: `The format of some classes of cells: ${Object.keys(CLASSES).join(', ')}.`,
  },
} as const satisfies Subcommands;

/** SPSS quotes the format, and may leave out its width, as in 'F.3'. */
function parseCellFormat(cursor: Cursor): Format {
  const start = cursor.position;
  const format = cursor.isString()
    ? parseFormatSpec(cursor.string().replace(/^([a-z]+)(?=\.|$)/i, (type) => `${type}40`))
    : parseFormat(cursor, 'output');
  return format && !isStringFormat(format)
    ? fixFormat(format)
    : cursor.fail('Expected a numeric format such as F8.4.', start);
}

export const outputModify = immediate({
  name: 'OUTPUT MODIFY',
  kind: 'utility',
  summary: 'Changes how a class of statistics, such as significances, is shown in later tables.',
  subcommands: SUBCOMMANDS,
  example: 'OUTPUT MODIFY /SELECT TABLES /TABLECELLS SELECT=[SIGNIFICANCE] FORMAT=F8.5.',
  run(cursor, session) {
    parseSubcommands(cursor, SUBCOMMANDS, {
      SELECT: (reader) => reader.keyword(),
      TABLECELLS(reader) {
        const classes: CellClass[] = [];
        let format: Format | undefined;
        while (!cursor.atSlashOrEnd) {
          const keyword = reader.keyword();
          cursor.expect('=');
          if (keyword === 'FORMAT') format = parseCellFormat(cursor);
          else
            for (cursor.expect('['); !cursor.match(']'); cursor.match(','))
              classes.push(CLASSES[cursor.keyword(Object.keys(CLASSES))]);
        }
        if (!format || !classes.length) cursor.fail('TABLECELLS needs both SELECT and FORMAT.');
        const changes = Object.fromEntries(classes.map((name) => [name, format]));
        session.changeSettings({ cellFormats: { ...session.settings.cellFormats, ...changes } });
      },
    });
  },
});
