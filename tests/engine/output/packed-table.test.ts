import { expect, test } from 'vitest';
import { packItem, unpackItem } from '../../../engine/output/packed-table';
import { inlineData, run } from '../../support/run';

test.each(['LIST /FORMAT=NUMBERED.', 'FREQUENCIES x /STATISTICS=NONE.'])(
  '%s survives packing and cloning',
  async (syntax) => {
    const x = Array.from({ length: 700 }, (_, i) => (i % 50 ? i / 4 : NaN));
    const data = inlineData({ x, word: x.map((_, i) => `w${i % 3}`), code: x.map((_, i) => i % 4) });
    const table = (await run(`${data}VALUE LABELS x 1 'one' /code 2 'two'.\n${syntax}`)).items.at(-1);
    const packed = packItem(table);
    expect(packed.cells.size).toBe(0);
    expect(packed.packed.cells.models.length).toBeLessThan(20);
    const { cells, ...rest } = unpackItem(structuredClone(packed));
    expect({ ...rest, cells: [...cells] }).toEqual({ ...table, cells: [...table.cells] });
  },
);
