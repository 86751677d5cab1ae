// Commands declare their subcommands and keywords as data. The parser, the editor's completion and the reference all
// read the same declaration.
import type { Cursor } from './cursor';
import { didYouMean } from './keywords';
import type { VariableLookup } from './variable-lists';

export interface SubcommandDescription {
  /** One sentence for the reference. */
  readonly summary: string;
  /** What follows the name, when the keywords alone do not say: `var_list`, `FREQ(n) | PERCENT(n)`. */
  readonly usage?: string;
  readonly keywords?: readonly string[];
}

export type Subcommands = Readonly<Record<string, SubcommandDescription>>;

export interface CommandDescription {
  readonly name: string;
  /** One or two sentences for the reference. */
  readonly summary: string;
  /** What follows the name, apart from subcommands: `var_list [BY var_list]`. */
  readonly usage?: string;
  readonly subcommands?: Subcommands;
  /** Keywords that stand outside any subcommand. */
  readonly keywords?: readonly string[];
  readonly example?: string;
}

export interface CommandGroup {
  readonly title: string;
  readonly commands: readonly CommandDescription[];
}

/** What may follow a subcommand's name, for the reference and the editor's help. */
export function subcommandUsage({ usage, keywords }: SubcommandDescription): string {
  return usage ?? keywords?.join(' | ') ?? '';
}

type KeywordOf<Description> = Description extends { keywords: readonly (infer Keyword extends string)[] }
  ? Keyword
  : never;

/** Reads the keywords that one subcommand declares. */
export interface SubcommandReader<Keyword extends string> {
  keyword(): Keyword;
  matchKeyword(): Keyword | undefined;
  /** All of them, up to the end of the subcommand. */
  keywords(): Keyword[];
}

export type SubcommandHandlers<Declared extends Subcommands> = {
  readonly [Name in keyof Declared]: (reader: SubcommandReader<KeywordOf<Declared[Name]>>) => void;
};

export interface SubcommandOptions<Declared extends Subcommands> {
  /** The subcommand whose name may be left out, as VARIABLES may in `FREQUENCIES age`. */
  readonly implicit?: keyof Declared & string;
  /** Lets a variable named like a subcommand begin the implicit one. */
  readonly dictionary?: VariableLookup;
  /** Told of each subcommand, and of its place among the tokens, before its handler is called. */
  readonly onName?: (name: keyof Declared & string, position: number) => void;
}

/** Parses subcommands to the end of the command. A handler is called after the name and its optional `=`. */
export function parseSubcommands<Declared extends Subcommands>(
  cursor: Cursor,
  declared: Declared,
  handlers: SubcommandHandlers<Declared>,
  { implicit, dictionary, onName }: SubcommandOptions<Declared> = {},
): void {
  const names = Object.keys(declared) as (keyof Declared & string)[];
  for (let first = true; !cursor.atEnd; first = false) {
    const slash = cursor.match('/');
    if (slash && cursor.atSlashOrEnd) continue;
    const start = cursor.position;
    const named = cursor.is('=', 1);
    const mayBeImplicit = implicit !== undefined && (first || slash) && !named;
    const isVariable = mayBeImplicit && !slash && dictionary?.lookup(cursor.token.text) !== undefined;
    let name = isVariable ? undefined : cursor.matchKeyword(names);
    if (name) cursor.match('=');
    else if (mayBeImplicit && (first || !cursor.isName() || !dictionary || dictionary.lookup(cursor.token.text))) {
      name = implicit;
    } else if (cursor.isName() && (slash || named)) {
      const word = cursor.token.text;
      cursor.fail(`There is no subcommand "${word}".${didYouMean(word, names) || ` Use one of ${names.join(', ')}.`}`);
    } else cursor.expected(first || slash ? 'a subcommand' : '"/" or the end of the command', names);

    const keywords = (declared[name!].keywords ?? []) as readonly KeywordOf<Declared[keyof Declared & string]>[];
    onName?.(name!, start);
    handlers[name!]({
      keyword: () => cursor.keyword(keywords),
      matchKeyword: () => cursor.matchKeyword(keywords),
      keywords: () => cursor.keywords(keywords),
    });
    if (cursor.position === start) cursor.expected('a subcommand', names);
  }
}
