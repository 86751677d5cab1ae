// Commands of the form `var_list setting [/var_list setting] ...`, each of which sets one property of variables.
import { immediate, type Command } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseSubcommands, type SubcommandHandlers, type Subcommands } from '../../syntax/subcommands';
import { parseFormat } from '../../syntax/value-syntax';
import { parseVariables, type VariableListOptions } from '../../syntax/variable-lists';
import { formatWidthFault } from '../../values/format-spec';
import type { Alignment, Measure, Role, Variable, VariableProperties } from '../../values/variable';

type ParseChange = (variables: readonly Variable[]) => (variable: Variable) => VariableProperties;

/** Reads groups of variables to the end of the command, and applies the change that follows each. */
export function changeVariables(
  cursor: Cursor,
  session: Session,
  parseChange: ParseChange,
  options?: VariableListOptions,
): void {
  cursor.match('/');
  do {
    const variables = parseVariables(cursor, session.dictionary, options);
    const change = parseChange(variables);
    session.dictionary = session.dictionary.update(variables.map((variable) => ({ ...variable, ...change(variable) })));
    while (cursor.match('/'));
  } while (!cursor.atEnd);
}

const always = (properties: VariableProperties) => () => properties;

export const variableLabels = immediate({
  name: 'VARIABLE LABELS',
  kind: 'transformation',
  summary: 'Gives variables the descriptions that tables show in place of their names.',
  usage: "var_list 'label' [/var_list 'label'] ...",
  example: "VARIABLE LABELS age 'Age in years'.",
  run: (cursor, session) =>
    changeVariables(cursor, session, () => always({ label: cursor.string('a quoted label') || undefined })),
});

function formatsCommand(name: string, summary: string, uses: readonly ('print' | 'write')[]): Command {
  return immediate({
    name,
    kind: 'transformation',
    summary,
    usage: 'var_list (format) [/var_list (format)] ...',
    example: `${name} income (DOLLAR10.2).`,
    run(cursor, session) {
      const parseChange: ParseChange = (variables) => {
        const start = cursor.position;
        const format = cursor.parenthesized(() => parseFormat(cursor, 'output'));
        for (const variable of variables) {
          const fault = formatWidthFault(format, variable.width);
          if (fault) cursor.fail(`"${variable.name}" cannot take this format. ${fault}`, start);
        }
        return always(Object.fromEntries(uses.map((use) => [use, format])));
      };
      changeVariables(cursor, session, parseChange);
    },
  });
}

export const formats = formatsCommand('FORMATS', 'Sets how values are shown and written.', ['print', 'write']);
export const printFormats = formatsCommand('PRINT FORMATS', 'Sets how values are shown.', ['print']);
export const writeFormats = formatsCommand('WRITE FORMATS', 'Sets how WRITE writes values.', ['write']);

const ALIGNMENTS = ['LEFT', 'RIGHT', 'CENTER'] as const;

export const variableAlignment = immediate({
  name: 'VARIABLE ALIGNMENT',
  kind: 'transformation',
  summary: 'Sets how values are aligned in the data editor.',
  usage: 'var_list (LEFT | RIGHT | CENTER) [/...]',
  keywords: ALIGNMENTS,
  run(cursor, session) {
    changeVariables(cursor, session, () =>
      always({ alignment: cursor.parenthesized(() => cursor.keyword(ALIGNMENTS)).toLowerCase() as Alignment }),
    );
  },
});

export const variableWidth = immediate({
  name: 'VARIABLE WIDTH',
  kind: 'transformation',
  summary: 'Sets the width of columns in the data editor, in characters.',
  usage: 'var_list (width) [/...]',
  run(cursor, session) {
    changeVariables(cursor, session, () =>
      always({ displayWidth: cursor.parenthesized(() => cursor.integer({ min: 1, max: 65534 })) }),
    );
  },
});

const LEVELS = ['SCALE', 'ORDINAL', 'NOMINAL'] as const;

export const variableLevel = immediate({
  name: 'VARIABLE LEVEL',
  kind: 'transformation',
  summary: 'Sets the level of measurement, which dialogs and custom tables go by.',
  usage: 'var_list (SCALE | ORDINAL | NOMINAL) [/...]',
  keywords: LEVELS,
  example: 'VARIABLE LEVEL q1 TO q10 (ORDINAL).',
  run(cursor, session) {
    changeVariables(cursor, session, () =>
      always({ measure: cursor.parenthesized(() => cursor.keyword(LEVELS)).toLowerCase() as Measure }),
    );
  },
});

const ROLES = {
  INPUT: { usage: 'var_list', summary: 'Predictors.' },
  TARGET: { usage: 'var_list', summary: 'Outcomes.' },
  BOTH: { usage: 'var_list', summary: 'Both predictors and outcomes.' },
  NONE: { usage: 'var_list', summary: 'No role.' },
  PARTITION: { usage: 'var_list', summary: 'They divide the cases for training and testing.' },
  SPLIT: { usage: 'var_list', summary: 'Kept for other programs; unrelated to SPLIT FILE.' },
} as const satisfies Subcommands;

export const variableRole = immediate({
  name: 'VARIABLE ROLE',
  kind: 'transformation',
  summary: 'Records the part that variables are meant to play in analyses.',
  subcommands: ROLES,
  run(cursor, session) {
    const assign = (role: Role) => () => {
      const variables = parseVariables(cursor, session.dictionary);
      session.dictionary = session.dictionary.update(variables.map((variable) => ({ ...variable, role })));
    };
    const handlers = Object.keys(ROLES).map((name) => [name, assign(name.toLowerCase() as Role)]);
    parseSubcommands(cursor, ROLES, Object.fromEntries(handlers) as SubcommandHandlers<typeof ROLES>);
  },
});
