// What the Data and Transform dialogs' syntax does. Expected values are worked by hand unless a comment says otherwise.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Distribution } from '../../../engine/numerics/percentiles';
import { splitCommands } from '../../../engine/syntax/splitter';
import { dataContext, readDialog, startingState } from '../../../renderer/dialogs/framework/state';
import { DIALOGS } from '../../../renderer/dialogs/registry';
import {
  binsAt,
  binWeights,
  deviationCuts,
  equalWidthCuts,
  percentileCuts,
} from '../../../renderer/dialogs/transform/bins';
import { BLANK_RULE } from '../../../renderer/dialogs/transform/value-rules';
import { inlineData, run } from '../../support/run';

const DATA = inlineData({
  id: [1, 2, 3, 4, 5, 6],
  x: [10, 20, 20, 30, NaN, 50],
  code: ['5', 'a', 'b', '12', 'a', 'c'],
});

/** Opens a dialog on the data that some syntax leaves. */
async function open(name: string, setUp = DATA) {
  const { default: definition } = await DIALOGS[name]();
  const result = await run(setUp);
  const context = () => {
    const dataset = result.session.readData();
    return dataContext(dataset.dictionary.toData(), dataset.caseCount);
  };
  const start = () => startingState(definition, context());
  const read = (choices) => readDialog(definition, { ...start(), ...choices }, context());
  async function press(choices) {
    const { fault, syntax } = read(choices);
    expect(fault).toBeUndefined();
    await result.more(syntax);
    expect(result.errors).toEqual([]);
    const dataset = result.session.readData();
    return Object.fromEntries(dataset.dictionary.variables.map((one) => [one.name, Array.from(dataset.values(one))]));
  }
  return { start, read, press, context };
}

const target = { name: 'y', label: '' };

describe('expressions', () => {
  test('no typed text becomes a further command', async () => {
    const { default: definition } = await DIALOGS.compute();
    const { start, context } = await open('compute');
    const [initial, data] = [start(), context()];
    const piece = fc.constantFrom(
      'x',
      '1.',
      '.',
      ' ',
      '\n',
      '\r',
      '\n\n',
      '\u2028',
      "'",
      '"',
      '“',
      '”',
      '/*',
      '*/',
      '/',
      '*',
      '(',
      ')',
      '+',
      'X',
      'ERASE',
      'BEGIN DATA',
      '!m',
      'x'.repeat(70),
      "'a. '",
      '“b. c”',
    );
    const typed = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''));
    let accepted = 0;
    for (const [expression, condition] of fc.sample(fc.tuple(typed, fc.oneof(fc.constant(''), typed)), {
      seed: 8,
      numRuns: 2000,
    })) {
      const { syntax } = readDialog(definition, { ...initial, target, expression, condition }, data);
      if (!syntax) continue;
      accepted++;
      for (const mode of ['auto', 'interactive'] as const)
        expect([...splitCommands(syntax, mode)], syntax).toHaveLength(2);
    }
    expect(accepted).toBeGreaterThan(150);
  });

  test('a condition cannot close its own parenthesis', async () => {
    const { read } = await open('compute');
    expect(read({ target, expression: '1', condition: '1) x = (2' }).fault).toBe(
      'A closing parenthesis has no opening one.',
    );
  });

  test('a new string variable is declared first', async () => {
    const { press } = await open('compute');
    const { y } = await press({ target, expression: 'CONCAT(RTRIM(code), “.”).', condition: 'id < 3', type: 'string' });
    expect(y).toEqual(['5.', 'a.', '', '', '', '']);
  });
});

describe('Select Cases', () => {
  test.each([
    { mode: 'condition', condition: "x > 10 AND code <> 'a'" },
    { mode: 'share', percent: 12.5 },
    { mode: 'exact', size: 2, population: 5 },
    { mode: 'range', first: 2, last: 4 },
    { mode: 'variable', variable: 'x' },
  ])('opens on the selection that is in force: $mode', async (choices) => {
    const { press, start } = await open('selectCases');
    await press(choices);
    expect(start()).toMatchObject(choices);
  });

  test('an exact sample has its size, within the first cases', async () => {
    const { press } = await open('selectCases', `${DATA}SET SEED=1.`);
    for (let draw = 0; draw < 20; draw++) {
      const { filter_$: chosen } = await press({ mode: 'exact', size: 3, population: 4 });
      expect([chosen.filter(Boolean).length, chosen[4], chosen[5]]).toEqual([3, 0, 0]);
    }
  });

  test('deleting outside a range counts the original cases', async () => {
    const { press } = await open('selectCases');
    expect((await press({ mode: 'range', first: 3, last: 4, output: 'delete' })).id).toEqual([3, 4]);
  });
});

describe('Recode', () => {
  const rule = (parts) => ({ ...BLANK_RULE, ...parts });

  test('"all other values" waits for the other rules and for conversion', async () => {
    const { press } = await open('recodeDifferent');
    const rules = [rule({ from: 'else', value: '0' }), rule({ low: 'a', value: '1' }), BLANK_RULE];
    const made = await press({ variables: [{ variable: 'code', name: '', label: '' }], rules, convert: true });
    expect(made.code_r).toEqual([5, 1, 0, 12, 1, 0]);
  });

  test('dates are typed as dates', async () => {
    const { press } = await open(
      'recodeDifferent',
      `${DATA}COMPUTE day = DATE.DMY(id, 3, 2025).\nFORMATS day (DATE11).`,
    );
    const rules = [rule({ from: 'lowest', low: '2025-03-02', value: '1' })];
    const made = await press({ variables: [{ variable: 'day', name: 'early', label: '' }], rules });
    expect(made.early).toEqual([1, 1, NaN, NaN, NaN, NaN]);
  });
});

describe('Visual Binning', () => {
  const distribution = new Distribution({
    values: Float64Array.of(10, 20, 30, 50),
    weights: Float64Array.of(1, 2, 1, 1),
  });

  test.each([
    ['lower', false, [1, 1, 1, 2, NaN, 3], [3, 1, 1]],
    ['upper', false, [1, 2, 2, 3, NaN, 3], [1, 2, 2]],
    ['lower', true, [3, 3, 3, 2, NaN, 1], [3, 1, 1]],
  ] as const)('a value on a cut point goes in the %s bin (reversed: %s)', async (side, reverse, codes, counts) => {
    const { press } = await open('visualBinning');
    expect((await press({ source: 'x', bins: binsAt('x', [30, 20]), side, reverse })).x_binned).toEqual(codes);
    expect(binWeights(distribution, [20, 30], side)).toEqual(counts);
  });

  test('proposes cut points', () => {
    expect(equalWidthCuts(distribution, 4)).toEqual([20, 30, 40]);
    expect(percentileCuts(distribution, 2, 'lower')).toEqual([20]);
    expect(percentileCuts(distribution, 2, 'upper')).toEqual([30]);
    // The mean is 26 and the variance 230.
    expect(deviationCuts(distribution, 1)).toEqual([10.83, 26, 41.17]);
  });
});

describe('Merge Files', () => {
  const setUp = `${inlineData({ key: [3, 1, 9], x: [7, 8, 9], code: [1, 2, 3] })}DATASET NAME other.\n${DATA}`;
  const variables = ['key', 'x', 'code'].map((name) => ({ name, width: 0 }));
  const other = { kind: 'dataset', place: 'other', variables };

  test('adds cases under paired names, and keeps a name of another type apart', async () => {
    const { press } = await open('addCases', setUp);
    const merged = await press({ other, pairing: { pairs: [['key', 'id']], toggled: [] } });
    expect(Object.keys(merged)).toEqual(['id', 'x', 'code', 'code_2']);
    expect([merged.id.slice(5), merged.code_2.slice(5)]).toEqual([
      [6, 3, 1, 9],
      [NaN, 1, 2, 3],
    ]);
  });

  test('looks cases up by a key of another name, and leaves repeated names out unless asked', async () => {
    const { press, read } = await open('addVariables', setUp);
    const choices = { other, method: 'lookup', keys: ['id'] };
    expect(read(choices).fault).toContain('no variable of the same name and type as id');
    const merged = await press({ ...choices, pairing: { pairs: [['key', 'id']], toggled: ['there x'] } });
    expect(Object.keys(merged)).toEqual(['id', 'x', 'code', 'x_2']);
    expect(merged.x_2).toEqual([8, NaN, 7, NaN, NaN, NaN]);
  });
});

test('Data File Comments adds only the new lines, and writes edited ones anew', async () => {
  const { press, start, context } = await open('comments');
  const notes = () => context().dictionary.properties.documents.filter((line) => !line.includes('(Entered'));
  await press({ comments: "It's one.\n\nEXECUTE." });
  await press({ comments: `${start().comments}\nTwo` });
  expect(notes()).toEqual(["It's one.", '', 'EXECUTE.', 'Two']);
  await press({ comments: 'Three' });
  expect(notes()).toEqual(['Three']);
});
