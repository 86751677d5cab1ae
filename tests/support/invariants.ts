// What must hold for every procedure, checked on seeded random data. Call `testInvariants(syntax)` inside a test file.
//
// The syntax may use these variables:
//   id        1, 2, 3, ...
//   x, y, z   correlated measurements; x and y have system-missing values
//   g         1 to 3, with 9 user-missing        h   1 or 2        b   0 or 1, related to x
//   q1 to q4  correlated answers from 1 to 5, with 9 user-missing
//   s         a string: "north", "south" or "west"
import { expect, test } from 'vitest';
import { Random } from '../../engine/numerics/random';
import { attempt, inlineData, run, type Run } from './run';

type Row = Record<string, number | string>;

export interface InvariantOptions {
  /** Checks that do not apply, such as 'weights' for a procedure that lists cases. */
  readonly skip?: readonly ('weights' | 'filter' | 'split')[];
  /** Titles of tables that rightly differ, such as those that show case numbers or come once for all groups. */
  readonly ignoreTables?: readonly string[];
  /** Relative; 1e-8 unless given. */
  readonly tolerance?: number;
}

export function randomRows(count = 90, seed = 1): Row[] {
  const random = new Random(seed);
  const uniform = () => random.uniform();
  const noise = () => (uniform() + uniform() + uniform() - 1.5) * 2;
  const pick = <Item>(...items: Item[]) => items[Math.floor(uniform() * items.length)];
  const rarely = (missing: number, value: number) => (uniform() < 0.05 ? missing : Math.round(value * 100) / 100);
  return Array.from({ length: count }, (_, i) => {
    const trait = noise();
    const answer = () => rarely(9, Math.max(1, Math.min(5, Math.round(3 + trait + noise()))));
    return {
      id: i + 1,
      x: rarely(NaN, 50 + 8 * trait + 5 * noise()),
      y: rarely(NaN, 20 + 2 * trait + 3 * noise()),
      z: Math.round((10 + trait + 2 * noise()) * 100) / 100,
      g: rarely(9, pick(1, 2, 3)),
      h: pick(1, 2),
      b: trait + 2 * noise() > 0 ? 1 : 0,
      ...{ q1: answer(), q2: answer(), q3: answer(), q4: answer() },
      s: pick('north', 'south', 'west'),
      copies: pick(0, 1, 1, 2, 2, 3),
      chosen: pick(0, 1, 1, 1),
      part: i < count / 2 ? 1 : 2,
    };
  });
}

/** Syntax that makes the rows the active dataset. */
export function dataOf(rows: readonly Row[]) {
  const columns = Object.keys(rows[0]).map((name) => [name, rows.map((row) => row[name])]);
  return `${inlineData(Object.fromEntries(columns))}MISSING VALUES g q1 TO q4 (9).\n`;
}

function resultsOf(result: Run, ignoreTables: readonly string[]) {
  return result.tables().flatMap((table) => {
    const title = table.text(table.table.title);
    if (title === 'Split Values' || ignoreTables.includes(title)) return [];
    return table.entries().map(({ labels, cell }) => ({
      place: [title, ...labels].join(' / '),
      value: 'value' in cell ? cell.value : table.text(cell),
    }));
  });
}

const DEGENERATE: Record<string, (rows: Row[]) => string> = {
  'no cases': (rows) => `${dataOf(rows)}SELECT IF id < 0.\n`,
  'one case': (rows) => dataOf(rows.slice(0, 1)),
  'two cases': (rows) => dataOf(rows.slice(0, 2)),
  'equal cases': (rows) => dataOf(rows.map(() => ({ ...rows[0], x: 0.1, y: 0.1, g: 1, q1: 3, q2: 3, q3: 3, q4: 3 }))),
  'constant measurements': (rows) => dataOf(rows.map((row) => ({ ...row, x: 0.1, y: 7, z: 0, q1: 3, q2: 3 }))),
  'missing measurements': (rows) => dataOf(rows.map((row) => ({ ...row, x: NaN, y: NaN, z: NaN, q1: 9, q2: 9 }))),
  'missing groups': (rows) => dataOf(rows.map((row) => ({ ...row, g: 9, h: NaN, b: NaN }))),
  'tiny weights': (rows) => `${dataOf(rows.map((row) => ({ ...row, copies: 0.001 })))}WEIGHT BY copies.\n`,
};

export function testInvariants(syntax: string, options: InvariantOptions = {}) {
  const { skip = [], ignoreTables = [], tolerance = 1e-8 } = options;
  const rows = randomRows();
  const name = syntax.trim().replace(/\s+/g, ' ').slice(0, 60);
  const command = syntax.trim().replace(/\n\s+/g, '\n ');
  const results = async (setUp: string) => resultsOf(await run(`${setUp}${command}\n`), ignoreTables);

  async function expectSame(setUp: string, ...references: string[]) {
    const actual = await results(setUp);
    const expected = (await Promise.all(references.map(results))).flat();
    expect(expected.length, 'cells to compare').toBeGreaterThan(0);
    const snapped = actual.map((entry, i) => {
      const [a, b] = [entry.value, expected[i]?.value];
      const close = typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= tolerance * (1 + Math.abs(b));
      return close ? { ...entry, value: b } : entry;
    });
    expect(snapped).toEqual(expected);
  }

  if (!skip.includes('weights')) {
    test(`${name}: integer weights equal repeated rows`, () =>
      expectSame(`${dataOf(rows)}WEIGHT BY copies.\n`, dataOf(rows.flatMap((row) => Array(row.copies).fill(row)))));
  }
  if (!skip.includes('filter')) {
    test(`${name}: FILTER equals SELECT IF`, () =>
      expectSame(`${dataOf(rows)}FILTER BY chosen.\n`, `${dataOf(rows)}SELECT IF chosen = 1.\n`));
  }
  if (!skip.includes('split')) {
    test(`${name}: a split equals separate runs`, () =>
      expectSame(
        `${dataOf(rows)}SPLIT FILE SEPARATE BY part.\n`,
        ...[1, 2].map((part) => dataOf(rows.filter((row) => row.part === part))),
      ));
  }
  test(`${name}: degenerate data cause no fault`, async () => {
    for (const [kind, setUp] of Object.entries(DEGENERATE)) {
      const result = await attempt(setUp(rows.slice(0, 20)));
      expect(result.errors, `setting up ${kind}`).toEqual([]);
      await result.more(command);
      expect(result.errors.join('\n'), kind).not.toMatch(/fault of its own|more memory/);
      const texts = [...result.warnings, ...result.errors, ...result.tables().flatMap(({ table }) => table.footnotes)];
      expect(texts.join('\n'), kind).not.toMatch(/NaN|undefined|Infinity/);
    }
  });
}
