// Random expressions, compiled, must agree with a plain evaluator written from the manual's rules. Here a missing value
// is null, and each expression carries its own meaning as a closure.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { inlineData, run } from '../../support/run';

const NUMBERS = [0, 1, -2, 2.5, 9, NaN];
const WORDS = ['', 'a', ' ab', 'abab', 'b a'];
const WIDTH = 4;
const CASES = NUMBERS.flatMap((x) => NUMBERS.map((y) => ({ x, y }))).map((row, i) => ({ ...row, s: WORDS[i % 5] }));

const term = (text, value) => ({ text, value });
const finite = (x) => (Number.isFinite(x) ? x + 0 : null);
const strict =
  (f) =>
  (...values) =>
    values.includes(null) ? null : finite(Number(f(...values)));
const valid = (values) => values.filter((value) => value !== null);
const total = (values) => values.reduce((a, b) => a + b, 0);
const order = (a, b) => {
  const [left, right] = [a.padEnd(b.length), b.padEnd(a.length)];
  return left < right ? -1 : left > right ? 1 : 0;
};

const ARITHMETIC = {
  '+': strict((a, b) => a + b),
  '-': strict((a, b) => a - b),
  '*': (a, b) => (a === 0 || b === 0 ? 0 : strict(() => a * b)(a, b)),
  '/': (a, b) => (a === 0 ? 0 : strict(() => a / b)(a, b)),
};
const RELATIONS = {
  '=': (a, b) => a === b,
  NE: (a, b) => a !== b,
  '<': (a, b) => a < b,
  LE: (a, b) => a <= b,
  GT: (a, b) => a > b,
  '>=': (a, b) => a >= b,
};
const LOGIC = {
  AND: (a, b) => (a === 0 || b === 0 ? 0 : a === null || b === null ? null : 1),
  OR: (a, b) => (a === 1 || b === 1 ? 1 : a === null || b === null ? null : 0),
};
const ofValid =
  (least, f) =>
  (...values) =>
    valid(values).length >= least ? f(valid(values)) : null;
const LISTS = {
  SUM: ofValid(1, total),
  'MEAN.2': ofValid(2, (values) => total(values) / values.length),
  MIN: ofValid(1, (values) => Math.min(...values)),
  'MAX.2': ofValid(2, (values) => Math.max(...values)),
  MEDIAN: ofValid(1, (values) => {
    const sorted = values.sort((a, b) => a - b);
    return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
  }),
  NVALID: (...values) => valid(values).length,
};

const apply = (f, parts) => (row) => f(...parts.map((part) => part.value(row)));
const call = (name, f, ...parts) =>
  fc.tuple(...parts).map((chosen) => term(`${name}(${chosen.map(({ text }) => text).join(', ')})`, apply(f, chosen)));
const infix = (table, operand, adapt = (f) => f) =>
  fc
    .tuple(operand, fc.constantFrom(...Object.keys(table)), operand)
    .map(([a, operator, b]) => term(`(${a.text} ${operator} ${b.text})`, apply(adapt(table[operator]), [a, b])));
const constant = (values, write) => fc.constantFrom(...values).map((value) => term(write(value), () => value));

/** y has the user-missing value 9. */
const variable = (name, row) => (name === 'y' && row.y === 9 ? null : finite(row[name]));
const count = constant([0, 1, 2, 3, 6], String);
const shallow = { maxDepth: 4, depthIdentifier: 'expression' };

const { number, logical, text } = fc.letrec((tie) => {
  const [number, logical, text] = [tie('number'), tie('logical'), tie('text')];
  return {
    number: fc.oneof(
      shallow,
      fc.oneof(
        constant([0, 1, 2, 0.5, -3], (value) => `(${value})`),
        fc.constantFrom('x', 'y').map((name) => term(name, (row) => variable(name, row))),
        fc.constant(term('VALUE(y)', (row) => finite(row.y))),
      ),
      infix(ARITHMETIC, number),
      fc.tuple(number, number, number).map((parts) =>
        term(
          `(${parts[0].text} - ${parts[1].text} * ${parts[2].text} / 2 - 1)`,
          apply((a, b, c) => ARITHMETIC['-'](ARITHMETIC['-'](a, ARITHMETIC['/'](ARITHMETIC['*'](b, c), 2)), 1), parts),
        ),
      ),
      call(
        '-',
        strict((a) => -a),
        number,
      ),
      call('ABS', strict(Math.abs), number),
      call('SQRT', strict(Math.sqrt), number),
      call('MOD', (a, b) => (a === 0 && b !== 0 ? 0 : strict(() => a % b)(a, b)), number, number),
      fc.oneof(...Object.entries(LISTS).map(([name, f]) => call(name, f, number, number, number))),
      number.map((index) =>
        term(`v(${index.text})`, (row) => {
          const name = ['x', 'y'][Math.floor(index.value(row) ?? 0) - 1];
          return name ? variable(name, row) : null;
        }),
      ),
      call('LENGTH', (a) => a.length, text),
      call('INDEX', (a, b) => a.indexOf(b) + 1, text, text),
      logical,
    ),
    logical: fc.oneof(
      shallow,
      constant([0, 1], String),
      infix(RELATIONS, number, strict),
      infix(RELATIONS, text, (f) => (a, b) => Number(f(order(a, b), 0))),
      infix(LOGIC, logical),
      logical.map((a) =>
        term(
          `(NOT ${a.text})`,
          apply(
            strict((x) => !x),
            [a],
          ),
        ),
      ),
      call('MISSING', (a) => Number(a === null), number),
      call(
        'ANY',
        (a, ...set) => (a === null || !valid(set).length ? null : Number(set.includes(a))),
        number,
        number,
        number,
      ),
      call(
        'RANGE',
        strict((a, low, high) => (low > high ? NaN : a >= low && a <= high)),
        number,
        number,
        number,
      ),
    ),
    text: fc.oneof(
      shallow,
      fc.oneof(
        constant(['', 'a', 'ab ', ' '], (value) => `'${value}'`),
        fc.constant(term('s', (row) => row.s.padEnd(WIDTH))),
      ),
      call('CONCAT', (a, b) => a + b, text, text),
      call('RTRIM', (a) => a.trimEnd(), text),
      call('LTRIM', (a) => a.trimStart(), text),
      call('UPCASE', (a) => a.toUpperCase(), text),
      call('LPAD', (a, length) => a.padStart(length), text, count),
      call(
        'SUBSTR',
        (a, start, length) => (start < 1 ? '' : a.slice(start - 1, start - 1 + length)),
        text,
        count,
        count,
      ),
      call('REPLACE', (a, b, c) => (b ? a.replaceAll(b, c) : a), text, text, text),
    ),
  };
});

const column = (name) => CASES.map((row) => row[name]);
const DATA = `${inlineData({ x: column('x'), y: column('y'), s: column('s') })}MISSING VALUES y (9).
STRING t (A6).
VECTOR v = x y.`;

it('compiled expressions agree with the plain evaluator', async () => {
  const property = fc.asyncProperty(number, logical, text, async (n, c, t) => {
    const result = await run(`${DATA}\nCOMPUTE n = ${n.text}.\nIF (${c.text}) c = ${n.text}.\nCOMPUTE t = ${t.text}.`);
    const expected = CASES.map((row) => finite(n.value(row)) ?? NaN);
    expect(result.column('n'), n.text).toEqual(expected);
    expect(result.column('c'), c.text).toEqual(CASES.map((row, i) => (c.value(row) === 1 ? expected[i] : NaN)));
    expect(result.column('t'), t.text).toEqual(CASES.map((row) => t.value(row).slice(0, 6).trimEnd()));
  });
  await fc.assert(property, { seed: 20, numRuns: 300 });
}, 30_000);
