// Gives a table expression its meaning. Each axis is multiplied out into a stack of nests: `a > (b + c)` becomes
// `a > b` and `a > c`. One nest of each axis together make a section, which is tabulated by itself.
import type { Dictionary } from '../../../data/dictionary';
import type { Axis } from '../../../output/pivot-table';
import { UserError, type SourceLocation } from '../../../values/user-error';
import { isNumeric, type Variable } from '../../../values/variable';
import type { AxisExpression, Subject, Summaries, Summary, TableRequest } from './options';
import { SUMMARY_FUNCTIONS, usesResponses, usesValues } from './summary-functions';

const MAX_SECTIONS = 20_000;
const MAX_NESTED = 20;

/** In the order that a cell's categories are listed in. */
export const AXES: readonly Axis[] = ['layers', 'rows', 'columns'];

export interface Term {
  readonly subject: Subject;
  readonly isScale: boolean;
  readonly location: SourceLocation;
  readonly summaries?: Summaries;
  /** For a scale variable, those that SMISSING LISTWISE takes together with it. */
  readonly companions: readonly Variable[];
}

export interface Nest {
  /** Outermost first. */
  readonly terms: readonly Term[];
  /** The terms whose categories divide this axis. */
  readonly categorical: readonly Term[];
  /** The term whose categories CLABELS moves to another axis. */
  readonly moved?: Term;
  /** On the axis that has the summaries: the term that they describe, and what they are. */
  readonly summarized?: Term;
  readonly summaries: Summaries;
}

export interface TablePlan {
  readonly request: TableRequest;
  /** An axis without variables has one nest without terms. */
  readonly nests: Readonly<Record<Axis, readonly Nest[]>>;
  readonly summaryAxis: Axis;
  readonly move?: TableRequest['move'];
}

const NO_SUMMARIES: Summaries = { cells: [], totals: [] };

function tooManySections(): UserError {
  return new UserError(`The table has more than ${MAX_SECTIONS} combinations of stacked variables. Split it up.`);
}

function termOf({ subject, level, location }: AxisExpression & { type: 'subject' }, dictionary: Dictionary): Term {
  const [variable] = subject.variables;
  const mayBeScale = !subject.set && isNumeric(variable);
  if (level === 'S' && !mayBeScale) {
    const kind = subject.set ? 'a multiple response set' : 'a string';
    throw new UserError(`"${subject.name}" is ${kind}, so it cannot be a scale variable.`, location);
  }
  const isScale = mayBeScale && (level ? level === 'S' : dictionary.byId(variable.id)?.measure === 'scale');
  return { subject, isScale, location, companions: [] };
}

function summarizedTerm(terms: readonly Term[]): Term {
  return terms.find((term) => term.isScale) ?? terms.find((term) => term.summaries) ?? terms.at(-1)!;
}

function withSummaries(terms: readonly Term[], added: Summaries): Term[] {
  const target = summarizedTerm(terms);
  const own = target.summaries ?? NO_SUMMARIES;
  const summaries = { cells: [...added.cells, ...own.cells], totals: [...added.totals, ...own.totals] };
  return terms.map((term) => (term === target ? { ...term, summaries } : term));
}

/** Makes companions of the scale variables in some of the nests. */
function accompanied(nests: Term[][], isChosen: (terms: Term[]) => boolean): Term[][] {
  const scales = nests.filter(isChosen).flatMap((terms) => terms.filter((term) => term.isScale));
  const companions = [...new Set(scales.map(({ subject }) => subject.variables[0]))];
  return nests.map((terms) => (isChosen(terms) ? terms.map((term) => ({ ...term, companions })) : terms));
}

function multiplyOut(expression: AxisExpression, dictionary: Dictionary): Term[][] {
  if (expression.type === 'subject') return [[termOf(expression, dictionary)]];
  if (expression.type === 'summarized') {
    return multiplyOut(expression.inner, dictionary).map((terms) => withSummaries(terms, expression.summaries));
  }
  const parts = expression.parts.map((part) => multiplyOut(part, dictionary));
  if (expression.type === 'stack') return accompanied(parts.flat(), (terms) => terms.length === 1);
  const nests = parts.reduce((outer, inner) => {
    if (outer.length * inner.length > MAX_SECTIONS) throw tooManySections();
    if (outer[0].length >= MAX_NESTED) throw new UserError(`At most ${MAX_NESTED} variables can be nested.`);
    return outer.flatMap((first) => inner.map((second) => [...first, ...second]));
  });
  return accompanied(nests, () => true);
}

function checkNest(terms: readonly Term[]): void {
  const [scale, second] = terms.filter((term) => term.isScale);
  if (second) {
    throw new UserError(
      `The scale variables "${scale.subject.name}" and "${second.subject.name}" cannot be nested. Write [C] after one to take it as categories.`,
      second.location,
    );
  }
  const allowed = scale ?? terms.filter((term) => term.summaries && term.subject.set).at(-1) ?? terms.at(-1);
  const stray = terms.find((term) => term.summaries && term !== allowed);
  if (!stray) return;
  const role = scale ? 'the scale variable' : 'the innermost variable';
  throw new UserError(
    `Give the summaries to ${role}, "${allowed.subject.name}", not to "${stray.subject.name}".`,
    stray.location,
  );
}

function findSummaryAxis(stacks: Record<Axis, Term[][]>): Axis {
  const order: Axis[] = ['rows', 'columns', 'layers'];
  const claims = order.flatMap((axis) => {
    const term = stacks[axis].flat().find(({ isScale, summaries }) => isScale || summaries);
    return term ? [{ axis, term }] : [];
  });
  if (claims.length < 2) return claims[0]?.axis ?? order.find((axis) => stacks[axis][0].length)!;
  const [first, second] = claims.map(
    ({ axis, term }) =>
      `"${term.subject.name}" in the ${axis} ${term.isScale ? 'is a scale variable' : 'has summaries'}`,
  );
  const advice = claims.some(({ term }) => term.isScale) ? ' Write [C] after a variable to take it as categories.' : '';
  throw new UserError(`Only one axis can be summarized, but ${first} and ${second}.${advice}`, claims[1].term.location);
}

function summariesOf({ subject, isScale, summaries = NO_SUMMARIES }: Term, hasSets: boolean): Summaries {
  const refuse = (summary: Summary | undefined, reason: string): void => {
    if (summary) throw new UserError(`${summary.name} ${reason}`, summary.location);
  };
  const all = [...summaries.cells, ...summaries.totals];
  if (!hasSets) refuse(all.find(usesResponses), 'needs a multiple response set in the table.');
  if (subject.set || !isNumeric(subject.variables[0])) {
    refuse(all.find(usesValues), `needs a numeric variable, which "${subject.name}" is not.`);
  } else if (!isScale) {
    const reason = `needs a scale variable. Write "${subject.name} [S]", or ask for it within TOTALS[...].`;
    refuse(summaries.cells.find(usesValues), reason);
  }
  const cells = summaries.cells.length ? summaries.cells : [SUMMARY_FUNCTIONS.get(isScale ? 'MEAN' : 'COUNT')!];
  return { cells, totals: summaries.totals.length ? summaries.totals : cells };
}

export function planTable(request: TableRequest, dictionary: Dictionary): TablePlan {
  const forAxes = <Result>(make: (axis: Axis) => Result): Record<Axis, Result> => {
    return { rows: make('rows'), columns: make('columns'), layers: make('layers') };
  };
  const stacks = forAxes((axis) => {
    const expression = request.axes[axis];
    return expression ? multiplyOut(expression, dictionary) : [[]];
  });
  if (AXES.reduce((product, axis) => product * stacks[axis].length, 1) > MAX_SECTIONS) throw tooManySections();
  const everyNest = AXES.flatMap((axis) => stacks[axis]);
  everyNest.forEach(checkNest);
  const hasSets = everyNest.some((terms) => terms.some(({ subject }) => subject.set));
  const summaryAxis = findSummaryAxis(stacks);
  const move = request.move && request.axes[request.move.from] && request.move;

  const nests = forAxes((axis) =>
    stacks[axis].map((terms): Nest => {
      const categorical = terms.filter((term) => !term.isScale);
      const moved = move?.from === axis ? categorical.pop() : undefined;
      if (move?.from === axis && !moved) {
        throw new UserError(
          `"${terms[0].subject.name}" is a scale variable, so it has no categories to move.`,
          move.location,
        );
      }
      const summarized = axis === summaryAxis ? summarizedTerm(terms) : undefined;
      const summaries = summarized ? summariesOf(summarized, hasSets) : NO_SUMMARIES;
      return { terms, categorical, moved, summarized, summaries };
    }),
  );
  return { request, nests, summaryAxis, move };
}
