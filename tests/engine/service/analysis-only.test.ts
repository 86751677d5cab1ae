// The expected answers follow from what the manual says that each command does to the active dataset.
import { expect, test } from 'vitest';
import { isAnalysisOnly } from '../../../engine/service/analysis-only';

test.each([
  ['FREQ age.\n* A comment.\nT-TEST GROUPS=sex(1,2) /VARIABLES=outcome.\nTITLE "Saved".', true],
  ['REGRESSION /DEPENDENT=y /METHOD=ENTER x /SAVE PRED.', false],
  ['DESCRIPTIVES x /SAV.', false],
  ['DESCRIPTIVES x (zx).', false],
  ['CORRELATIONS x y /MATRIX=OUT(*).', false],
  ['RANK x.', false],
  ['MEANS x.\nSORT CASES BY x.', false],
  ['!myMacro x.', false],
])('%j only reads the data: %s', (text, expected) => {
  expect(isAnalysisOnly({ text, file: 'job.sps' })).toBe(expected);
});
