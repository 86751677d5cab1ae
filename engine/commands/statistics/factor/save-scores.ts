import type { Dictionary } from '../../../data/dictionary';
import type { GroupResult, NewColumn, ProcedureContext } from '../../../runtime/procedure';
import { format } from '../../../values/format';
import { foldName, nameFault } from '../../../values/names';
import { UserError } from '../../../values/user-error';
import { createVariable, type Variable } from '../../../values/variable';
import type { FactorAnalysis } from './analyse';
import type { FactorOptions, ScoreRequest } from './options';

const METHOD_LABELS = { REG: 'REGR', BART: 'BART', AR: 'A-R' };

/** The first n for which no variable is called FAC1_n, FAC2_n or the like. */
function analysisNumber({ variables }: Dictionary): number {
  const used = new Set(variables.map(({ name }) => /^FAC\d+_(\d+)$/i.exec(foldName(name))?.[1]));
  let number = 1;
  while (used.has(`${number}`)) number++;
  return number;
}

function scoreVariable({ method, root }: ScoreRequest, factor: number, dictionary: Dictionary): Variable {
  const number = analysisNumber(dictionary);
  const name = root ? `${root}${factor}` : `FAC${factor}_${number}`;
  const fault = nameFault(name) ?? (dictionary.lookup(name) && `There is already a variable "${name}".`);
  if (fault) throw new UserError(fault);
  const label = `${METHOD_LABELS[method]} factor score ${`${factor}`.padStart(3)} for analysis ${root ? 1 : number}`;
  return createVariable(name, 0, { label, print: format('F', 11, 5), measure: 'scale' });
}

/** A case with a missing value gets no scores, unless means are substituted. */
export function saveScores(
  { cases, result: { data, solution } }: GroupResult<FactorAnalysis>,
  { scores, analysed, variables, missing, includeUserMissing }: FactorOptions,
  column: NewColumn,
  { dictionary }: ProcedureContext,
): void {
  const coefficients = solution?.scoreCoefficients;
  if (!scores || !coefficients) return;
  const targets = Array.from({ length: Math.min(scores.count, coefficients.columns) }, (_, j) =>
    column((scores.variables[j] ??= scoreVariable(scores, j + 1, dictionary))),
  );
  const inputs = missing === 'LISTWISE' ? [...new Set([...analysed, ...variables])] : analysed;
  cases.scan(inputs, { includeUserMissing, listwise: missing !== 'MEANSUB' }, ({ length, columns, rows }) => {
    targets.forEach((target, j) => {
      const sums = new Float64Array(length);
      for (let v = 0; v < analysed.length; v++) {
        const [values, mean, slope] = [columns[v], data.means[v], coefficients.get(v, j) / data.deviations[v]];
        for (let i = 0; i < length; i++) if (values[i] === values[i]) sums[i] += slope * (values[i] - mean);
      }
      for (let i = 0; i < length; i++) target[rows[i]] = sums[i];
    });
  });
}
