// Tables of the procedures that compare means and fit models.
import type { NumberKind, NumberStyle } from '../../../output/cell';
import { TableBuilder, type Categories, type Label, type Leaf, type TableOptions } from '../../../output/table-builder';
import type { ProcedureContext } from '../../../runtime/procedure';
import { format, type Format } from '../../../values/format';

/** Whether a command keeps to the syntax that PSPP accepts, and so gets PSPP's tables, or uses SPSS's own options. */
export type Form = 'pspp' | 'spss';

const SPSS_DECIMALS = 3;

const TOO_FEW_OR_CONSTANT = 'Cannot be computed, because there are too few cases or the values do not vary.';

export class ModelTable extends TableBuilder {
  /** The footnote of a statistic that is missing. */
  whyMissing = TOO_FEW_OR_CONSTANT;
  private readonly plain?: NumberStyle;

  constructor(context: ProcedureContext, title: Label, form: Form = 'spss', options?: TableOptions) {
    super(title, { countFormat: context.dictionary.weight?.print, ...options });
    const { type, decimals } = context.settings.defaultFormat;
    if (form === 'spss' && type === 'F' && decimals < SPSS_DECIMALS)
      this.plain = { format: format('F', 40, SPSS_DECIMALS), honorSmall: true };
  }

  override style(style: NumberKind | Format = 'other'): NumberStyle {
    return (style === 'other' && this.plain) || super.style(style);
  }

  /** Sets a statistic. A count or df that fractional weights made fractional shows its decimals. */
  putNumber(at: readonly Leaf[], value: number, footnote?: string): void {
    const style = at.find((leaf) => leaf.style)?.style;
    const isWhole = style === 'integer' || (style === 'count' && !this.style(style).format?.decimals);
    if (!Number.isFinite(value)) this.put(at, value, this.whyMissing);
    else if (isWhole && Math.abs(value - Math.round(value)) > 1e-6)
      this.put(at, { type: 'number', value, ...this.style() }, footnote);
    else this.put(at, value, footnote);
  }

  /** Sets each statistic that has both a leaf and a value. */
  putAll<Key extends string>(
    at: readonly Leaf[],
    leaves: Partial<Record<Key, Leaf>>,
    values: Partial<Record<NoInfer<Key>, number>>,
  ): void {
    for (const key of Object.keys(leaves) as Key[]) {
      const [leaf, value] = [leaves[key], values[key]];
      if (leaf && value !== undefined) this.putNumber([...at, leaf], value);
    }
  }
}

/** A number in running text, without the noise of binary fractions. */
export function plainNumber(value: number, digits = 12): string {
  return String(Number(value.toPrecision(digits)));
}

export function percentText(confidence: number): string {
  return `${plainNumber(confidence * 100)}%`;
}

/** Adds a heading such as "95% Confidence Interval" with the two limits under it. */
export function addInterval(
  categories: Categories,
  confidence: number,
  heading = 'Confidence Interval',
  suffix = ' Bound',
): Record<'lower' | 'upper', Leaf> {
  return categories
    .group(`${percentText(confidence)} ${heading}`)
    .addAll({ lower: `Lower${suffix}`, upper: `Upper${suffix}` });
}

/** The columns of an analysis of variance. */
export function addAnovaColumns(
  categories: Categories,
  heading = 'Sum of Squares',
): Record<'sumOfSquares' | 'df' | 'meanSquare' | 'f' | 'significance', Leaf> {
  return categories.addAll({
    sumOfSquares: heading,
    df: ['df', 'integer'],
    meanSquare: 'Mean Square',
    f: 'F',
    significance: ['Sig.', 'significance'],
  });
}
