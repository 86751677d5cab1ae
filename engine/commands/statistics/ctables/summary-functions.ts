// The summary functions of CTABLES. Each name is made of a few independent parts, which are kept as data here.

const AREAS = {
  ROW: 'Row',
  COL: 'Column',
  TABLE: 'Table',
  SUBTABLE: 'Subtable',
  LAYER: 'Layer',
  LAYERROW: 'Layer Row',
  LAYERCOL: 'Layer Column',
} as const;

/** The cells that make up the base of a percentage. */
export type Area = keyof typeof AREAS;

const QUANTITIES = {
  COUNT: 'Count',
  VALIDN: 'Valid N',
  TOTALN: 'Total N',
  MISSING: 'Missing',
  RESPONSES: 'Responses',
  MEAN: 'Mean',
  MEDIAN: 'Median',
  MODE: 'Mode',
  PTILE: 'Percentile',
  MINIMUM: 'Minimum',
  MAXIMUM: 'Maximum',
  RANGE: 'Range',
  SUM: 'Sum',
  STDDEV: 'Std Deviation',
  VARIANCE: 'Variance',
  SEMEAN: 'Std Error of Mean',
} as const;

/** ID is the number of a cell's area, which shows what cells share a base. */
export type Quantity = keyof typeof QUANTITIES | 'ID';

/** `frequency` is the weight of the WEIGHT command; `adjusted` is that of the WEIGHT subcommand, or else the same. */
export type Weighting = 'unweighted' | 'frequency' | 'adjusted';

export type Precision = 'LCL' | 'UCL' | 'SE';

export interface SummaryFunction {
  readonly name: string;
  readonly label: string;
  readonly quantity: Quantity;
  readonly weighting: Weighting;
  readonly area?: Area;
  /** For a percentage, what is added up over its area. */
  readonly base?: Quantity;
  readonly precision?: Precision;
}

export const CASE_COUNTS: readonly Quantity[] = ['COUNT', 'VALIDN', 'TOTALN'];
export const ORDER_STATISTICS: readonly Quantity[] = ['MEDIAN', 'MODE', 'PTILE'];

export function usesResponses({ quantity, base }: SummaryFunction): boolean {
  return quantity === 'RESPONSES' || base === 'RESPONSES';
}

/** Whether a function needs the values of a variable, and not just its cases. */
export function usesValues({ quantity }: SummaryFunction): boolean {
  return ![...CASE_COUNTS, 'MISSING', 'RESPONSES', 'ID'].includes(quantity);
}

function cellFunctions(): SummaryFunction[] {
  return (Object.keys(QUANTITIES) as (keyof typeof QUANTITIES)[]).map((quantity) => ({
    name: quantity,
    label: QUANTITIES[quantity],
    quantity,
    weighting: CASE_COUNTS.includes(quantity) ? 'frequency' : 'adjusted',
  }));
}

function percentages(area: Area): SummaryFunction[] {
  const percentage = (suffix: string, label: string, quantity: Quantity, base = quantity): SummaryFunction => {
    return {
      name: `${area}PCT.${suffix}`,
      label: `${AREAS[area]} ${label}`,
      quantity,
      base,
      area,
      weighting: 'adjusted',
    };
  };
  return [
    percentage('COUNT', '%', 'COUNT'),
    percentage('VALIDN', 'Valid N %', 'VALIDN'),
    percentage('TOTALN', 'Total N %', 'TOTALN'),
    percentage('SUM', 'Sum %', 'SUM'),
    percentage('RESPONSES', 'Responses %', 'RESPONSES'),
    percentage('RESPONSES.COUNT', 'Response % (Base: Count)', 'RESPONSES', 'COUNT'),
    percentage('COUNT.RESPONSES', 'Count % (Base: Responses)', 'COUNT', 'RESPONSES'),
  ];
}

function variantsOf(plain: SummaryFunction): SummaryFunction[] {
  const { name, label, quantity, base } = plain;
  const variants: SummaryFunction[] = [
    { ...plain, name: `U${name}`, label: `Unweighted ${label}`, weighting: 'unweighted' },
  ];
  const isCount = CASE_COUNTS.includes(quantity) && !usesResponses(plain);
  if (isCount && !base)
    variants.push({ ...plain, name: `E${name}`, label: `Adjusted ${label}`, weighting: 'adjusted' });
  const hasError = isCount || (!base && (quantity === 'MEAN' || quantity === 'SUM'));
  if (hasError) variants.push({ ...plain, name: `${name}.SE`, label: `Std Error of ${label}`, precision: 'SE' });
  if (hasError || quantity === 'MEDIAN' || quantity === 'PTILE') {
    variants.push(
      { ...plain, name: `${name}.LCL`, label: `)CILEVEL Lower CL for ${label}`, precision: 'LCL' },
      { ...plain, name: `${name}.UCL`, label: `)CILEVEL Upper CL for ${label}`, precision: 'UCL' },
    );
  }
  return variants;
}

function catalogue(): Map<string, SummaryFunction> {
  const areas = Object.keys(AREAS) as Area[];
  const plain = [...cellFunctions(), ...areas.flatMap(percentages)];
  const identifiers = areas.map((area): SummaryFunction => {
    return { name: `${area}ID`, label: `${AREAS[area]} ID`, quantity: 'ID', area, weighting: 'unweighted' };
  });
  const byName = new Map([...plain, ...plain.flatMap(variantsOf), ...identifiers].map((each) => [each.name, each]));
  for (const each of [...byName.values()]) {
    if (each.base === 'COUNT' && each.quantity === 'COUNT') byName.set(each.name.replace('.COUNT', ''), each);
  }
  return byName;
}

/** By name. COLPCT and its like are second names of COLPCT.COUNT. */
export const SUMMARY_FUNCTIONS: ReadonlyMap<string, SummaryFunction> = catalogue();
