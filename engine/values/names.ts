// The rules for names of variables, which are also those for datasets, vectors and file handles.

const RESERVED_WORDS = new Set('ALL AND BY EQ GE GT LE LT NE NOT OR TO WITH'.split(' '));
const MAX_NAME_BYTES = 64;

/** Regular expression classes for the first and the later characters of an identifier. */
export const NAME_START = '[\\p{L}\\p{M}@#$]|[^\\0-\\x7f\\P{S}]';
export const NAME_PART = '[\\p{L}\\p{M}\\p{N}@#$._]|[^\\0-\\x7f\\P{S}]';

const PLAIN_NAME = /^[A-Za-z@#][\w@#$.]*$/;
let patterns: { start: RegExp; part: RegExp } | undefined;

/** Built on first use, since Unicode classes take milliseconds to compile and most names are ASCII. */
function namePatterns(): { start: RegExp; part: RegExp } {
  return (patterns ??= { start: new RegExp(NAME_START, 'u'), part: new RegExp(NAME_PART, 'u') });
}

export function isNameStart(character: string): boolean {
  return character < '\x80' ? /[A-Za-z@#$]/.test(character) : namePatterns().start.test(character);
}

export function isNamePart(character: string): boolean {
  return character < '\x80' ? /[\w@#$.]/.test(character) : namePatterns().part.test(character);
}

/** The form in which two spellings of one name are equal. */
export function foldName(name: string): string {
  return PLAIN_NAME.test(name) ? name.toUpperCase() : name.normalize('NFKC').toUpperCase();
}

export function isReservedWord(word: string): boolean {
  return word.length <= 4 && RESERVED_WORDS.has(word.toUpperCase());
}

function nameBytes(name: string): number {
  return PLAIN_NAME.test(name) ? name.length : new TextEncoder().encode(name).length;
}

/** Why a text cannot name a variable, or undefined if it can. */
export function nameFault(name: string): string | undefined {
  if (!name) return 'A name cannot be empty.';
  if (isReservedWord(name)) return `"${name}" is a reserved word and cannot be a name.`;
  if (nameBytes(name) > MAX_NAME_BYTES) return `The name "${name}" is longer than ${MAX_NAME_BYTES} bytes.`;
  if (PLAIN_NAME.test(name)) return undefined;
  const [first, ...rest] = name;
  if (!isNameStart(first) || first === '$') return `A name cannot begin with "${first}", as "${name}" does.`;
  const bad = rest.find((character) => !isNamePart(character));
  return bad && `A name cannot contain ${bad === ' ' ? 'a space' : `"${bad}"`}, as "${name}" does.`;
}

/** The nearest valid name to any text, such as a column heading, that `isTaken` does not refuse. */
export function makeValidName(text: string, isTaken: (name: string) => boolean): string {
  const cleaned = [...text.trim()]
    .map((character) => (isNamePart(character) ? character : '_'))
    .join('')
    .replace(/_{2,}/g, '_')
    .replace(/^_+|[._]+$/g, '');
  const needsPrefix = !cleaned || /^[#$]/.test(cleaned) || !isNameStart([...cleaned][0]) || isReservedWord(cleaned);
  const stem = [...(needsPrefix ? `v${cleaned}` : cleaned)].slice(0, MAX_NAME_BYTES);
  for (let copy = 1; ; copy++) {
    const suffix = copy > 1 ? `_${copy}` : '';
    while (nameBytes(stem.join('') + suffix) > MAX_NAME_BYTES) stem.pop();
    const name = stem.join('').replace(/\.+$/, '') + suffix;
    if (!isTaken(name)) return name;
  }
}
