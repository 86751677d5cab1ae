import { DOCUMENT_WINDOWS, type MenuTemplate } from './template';

export const analyzeMenu: MenuTemplate = {
  label: 'Analyze',
  windows: DOCUMENT_WINDOWS,
  onDataset: true,
  items: [
    {
      label: 'Reports',
      items: [
        { label: 'Codebook…', action: 'dialog.codebook', keywords: ['data dictionary', 'documentation', 'labels'] },
        { label: 'Case Summaries…', action: 'dialog.caseSummaries', keywords: ['list cases', 'summarize'] },
      ],
    },
    {
      label: 'Descriptive Statistics',
      items: [
        {
          label: 'Frequencies…',
          action: 'dialog.frequencies',
          keywords: ['count', 'median', 'mode', 'percentiles', 'quartiles'],
        },
        {
          label: 'Descriptives…',
          action: 'dialog.descriptives',
          keywords: ['mean', 'standard deviation', 'z-scores', 'standardize', 'skewness'],
        },
        {
          label: 'Explore…',
          action: 'dialog.explore',
          keywords: ['examine', 'normality', 'Shapiro-Wilk', 'Q-Q plot', 'outliers', 'stem-and-leaf'],
        },
        {
          label: 'Crosstabs…',
          action: 'dialog.crosstabs',
          keywords: [
            'chi-square test of independence',
            'contingency table',
            'Fisher’s exact test',
            'Cramér’s V',
            'odds ratio',
            'kappa',
          ],
        },
      ],
    },
    {
      label: 'Tables',
      items: [
        {
          label: 'Custom Tables…',
          action: 'dialog.customTables',
          keywords: ['CTABLES', 'banner', 'nested', 'pivot table', 'column proportions', 'significance letters'],
        },
      ],
    },
    {
      label: 'Compare Means',
      items: [
        { label: 'Means…', action: 'dialog.means', keywords: ['group means', 'breakdown'] },
        { label: 'One-Sample T Test…', action: 'dialog.oneSampleTTest', keywords: ['Student'] },
        {
          label: 'Independent-Samples T Test…',
          action: 'dialog.independentTTest',
          keywords: ['two-sample', 'unpaired', 'Student', 'Welch', 'Levene', 'Cohen’s d'],
        },
        {
          label: 'Paired-Samples T Test…',
          action: 'dialog.pairedTTest',
          keywords: ['dependent', 'matched', 'before and after'],
        },
        {
          label: 'One-Way ANOVA…',
          action: 'dialog.oneway',
          keywords: ['analysis of variance', 'post hoc', 'Tukey', 'Bonferroni', 'contrasts'],
        },
      ],
    },
    {
      label: 'General Linear Model',
      items: [
        {
          label: 'Univariate…',
          action: 'dialog.univariate',
          keywords: ['two-way ANOVA', 'factorial', 'ANCOVA', 'interaction', 'GLM', 'UNIANOVA'],
        },
        { label: 'Multivariate…', action: 'dialog.multivariate', keywords: ['MANOVA', 'MANCOVA', 'Wilks', 'Pillai'] },
        {
          label: 'Repeated Measures…',
          action: 'dialog.repeatedMeasures',
          keywords: ['within-subjects', 'mixed ANOVA', 'Mauchly', 'sphericity', 'Greenhouse-Geisser'],
        },
      ],
    },
    {
      label: 'Correlate',
      items: [
        {
          label: 'Bivariate…',
          action: 'dialog.bivariate',
          keywords: ['correlation', 'Pearson', 'Spearman', 'Kendall’s tau'],
        },
        { label: 'Partial…', action: 'dialog.partialCorrelations', keywords: ['partial correlation', 'control'] },
      ],
    },
    {
      label: 'Regression',
      items: [
        {
          label: 'Linear…',
          action: 'dialog.linearRegression',
          keywords: ['multiple regression', 'OLS', 'least squares', 'hierarchical', 'stepwise', 'VIF'],
        },
        {
          label: 'Binary Logistic…',
          action: 'dialog.logisticRegression',
          keywords: ['logit', 'odds ratio', 'Hosmer-Lemeshow'],
        },
      ],
    },
    {
      label: 'Classify',
      items: [{ label: 'K-Means Cluster…', action: 'dialog.kMeans', keywords: ['quick cluster', 'segmentation'] }],
    },
    {
      label: 'Dimension Reduction',
      items: [
        {
          label: 'Factor…',
          action: 'dialog.factor',
          keywords: ['PCA', 'principal components', 'EFA', 'varimax', 'KMO', 'scree plot'],
        },
      ],
    },
    {
      label: 'Scale',
      items: [
        {
          label: 'Reliability Analysis…',
          action: 'dialog.reliability',
          keywords: ['Cronbach’s alpha', 'internal consistency', 'split-half', 'intraclass correlation', 'ICC'],
        },
      ],
    },
    {
      label: 'Nonparametric Tests',
      items: [
        { label: 'Chi-Square…', action: 'dialog.chiSquare', keywords: ['goodness of fit'] },
        { label: 'Binomial…', action: 'dialog.binomial', keywords: ['proportion'] },
        { label: 'Runs…', action: 'dialog.runs', keywords: ['randomness', 'Wald-Wolfowitz'] },
        {
          label: '1-Sample K-S…',
          action: 'dialog.oneSampleKs',
          keywords: ['Kolmogorov-Smirnov', 'Lilliefors', 'normality'],
        },
        {
          label: '2 Independent Samples…',
          action: 'dialog.twoIndependentSamples',
          keywords: ['Mann-Whitney U', 'Wilcoxon rank-sum'],
        },
        {
          label: 'K Independent Samples…',
          action: 'dialog.kIndependentSamples',
          keywords: ['Kruskal-Wallis', 'median test', 'Jonckheere-Terpstra'],
        },
        {
          label: '2 Related Samples…',
          action: 'dialog.twoRelatedSamples',
          keywords: ['Wilcoxon signed-rank', 'sign test', 'McNemar'],
        },
        {
          label: 'K Related Samples…',
          action: 'dialog.kRelatedSamples',
          keywords: ['Friedman', 'Kendall’s W', 'Cochran’s Q'],
        },
      ],
    },
    {
      label: 'Multiple Response',
      items: [
        { label: 'Define Variable Sets…', action: 'dialog.responseSets' },
        {
          label: 'Frequencies…',
          action: 'dialog.responseFrequencies',
          keywords: ['multiple choice', 'check all that apply'],
        },
        {
          label: 'Crosstabs…',
          action: 'dialog.responseCrosstabs',
          keywords: ['multiple choice', 'check all that apply'],
        },
      ],
    },
    { label: 'ROC Curve…', action: 'dialog.rocCurve', keywords: ['AUC', 'sensitivity', 'specificity'] },
  ],
};
