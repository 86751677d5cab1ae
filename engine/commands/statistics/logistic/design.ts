// The columns of a logistic model: covariates as they are, categories by their codings, and interactions as products.
import type { Matrix } from '../../../numerics/linear-algebra/matrix';
import { codingMatrix, contrastFault } from '../../../numerics/linear-model/contrasts';
import type { LogisticBatch } from '../../../numerics/logistic/model';
import type { Cases, Input } from '../../../runtime/cases/cases';
import type { ProcedureContext } from '../../../runtime/procedure';
import { UserError } from '../../../values/user-error';
import type { Variable } from '../../../values/variable';
import { variableText } from '../describe/labels';
import type { PresentFactor } from '../models/present-factors';
import type { LogisticOptions } from './options';

/** The time of each iteration grows with the square of this. */
const MAX_COLUMNS = 1000;

export interface CodedFactor extends PresentFactor {
  /** A row for each level and a column for each parameter. */
  readonly coding: Matrix;
}

interface Part {
  /** A position among the predictors. */
  readonly input: number;
  /** For a categorical predictor, the value of each level. */
  readonly codes?: Float64Array;
}

export interface DesignTerm {
  readonly name: string;
  readonly isCategorical: boolean;
  readonly columns: readonly number[];
}

export interface DesignBatch extends LogisticBatch {
  readonly rows: Uint32Array;
  /** 0 where /SELECT leaves the case out. Absent without it. */
  readonly selected?: Uint8Array;
}

function coded(present: PresentFactor, { contrasts }: LogisticOptions): CodedFactor {
  const { variable, levels } = present.factor;
  if (levels.length > MAX_COLUMNS)
    throw new UserError(`"${variable.name}" has ${levels.length} categories, but the limit is ${MAX_COLUMNS}.`);
  const contrast = contrasts.get(variable)!;
  const fault = contrastFault(contrast, levels.length);
  if (fault) throw new UserError(`The contrast of "${variable.name}" cannot be used: ${fault}.`);
  return { ...present, coding: codingMatrix(contrast, levels.length)! };
}

function multiply(parts: readonly Part[], inputs: readonly Float64Array[], target: Float64Array): Float64Array {
  target.fill(1);
  for (const { input, codes } of parts) {
    const values = inputs[input];
    if (codes)
      for (let i = 0; i < target.length; i++) target[i] *= values[i] === values[i] ? codes[values[i] | 0] : NaN;
    else for (let i = 0; i < target.length; i++) target[i] *= values[i];
  }
  return target;
}

export class LogisticDesign {
  readonly factors: readonly CodedFactor[];
  readonly terms: readonly DesignTerm[];
  /** Column 0 is the constant. */
  readonly columns: { readonly name: string; readonly parts: readonly Part[] }[] = [{ name: 'Constant', parts: [] }];
  private readonly inputs: readonly Input[];

  constructor(
    private readonly cases: Cases,
    readonly outcome: PresentFactor,
    factors: readonly PresentFactor[],
    private readonly options: LogisticOptions,
    context: ProcedureContext,
  ) {
    this.factors = factors.map((factor) => coded(factor, options));
    const variables = [...new Set(options.terms.flat())];
    const factorOf = (variable: Variable): CodedFactor | undefined =>
      this.factors.find(({ factor }) => factor.variable === variable);
    this.inputs = variables.map((variable) => factorOf(variable)?.factor ?? variable);
    const isPspp = options.form === 'pspp';
    this.terms = options.terms.map((term) => {
      const count = term.reduce((size, variable) => size * (factorOf(variable)?.coding.columns ?? 1), 1);
      if (this.columns.length + count > MAX_COLUMNS)
        throw new UserError(`The model has more than ${MAX_COLUMNS} parameters.`);
      let columns = [{ names: [] as string[], parts: [] as Part[] }];
      for (const variable of count ? term : []) {
        const [input, name, coding] = [
          variables.indexOf(variable),
          variableText(variable, context),
          factorOf(variable)?.coding,
        ];
        const own = coding
          ? Array.from({ length: coding.columns }, (_, i) => ({
              name: `${name}(${i + 1})`,
              part: { input, codes: coding.column(i) },
            }))
          : [{ name, part: { input } }];
        columns = columns.flatMap(({ names, parts }) =>
          own.map(({ name, part }) => ({ names: [...names, name], parts: [...parts, part] })),
        );
      }
      const name = term.map((variable) => variableText(variable, context)).join(isPspp ? ' × ' : ' * ');
      const isCategorical = term.some(factorOf);
      const added = (count ? columns : []).map(({ names, parts }, i) => ({
        parts,
        name: isPspp && isCategorical ? `${name}(${i + 1})` : names.join(' by '),
      }));
      return { name, isCategorical, columns: added.map((column) => this.columns.push(column) - 1) };
    });
  }

  /** With `listwise`, the complete cases. Otherwise all, with NaN for what is missing. */
  scan(wanted: readonly number[], listwise: boolean, visit: (batch: DesignBatch) => void): void {
    const { selector, includeUserMissing } = this.options;
    const inputs = [...this.inputs, this.outcome.factor, ...(selector ? [selector.variable] : [])];
    const buffers: Float64Array[] = [];
    this.cases.scan(inputs, { includeUserMissing, listwise }, ({ length, columns: values, weights, rows }) => {
      const columns = wanted.map((column, j) => {
        const { parts } = this.columns[column];
        if (parts.length === 1 && !parts[0].codes) return values[parts[0].input];
        if (!(buffers[j]?.length >= length)) buffers[j] = new Float64Array(length);
        return multiply(parts, values, buffers[j].subarray(0, length));
      });
      const selected = selector && new Uint8Array(values.at(-1)!.map((value) => Number(selector.accepts(value))));
      visit({ length, columns, outcomes: values[this.inputs.length], weights, rows, selected });
    });
  }

  /** The cases that the model is fitted to. */
  scanFitted(wanted: readonly number[], visit: (batch: LogisticBatch) => void): void {
    this.scan(wanted, true, (batch) => {
      const { selected, columns, outcomes, weights } = batch;
      if (!selected) return visit(batch);
      const keep = (values: Float64Array): Float64Array => values.filter((_, i) => selected[i]);
      const kept = keep(weights);
      if (kept.length)
        visit({ length: kept.length, columns: columns.map(keep), outcomes: keep(outcomes), weights: kept });
    });
  }
}
