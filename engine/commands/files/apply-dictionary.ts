import type { Dictionary, DictionaryProperties, VariableGroup } from '../../data/dictionary';
import { listSome } from '../../files/data-file';
import { command } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../syntax/subcommands';
import { parseVariables } from '../../syntax/variable-lists';
import { byteLength } from '../../values/encoding';
import { hasMissingValues } from '../../values/missing';
import { foldName } from '../../values/names';
import { UserError } from '../../values/user-error';
import type { Value } from '../../values/value';
import { createVariable, isNumeric, type Variable, type VariableProperties } from '../../values/variable';
import { parseDataPlace, readPlace, type DataPlace } from './data-places';
import { ENCODING, PASSWORD } from './get';

const VARIABLE_INFO = [
  'ALIGNMENT',
  'ATTRIBUTES',
  'FORMATS',
  'LEVEL',
  'MISSING',
  'ROLE',
  'VALLABELS',
  'VARLABEL',
  'WIDTH',
] as const;
const DEFAULT_VARIABLE_INFO = ['ATTRIBUTES', 'FORMATS', 'MISSING', 'VALLABELS', 'VARLABEL'] as const;
const FILE_INFO = ['ATTRIBUTES', 'DOCUMENTS', 'FILELABEL', 'MRSETS', 'VARSETS', 'WEIGHT'] as const;

const SUBCOMMANDS = {
  FROM: { usage: "'file' | handle | dataset | *", summary: 'Where the descriptions come from. It comes first.' },
  ENCODING,
  PASSWORD,
  SOURCE: { usage: 'VARIABLES=var_list', summary: 'The variables to copy from. By default all.' },
  TARGET: { usage: 'VARIABLES=var_list', summary: 'The variables to copy to. By default those of the same names.' },
  NEWVARS: { summary: 'Adds the source variables that the active dataset lacks, with no values.' },
  VARINFO: {
    keywords: [...VARIABLE_INFO, 'ALL'],
    usage: 'item[=REPLACE | MERGE] ...',
    summary: `What to copy of each variable. By default ${DEFAULT_VARIABLE_INFO.join(', ')}.`,
  },
  FILEINFO: {
    keywords: [...FILE_INFO, 'ALL'],
    usage: 'item[=REPLACE | MERGE] ...',
    summary: 'What to copy of the dataset. By default ATTRIBUTES and WEIGHT.',
  },
} as const satisfies Subcommands;

/** The items to copy, each with whether it is merged with what is there. */
type Choice<Item> = ReadonlyMap<Item, boolean>;

interface Request {
  source: Dictionary;
  sources?: readonly Variable[];
  targets?: readonly Variable[];
  addsVariables?: boolean;
  variableInfo: Choice<(typeof VARIABLE_INFO)[number]>;
  fileInfo: Choice<(typeof FILE_INFO)[number]>;
}

const replacing = <Item>(items: readonly Item[]): Map<Item, boolean> => new Map(items.map((item) => [item, false]));

function parseChoice<Item extends string>(cursor: Cursor, items: readonly Item[]): Choice<Item> {
  const choice = new Map<Item, boolean>();
  while (!cursor.atSlashOrEnd) {
    const named = cursor.match('ALL') ? items : [cursor.keyword(items)];
    const isMerged = cursor.match('=') && cursor.keyword(['REPLACE', 'MERGE']) === 'MERGE';
    for (const item of named) choice.set(item, isMerged);
  }
  return choice;
}

/** What the source lacks never erases what the target has. In a merge, the target's own entries win. */
function combine<Key, Item>(
  from: ReadonlyMap<Key, Item>,
  to: ReadonlyMap<Key, Item>,
  isMerged?: boolean,
): ReadonlyMap<Key, Item> {
  if (isMerged === undefined || !from.size) return to;
  return isMerged ? new Map([...from, ...to]) : from;
}

function applied(
  from: Variable,
  to: Variable,
  wanted: Request['variableInfo'],
  fits: (value: Value) => boolean,
): Variable {
  const labels = new Map([...from.valueLabels].filter(([value]) => fits(value)));
  const missing = { ...from.missing, values: from.missing.values.filter(fits) };
  const when = (item: (typeof VARIABLE_INFO)[number], has: unknown, changes: VariableProperties): VariableProperties =>
    wanted.has(item) && has ? changes : {};
  return {
    ...to,
    ...when('ALIGNMENT', true, { alignment: from.alignment }),
    ...when('FORMATS', from.width === to.width, { print: from.print, write: from.write }),
    ...when('LEVEL', from.measure !== 'unknown', { measure: from.measure }),
    ...when('MISSING', hasMissingValues(missing), { missing }),
    ...when('ROLE', true, { role: from.role }),
    ...when('VARLABEL', from.label, { label: from.label }),
    ...when('WIDTH', true, { displayWidth: from.displayWidth }),
    valueLabels: combine(labels, to.valueLabels, wanted.get('VALLABELS')),
    attributes: combine(from.attributes, to.attributes, wanted.get('ATTRIBUTES')),
  };
}

function pairsOf({ source, sources, targets }: Request, active: Dictionary): [from: Variable, to: Variable][] {
  if (sources && targets) {
    if (sources.length === 1 || sources.length === targets.length)
      return targets.map((to, i) => [sources[i] ?? sources[0], to]);
    throw new UserError(
      `SOURCE names ${sources.length} variables and TARGET ${targets.length}. Name one source, or one for each.`,
    );
  }
  const allowed = targets && new Set(targets);
  return (sources ?? source.variables).flatMap((from) => {
    const to = active.lookup(from.name);
    return to && (!allowed || allowed.has(to)) ? [[from, to]] : [];
  });
}

function applyVariables(request: Request, active: Dictionary, session: Session): Dictionary {
  const pairs = pairsOf(request, active);
  if (!pairs.length) session.warn('The source and the active dataset have no variable of the same name.');
  const tooNarrow = new Set<string>();
  const changed = pairs.flatMap(([from, to]) => {
    if (isNumeric(from) !== isNumeric(to)) {
      const [there, here] = [from, to].map(({ width }) => (width ? 'a string' : 'numeric'));
      session.warn(`${to.name} is ${here}, but ${from.name} in the source is ${there}, so nothing was copied to it.`);
      return [];
    }
    const fits = (value: Value): boolean => {
      const doesFit = typeof value === 'number' || byteLength(value, active.encoding) <= to.width;
      if (!doesFit) tooNarrow.add(to.name);
      return doesFit;
    };
    return [applied(from, to, request.variableInfo, fits)];
  });
  if (tooNarrow.size)
    session.warn(`Labelled or missing values too long for their variables were left out: ${listSome([...tooNarrow])}.`);
  return active.update(changed);
}

function fileChanges({ source, fileInfo }: Request, active: Dictionary): Partial<DictionaryProperties> {
  const [from, to] = [source.properties, active.properties];
  const counterpart = ({ name, width }: Variable): Variable[] => {
    const own = active.lookup(name);
    return own && isNumeric(own) === !width ? [own] : [];
  };
  const groups = <Group extends VariableGroup>(
    theirs: readonly Group[],
    ours: readonly Group[],
    item: 'MRSETS' | 'VARSETS',
  ): Group[] => {
    const moved = theirs
      .map((group) => ({
        ...group,
        variables: source
          .resolve(group.variables)
          .flatMap(counterpart)
          .map(({ id }) => id),
      }))
      .filter(({ variables }) => variables.length >= (item === 'MRSETS' ? 2 : 1));
    const byName = (list: readonly Group[]): Map<string, Group> =>
      new Map(list.map((group) => [foldName(group.name), group]));
    return [...combine(byName(moved), byName(ours), fileInfo.get(item)).values()];
  };
  const [weight] = fileInfo.has('WEIGHT') && source.weight ? counterpart(source.weight) : [];
  const copiesDocuments = fileInfo.has('DOCUMENTS') && from.documents.length > 0;
  return {
    attributes: combine(from.attributes, to.attributes, fileInfo.get('ATTRIBUTES')),
    documents: copiesDocuments ? [...(fileInfo.get('DOCUMENTS') ? to.documents : []), ...from.documents] : to.documents,
    fileLabel: (fileInfo.has('FILELABEL') && from.fileLabel) || to.fileLabel,
    responseSets: groups(from.responseSets, to.responseSets, 'MRSETS'),
    variableSets: groups(from.variableSets, to.variableSets, 'VARSETS'),
    weightId: weight?.id ?? to.weightId,
  };
}

async function parseSource(cursor: Cursor, session: Session): Promise<Dictionary> {
  cursor.match('/');
  if (cursor.match('FROM')) cursor.match('=');
  const place: DataPlace | undefined = cursor.match('*') ? undefined : parseDataPlace(cursor, session, 'read');
  const options: { encoding?: string; password?: string } = {};
  const { position } = cursor;
  while (!cursor.atEnd) {
    const keyword = cursor.is('=', 1) && cursor.isString(2) ? cursor.matchKeyword(['ENCODING', 'PASSWORD']) : undefined;
    cursor.next();
    if (keyword) options[keyword === 'ENCODING' ? 'encoding' : 'password'] = cursor.string();
  }
  cursor.position = position;
  if (!place || ('datasetName' in place && place.datasetName === session.active.name)) return session.dictionary;
  return (await readPlace(session, place, { ...options, caseLimit: 0 })).dictionary;
}

export const applyDictionary = command<Request>({
  name: 'APPLY DICTIONARY',
  kind: 'transformation',
  summary: 'Copies labels, missing values, formats and other descriptions from a file, a dataset or other variables.',
  subcommands: SUBCOMMANDS,
  example: "APPLY DICTIONARY FROM='wave1.sav'.",
  async parse(cursor, session) {
    const source = await parseSource(cursor, session);
    const request: Request = {
      source,
      variableInfo: replacing(DEFAULT_VARIABLE_INFO),
      fileInfo: replacing(['ATTRIBUTES', 'WEIGHT'] as const),
    };
    const variables = (dictionary: Dictionary): Variable[] => {
      if (cursor.match('VARIABLES')) cursor.match('=');
      return parseVariables(cursor, dictionary);
    };
    parseSubcommands(cursor, SUBCOMMANDS, {
      FROM: () => cursor.fail('FROM can be given only once.'),
      ENCODING: () => cursor.string(),
      PASSWORD: () => cursor.string(),
      SOURCE: () => (request.sources = variables(source)),
      TARGET: () => (request.targets = variables(session.dictionary)),
      NEWVARS: () => (request.addsVariables = true),
      VARINFO: () => (request.variableInfo = parseChoice(cursor, VARIABLE_INFO)),
      FILEINFO: () => (request.fileInfo = parseChoice(cursor, FILE_INFO)),
    });
    return request;
  },
  execute(request, session) {
    const candidates = request.addsVariables ? (request.sources ?? request.source.variables) : [];
    const added = candidates
      .filter(({ name }) => !session.dictionary.lookup(name))
      .map(({ name, width }) => createVariable(name, width));
    const dictionary = applyVariables(request, session.dictionary.add(added), session);
    session.dictionary = dictionary.with(fileChanges(request, dictionary));
  },
});
