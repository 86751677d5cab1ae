import type { ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../../syntax/subcommands';
import { parseNewName, parseVariable, parseVariables } from '../../../syntax/variable-lists';
import { format } from '../../../values/format';
import { foldName } from '../../../values/names';
import { createVariable, type Variable } from '../../../values/variable';

const MAX_CLUSTERS = 1000;
const MAX_ITERATIONS = 100_000;

export const SUBCOMMANDS = {
  CRITERIA: {
    usage: '[CLUSTERS(k)] [MXITER(n)] [CONVERGE(x)] [NOINITIAL] [NOUPDATE]',
    keywords: ['CLUSTERS', 'MXITER', 'CONVERGE', 'NOINITIAL', 'NOUPDATE'],
    summary: 'The number of clusters, how the first centers are chosen, and when iterations stop.',
  },
  METHOD: {
    usage: 'KMEANS[(NOUPDATE)] | CLASSIFY',
    keywords: ['KMEANS', 'CLASSIFY'],
    summary: 'Whether the centers move.',
  },
  INITIAL: { usage: '(value...)', summary: 'The first centers, one after another.' },
  PRINT: {
    usage: '[INITIAL] [CLUSTER] [ID(variable)] [DISTANCE] [ANOVA]',
    keywords: ['INITIAL', 'CLUSTER', 'ID', 'DISTANCE', 'ANOVA'],
    summary: 'More tables.',
  },
  SAVE: {
    usage: '[CLUSTER[(name)]] [DISTANCE[(name)]]',
    keywords: ['CLUSTER', 'DISTANCE'],
    summary: "Saves each case's cluster, or its distance from the center.",
  },
  MISSING: {
    keywords: ['LISTWISE', 'PAIRWISE', 'EXCLUDE', 'INCLUDE', 'DEFAULT'],
    summary: 'Whether incomplete cases are clustered, and whether user-missing values count.',
  },
} as const satisfies Subcommands;

type Saved = 'CLUSTER' | 'DISTANCE';

export interface ClusterOptions {
  readonly variables: readonly Variable[];
  /** Whether the command uses anything that PSPP lacks. It then has SPSS's defaults, order and extra tables. */
  spssForm: boolean;
  count: number;
  iterations?: number;
  convergence: number;
  spread: boolean;
  move: boolean;
  initial?: readonly number[];
  readonly print: Set<string>;
  id?: Variable;
  readonly saved: Map<Saved, Variable>;
  listwise: boolean;
  includeUserMissing: boolean;
}

function createSaved(
  requests: ReadonlyMap<Saved, string | undefined>,
  options: ClusterOptions,
  { dictionary }: ProcedureContext,
): void {
  const given = [...requests.values()].map((name) => foldName(name ?? ''));
  let number = Number(options.spssForm);
  const freeName = (): string => {
    const name = `QCL_${number++}`;
    return dictionary.lookup(name) || given.includes(foldName(name)) ? freeName() : name;
  };
  const properties = {
    CLUSTER: { label: 'Cluster Number of Case', measure: 'nominal', print: format('F', 8, options.spssForm ? 0 : 2) },
    DISTANCE: { label: 'Distance of Case from its Cluster Center', measure: 'scale' },
  } as const;
  for (const kind of ['CLUSTER', 'DISTANCE'] as const) {
    if (requests.has(kind))
      options.saved.set(kind, createVariable(requests.get(kind) ?? freeName(), 0, properties[kind]));
  }
}

export function parseQuickCluster(cursor: Cursor, context: ProcedureContext): ClusterOptions {
  const { dictionary } = context;
  const options: ClusterOptions = {
    variables: parseVariables(cursor, dictionary, { type: 'numeric' }),
    ...{
      spssForm: false,
      count: 2,
      convergence: 0,
      spread: true,
      move: true,
      listwise: true,
      includeUserMissing: false,
    },
    ...{ print: new Set(), saved: new Map() },
  };
  const requests = new Map<Saved, string | undefined>();
  const integer = (max: number): number => cursor.parenthesized(() => cursor.integer({ min: 1, max }));
  parseSubcommands(cursor, SUBCOMMANDS, {
    CRITERIA({ keyword }) {
      while (!cursor.atSlashOrEnd) {
        const name = keyword();
        if (name === 'CLUSTERS') options.count = integer(MAX_CLUSTERS);
        else if (name === 'MXITER') options.iterations = integer(MAX_ITERATIONS);
        else if (name === 'CONVERGE') options.convergence = cursor.parenthesized(() => cursor.number({ min: 0 }));
        else options[name === 'NOINITIAL' ? 'spread' : 'move'] = false;
      }
    },
    METHOD({ keyword }) {
      options.spssForm = true;
      options.move = keyword() === 'KMEANS';
      if (cursor.is('(') && cursor.parenthesized(() => cursor.keyword(['NOUPDATE', 'UPDATE'])) === 'UPDATE') {
        context.note('Running means are not used: the centers move after each pass over the cases.');
      }
    },
    INITIAL: () => (options.initial = cursor.parenthesized(() => cursor.numbers())),
    PRINT({ keyword }) {
      while (!cursor.atSlashOrEnd) {
        const name = keyword();
        if (name === 'ID') options.id = cursor.parenthesized(() => parseVariable(cursor, dictionary));
        options.print.add(name === 'ID' ? 'CLUSTER' : name);
        options.spssForm ||= name !== 'INITIAL' && name !== 'CLUSTER';
      }
    },
    SAVE({ keyword }) {
      if (cursor.atSlashOrEnd) requests.set('CLUSTER', undefined);
      while (!cursor.atSlashOrEnd) {
        const [kind, start] = [keyword(), cursor.position];
        const name = cursor.is('(') ? cursor.parenthesized(() => parseNewName(cursor)) : undefined;
        const isTaken =
          name &&
          (dictionary.lookup(name) ||
            [...requests.values()].some((other) => other && foldName(other) === foldName(name)));
        if (isTaken) cursor.fail(`There is already a variable "${name}".`, start);
        requests.set(kind, name);
      }
    },
    MISSING({ keywords }) {
      for (const keyword of keywords()) {
        if (keyword === 'INCLUDE' || keyword === 'EXCLUDE') options.includeUserMissing = keyword === 'INCLUDE';
        else options.listwise = keyword !== 'PAIRWISE';
      }
    },
  });
  const needed = options.count * options.variables.length;
  if (options.initial && options.initial.length !== needed) {
    cursor.fail(
      `INITIAL needs ${needed} values, one for each variable of each cluster, but has ${options.initial.length}.`,
    );
  }
  options.spssForm ||= options.initial !== undefined;
  createSaved(requests, options, context);
  return options;
}
