// /EMMEANS and /PLOT.
import type { Adjustment } from '../../../numerics/means/post-hoc';
import type { Cursor } from '../../../syntax/cursor';
import { BETWEEN_SUBCOMMANDS, type FactorPlace, type MeansRequest, type ModelVariables, type Plots } from './options';
import { parseCrossed, parseFactorPlace, parseNamed } from './parse-terms';

function parseCovariateValues(cursor: Cursor, { covariates }: ModelVariables): (number | undefined)[] {
  const values: (number | undefined)[] = [];
  cursor.expect('(');
  do {
    const covariate = parseNamed(cursor, covariates, 'a covariate of this model');
    cursor.expect('=');
    values[covariate] = cursor.match('MEAN') ? undefined : cursor.number();
    cursor.match(',');
  } while (!cursor.match(')'));
  return values;
}

function parseCompared(cursor: Cursor, model: ModelVariables, factors: readonly FactorPlace[]): number {
  const start = cursor.position - 1;
  if (!cursor.is('('))
    return factors.length === 1 ? 0 : cursor.fail('Say which factor to compare, as in COMPARE(group).', start);
  const { isWithin, index } = cursor.parenthesized(() => parseFactorPlace(cursor, model));
  const position = factors.findIndex((factor) => factor.isWithin === isWithin && factor.index === index);
  return position >= 0 ? position : cursor.fail('The factor to compare must be one of those in TABLES.', start);
}

export function parseMeans(cursor: Cursor, model: ModelVariables): MeansRequest {
  let factors: FactorPlace[] = [];
  let covariateValues: (number | undefined)[] = [];
  let compared: number | undefined;
  let adjustment: Adjustment = 'LSD';
  while (!cursor.atSlashOrEnd) {
    const keyword = cursor.keyword(BETWEEN_SUBCOMMANDS.EMMEANS.keywords);
    if (keyword === 'WITH') covariateValues = parseCovariateValues(cursor, model);
    else if (keyword === 'COMPARE') compared = parseCompared(cursor, model, factors);
    else if (keyword === 'ADJ') adjustment = cursor.parenthesized(() => cursor.keyword(['LSD', 'BONFERRONI', 'SIDAK']));
    else {
      cursor.expect('(');
      const isOverall = cursor.token.value === 'OVERALL' && cursor.match('OVERALL');
      factors = isOverall ? [] : parseCrossed(cursor, () => parseFactorPlace(cursor, model));
      compared = undefined;
      cursor.expect(')');
    }
  }
  return { factors, covariateValues, compared, adjustment };
}

function parseProfiles(cursor: Cursor, model: ModelVariables): MeansRequest[] {
  const tables: FactorPlace[][] = [];
  cursor.expect('(');
  do {
    const start = cursor.position;
    tables.push(parseCrossed(cursor, () => parseFactorPlace(cursor, model)));
    if (tables.at(-1)!.length > 3) cursor.fail('A profile plot can cross at most three factors.', start);
    cursor.match(',');
  } while (!cursor.match(')'));
  const covariateValues = cursor.match('WITH') ? parseCovariateValues(cursor, model) : [];
  return tables.map((factors) => ({ factors, covariateValues, adjustment: 'LSD' }));
}

function parseErrorBars(cursor: Cursor): Plots['errorBars'] {
  const kind = cursor.keyword(['NO', 'CI', 'SE']);
  if (kind !== 'SE') return kind === 'CI' ? kind : undefined;
  return cursor.is('(') ? cursor.parenthesized(() => cursor.number({ above: 0 })) : 2;
}

export function parsePlots(cursor: Cursor, model: ModelVariables, plots: Plots): void {
  while (!cursor.atSlashOrEnd) {
    const keyword = cursor.keyword(BETWEEN_SUBCOMMANDS.PLOT.keywords);
    cursor.match('=');
    if (keyword === 'PROFILE') plots.profiles.push(...parseProfiles(cursor, model));
    else if (keyword === 'SPREADLEVEL') plots.spreadLevel = true;
    else if (keyword === 'RESIDUALS') plots.residuals = true;
    else if (keyword === 'TYPE') plots.type = cursor.keyword(['LINE', 'BAR']) === 'BAR' ? 'bar' : 'line';
    else if (keyword === 'ERRORBAR') plots.errorBars = parseErrorBars(cursor);
    else if (keyword === 'MEANREFERENCE') plots.meanReference = cursor.keyword(['NO', 'YES']) === 'YES';
    else plots.fromZero = !cursor.match('AUTO') && cursor.integer({ min: 0, max: 0 }) === 0;
  }
}
