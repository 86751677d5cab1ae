// Names on the way into a dictionary and out to a format with stricter rules.
import { cutString } from '../../values/encoding';
import { foldName, isReservedWord, makeValidName, nameFault } from '../../values/names';
import type { Variable } from '../../values/variable';
import { listSome } from '../data-file';

/** Keeps each name that a variable can have, and changes those that are invalid or repeated, saying so. */
export function acceptNames(names: readonly string[], warn: (text: string) => void): string[] {
  const taken = new Set<string>();
  // A name that begins with # would make a scratch variable, which the first procedure would discard.
  const isKept = names.map((name) => {
    const isUsable = !nameFault(name) && !name.startsWith('#') && !taken.has(foldName(name));
    if (isUsable) taken.add(foldName(name));
    return isUsable;
  });
  return names.map((name, i) => {
    if (isKept[i]) return name;
    const valid = makeValidName(name || `VAR${i + 1}`, (other) => taken.has(foldName(other)));
    const cause = taken.has(foldName(name)) ? 'is used twice' : 'is not valid in syntax';
    warn(`The name "${name}" ${cause}, so variable ${i + 1} is called ${valid}.`);
    taken.add(foldName(valid));
    return valid;
  });
}

/** Hands out distinct names of a limited length, each as near as it can be to the one asked for. */
export class NameShortener {
  private readonly taken = new Set<string>();
  private readonly nextNumbers = new Map<string, number>();

  constructor(
    private readonly maxBytes: number,
    private readonly encoding: string,
  ) {}

  private cut(name: string, room: number): string {
    return cutString(name, room, this.encoding).replace(/\.+$/, '');
  }

  private claim(name: string): boolean {
    if (!name || this.taken.has(foldName(name)) || isReservedWord(name)) return false;
    this.taken.add(foldName(name));
    return true;
  }

  shorten(name: string): string {
    const stem = this.cut(name, this.maxBytes);
    if (this.claim(stem)) return stem;
    for (let number = this.nextNumbers.get(stem) ?? 1; ; number++) {
      const suffix = `_${number.toString(36).toUpperCase()}`;
      const candidate = (this.cut(stem, this.maxBytes - suffix.length) || 'V') + suffix;
      this.nextNumbers.set(stem, number + 1);
      if (this.claim(candidate)) return candidate;
    }
  }

  /** Names that already fit get first claim to themselves. */
  shortenAll(names: readonly string[]): string[] {
    const fits = names.map((name) => this.cut(name, this.maxBytes) === name && this.claim(name));
    return names.map((name, i) => (fits[i] ? name : this.shorten(name)));
  }
}

/** The nearest name in ASCII letters, digits and underscores, for the formats that cannot say what else they hold. */
export function asciiName(name: string): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('ß', 'ss').replace(/\W/gu, '_');
  return /^[A-Za-z]/.test(plain) ? plain : `V${plain.replace(/^_+/, '')}`;
}

const MAX_FOREIGN_NAME_BYTES = 32;

/** Names for Stata or SAS, where `valid` replaces what the program does not allow. */
export function foreignNames(
  variables: readonly Variable[],
  valid: (name: string) => string,
  note: (text: string) => void,
): string[] {
  const names = new NameShortener(MAX_FOREIGN_NAME_BYTES, 'UTF-8').shortenAll(variables.map(({ name }) => valid(name)));
  const changes = variables.flatMap(({ name }, i) => (names[i] === name ? [] : [`${name} is ${names[i]}`]));
  if (changes.length) note(`The format does not allow some names, so ${listSome(changes)}.`);
  return names;
}
