const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Replaces what no document format can hold: control characters other than tab and newline, and broken surrogates. */
export function printable(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

/** Text for XML or HTML, as content or within a double-quoted attribute. */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** A length without needless digits. */
export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

const MAX_NAMED_CHARACTERS = 20;

/** For a warning: `ก (U+0E01), ข (U+0E02)`. */
export function nameCharacters(characters: ReadonlySet<string>): string {
  const code = (character: string): string => character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  const named = [...characters]
    .slice(0, MAX_NAMED_CHARACTERS)
    .map((character) => `${character} (U+${code(character)})`);
  return named.join(', ') + (characters.size > named.length ? ` and ${characters.size - named.length} more` : '');
}
