// What the dialogs of GRAPH share.
import { flag, number, section, text, variables, type StateOf } from '../framework/fields';
import { after, command, quote, sub, type Part } from '../framework/syntax';
import { USER_MISSING } from '../analyze/shared-fields';

export const CHART_OPTIONS = {
  ...section('Titles', { title: text('Title'), subtitle: text('Subtitle'), footnote: text('Footnote') }),
  ...section('Panels', {
    panels: variables('A chart for each value of', { min: 0, max: 3, categorical: true }),
  }),
  ...section('Missing values', {
    report: flag('Show missing values as categories'),
    byVariable: flag('Exclude cases variable by variable'),
    userMissing: USER_MISSING,
  }),
};

export type ChartOptions = StateOf<typeof CHART_OPTIONS>;

export function graph(options: ChartOptions, ...chart: Part[]): string {
  const caption = (name: string, content: string): Part => content && sub(name, quote(content));
  return command(
    'GRAPH',
    chart,
    after('PANEL', sub('COLVAR', options.panels)),
    sub('MISSING', options.byVariable && 'VARIABLE', options.report && 'REPORT', options.userMissing && 'INCLUDE'),
    caption('TITLE', options.title),
    caption('SUBTITLE', options.subtitle),
    caption('FOOTNOTE', options.footnote),
  );
}

export const INTERVAL_KINDS = { CI: 'Confidence interval', SE: 'Standard errors', STDDEV: 'Standard deviations' };

export const INTERVAL_SIZES = {
  confidence: number('Confidence level', 95, { min: 1, max: 99.99, unit: '%', indent: true }),
  multiplier: number('How many', 2, { above: 0, indent: true }),
};

export const INTERVAL_CONDITIONS = {
  confidence: ({ interval }: { interval: string }): boolean => interval === 'CI',
  multiplier: ({ interval }: { interval: string }): boolean => interval === 'SE' || interval === 'STDDEV',
};

export function intervalSize(state: StateOf<typeof INTERVAL_SIZES> & { interval: string }): number {
  return state.interval === 'CI' ? state.confidence : state.multiplier;
}
