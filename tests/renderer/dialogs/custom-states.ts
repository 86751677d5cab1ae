// Generators for the fields whose values cannot be drawn from their declarations, by dialog and field.
import fc from 'fast-check';
import type { DataContext } from '../../../renderer/dialogs/framework/fields';
import { PREPARATION_STATES } from './preparation-states';
import { someNames } from './random-state';

function someBlocks(data: DataContext, methods: string[], type?: 'numeric') {
  const block = fc.record({ variables: someNames(data, { type, max: 2 }), method: fc.constantFrom(...methods) });
  return { blocks: fc.array(block, { minLength: 1, maxLength: 2 }) };
}

function someLayout() {
  const name = fc.constantFrom('v0', 'v3', 'missing', 'größe', 'gaps', 'town', '$set');
  const stack = (maxLength: number) => fc.array(fc.uniqueArray(name, { minLength: 1, maxLength: 2 }), { maxLength });
  const choice = fc.record({ scale: fc.boolean(), order: fc.constantFrom('VALUE A', 'LABEL A', 'COUNT D') });
  const choices = fc.dictionary(name, choice, { maxKeys: 3 });
  return { layout: fc.record({ rows: stack(2), columns: stack(2), layers: stack(1), choices }) };
}

const quickExactTests = () => ({ minutes: fc.constant(0.0002) });

export const CUSTOM_STATES: Record<string, (data: DataContext) => Record<string, fc.Arbitrary<unknown>>> = {
  ...PREPARATION_STATES,
  // Some post hoc tests take long with many groups.
  oneway: () => ({ factor: fc.constantFrom('v0', 'v3', 'town') }),
  linearRegression: (data) => someBlocks(data, ['ENTER', 'STEPWISE', 'FORWARD', 'BACKWARD', 'REMOVE'], 'numeric'),
  logisticRegression: (data) => someBlocks(data, ['ENTER', 'FSTEP(LR)', 'FSTEP(COND)', 'BSTEP(WALD)']),
  repeatedMeasures: (data) => ({
    dependents: someNames(data, { type: 'numeric', min: 2 }),
    levels2: fc.constant(2),
    measures: fc.constantFrom(1, 1, 2),
  }),
  customTables: someLayout,
  chiSquare: quickExactTests,
  binomial: quickExactTests,
  runs: quickExactTests,
  oneSampleKs: quickExactTests,
  twoIndependentSamples: quickExactTests,
  kIndependentSamples: quickExactTests,
  twoRelatedSamples: quickExactTests,
  kRelatedSamples: quickExactTests,
};
