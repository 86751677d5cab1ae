import type { PivotTable } from '../../output/pivot-table';
import { TableBuilder } from '../../output/table-builder';
import { command } from '../../runtime/command';
import { MACRO_FUNCTIONS } from '../../syntax/macros/functions';
import { MACRO_DIRECTIVES, PARAMETER_KEYWORDS, parseMacro, type Macros } from '../../syntax/macros/macro';
import { describeLocation } from '../../values/user-error';

export const define = command({
  name: 'DEFINE',
  kind: 'utility',
  summary:
    'Names a piece of syntax, with arguments, loops and conditions, which then stands wherever its name is used.',
  usage:
    "!name([{argument= | !POSITIONAL} [!DEFAULT(value)] [!NOEXPAND] {!TOKENS(n) | !CHAREND('c') | !ENCLOSE('a', 'b') | !CMDEND} / ...]) body !ENDDEFINE",
  keywords: [...PARAMETER_KEYWORDS, ...MACRO_DIRECTIVES, ...Object.keys(MACRO_FUNCTIONS)],
  example:
    'DEFINE !each(vars=!CMDEND)\n!DO !v !IN (!vars)\nFREQUENCIES !v.\n!DOEND\n!ENDDEFINE.\n!each vars=sex region.',
  parse: (cursor, session) => parseMacro(cursor, session.command!, session.settings.syntaxMode),
  execute(macro, session) {
    const macros = new Map(session.environment.macros).set(macro.name.toUpperCase(), macro);
    session.environment = { ...session.environment, macros };
  },
});

export function macrosTable(macros: Macros): PivotTable {
  const table = new TableBuilder('Macros');
  const column = table.columns('Attributes').addAll({ arguments: 'Arguments', location: 'Defined At' });
  const rows = table.rows('Name', { showName: true });
  for (const key of [...macros.keys()].sort()) {
    const { name, parameters, location } = macros.get(key)!;
    const row = rows.add(name);
    table.put([row, column.arguments], parameters.map(({ reference }) => reference.toLowerCase()).join(' '));
    table.put([row, column.location], describeLocation({ file: location.file, line: location.line }));
  }
  return table.build();
}
