// The subcommands of REGRESSION that look at single cases.
import type { Cursor } from '../../../syntax/cursor';
import type { SubcommandHandlers } from '../../../syntax/subcommands';
import { parseVariable, parseVariables, type VariableLookup } from '../../../syntax/variable-lists';
import { MEASURE_NAMES, type MeasureName } from './measures';
import type { Casewise, Diagnostics, PlotAxis, SUBCOMMANDS } from './options';

type Handlers = Pick<SubcommandHandlers<typeof SUBCOMMANDS>, 'RESIDUALS' | 'CASEWISE' | 'SCATTERPLOT' | 'PARTIALPLOT'>;

const DEFAULT_CUTOFF = 3;

function parseMeasures(cursor: Cursor): MeasureName[] {
  if (!cursor.match('(')) return ['ZRESID'];
  const names: MeasureName[] = [];
  do {
    names.push(cursor.keyword(MEASURE_NAMES));
    cursor.match(',');
  } while (!cursor.match(')'));
  return names;
}

export function diagnosticHandlers(cursor: Cursor, dictionary: VariableLookup, diagnostics: Diagnostics): Handlers {
  const axis = (): PlotAxis =>
    cursor.match('*') ? cursor.keyword(MEASURE_NAMES) : parseVariable(cursor, dictionary, { type: 'numeric' });
  return {
    RESIDUALS(reader) {
      do {
        const keyword = cursor.atSlashOrEnd ? 'DEFAULTS' : reader.keyword();
        const wants = (option: typeof keyword): boolean => keyword === option || keyword === 'DEFAULTS';
        if (wants('DURBIN')) diagnostics.durbinWatson = true;
        if (wants('HISTOGRAM')) diagnostics.histograms = parseMeasures(cursor);
        if (wants('NORMPROB')) diagnostics.normalPlots = parseMeasures(cursor);
        if (wants('OUTLIERS')) diagnostics.outliers = parseMeasures(cursor);
        if (keyword === 'ID') diagnostics.id = cursor.parenthesized(() => parseVariable(cursor, dictionary));
        cursor.match(',');
      } while (!cursor.atSlashOrEnd);
    },
    CASEWISE(reader) {
      const casewise: Casewise = { cutoff: DEFAULT_CUTOFF, plotted: 'ZRESID', listed: new Set(['PRED', 'RESID']) };
      diagnostics.casewise = casewise;
      while (!cursor.atSlashOrEnd) {
        const keyword = reader.keyword();
        if (keyword === 'ALL') casewise.cutoff = 0;
        else if (keyword === 'PLOT')
          casewise.plotted = cursor.parenthesized(() =>
            cursor.keyword(['ZRESID', 'RESID', 'SRESID', 'DRESID', 'SDRESID']),
          );
        else if (keyword === 'OUTLIERS')
          casewise.cutoff = cursor.is('(') ? cursor.parenthesized(() => cursor.number({ min: 0 })) : DEFAULT_CUTOFF;
        else if (keyword !== 'DEFAULTS' && keyword !== 'DEPENDENT') casewise.listed.add(keyword);
        cursor.match(',');
      }
    },
    SCATTERPLOT() {
      do {
        cursor.expect('(');
        const y = axis();
        cursor.match(',');
        diagnostics.scatterplots.push([y, axis()]);
        cursor.expect(')');
      } while (cursor.is('('));
    },
    PARTIALPLOT() {
      const isAll = cursor.atSlashOrEnd || cursor.match('ALL');
      diagnostics.partialPlots = isAll ? 'ALL' : parseVariables(cursor, dictionary, { type: 'numeric' });
    },
  };
}

export function hasDiagnostics(diagnostics: Diagnostics): boolean {
  return Object.values(diagnostics).some((option) => (Array.isArray(option) ? option.length : option));
}
