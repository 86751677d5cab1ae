// The groups of cases that a chart is drawn from.
import type { ChartAxis } from '../../../output/chart';
import type { Cases } from '../../../runtime/cases/cases';
import { Factor } from '../../../runtime/cases/factor';
import type { ProcedureContext } from '../../../runtime/procedure';
import { isMissing } from '../../../values/missing';
import { UserError } from '../../../values/user-error';
import { compareValues } from '../../../values/value';
import type { Variable } from '../../../values/variable';
import { breakDown, factorOf, valuesOf, type Group } from '../describe/breakdown';
import { groupBy } from '../describe/cell-index';
import { groupText, valueText, variableText } from '../describe/labels';
import type { GraphRequest } from './request';

const MAX_PANELS = 100;

export interface Drawing {
  readonly cases: Cases;
  readonly request: GraphRequest;
  readonly context: ProcedureContext;
}

/** The cases of one chart. Each group's codes are its category and its series, which are 0 without such a variable. */
export interface Panel {
  readonly subtitle?: string;
  readonly groups: readonly Group[];
  readonly categories: readonly string[];
  readonly series: readonly string[];
}

export interface PanelLayout {
  readonly dependents: readonly Variable[];
  readonly category?: Variable;
  readonly series?: Variable;
  readonly keepCases?: boolean;
  /** Whether a case needs all the dependent variables, whatever the request says. */
  readonly complete?: boolean;
}

function factorFor(variable: Variable, { cases, request }: Drawing): Factor {
  const { levels } = factorOf(cases, variable, request);
  const more = (request.included?.get(variable) ?? []).filter((value) => !isMissing(variable.missing, value));
  const all = more.length ? [...new Set([...levels, ...more])].sort(compareValues) : levels;
  return new Factor(variable, all.filter(request.filters?.get(variable) ?? (() => true)));
}

export function panelsOf(
  { dependents, category, series, keepCases, complete }: PanelLayout,
  drawing: Drawing,
): Panel[] {
  const { cases, request, context } = drawing;
  const panelFactors = request.panels.map((variable) => factorFor(variable, drawing));
  const [categoryFactor, seriesFactor] = [category, series].map((variable) => variable && factorFor(variable, drawing));
  const factors = [...panelFactors, categoryFactor, seriesFactor].filter((factor) => factor !== undefined);
  const groups = breakDown(cases, dependents, factors, {
    ...request,
    listwise: complete || request.listwise,
    keepCases,
  }).filter(({ weight, summaries }) => (summaries.length ? summaries.some(({ moments }) => moments.weight) : weight));
  const panelCodes = ({ codes }: Group): number[] => codes.slice(0, panelFactors.length);
  const local = (group: Group): Group => ({
    ...group,
    codes: [categoryFactor ? group.codes[panelFactors.length] : 0, seriesFactor ? group.codes[factors.length - 1] : 0],
  });
  const namesOf = (factor?: Factor): string[] =>
    factor?.levels.map((level) => (level === level ? valueText(factor.variable, level, context) : 'Missing')) ?? [''];
  const shared = { categories: namesOf(categoryFactor), series: namesOf(seriesFactor) };
  const panels = groupBy(groups, panelCodes);
  if (panels.length > MAX_PANELS)
    throw new UserError(`The chart would have ${panels.length} panels, and ${MAX_PANELS} is the most.`);
  return panels.map((members) => ({
    ...shared,
    subtitle: groupText(request.panels, valuesOf(panelFactors, panelCodes(members[0])), context) || undefined,
    groups: members.map(local),
  }));
}

/** One item for each category of each series. */
export function bySeries<Item>({ groups, categories, series }: Panel, itemOf: (group?: Group) => Item): Item[][] {
  const items = series.map(() => categories.map(() => itemOf()));
  for (const group of groups) items[group.codes[1]][group.codes[0]] = itemOf(group);
  return items;
}

export function axisOf(variable: Variable | undefined, { context }: Drawing): ChartAxis {
  return { label: variable ? variableText(variable, context) : '', format: variable && axisFormat(variable) };
}

/** Plain numbers are left to the chart, which chooses their decimals. */
export function axisFormat({ print, width }: Variable): ChartAxis['format'] {
  return width || ['F', 'E', 'N'].includes(print.type) ? undefined : print;
}
