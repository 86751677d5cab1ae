import type { Cases } from '../../../runtime/cases/cases';
import type { Factor } from '../../../runtime/cases/factor';
import type { Variable } from '../../../values/variable';
import { breakDown, factorOf, type Group } from '../describe/breakdown';
import type { Sample } from '../describe/summary';
import type { ExamineOptions } from './options';

/** The groups of one term, or all the cases as one group. */
export interface Analysis {
  readonly cases: Cases;
  readonly factors: readonly Factor[];
  readonly groups: readonly Group[];
}

export function analyse(cases: Cases, term: readonly Variable[], options: ExamineOptions): Analysis {
  const factors = term.map((variable) => factorOf(cases, variable, options));
  return { cases, factors, groups: breakDown(cases, options.dependents, factors, { ...options, keepCases: true }) };
}

/** The indexes of the most extreme cases, the most extreme first. Among equals, a later case counts as higher. */
export function extremeCases({ values }: Sample, distinct: Float64Array, count: number, highest: boolean): number[] {
  const depth = Math.min(count, distinct.length);
  const bound = distinct[highest ? distinct.length - depth : depth - 1];
  const candidates: number[] = [];
  for (let i = 0; i < values.length; i++) if (highest ? values[i] >= bound : values[i] <= bound) candidates.push(i);
  candidates.sort((a, b) => values[a] - values[b]);
  return (highest ? candidates.reverse() : candidates).slice(0, count);
}
