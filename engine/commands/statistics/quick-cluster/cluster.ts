import {
  assign,
  chooseCentres,
  moveCentres,
  smallestGap,
  squaredDistance,
  type Centre,
  type Pass,
} from '../../../numerics/k-means';
import { GroupedMoments, type Moments } from '../../../numerics/moments';
import type { Cases } from '../../../runtime/cases/cases';
import type { ProcedureContext } from '../../../runtime/procedure';
import { UserError } from '../../../values/user-error';
import type { Value } from '../../../values/value';
import type { ClusterOptions } from './options';

const MAX_LISTED_CASES = 100_000;

export interface Member {
  readonly row: number;
  readonly id?: Value;
  readonly cluster: number;
  readonly distance: number;
}

export interface Clustering {
  readonly initial: readonly Centre[];
  readonly centres: readonly Centre[];
  /** How far each centre moved in each iteration. */
  readonly history: readonly (readonly number[])[];
  readonly sizes: Float64Array;
  readonly missing: number;
  /** For each variable, its moments in each cluster. */
  readonly moments: readonly (readonly Moments[])[];
  readonly members: readonly Member[];
}

function iterate(
  pass: Pass,
  initial: readonly Centre[],
  options: ClusterOptions,
  context: ProcedureContext,
): Pick<Clustering, 'centres' | 'history'> {
  const limit = options.iterations ?? (options.spssForm ? 10 : 2);
  const settled = initial.length > 1 ? options.convergence * smallestGap(initial) : 0;
  const history: number[][] = [];
  let centres = initial;
  while (options.move) {
    const before = centres;
    centres = moveCentres(pass, before);
    const moves = centres.map((centre, c) => Math.sqrt(squaredDistance(centre, before[c])));
    history.push(moves);
    if (Math.max(...moves) <= settled) break;
    if (history.length < limit) continue;
    context.warn(`The centers were still moving after ${limit} iterations. Raise MXITER on /CRITERIA.`);
    break;
  }
  return { centres, history };
}

function classify(
  cases: Cases,
  centres: readonly Centre[],
  options: ClusterOptions,
): Pick<Clustering, 'sizes' | 'missing' | 'moments' | 'members'> {
  const { variables, print, id } = options;
  const sizes = new Float64Array(centres.length);
  const grouped = print.has('ANOVA') ? variables.map(() => new GroupedMoments(centres.length)) : [];
  const members: Member[] = [];
  cases.scan(variables, options, (batch) => {
    const { clusters, squares } = assign(batch, centres);
    const groups = Float64Array.from(clusters, (cluster) => (cluster < 0 ? NaN : cluster));
    grouped.forEach((own, j) => own.add(batch.columns[j], groups, batch.weights));
    clusters.forEach((cluster, i) => {
      if (cluster < 0) return;
      sizes[cluster] += batch.weights[i];
      if (!print.has('CLUSTER')) return;
      const row = batch.rows[i];
      members.push({ row, id: id && cases.dataset.value(id, row), cluster, distance: Math.sqrt(squares[i]) });
    });
  });
  const missing = Math.max(
    0,
    sizes.reduce((left, size) => left - size, cases.totalWeight),
  );
  return { sizes, missing, moments: grouped.map((own) => own.groups), members };
}

/** Undefined, after a warning, when there are too few cases. */
export function cluster(cases: Cases, options: ClusterOptions, context: ProcedureContext): Clustering | undefined {
  const { variables, count, initial: given } = options;
  if (options.print.has('CLUSTER') && cases.count > MAX_LISTED_CASES) {
    throw new UserError(`/PRINT=CLUSTER lists at most ${MAX_LISTED_CASES} cases. Use /SAVE=CLUSTER instead.`);
  }
  const pass: Pass = (visit) => cases.scan(variables, options, visit);
  const initial = given
    ? Array.from({ length: count }, (_, c) => Float64Array.from(variables, (__, j) => given[c * variables.length + j]))
    : chooseCentres(pass, count, options.spread);
  if (initial.length < count) {
    context.warn(`${count} clusters cannot be formed from ${initial.length} distinct complete cases.`);
    return undefined;
  }
  const { centres, history } = iterate(pass, initial, options, context);
  // PSPP numbers the clusters by their first variable; SPSS keeps the order in which they were chosen.
  const order = [...centres.keys()].sort((a, b) => (options.spssForm ? 0 : centres[a][0] - centres[b][0]));
  const arranged = order.map((c) => centres[c]);
  return { initial: order.map((c) => initial[c]), centres: arranged, history, ...classify(cases, arranged, options) };
}
