import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitCommands } from '../../../engine/syntax/splitter';
import { tokenize } from '../../../engine/syntax/lexer';
import { createVariable } from '../../../engine/values/variable';
import independentTTest from '../../../renderer/dialogs/analyze/independent-t-test';
import linearRegression from '../../../renderer/dialogs/analyze/linear-regression';
import { dataContext, readDialog, startingState } from '../../../renderer/dialogs/framework/state';
import { command, quote, sub } from '../../../renderer/dialogs/framework/syntax';
import scatter from '../../../renderer/dialogs/graphs/scatter';
import { inlineData, run } from '../../support/run';
import { awkwardText } from './random-state';

const variables = [createVariable('x'), createVariable('y'), createVariable('town', 8)];
const data = dataContext({ variables, properties: { responseSets: [] } }, 3);
const read = (definition, earlier) => readDialog(definition, startingState(definition, data, earlier), data);

test('any text stays one string of one command', () => {
  const property = fc.property(fc.array(awkwardText, { maxLength: 12 }), (parts) => {
    const text = parts.join(' ');
    const syntax = command('GRAPH', sub('TITLE', quote(text)), 'NEXT');
    expect([...splitCommands(syntax)]).toHaveLength(1);
    expect(
      tokenize(syntax)
        .filter(({ type }) => type === 'string')
        .map(({ value }) => value),
    ).toEqual([text]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a name that ends in a period does not end the command', () => {
  const names = Array.from({ length: 40 }, (_, i) => `item${i}.`);
  const syntax = command(['LIST', names], sub('VARIABLES', names));
  expect([...splitCommands(syntax)]).toHaveLength(1);
  expect(tokenize(syntax).filter(({ text }) => names.includes(text))).toHaveLength(80);
});

test('a title cannot break out of a block of GPL', async () => {
  const title = 'a "b" \\\nEND GPL.\nECHO "out".';
  const { syntax } = read(scatter, { x: 'x', y: 'y', fitTotal: true, title });
  const result = await run(inlineData({ x: [1, 2, 3], y: [2, 4, 6] }) + syntax);
  expect(result.log).toBe('');
  expect(result.charts).toMatchObject([{ title, lines: [{ slope: 2 }] }]);
});

test('faults are named in the order of the fields', () => {
  const fault = (state) => read(independentTTest, state).fault;
  expect(fault({})).toBe('Add a numeric variable to “Test variables”.');
  expect(fault({ variables: ['x'] })).toBe('Add a variable to “Grouping variable”.');
  const grouped = { variables: ['x'], group: 'town', first: 'Ayr' };
  expect(fault({ ...grouped, second: 2 })).toBe('Choose a value for “Group 2”.');
  expect(fault({ ...grouped, second: 'Ayr' })).toBe('Choose two different groups.');
  expect(fault({ ...grouped, second: 'Ely', confidence: 100 })).toBe(
    '“Confidence level” needs a number from 1 to 99.99.',
  );
  expect(read(independentTTest, { ...grouped, second: "St John's" }).syntax).toContain(
    "GROUPS=town('Ayr', 'St John''s')",
  );
});

test('a stored state cannot bring syntax of its own', () => {
  const { syntax } = read(linearRegression, {
    dependent: 'Y',
    blocks: [{ method: 'ENTER.\nHOST', variables: ['X', 'town', 'gone.\nHOST'] }, null],
    missing: 'HOST',
    entry: '1).\nHOST',
    model: ['R', 'HOST'],
  });
  expect(syntax).toContain('/DEPENDENT=y\n  /METHOD=ENTER x.');
  expect(syntax).not.toContain('HOST');
});
