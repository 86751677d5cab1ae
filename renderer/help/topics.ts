// The pages of the reference, and the search among them.
import { FUNCTIONS, SYSTEM_VARIABLES } from '../../engine/syntax/function-catalogue';
import { MATRIX_FUNCTIONS, MATRIX_STATEMENTS } from '../../engine/syntax/matrix-catalogue';
import type { CommandDescription, CommandGroup } from '../../engine/syntax/subcommands';
import type { FunctionEntry } from '../syntax/language/lexicon';
import { MACRO_FUNCTION_ENTRIES } from './macro-functions';
import { matrixTopicId } from './topic-ids';

export type Page =
  | { readonly type: 'introduction' | 'shortcuts' }
  | { readonly type: 'command'; readonly command: CommandDescription; readonly inMatrix: boolean }
  | { readonly type: 'functions'; readonly title: string; readonly entries: readonly FunctionEntry[] };

export interface Topic {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** The heading that it is listed under. */
  readonly section: string;
  readonly page: Page;
  /** For one function on a page of many: its name. Only a search lists such a topic. */
  readonly entry?: string;
  /** More text to find it by. */
  readonly details?: string;
}

const EXACT_SCORE = 1000;

const GENERAL: readonly Topic[] = [
  {
    id: 'Writing syntax',
    title: 'Writing syntax',
    summary: 'The rules that all commands follow, and how to read this reference.',
    section: 'Getting started',
    page: { type: 'introduction' },
    details: 'comment period string operator mode batch interactive auto notation',
  },
  {
    id: 'Keyboard shortcuts',
    title: 'Keyboard shortcuts',
    summary: 'The keys of every window.',
    section: 'Getting started',
    page: { type: 'shortcuts' },
  },
];

const SYSTEM_VARIABLE_ENTRIES = Object.entries(SYSTEM_VARIABLES).map(([name, { summary }]) => ({
  name,
  signature: name,
  summary,
  group: 'System variables',
}));

function commandTopic(command: CommandDescription, section: string, inMatrix = false): Topic {
  const { name, summary, usage, keywords = [], subcommands = {} } = command;
  const parts = Object.entries(subcommands).map(([key, part]) => [key, part.summary, part.usage, part.keywords]);
  return {
    id: inMatrix ? matrixTopicId(name) : name,
    title: name,
    summary,
    section,
    page: { type: 'command', command, inMatrix },
    details: [usage, keywords, parts].flat(3).join(' '),
  };
}

function functionTopics(
  all: readonly FunctionEntry[],
  section: string,
  idOf = (name: string): string => name,
): Topic[] {
  return [...new Set(all.map(({ group }) => group))].flatMap((title) => {
    const entries = all.filter(({ group }) => group === title);
    const page: Page = { type: 'functions', title, entries };
    return [
      { id: idOf(`Functions: ${title}`), title, summary: entries.map(({ name }) => name).join(', '), section, page },
      ...entries.map(({ name, summary }) => ({
        id: idOf(`${name}()`),
        title: name,
        summary,
        section,
        page,
        entry: name,
      })),
    ];
  });
}

export function listTopics(groups: readonly CommandGroup[]): Topic[] {
  return [
    ...GENERAL,
    ...groups.flatMap(({ title, commands }) => commands.map((command) => commandTopic(command, title))),
    ...functionTopics([...FUNCTIONS, ...SYSTEM_VARIABLE_ENTRIES, ...MACRO_FUNCTION_ENTRIES], 'Functions'),
    ...MATRIX_STATEMENTS.map((statement) => commandTopic(statement, 'Matrix statements', true)),
    ...functionTopics(MATRIX_FUNCTIONS, 'Matrix functions', matrixTopicId),
  ];
}

const wordsIn = (text: string): string =>
  ` ${text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()}`;

function score({ title, summary, details = '', page, entry }: Topic, query: string): number {
  // A page of functions only repeats their names.
  const isList = page.type === 'functions' && entry === undefined;
  const fields = [title, isList ? '' : summary, details].map(wordsIn);
  const places = query
    .trim()
    .split(' ')
    .map((word) => fields.findIndex((field) => field.includes(` ${word}`)));
  if (places.includes(-1)) return 0;
  const ofTitle = fields[0] === query ? 200 : fields[0].startsWith(query) ? 100 : 0;
  const ofPhrase = fields.some((field) => field.includes(query)) ? 5 : 0;
  return ofTitle + ofPhrase + (entry ? 0 : 1) + places.reduce((sum, place) => sum + [30, 10, 3][place], 0);
}

/** The topics in which every word of the query begins a word, best first. */
export function searchTopics(topics: readonly Topic[], query: string): Topic[] {
  return topics
    .map((topic) => ({
      topic,
      score: topic.title === query.trim().toUpperCase() ? EXACT_SCORE : score(topic, wordsIn(query)),
    }))
    .filter((found) => found.score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ topic }) => topic);
}
