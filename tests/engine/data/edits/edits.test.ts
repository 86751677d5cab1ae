// Expected values are worked by hand. Dates are days since 14 October 1582, counted with JavaScript's Date, times 86,400.
import { describe, expect, test } from 'vitest';
import { format } from '../../../../engine/values/format';
import { formatToString } from '../../../../engine/values/format-spec';
import { createVariable } from '../../../../engine/values/variable';
import { cells, datasetOf, editorOf } from './editor';

const date = (iso: string) => (Date.parse(`${iso}Z`) - Date.parse('1582-10-14T00:00Z')) / 1000;
const YES_NO = new Map([
  [1, 'Yes'],
  [2, 'No'],
]);

const survey = () =>
  editorOf(
    datasetOf([
      [createVariable('vote', 0, { valueLabels: YES_NO, missing: { values: [9] } }), [1, 2, 9, 1]],
      [createVariable('town', 6), ['Oslo', 'Bergen', '12', '']],
      [createVariable('score'), [12, 1.23456, NaN, 2]],
    ]),
  );

describe('sharing', () => {
  const large = () => {
    const rows = Array.from({ length: 3000 }, (_, row) => row);
    return editorOf(
      datasetOf(
        [
          [createVariable('a'), rows],
          [createVariable('b'), rows],
        ],
        [1000, 1000, 1000],
      ),
    );
  };
  const chunks = ({ engine }) => [...engine.dataset.columns.values()].flat().filter(Boolean);

  test.each([
    ['edit.type', { range: cells(1500, 0), text: '1' }, 1],
    ['edit.clear', cells(990, 1, 20), 2],
    ['edit.deleteCases', { start: 1200, end: 1300 }, 2],
    ['edit.insertCases', { before: 3000, count: 1 }, 0],
    ['edit.moveCases', { start: 0, end: 1000, before: 3000 }, 0],
    ['edit.moveVariables', { start: 0, end: 1, before: 2 }, 0],
  ])('%s remakes only the chunks that it touches', (name, params, remade) => {
    const editor = large();
    const before = chunks(editor);
    editor.call(name, params);
    expect(editor.engine.history.undoLabel).toBeDefined();
    expect(chunks(editor).filter((chunk) => !before.includes(chunk))).toHaveLength(remade);
  });

  test('cases typed one by one fill a block before they start another', () => {
    const editor = large();
    for (let row = 3000; row < 3300; row++) editor.type(row, 0, '1');
    expect(editor.engine.dataset.blockLengths).toEqual([1000, 1000, 1000, 256, 44]);
  });

  test('typing the value that is there makes no step to undo', () => {
    const editor = large();
    editor.type(7, 0, '7');
    expect(editor.engine.history.undoLabel).toBeUndefined();
  });
});

describe('entering values', () => {
  test('typing into an empty sheet makes cases, and variables of the right types', () => {
    const editor = editorOf();
    ['5', 'Ann', '2024-03-05', 'NA'].forEach((text, column) => editor.type(1, column + 1, text));
    expect(Object.values(editor.values()).map((values) => values[1])).toEqual([
      NaN,
      5,
      'Ann',
      date('2024-03-05T00:00'),
      'NA',
    ]);
    const formats = editor.engine.dataset.dictionary.variables.map(({ print }) => formatToString(print));
    expect(formats).toEqual(['F8.2', 'F8.2', 'A24', 'SDATE10', 'A24']);
  });

  test('a typed value that does not fit is refused, and a label stands for its value', () => {
    const editor = survey();
    expect(() => editor.type(9, 0, 'perhaps')).toThrow('"perhaps" does not fit vote. It is not a number.');
    expect(() => editor.type(0, 1, 'Trondheim')).toThrow('It has 9 characters, and there is room for 6.');
    editor.type(0, 0, 'no');
    expect(editor.values().vote).toEqual([2, 2, 9, 1]);
  });

  test('a pasted table with headings names and types its variables', () => {
    const editor = editorOf();
    const { range, notes } = editor.paste(cells(0, 0), [
      ['id', 'Net pay', 'id', 'zip'],
      ['1', '1,5', 'a', '01234'],
      ['2', 'NA', 'b', '99999'],
    ]);
    expect(editor.values()).toEqual({ id: [1, 2], Net_pay: [1.5, NaN], id_2: ['a', 'b'], zip: ['01234', '99999'] });
    expect(editor.variable('Net_pay').label).toBe('Net pay');
    expect([range, notes]).toEqual([cells(0, 0, 2, 4), ['The first row became the names of the variables.']]);
  });

  test('a table of words alone keeps its first row, unless that is said to be headings', () => {
    const rows = [['name'], ['Ann']];
    const [plain, headed] = [editorOf(), editorOf()];
    plain.paste(cells(0, 0), rows);
    headed.paste(cells(0, 0), rows, { headings: true });
    expect([plain.values(), headed.values()]).toEqual([{ VAR00001: ['name', 'Ann'] }, { name: ['Ann'] }]);
  });

  test('a paste repeats to fill the selection, and widens a string', () => {
    const editor = survey();
    expect(editor.paste(cells(0, 1, 4), [['Trondheim'], ['Å']]).notes).toEqual([
      'town was widened to 9 to hold the new values.',
    ]);
    expect(editor.values().town).toEqual(['Trondheim', 'Å', 'Trondheim', 'Å']);
    expect(editor.variable('town')).toMatchObject({ width: 9, print: format('A', 9) });
  });

  test('a paste with misfits changes nothing until it is accepted', () => {
    const editor = survey();
    const rows = [['5'], ['many']];
    expect(editor.paste(cells(0, 2), rows).losses).toEqual(['Case 2: "many" does not fit score. It is not a number.']);
    expect(editor.engine.history.undoLabel).toBeUndefined();
    editor.paste(cells(0, 2), rows, { accept: true });
    expect(editor.values().score).toEqual([5, NaN, NaN, 2]);
  });

  test('absurd sizes are refused', () => {
    expect(() => survey().type(2e9, 0, '1')).toThrow('At most 10,000,000 cases');
    expect(() => survey().type(0, 2e9, '1')).toThrow('At most 100,000 variables');
  });
});

describe('types and widths', () => {
  test('numbers become strings with all their digits, and come back the same', () => {
    const editor = survey();
    expect(editor.change(2, { type: 'A' }).losses).toEqual([]);
    expect(editor.values().score).toEqual(['12', '1.23456', '', '2']);
    expect(editor.change(2, { type: 'F' }).losses).toEqual([]);
    expect(editor.values().score).toEqual([12, 1.23456, NaN, 2]);
  });

  test('labels and missing values follow a change of type', () => {
    const editor = survey();
    editor.change(0, { format: format('A', 1) });
    expect(editor.variable('vote')).toMatchObject({ missing: { values: ['9'] } });
    expect([...editor.variable('vote').valueLabels.keys()]).toEqual(['1', '2']);
  });

  test.each([
    [
      1,
      { type: 'F' },
      '2 values of town cannot be read in the new type and would be emptied, such as "Oslo" in case 1.',
      [NaN, NaN, 12, NaN],
    ],
    [1, { width: 4 }, '1 value of town would be cut short: "Bergen" in case 2.', ['Oslo', 'Berg', '12', '']],
    [
      2,
      { format: format('A', 4) },
      '1 value of score would be cut short: "1.23456" in case 2.',
      ['12', '1.23', '', '2'],
    ],
  ])('a change that loses values says so first', (position, change, loss, after) => {
    const editor = survey();
    expect(editor.change(position, change).losses).toEqual([loss]);
    expect(editor.engine.history.undoLabel).toBeUndefined();
    editor.change(position, change, true);
    expect(Object.values(editor.values())[position]).toEqual(after);
  });

  test('it also tells of a lost weight, range and label', () => {
    const weight = createVariable('w', 0, {
      missing: { values: [], range: [-9, -1] },
      valueLabels: new Map([
        [10, 'Ten'],
        [11, 'Eleven'],
      ]),
    });
    const dataset = datasetOf([[weight, [1]]]);
    const editor = editorOf(dataset.withDictionary(dataset.dictionary.with({ weightId: weight.id })));
    expect(editor.change(0, { format: format('A', 1) }).losses).toEqual([
      '2 value labels of w would be lost or moved to another value.',
      'w would lose its range of missing values.',
      'w would no longer weight the cases.',
    ]);
  });

  test('more decimals widen the format, and less width drops decimals', () => {
    const editor = survey();
    editor.change(2, { decimals: 10 });
    expect(editor.variable('score').print).toEqual(format('F', 11, 10));
    editor.change(2, { width: 3 });
    expect(editor.variable('score').print).toEqual(format('F', 3, 2));
    expect(editor.values().score[1]).toBe(1.23456);
  });

  test.each([
    [0, { name: 'TOWN' }, 'There is already a variable'],
    [0, { name: 'my vote' }, 'cannot contain a space'],
    [0, { width: 41 }, 'needs a width from 1 to 40'],
    [1, { decimals: 2 }, 'has no decimals'],
    [1, { measure: 'scale' }, 'cannot be a scale'],
    [1, { valueLabels: YES_NO }, 'town is a string variable, but 1 is a number'],
    [0, { missing: { values: [1, 2], range: [7, 9] } }, 'a range and one value'],
  ])('a property that does not suit is refused', (position, change, reason) => {
    expect(() => survey().change(position, change)).toThrow(reason);
  });
});

describe('Find and Replace', () => {
  const query = (text: string, options = {}) => ({
    text,
    wholeCell: false,
    matchCase: false,
    pattern: false,
    labels: true,
    ...options,
  });

  function matches(editor, wanted, backward = false) {
    const { caseCount, dictionary } = editor.engine.dataset;
    const range = cells(0, 0, caseCount, dictionary.variables.length);
    const places = [];
    for (let after = { row: backward ? caseCount : -1, column: 0 }; after;) {
      const { found, resumeAfter } = editor.call('edit.find', { query: wanted, range, after, backward });
      if (found) places.push(`${found.row}:${found.column}`);
      after = found ?? resumeAfter;
    }
    return places;
  }

  test.each([
    ['2', {}, ['1:0', '2:1', '3:2']],
    ['2', { wholeCell: true }, ['1:0', '3:2']],
    ['1.23', {}, ['1:2']],
    ['o', {}, ['0:1', '1:0']],
    ['o', { labels: false }, ['0:1']],
    ['b', { matchCase: true }, []],
    ['.', {}, ['2:2']],
    ['^1\\d', { pattern: true }, ['0:2', '2:1']],
  ])('finds %s with %o in both directions', (text, options, places) => {
    expect(matches(survey(), query(text, options))).toEqual(places);
    expect(matches(survey(), query(text, options), true).reverse()).toEqual(places);
  });

  test('a long search goes on where it left off', () => {
    const editor = editorOf();
    const rows = [0, 149_999, 150_000, 399_999];
    for (const row of rows) editor.call('edit.type', { range: cells(row, 0, 1, 2), text: '3' });
    const places = rows.flatMap((row) => [`${row}:0`, `${row}:1`]);
    expect(matches(editor, query('3'))).toEqual(places);
    expect(matches(editor, query('3'), true).reverse()).toEqual(places);
  });

  test('replaces whole numbers and parts of strings in one step', () => {
    const editor = survey();
    expect(editor.call('edit.replace', { query: query('2'), range: cells(0, 0, 4, 3), replacement: '7' }).count).toBe(
      3,
    );
    expect(editor.values()).toEqual({
      vote: [1, 7, 9, 1],
      town: ['Oslo', 'Bergen', '17', ''],
      score: [12, 1.23456, NaN, 7],
    });
    editor.call('edit.replace', { query: query('Oslo'), range: cells(0, 1), replacement: '$&' });
    expect(editor.values().town[0]).toBe('$&');
  });

  test('a faulty regular expression is explained', () => {
    expect(() => matches(survey(), query('(', { pattern: true }))).toThrow('not valid: Unterminated group.');
  });
});

describe('the summary of a variable', () => {
  test('counts categories apart from missing values', () => {
    const editor = survey();
    expect(editor.call('data.describe', editor.variable('vote').id)).toMatchObject({
      valid: 3,
      userMissing: 1,
      empty: 0,
      categories: [
        [1, 2],
        [2, 1],
      ],
    });
  });

  test('bins a scale', () => {
    const variable = createVariable('x', 0, { measure: 'scale', missing: { values: [999] } });
    const values = [...Array.from({ length: 100 }, (_, i) => i), 999, NaN];
    const { histogram, statistics } = editorOf(datasetOf([[variable, values]], [60, 42])).call(
      'data.describe',
      variable.id,
    );
    expect(histogram).toEqual({ start: 0, binWidth: 5, counts: Array(20).fill(5) });
    // The variance of 0 to n - 1 is n (n + 1) / 12.
    expect(statistics).toEqual({
      minimum: 0,
      maximum: 99,
      mean: 49.5,
      deviation: expect.closeTo(Math.sqrt(10100 / 12), 10),
    });
  });
});
