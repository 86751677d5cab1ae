// The terms of /DESIGN and /WSDESIGN, and the factors that other subcommands name.
import { termKey } from '../../../numerics/linear-model/design';
import type { Cursor } from '../../../syntax/cursor';
import { didYouMean } from '../../../syntax/keywords';
import { foldName } from '../../../values/names';
import type { Form } from '../models/model-table';
import type { FactorPlace, ModelVariables, NamedTerm } from './options';

/** The full factorial model of n factors has 2ⁿ − 1 terms. */
export const MAX_CROSSED_FACTORS = 10;
const MAX_NESTING = 20;

/** Takes a name, and gives its position among some things. `what` says what it has to be. */
export function parseNamed(cursor: Cursor, things: readonly { readonly name: string }[], what: string): number {
  const start = cursor.position;
  const name = cursor.name(what);
  const index = things.findIndex((thing) => foldName(thing.name) === foldName(name));
  if (index < 0)
    cursor.fail(
      `"${name}" is not ${what}.${didYouMean(
        name,
        things.map((thing) => thing.name),
      )}`,
      start,
    );
  return index;
}

export function parseFactorPlace(cursor: Cursor, { factors, within }: ModelVariables): FactorPlace {
  const index = parseNamed(cursor, [...factors, ...within], 'a factor of this model');
  return index < factors.length ? { isWithin: false, index } : { isWithin: true, index: index - factors.length };
}

/** Distinct things joined by `*` or BY. */
export function parseCrossed<Item>(cursor: Cursor, parseOne: () => Item): Item[] {
  const start = cursor.position;
  const items = [parseOne()];
  while (cursor.match('*') || cursor.match('BY')) items.push(parseOne());
  if (new Set(items.map((item) => JSON.stringify(item))).size < items.length)
    cursor.fail('A factor appears twice in this term.', start);
  return items;
}

/** All subsets of some things: singles, then pairs, and so on. */
export function subsetsOf(count: number): number[][] {
  const all = Array.from({ length: count }, (_, i) => [i]);
  for (const shorter of all) for (let next = shorter.at(-1)! + 1; next < count; next++) all.push([...shorter, next]);
  return all;
}

/** `*` stands in the names of interactions until the command's form is known. */
export function termInForm(term: NamedTerm, form: Form): NamedTerm {
  return form === 'pspp' ? { ...term, name: term.name.replaceAll('*', '×') } : term;
}

export function defaultTerms({ factors, covariates }: ModelVariables): NamedTerm[] {
  return [
    ...covariates.map(({ name }, i) => ({ name, factors: [], covariates: [i] })),
    ...subsetsOf(factors.length).map((own) => ({
      name: own.map((i) => factors[i].name).join(' * '),
      factors: own,
      covariates: [],
    })),
  ];
}

function parseTerm(cursor: Cursor, model: ModelVariables, depth = 0): NamedTerm {
  const start = cursor.position;
  if (depth > MAX_NESTING) cursor.fail('This term is nested too deeply.');
  const variables = [...model.factors, ...model.covariates];
  const own: number[] = [];
  do own.push(parseNamed(cursor, variables, 'a factor or covariate of this model'));
  while (cursor.match('*') || cursor.match('BY'));
  const inner = (): NamedTerm => parseTerm(cursor, model, depth + 1);
  const outer = cursor.is('(') ? cursor.parenthesized(inner) : cursor.match('WITHIN') ? inner() : undefined;
  const factors = [...own.filter((i) => i < model.factors.length), ...(outer?.factors ?? [])];
  if (new Set(factors).size < factors.length) cursor.fail('A factor appears twice in this term.', start);
  return {
    name: own.map((i) => variables[i].name).join(' * ') + (outer ? `(${outer.name})` : ''),
    factors,
    covariates: [...own.map((i) => i - model.factors.length).filter((i) => i >= 0), ...(outer?.covariates ?? [])],
  };
}

export function parseDesign(cursor: Cursor, model: ModelVariables): { terms: NamedTerm[]; namesIntercept: boolean } {
  const terms: NamedTerm[] = [];
  let namesIntercept = false;
  while (!cursor.atSlashOrEnd) {
    const start = cursor.position;
    if (cursor.token.value === 'INTERCEPT') namesIntercept = cursor.match('INTERCEPT');
    else {
      const term = parseTerm(cursor, model);
      if (terms.some((other) => termKey(other) === termKey(term)))
        cursor.fail(`The term ${term.name} is listed twice.`, start);
      terms.push(term);
    }
    cursor.match(',');
  }
  return { terms, namesIntercept };
}
