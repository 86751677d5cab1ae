import { procedure } from '../../../runtime/procedure';
import { caseOutput } from './case-output';
import { computeRegression } from './compute';
import { descriptiveTables } from './descriptive-tables';
import { modelTables } from './model-tables';
import { SUBCOMMANDS } from './options';
import { parseRegression } from './parse';
import { saveRegression } from './save';

export const regression = procedure({
  name: 'REGRESSION',
  summary: 'Fits linear models by least squares, in blocks or stepwise, with diagnostics of the cases.',
  subcommands: SUBCOMMANDS,
  example: 'REGRESSION /STATISTICS=DEFAULTS CHANGE /DEPENDENT=score /METHOD=ENTER age /METHOD=ENTER hours.',
  parse: parseRegression,
  compute: computeRegression,
  *present({ crossProducts, count, equations }, options, context) {
    if (crossProducts && options.descriptives.size) yield* descriptiveTables(crossProducts, count, options, context);
    for (const equation of equations) {
      yield* modelTables(equation, options, context);
      if (equation.cases) yield* caseOutput({ ...equation, cases: equation.cases }, options, context);
    }
  },
  save: saveRegression,
});
