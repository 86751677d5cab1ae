// The words of the language, gathered from the engine's own declarations.
import { matchCommandName } from '../../../engine/syntax/command-names';
import { FUNCTIONS, matchFunctions } from '../../../engine/syntax/function-catalogue';
import { abbreviates } from '../../../engine/syntax/keywords';
import type { Token } from '../../../engine/syntax/lexer';
import { MATRIX_FUNCTIONS, MATRIX_STATEMENTS } from '../../../engine/syntax/matrix-catalogue';
import { leadingWords } from '../../../engine/syntax/script';
import type { CommandDescription, CommandGroup } from '../../../engine/syntax/subcommands';
import { foldName } from '../../../engine/values/names';
import type { Variable } from '../../../engine/values/variable';

export interface FunctionEntry {
  readonly name: string;
  readonly signature: string;
  readonly summary: string;
  readonly group: string;
}

export type KnownVariable = Pick<Variable, 'name' | 'label' | 'measure' | 'width' | 'print'>;

/** The words that a statement begins with. */
export interface Head {
  readonly name: string;
  /** In tokens. */
  readonly length: number;
  /** Undefined for a command that Ogive does not run. */
  readonly description?: CommandDescription;
}

/** Their text is taken as it stands, so an apostrophe in it opens no string. */
export const FREE_TEXT_COMMANDS = ['TITLE', 'SUBTITLE', 'FILE LABEL', 'DOCUMENT'];

const matrixFunctions = new Map(MATRIX_FUNCTIONS.map((entry) => [entry.name, entry]));
const keywordLists = new WeakMap<CommandDescription, readonly string[]>();

export class Lexicon {
  readonly commands: ReadonlyMap<string, CommandDescription>;
  private readonly variablesByName: ReadonlyMap<string, KnownVariable>;

  /** There are no groups until the engine has described its commands. */
  constructor(
    readonly groups: readonly CommandGroup[] = [],
    readonly variables: readonly KnownVariable[] = [],
  ) {
    this.commands = new Map(groups.flatMap(({ commands }) => commands.map((command) => [command.name, command])));
    this.variablesByName = new Map(variables.map((variable) => [foldName(variable.name), variable]));
  }

  variable(name: string): KnownVariable | undefined {
    return this.variablesByName.get(foldName(name));
  }

  statements(inMatrix: boolean): readonly CommandDescription[] {
    return inMatrix ? MATRIX_STATEMENTS : [...this.commands.values()];
  }

  head(tokens: readonly Token[], inMatrix: boolean): Head | undefined {
    const words = leadingWords({ tokens });
    if (inMatrix) return matrixHead(words);
    const matches = matchCommandName(words);
    return matches.length === 1 ? { ...matches[0], description: this.commands.get(matches[0].name) } : undefined;
  }
}

function matrixHead(words: readonly string[]): Head | undefined {
  let best: Head | undefined;
  for (const description of MATRIX_STATEMENTS) {
    const parts = description.name.split(' ');
    const fits = parts.every((part, i) => abbreviates(words[i] ?? '', part));
    if (fits && parts.length > (best?.length ?? 0))
      best = { name: description.name, length: parts.length, description };
  }
  return best;
}

export function functionsFor(inMatrix: boolean): readonly FunctionEntry[] {
  return inMatrix ? MATRIX_FUNCTIONS : FUNCTIONS;
}

export function findFunction(word: string, inMatrix: boolean): FunctionEntry | undefined {
  if (inMatrix) return matrixFunctions.get(word);
  const matches = matchFunctions(word.replace(/\.\d+$/, ''));
  return matches.length === 1 ? matches[0] : undefined;
}

export function takesExpressions({ name, usage = '' }: CommandDescription): boolean {
  return /expression|condition/.test(usage) || name === 'LOOP';
}

export function findSubcommand(word: string, description: CommandDescription | undefined): string | undefined {
  const names = Object.keys(description?.subcommands ?? {});
  return names.includes(word) ? word : names.find((name) => abbreviates(word, name));
}

/** The declared keywords, and the words in capitals that a usage line names. */
export function keywordsOf({ usage = '', keywords = [] }: Pick<CommandDescription, 'usage' | 'keywords'>): string[] {
  return [...new Set([...keywords, ...(usage.match(/(?<![\w!.'])[A-Z][A-Z\d._]*[A-Z\d](?![\w'])/g) ?? [])])];
}

/** Those of a command and of all its subcommands. */
export function allKeywordsOf(description: CommandDescription): readonly string[] {
  const parts = [description, ...Object.values(description.subcommands ?? {})];
  if (!keywordLists.has(description)) keywordLists.set(description, parts.flatMap(keywordsOf));
  return keywordLists.get(description)!;
}
