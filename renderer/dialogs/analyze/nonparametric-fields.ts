// What the dialogs of NPAR TESTS share.
import { flag, flags, number, section, variables, type StateOf } from '../framework/fields';
import { call, command, sub, type Part } from '../framework/syntax';
import { MISSING_BY_ANALYSIS, missingSubcommand } from './shared-fields';

export const TEST_VARIABLES = variables('Test variables', { type: 'numeric', rows: 4 });

export const NONPARAMETRIC_OPTIONS = {
  ...section('Options', {
    statistics: flags('Statistics', { DESCRIPTIVES: 'Descriptives', QUARTILES: 'Quartiles' }),
    exact: flag('Exact significance'),
    minutes: number('Time limit', 1, { above: 0, unit: 'minutes', indent: true }),
  }),
  ...MISSING_BY_ANALYSIS,
};

type Options = StateOf<typeof NONPARAMETRIC_OPTIONS>;

export const NONPARAMETRIC_CONDITIONS = { minutes: ({ exact }: Options): boolean => exact };

export function nonparametricTests(options: Options, ...tests: Part[]): string {
  return command(
    'NPAR TESTS',
    tests,
    sub('STATISTICS', options.statistics),
    missingSubcommand(options),
    options.exact && sub('METHOD', 'EXACT', call('TIMER', options.minutes)),
  );
}
