import type { Dictionary } from '../../../data/dictionary';
import type { PivotTable } from '../../../output/pivot-table';
import { command } from '../../../runtime/command';
import type { Session } from '../../../runtime/session';
import { parseVariables } from '../../../syntax/variable-lists';
import { UserError } from '../../../values/user-error';
import { isScratch, type Variable } from '../../../values/variable';
import { macrosTable } from '../../control/define';
import { sortByName } from '../sort-variables';
import {
  attributesTable,
  dictionaryTables,
  documentsTable,
  fileLabelTable,
  variableSetsTable,
  variablesTable,
  vectorsTable,
} from './dictionary-tables';

interface DisplayRequest {
  readonly dictionary: Dictionary;
  readonly variables: readonly Variable[];
  readonly sorted: boolean;
  readonly session: Session;
}

/** Each gives its tables, or nothing when there is nothing to list. */
const LISTINGS = {
  NAMES: ({ dictionary, variables }) => variablesTable(dictionary, variables, []),
  INDEX: ({ dictionary, variables }) => variablesTable(dictionary, variables, ['Position']),
  LABELS: ({ dictionary, variables }) => variablesTable(dictionary, variables, ['Position', 'Label']),
  VARIABLES: ({ dictionary, variables }) =>
    variablesTable(dictionary, variables, ['Position', 'Print Format', 'Write Format', 'Missing Values']),
  DICTIONARY: ({ dictionary, variables }) => dictionaryTables(dictionary, variables),
  SCRATCH: ({ dictionary, variables }) => (variables.length ? variablesTable(dictionary, variables, []) : undefined),
  ATTRIBUTES: ({ dictionary, variables }) => attributesTable(dictionary, variables),
  '@ATTRIBUTES': ({ dictionary, variables }) => attributesTable(dictionary, variables, true),
  VECTORS: ({ dictionary, sorted }) =>
    dictionary.properties.vectors.length ? vectorsTable(dictionary, sorted) : undefined,
  MACROS: ({ session: { environment } }) => (environment.macros.size ? macrosTable(environment.macros) : undefined),
  DOCUMENTS: ({ dictionary }) => documentsTable(dictionary),
  'FILE LABEL': ({ dictionary }) => fileLabelTable(dictionary),
  'VARIABLE SETS': ({ dictionary }) =>
    dictionary.properties.variableSets.length ? variableSetsTable(dictionary) : undefined,
} satisfies Record<string, (request: DisplayRequest) => PivotTable | PivotTable[] | undefined>;

const KEYWORDS = Object.keys(LISTINGS) as (keyof typeof LISTINGS)[];

export const display = command({
  name: 'DISPLAY',
  kind: 'utility',
  summary: 'Describes the variables of the active dataset, or its documents, vectors or sets, or the macros.',
  usage: `[SORTED] ${KEYWORDS.join(' | ')} [[/VARIABLES=]var_list]`,
  keywords: ['SORTED', ...KEYWORDS],
  example: 'DISPLAY DICTIONARY.',
  parse(cursor, session) {
    const { dictionary } = session;
    const sorted = cursor.match('SORTED');
    const listing = cursor.matchKeyword(KEYWORDS) ?? 'NAMES';
    if (listing !== 'MACROS' && !session.active.source && !session.inInputProgram) {
      throw new UserError('There are no data to describe yet. Open a file, or define data with DATA LIST.');
    }
    if (cursor.match('/')) cursor.match('VARIABLES');
    cursor.match('=');
    const named = cursor.atEnd ? undefined : parseVariables(cursor, dictionary);
    const variables =
      named ?? dictionary.variables.filter((variable) => isScratch(variable) === (listing === 'SCRATCH'));
    return { listing, request: { dictionary, variables: sorted ? sortByName(variables) : variables, sorted, session } };
  },
  execute({ listing, request }, session) {
    const tables = LISTINGS[listing](request);
    if (!tables) session.note(`There is nothing for DISPLAY ${listing} to list.`);
    for (const table of [tables ?? []].flat()) session.emit(table);
  },
});
