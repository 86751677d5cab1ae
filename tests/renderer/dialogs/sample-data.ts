// The dataset on which dialogs are tried.
import { dataContext } from '../../../renderer/dialogs/framework/state';
import { inlineData, run } from '../../support/run';
import { CUSTOM_STATES } from './custom-states';
import { someState } from './random-state';

const column = (value: (row: number) => number | string) => Array.from({ length: 36 }, (_, row) => value(row));
const scatter = (seed: number, levels: number) =>
  column((row) => Math.floor(Math.abs(Math.sin(seed * (row + 1) ** 1.5)) * 1000) % levels);

// Some names are also keywords, or are not ASCII.
const COLUMNS = {
  ...Object.fromEntries([2, 2, 2, 3, 3, 4, 5, 6, 7, 9].map((levels, i) => [`v${i}`, scatter(i + 1, levels)])),
  missing: scatter(11, 3),
  größe: scatter(12, 8),
  gaps: scatter(13, 4).map((value, row) => (row === 20 || row === 31 ? NaN : value)),
  town: column((row) => ["St John's", 'Ayr.', 'Say "hi"'][row % 3]),
  code: column((row) => 'ab'[(row >> 1) % 2]),
};
export const DATA = `${inlineData(COLUMNS)}VALUE LABELS v0 0 'No' 1 'Yes'.
MISSING VALUES v9 (8).
MRSETS /MDGROUP NAME=$set VARIABLES=v0 v1 v2 VALUE=1.
`;

export async function dialogData() {
  const dataset = (await run(DATA)).session.readData();
  return dataContext(dataset.dictionary.toData(), dataset.caseCount);
}

export function statesOf(name, definition, data) {
  return someState(definition.fields, data, CUSTOM_STATES[name]?.(data) ?? {}, (variable) => COLUMNS[variable]);
}
