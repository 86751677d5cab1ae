// The command and function references are made from the declarations that the parser reads. `npm run reference` writes
// them anew, and this fails when they are out of date.
import { expect, test } from 'vitest';
import { describeCommands } from '../../engine/commands/catalogue';
import { COMMANDS } from '../../engine/commands/registry';
import { COMMAND_NAMES } from '../../engine/syntax/command-names';
import { FUNCTIONS, SYSTEM_VARIABLES } from '../../engine/syntax/function-catalogue';
import type { FunctionDeclaration } from '../../engine/syntax/function-declaration';
import { MATRIX_FUNCTIONS, MATRIX_STATEMENTS } from '../../engine/syntax/matrix-catalogue';
import { subcommandUsage, type CommandDescription } from '../../engine/syntax/subcommands';

const NOTICE = '<!-- Written by `npm run reference` from the declarations in the source. Change those, not this. -->';

const page = (title: string, ...parts: string[]) =>
  `${[`# ${title}`, NOTICE, ...parts].filter(Boolean).join('\n\n')}\n`;
const code = (text: string) => text && `\`${text}\``;
const anchor = (name: string) => `[${name}](#${name.toLowerCase().replaceAll(' ', '-')})`;
const prose = (text: string) => text.replace(/[*<]/g, '\\$&');

function table(headings: string[], rows: string[][]) {
  const line = (cells: string[]) =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |`;
  return [headings, headings.map(() => '---'), ...rows].map(line).join('\n');
}

function commandSection({ name, summary, usage, subcommands = {}, example }: CommandDescription) {
  const rows = Object.entries(subcommands).map(([key, each]) => [
    code(`/${key}`),
    code(subcommandUsage(each)),
    prose(each.summary),
  ]);
  return [
    `### ${name}`,
    prose(summary),
    usage ? `    ${name} ${usage.replaceAll('\n', '\n    ')}` : '',
    rows.length ? table(['Subcommand', 'Takes', 'Meaning'], rows) : '',
    example ? `Example:\n\n${example.replace(/^/gm, '    ')}` : '',
  ];
}

function functionSections(functions: readonly FunctionDeclaration[], level = '##') {
  return [...new Set(functions.map(({ group }) => group))].flatMap((title) => {
    const members = functions.filter(({ group }) => group === title);
    return [
      `${level} ${title}`,
      table(
        ['Function', 'Gives'],
        members.map(({ signature, summary }) => [code(signature), prose(summary)]),
      ),
    ];
  });
}

test('the command reference is up to date', async () => {
  const groups = await describeCommands();
  const index = groups.map(({ title, commands }) => [title, commands.map(({ name }) => anchor(name)).join(', ')]);
  const missing = COMMAND_NAMES.filter((name) => !COMMANDS[name] && !/^(COMMENT|END |BEGIN GPL)/.test(name));
  const text = page(
    'Commands',
    'Names and keywords may be cut to three letters. Brackets mark what is optional, and `|` a choice.',
    table(['Topic', 'Commands'], index),
    ...groups.flatMap(({ title, commands }) => [`## ${title}`, ...commands.flatMap(commandSection)]),
    '## Not implemented',
    `Each of these is skipped with a message that names it: ${missing.join(', ')}.`,
  );
  await expect(text).toMatchFileSnapshot('../../docs/reference/commands.md');
});

test('the function reference is up to date', async () => {
  const variables = Object.entries(SYSTEM_VARIABLES).map(([name, { summary }]) => [code(name), summary]);
  const text = page(
    'Functions',
    ...functionSections(FUNCTIONS),
    '## System variables',
    table(['Variable', 'Holds'], variables),
  );
  await expect(text).toMatchFileSnapshot('../../docs/reference/functions.md');
});

test('the matrix reference is up to date', async () => {
  const statements = MATRIX_STATEMENTS.flatMap(commandSection);
  const text = page(
    'Matrix statements and functions',
    '## Statements',
    ...statements,
    '## Functions',
    ...functionSections(MATRIX_FUNCTIONS, '###'),
  );
  await expect(text).toMatchFileSnapshot('../../docs/reference/matrix.md');
});
