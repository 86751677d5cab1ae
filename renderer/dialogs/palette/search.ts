// Finds menu commands by their names, their other names and the menus that hold them.

export interface Searchable {
  readonly label: string;
  readonly menus: readonly string[];
  readonly keywords?: readonly string[];
}

export interface Match<Command> {
  readonly command: Command;
  /** The other name that it was found by. */
  readonly keyword?: string;
}

/** Without case, accents, possessives or punctuation, so that "cramers v" finds "Cramér’s V". */
function wordsOf(text: string): string[] {
  const plain = text.normalize('NFD').replace(/\p{M}|['’]/gu, '');
  return plain.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** 3 for the whole text, 2 for a run of its words, 1 for words in any order, and 0 for no match. */
function closeness(sought: readonly string[], text: string): number {
  const words = wordsOf(text);
  const phrase = sought.join('');
  if (words.join('') === phrase) return 3;
  if (words.some((_, i) => words.slice(i).join('').startsWith(phrase))) return 2;
  return Number(sought.every((part) => words.some((word) => word.startsWith(part))));
}

function rate<Command extends Searchable>(
  command: Command,
  sought: readonly string[],
): Match<Command> & { score: number } {
  const { label, menus, keywords = [] } = command;
  const candidates = [
    { score: 10 * closeness(sought, label) },
    ...keywords.map((keyword) => ({ score: 9 * closeness(sought, keyword), keyword })),
    { score: 4 * Math.min(1, closeness(sought, [label, ...menus].join(' '))) },
    { score: Math.min(1, closeness(sought, [label, ...menus, ...keywords].join(' '))) },
  ];
  return { command, ...candidates.reduce((best, other) => (other.score > best.score ? other : best)) };
}

/** The best first, and otherwise in the order of the menus. */
export function searchCommands<Command extends Searchable>(
  commands: readonly Command[],
  query: string,
): Match<Command>[] {
  const sought = wordsOf(query);
  if (sought.length === 0) return commands.map((command) => ({ command }));
  return commands
    .map((command) => rate(command, sought))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
}
