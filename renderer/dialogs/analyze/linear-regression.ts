import { analysis } from '../framework/dialog';
import { choice, flag, flags, number, section, variable } from '../framework/fields';
import { call, command, sub } from '../framework/syntax';
import { blocks, MODEL_CONDITIONS, modelFault, SELECTION, selectSubcommand, STEPPING } from './regression-fields';
import { CONFIDENCE, missingSubcommand, USER_MISSING } from './shared-fields';

const METHODS = { ENTER: 'Enter', STEPWISE: 'Stepwise', FORWARD: 'Forward', BACKWARD: 'Backward', REMOVE: 'Remove' };

const AXES = {
  DEPENDENT: 'Dependent variable',
  ZPRED: 'Standardized prediction',
  ADJPRED: 'Adjusted prediction',
  ZRESID: 'Standardized residual',
  SRESID: 'Studentized residual',
  DRESID: 'Deleted residual',
  SDRESID: 'Studentized deleted',
  COOK: 'Cook’s distance',
  LEVER: 'Leverage',
};

export default analysis({
  title: 'Linear Regression',
  summary: 'Predicts a numeric outcome from other variables.',
  command: 'REGRESSION',
  fields: {
    dependent: variable('Dependent variable', { type: 'numeric' }),
    blocks: blocks('Predictors', { methods: METHODS, type: 'numeric' }),
    ...section('Statistics', {
      model: flags('Model', { R: 'Model fit', ANOVA: 'ANOVA', CHANGE: 'R² change', SELECTION: 'AIC and BIC' }, [
        'R',
        'ANOVA',
      ]),
      coefficients: flags(
        'Coefficients',
        {
          COEFF: 'Estimates',
          CI: 'Confidence intervals',
          ZPP: 'Part and partial',
          COLLIN: 'Collinearity',
          BCOV: 'Covariance matrix',
        },
        ['COEFF'],
      ),
      confidence: CONFIDENCE,
      descriptives: flag('Descriptives and correlations'),
    }),
    ...section('Residuals and plots', {
      residuals: flags('Residuals', {
        HISTOGRAM: 'Histogram',
        NORMPROB: 'Normal P-P plot',
        DURBIN: 'Durbin-Watson',
        OUTLIERS: 'Ten worst cases',
      }),
      partialPlots: flag('Partial regression plots'),
      y: choice('Scatter plot of', { NONE: 'None', ...AXES }, { menu: true }),
      x: choice('Against', AXES, { menu: true, initial: 'ZPRED', indent: true }),
      casewise: choice('List cases', { NONE: 'None', OUTLIERS: 'Outliers', ALL: 'All' }, { menu: true }),
      cutoff: number('Beyond', 3, { min: 0, unit: 'standard deviations', indent: true }),
      id: variable('Label cases by', { optional: true, shared: true }),
    }),
    ...section('Save', {
      savePredictions: flags('Predicted values', {
        PRED: 'Unstandardized',
        ZPRED: 'Standardized',
        ADJPRED: 'Adjusted',
        SEPRED: 'Standard error',
        MCIN: 'Interval of the mean',
        ICIN: 'Interval of a case',
      }),
      saveResiduals: flags('Saved residuals', {
        RESID: 'Unstandardized',
        ZRESID: 'Standardized',
        SRESID: 'Studentized',
        DRESID: 'Deleted',
        SDRESID: 'Studentized deleted',
      }),
      saveInfluence: flags('Distance and influence', {
        MAHAL: 'Mahalanobis',
        COOK: 'Cook’s distance',
        LEVER: 'Leverage',
        COVRATIO: 'Covariance ratio',
        DFBETA: 'DfBetas',
        SDBETA: 'Standardized DfBetas',
        DFFIT: 'DfFit',
        SDFIT: 'Standardized DfFit',
      }),
    }),
    ...section('Options', {
      constant: flag('Include the constant', true),
      ...STEPPING,
      weight: variable('Weight for least squares', { type: 'numeric', optional: true, shared: true }),
      missing: choice(
        'Missing values',
        { LISTWISE: 'Exclude listwise', PAIRWISE: 'Exclude pairwise', MEANSUBSTITUTION: 'Replace with the mean' },
        { menu: true },
      ),
      userMissing: USER_MISSING,
    }),
    ...SELECTION,
  },
  when: {
    ...MODEL_CONDITIONS,
    confidence: ({ coefficients, savePredictions }) =>
      coefficients.includes('CI') || savePredictions.some((keyword) => keyword.endsWith('CIN')),
    x: ({ y }) => y !== 'NONE',
    cutoff: ({ casewise }) => casewise === 'OUTLIERS',
    id: ({ casewise, residuals }) => casewise !== 'NONE' || residuals.includes('OUTLIERS'),
    missing: ({ weight }) => weight === '',
  },
  fault(state) {
    if (state.blocks[0].method === 'REMOVE')
      return 'The first block has nothing to remove. Choose another method for it.';
    if (state.model.length + state.coefficients.length === 0) return 'Choose at least one statistic.';
    return modelFault(state);
  },
  syntax(state) {
    const { confidence, casewise } = state;
    const axis = (name: string): string => (name === 'DEPENDENT' ? state.dependent : `*${name}`);
    const coefficients = state.coefficients.map(
      (keyword) =>
        ({ CI: call('CI', confidence), COLLIN: 'COLLIN TOL', COEFF: 'COEFF OUTS' })[keyword as string] ?? keyword,
    );
    const savesInterval = state.savePredictions.some((keyword) => keyword.endsWith('CIN'));
    return command(
      'REGRESSION',
      state.descriptives && 'DESCRIPTIVES=MEAN STDDEV CORR SIG N',
      selectSubcommand(state),
      missingSubcommand(state),
      sub('REGWGT', state.weight),
      sub('STATISTICS', coefficients, state.model),
      sub('CRITERIA', call('PIN', state.entry), call('POUT', state.removal), savesInterval && call('CIN', confidence)),
      state.constant ? 'NOORIGIN' : 'ORIGIN',
      sub('DEPENDENT', state.dependent),
      state.blocks.map((block) => sub('METHOD', block.method, block.variables)),
      state.partialPlots && 'PARTIALPLOT=ALL',
      state.y !== 'NONE' && `SCATTERPLOT=(${axis(state.y)}, ${axis(state.x)})`,
      sub('RESIDUALS', state.residuals, call('ID', state.id)),
      casewise !== 'NONE' &&
        sub('CASEWISE', 'PLOT(ZRESID)', casewise === 'ALL' ? 'ALL' : call('OUTLIERS', state.cutoff)),
      sub('SAVE', state.savePredictions, state.saveResiduals, state.saveInfluence),
    );
  },
});
