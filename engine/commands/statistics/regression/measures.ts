// The measures of a case that REGRESSION can save, list, summarise and plot.
import type { RegressionCase } from '../../../numerics/linear-model/influence';

export interface Measure {
  /** Begins the name of the saved variable. */
  readonly prefix: string;
  readonly label: string;
  readonly heading: string;
  readonly needsLeverage: boolean;
  of(fit: RegressionCase): number;
}

const measure = (
  prefix: string,
  label: string,
  heading: string,
  needsLeverage: boolean,
  of: Measure['of'],
): Measure => ({
  prefix,
  label,
  heading,
  needsLeverage,
  of,
});

/** In the order in which they are saved. */
export const MEASURES = {
  PRED: measure('PRE_', 'Unstandardized Predicted Value', 'Predicted Value', false, (fit) => fit.predicted),
  RESID: measure('RES_', 'Unstandardized Residual', 'Residual', false, (fit) => fit.residual),
  DRESID: measure('DRE_', 'Deleted Residual', 'Deleted Residual', true, (fit) => fit.deletedResidual),
  ADJPRED: measure('ADJ_', 'Adjusted Predicted Value', 'Adjusted Predicted Value', true, (fit) =>
    fit.isFitted ? fit.predicted - fit.fitChange : fit.predicted,
  ),
  ZPRED: measure(
    'ZPR_',
    'Standardized Predicted Value',
    'Std. Predicted Value',
    false,
    (fit) => fit.standardizedPrediction,
  ),
  ZRESID: measure('ZRE_', 'Standardized Residual', 'Std. Residual', false, (fit) => fit.standardizedResidual),
  SRESID: measure('SRE_', 'Studentized Residual', 'Stud. Residual', true, (fit) => fit.studentizedResidual),
  SDRESID: measure(
    'SDR_',
    'Studentized Deleted Residual',
    'Stud. Deleted Residual',
    true,
    (fit) => fit.studentizedDeletedResidual,
  ),
  SEPRED: measure(
    'SEP_',
    'Standard Error of Predicted Value',
    'Standard Error of Predicted Value',
    true,
    (fit) => fit.predictionError,
  ),
  MAHAL: measure('MAH_', 'Mahalanobis Distance', 'Mahal. Distance', true, (fit) => fit.mahalanobis),
  COOK: measure('COO_', "Cook's Distance", "Cook's Distance", true, (fit) => fit.cooksDistance),
  LEVER: measure('LEV_', 'Centered Leverage Value', 'Centered Leverage Value', true, (fit) => fit.centredLeverage),
  COVRATIO: measure('COV_', 'COVRATIO', 'COVRATIO', true, (fit) => fit.covarianceRatio),
  DFFIT: measure('DFF_', 'DFFIT', 'DFFIT', true, (fit) => fit.fitChange),
  SDFIT: measure('SDF_', 'Standardized DFFIT', 'Standardized DFFIT', true, (fit) => fit.standardizedFitChange),
} as const;

export type MeasureName = keyof typeof MEASURES;
export const MEASURE_NAMES = Object.keys(MEASURES) as MeasureName[];

/** Each of these saves several variables. FITS stands for all the measures of influence on the fit. */
export const SAVE_KEYWORDS = [...MEASURE_NAMES, 'DFBETA', 'SDBETA', 'MCIN', 'ICIN', 'FITS'] as const;
export type SaveKeyword = (typeof SAVE_KEYWORDS)[number];
