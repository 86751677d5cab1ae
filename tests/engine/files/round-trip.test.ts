// Seeded properties: what is written reads back the same, and no damage gives anything but a message.
import { describe, expect, test } from 'vitest';
import type { Dataset } from '../../../engine/data/dataset';
import type { MultipleResponseSet } from '../../../engine/data/dictionary';
import { fitString } from '../../../engine/values/encoding';
import { format } from '../../../engine/values/format';
import { UserError } from '../../../engine/values/user-error';
import { createVariable, type Variable } from '../../../engine/values/variable';
import { columnsOf, datasetOf, readBytes, writeBytes } from '../../support/data-files';

function generator(seed: number) {
  let state = seed * 7919;
  const uniform = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = (count: number) => Math.floor(uniform() * count);
  const pick = <Item>(items: readonly Item[]) => items[below(items.length)];
  const some = <Item>(most: number, make: (i: number) => Item) =>
    Array.from({ length: below(most + 1) }, (_, i) => make(i));
  return { uniform, below, pick, some };
}

const LETTERS = { 'UTF-8': [..."ab Z'é€日😀"], 'windows-1251': [..."ab Z'жЯ"], Shift_JIS: [..."ab Z'表あ"] };
const EDGES = [NaN, 0, -100, -99, 151, 152, 153, 154, 155, 32768, -(2 ** 31), 2 ** 53, 0.1, -1 / 3, 1e-60, 1e70];

function randomDataset(seed: number, widths = [1, 7, 8, 9, 255, 256, 504, 505, 767], mostCases = 40) {
  const { uniform, below, pick, some } = generator(seed);
  const encoding = pick(Object.keys(LETTERS)) as keyof typeof LETTERS;
  const text = (bytes: number) => fitString(some(bytes, () => pick(LETTERS[encoding])).join(''), bytes, encoding);
  const label = () => `L${text(30)}`;
  const attributes = () => new Map(some(2, (i) => [`key${i}`, [label(), ...some(2, label)]] as const));
  const number = () => pick([() => below(6), () => pick(EDGES), () => (uniform() - 0.5) * 10 ** (below(20) - 8)])();
  const variables = Array.from({ length: 4 + below(8) }, (_, i): Variable => {
    const width = i > 2 && below(2) ? pick(widths) : 0;
    const value = (room: number) => (width ? text(Math.min(width, room)) : below(200) - 50.5 * below(2));
    const range =
      !width && !below(3)
        ? pick([
            [-Infinity, 3],
            [1, 2.5],
            [9, Infinity],
          ] as const)
        : undefined;
    const values = [...new Set(some(range ? 1 : 3, () => value(8)))];
    const print = width ? format('A', width) : pick([format('F', 5), format('DOLLAR', 12, 2), format('E', 10, 3)]);
    return createVariable(`${pick(['v', 'Question_number_', `x${LETTERS[encoding][5]}.`])}${i}`, width, {
      ...(below(2) && { label: label() }),
      print,
      write: width ? print : pick([print, format('TIME', 11, 2)]),
      valueLabels: new Map(some(4, () => [value(width), label()] as const)),
      missing: range ? { values, range } : { values },
      measure: pick(['nominal', 'ordinal', 'scale'] as const),
      role: pick(['input', 'target', 'both', 'none', 'partition', 'split'] as const),
      alignment: pick(['left', 'right', 'center'] as const),
      displayWidth: 1 + below(40),
      attributes: attributes(),
    });
  });
  const members = [variables[2].id, variables[0].id];
  const dichotomy = { type: 'dichotomy', variables: members, countedValue: below(9) } as const;
  const responseSets: MultipleResponseSet[] = [
    { name: '$kinds', label: label(), type: 'category', variables: members },
    { name: '$ticked', ...dichotomy, categoryLabels: 'variable-labels', labelFromVariable: false },
    { name: '$counted', ...dichotomy, categoryLabels: 'counted-values', labelFromVariable: true },
  ];
  const cases = some(mostCases, () => variables.map(({ width }) => (width ? text(width) : number())));
  const weightId = below(2) ? variables[1].id : undefined;
  const variableSets = [{ name: 'First wave', variables: members }];
  const notes = { fileLabel: label(), documents: some(3, label), attributes: attributes() };
  return datasetOf(variables, cases, { encoding, weightId, responseSets, variableSets, ...notes });
}

/** Everything, with positions in place of ids. */
function described(dataset: Dataset) {
  const { dictionary } = dataset;
  const place = (id?: number) => dictionary.variables.findIndex((variable) => variable.id === id);
  const placed = (group: { variables: readonly number[] }) => ({ ...group, variables: group.variables.map(place) });
  const { responseSets, variableSets, weightId, ...rest } = dictionary.properties;
  const variables = dictionary.variables.map((variable) => ({ ...variable, id: 0 }));
  return [variables, rest, responseSets.map(placed), variableSets.map(placed), place(weightId), columnsOf(dataset)];
}

const SEEDS = Array.from({ length: 9 }, (_, i) => i + 1);
const valuesOf = (dataset: Dataset) => Object.values(columnsOf(dataset));

describe('round trips', () => {
  test.each(['none', 'bytecode', 'zlib'] as const)(
    'a system file with compression %s keeps everything',
    async (compression) => {
      for (const seed of SEEDS) {
        const dataset = randomDataset(seed);
        const password = seed % 3 ? undefined : 'sésame';
        const written = await writeBytes(dataset, 'sav', { compression, password });
        const read = await readBytes(written.bytes, { password });
        expect(described(read.dataset), `seed ${seed}`).toEqual(described(dataset));
        expect([written.warnings, written.notes, read.warnings, read.notes].flat()).toEqual([]);
      }
    },
  );

  test.each(['por', 'dta', 'xpt'])('a .%s file keeps every value and variable label', async (id) => {
    const labels = ({ dictionary }: Dataset) => dictionary.variables.map(({ label }) => label);
    for (const seed of SEEDS) {
      const dataset = randomDataset(seed, id === 'por' ? [1, 8, 80] : [1, 8, 300, 2100], 12);
      const read = await readBytes((await writeBytes(dataset, id)).bytes);
      expect(valuesOf(read.dataset), `seed ${seed}`).toEqual(valuesOf(dataset));
      expect(labels(read.dataset)).toEqual(labels(dataset));
    }
  });

  test.each(['sav', 'zsav', 'por', 'dta', 'xpt'])('cases of a .%s file cross blocks and buffers', async (id) => {
    const cases = Array.from({ length: 35_000 }, (_, i) => [i % 5, i / 4, `town ${i % 700}`]);
    const dataset = datasetOf([createVariable('A'), createVariable('B'), createVariable('C', 12)], cases);
    const starts: number[] = [];
    const onFirstBlock = (start: { dataset: Dataset }) => starts.push(start.dataset.caseCount);
    const read = await readBytes((await writeBytes(dataset, id)).bytes, { onFirstBlock });
    expect(valuesOf(read.dataset).join()).toBe(valuesOf(dataset).join());
    expect(starts).toEqual([16384]);
    expect(read.dataset.chunk(read.variable('A'), 0)?.kind).toBe('byte');
  });
});

describe.each(['sav', 'zsav', 'por', 'dta', 'xpt'])('a damaged .%s file', (id) => {
  const sample = () => randomDataset(4, [5, 20], 60);
  const attempt = (bytes: Uint8Array) =>
    readBytes(bytes).catch((error: unknown) => {
      expect(error).toBeInstanceOf(UserError);
      expect((error as Error).message).toMatch(/".*data"/);
    });

  test('gives its whole cases and a warning when it is cut short', async () => {
    const dataset = sample();
    const { bytes } = await writeBytes(dataset, id);
    let offered = 0;
    for (let step = 0; step < 25; step++) {
      const read = await attempt(bytes.subarray(0, Math.floor((bytes.length * step) / 25)));
      if (!read || read.dataset.caseCount === dataset.caseCount) continue;
      offered++;
      expect(valuesOf(read.dataset)).toEqual(
        valuesOf(dataset).map((values) => values.slice(0, read.dataset.caseCount)),
      );
      expect(read.warnings[0]).toMatch(/cut short at offset \d+/);
    }
    expect(offered).toBeGreaterThan(0);
  });

  test('is read or refused by name when bytes are changed', async () => {
    const { bytes } = await writeBytes(sample(), id);
    const { below, pick } = generator(9);
    for (let round = 0; round < 30; round++) {
      const damaged = Buffer.from(bytes);
      for (let i = 0; i < 4; i++)
        damaged[below(Math.min(bytes.length, pick([300, 2000, 1e6])))] = pick([0, 0x7f, 0xff, below(256)]);
      await attempt(damaged);
    }
  });
});
