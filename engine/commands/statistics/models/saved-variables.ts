// The variables that /SAVE adds: their keywords, and names that are not yet taken.
import type { Dictionary } from '../../../data/dictionary';
import type { Cursor } from '../../../syntax/cursor';
import { parseNewName } from '../../../syntax/variable-lists';
import { format, type Format } from '../../../values/format';
import { foldName, nameFault } from '../../../values/names';
import { UserError } from '../../../values/user-error';
import { createVariable, type Variable, type VariableProperties } from '../../../values/variable';

const SAVED_FORMAT: Format = format('F', 11, 5);

export interface SaveRequest<Keyword extends string> {
  readonly keyword: Keyword;
  /** The user's name, or the root of the names where there are several. */
  readonly name?: string;
}

/** Keywords to the end of the subcommand, each with an optional name in parentheses. */
export function parseSaveRequests<Keyword extends string>(
  cursor: Cursor,
  keywords: readonly Keyword[],
  dictionary: Dictionary,
): SaveRequest<Keyword>[] {
  const requests: SaveRequest<Keyword>[] = [];
  do {
    const keyword = cursor.keyword(keywords);
    const start = cursor.position + 1;
    const name = cursor.is('(') ? cursor.parenthesized(() => parseNewName(cursor)) : undefined;
    if (name && (dictionary.lookup(name) || requests.some((other) => foldName(other.name ?? '') === foldName(name))))
      cursor.fail(`There is already a variable "${name}". Choose another name.`, start);
    requests.push({ keyword, name });
    cursor.match(',');
  } while (!cursor.atSlashOrEnd);
  return requests;
}

export interface SavedDescription extends VariableProperties {
  /** The automatic name is this and the first number that makes it new. */
  readonly prefix: string;
  readonly name?: string;
}

/** Makes each variable once, so that all split groups fill in the same one. */
export class SavedVariables {
  private readonly made = new Map<string, Variable>();
  private readonly names = new Set<string>();

  constructor(private readonly dictionary: Dictionary) {}

  private isTaken(name: string): boolean {
    return this.names.has(foldName(name)) || this.dictionary.lookup(name) !== undefined;
  }

  /** `owner` tells apart the variables of several dependents. */
  get({ prefix, name: given, ...properties }: SavedDescription, owner = ''): Variable {
    const key = JSON.stringify([prefix, given, owner]);
    const known = this.made.get(key);
    if (known) return known;
    let name = given;
    for (let number = 1; !name; number++) if (!this.isTaken(prefix + number)) name = prefix + number;
    const fault = this.isTaken(name) ? `There is already a variable "${name}". Choose another name.` : nameFault(name);
    if (fault) throw new UserError(fault);
    const variable = createVariable(name, 0, { print: SAVED_FORMAT, measure: 'scale', ...properties });
    this.names.add(foldName(name));
    this.made.set(key, variable);
    return variable;
  }
}
