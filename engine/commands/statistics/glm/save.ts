import type { CaseFit } from '../../../numerics/linear-model/influence';
import type { GroupResult, NewColumn } from '../../../runtime/procedure';
import { scanFits, type GlmResult } from './compute';
import { SAVE_KEYWORDS, type GlmOptions, type SaveKeyword } from './options';

const MEASURES: Record<SaveKeyword, readonly [prefix: string, label: string, of: (fit: CaseFit) => number]> = {
  PRED: ['PRE_', 'Predicted Value', (fit) => fit.predicted],
  SEPRED: ['SEP_', 'Standard Error of Predicted Value', (fit) => fit.predictionError],
  RESID: ['RES_', 'Residual', (fit) => fit.residual],
  ZRESID: ['ZRE_', 'Standardized Residual', (fit) => fit.standardizedResidual],
  SRESID: ['SRE_', 'Studentized Residual', (fit) => fit.studentizedResidual],
  DRESID: ['DRE_', 'Deleted Residual', (fit) => fit.deletedResidual],
  COOK: ['COO_', "Cook's Distance", (fit) => fit.cooksDistance],
  LEVER: ['LEV_', 'Uncentered Leverage Value', (fit) => fit.hat],
};

export function saveGlm({ result }: GroupResult<GlmResult | undefined>, options: GlmOptions, column: NewColumn): void {
  const requests = [...options.saves].sort(
    (a, b) => SAVE_KEYWORDS.indexOf(a.keyword) - SAVE_KEYWORDS.indexOf(b.keyword),
  );
  const targets = requests.flatMap(({ keyword, name }) => {
    const [prefix, label, of] = MEASURES[keyword];
    return options.dependents.map(({ name: owner }, dependent) => ({
      dependent,
      of,
      values: column(options.saved.get({ prefix, name, label: `${label} for ${owner}` }, owner)),
    }));
  });
  if (!result || !targets.length) return;
  options.dependents.forEach((_, dependent) => {
    const own = targets.filter((target) => target.dependent === dependent);
    scanFits(result, dependent, true, (fit, { rows }, i) => {
      for (const { of, values } of own) {
        const value = of(fit);
        values[rows[i]] = Number.isFinite(value) ? value : NaN;
      }
    });
  });
}
