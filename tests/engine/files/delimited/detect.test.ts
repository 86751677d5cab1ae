// Expected values are read off the inputs by eye.
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { format } from '../../../../engine/values/format';
import { dateValue } from '../../../support/dates';
import { detected } from '../../../support/import';

const CLEAN = 'id,name,pay,born\n1,Zoë,1234.5,1990-03-14\n2,"Lee, A",-0.25,1985-11-02\n3,Bo,,\n';
const DATA = {
  id: [1, 2, 3],
  name: ['Zoë', 'Lee, A', 'Bo'],
  pay: [1234.5, -0.25, NaN],
  born: [dateValue('1990-03-14'), dateValue('1985-11-02'), NaN],
};

test.each<[string, string | Uint8Array]>([
  ['as it is', CLEAN],
  ['with a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
  ['with CR alone and no last line end', CLEAN.trimEnd().replaceAll('\n', '\r')],
  ['in UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['in a code page', Buffer.from(CLEAN, 'latin1')],
  ['under a title, with empty rows', `Wave 2,,,\nSource: us\n\n${CLEAN.replace('\n2', '\n,,,\n\n2')}\n\n`],
  ['in German', 'id;name;pay;born\n1;Zoë;1.234,50 €;14.03.1990\n2;Lee, A;-0,25 €;02.11.1985\n3;Bo;-;\n'],
  ['in American', 'id\tname\tpay\tborn\n1\tZoë\t$1,234.50\t3/14/1990\n2\tLee, A\t($0.25)\t11/2/1985\n3\tBo\tN/A\tNA\n'],
  [
    'with months in words',
    'sep=|\nid|name|pay|born\n1|Zoë|1 234.5|March 14th, 1990\n2|Lee, A|−0.25|2-Nov-1985\n3|Bo|#N/A|\n',
  ],
  [
    'padded and quoted',
    "'id', 'name', 'pay', 'born'\n'1', 'Zoë', '1234.5', 1990-03-14\n2, 'Lee, A', -.25, 1985/11/2\n3, Bo, , \n",
  ],
  ['between empty columns', CLEAN.replace(/^(.+)$/gm, ',$1,,')],
])('a table %s gives the same data', async (_, content) => {
  const { data, warnings } = await detected(content);
  expect(data).toEqual(DATA);
  expect(warnings).toEqual([]);
});

test('judges by the whole column', async () => {
  const rows = Array.from({ length: 20000 }, (_, i) => `${i},${i},1/2/2020,x`);
  const { data, notes } = await detected(`a,b,c,d\n${rows.join('\n')}\n0.5,refused,13/2/2020,${'y'.repeat(300)}`);
  expect([data.a.at(-1), data.b.at(-2), data.b.at(-1), data.c[0], data.d.at(-1)]).toEqual([
    0.5,
    '19999',
    'refused',
    dateValue('2020-02-01'),
    'y'.repeat(300),
  ]);
  expect(notes).toMatch(/"refused" \(line 20002\): b/);
});

test('keeps identifiers and mixed units as text, and NA in text', async () => {
  const { data } = await detected(
    'zip,card,phone,share,land,range\n10115,1,5,50%,NA,1-2\n01067,12345678901234567891,+4930123456,0.5,DE,3\n',
  );
  expect(data).toEqual({
    zip: ['10115', '01067'],
    card: ['1', '12345678901234567891'],
    phone: ['5', '+4930123456'],
    share: ['50%', '0.5'],
    land: ['NA', 'DE'],
    range: ['1-2', '3'],
  });
});

test('says how it took what is ambiguous, and can be overruled', async () => {
  const text = 'when\tn\n01/02/03\t1,234\n';
  const first = await detected(text);
  expect(first.data).toEqual({ when: [dateValue('2003-01-02')], n: [1234] });
  expect(first.notes).toMatch(/month, day, year.*DATEORDER=DMY or YMD/);
  expect(first.notes).toMatch(/set off thousands.*DECIMAL=COMMA/);
  expect((await detected(text, { dateOrder: 'YMD', decimal: ',' })).data).toEqual({
    when: [dateValue('2001-02-03')],
    n: [1.234],
  });
});

test('keeps a row of totals, and points it out', async () => {
  const { data, notes } = await detected('town,n\nA,１２\nB,2.5-\nTotal,9.5\n');
  expect(data.n).toEqual([12, -2.5, 9.5]);
  expect(notes).toMatch(/begins "Total" \(4\) was read as a case/);
});

test('reads times, and dates with them', async () => {
  const { data } = await detected('t,us,iso\n2:30 PM,1/13/2020 12:05 AM,2020-01-13T08:00:01.5Z\n');
  expect(data).toEqual({
    t: [52200],
    us: [dateValue('2020-01-13T00:05:00')],
    iso: [dateValue('2020-01-13T08:00:01.5')],
  });
});

test('makes names of headings and keeps the headings as labels', async () => {
  const { dataset } = await detected(
    `What's your age?,by,x,X,,"2nd\nwave",end.,${'long '.repeat(60)}\n1,2,3,4,5,6,7,8\n`,
  );
  expect(dataset.dictionary.variables.slice(0, 7).map(({ name, label }) => [name, label])).toEqual([
    ['What_s_your_age', "What's your age?"],
    ['vby', 'by'],
    ['x', undefined],
    ['X_A', undefined],
    ['VAR001', undefined],
    ['v2nd_wave', '2nd wave'],
    ['end', 'end.'],
  ]);
});

test.each<[string, string, object]>([
  ['no header', '1,a\n2,b\n', { VAR001: [1, 2], VAR002: ['a', 'b'] }],
  ['years as headings', 'land,2019,2020\nDE,1,2\n', { land: ['DE'], v2019: [1], v2020: [2] }],
  ['one column with decimal commas and a gap', 'x\n1,5\n\n2,25\n', { x: [1.5, NaN, 2.25] }],
  ['row names', '"x" "y"\n"r1" 1 2\n"r2" 3 4\n', { VAR001: ['r1', 'r2'], x: [1, 3], y: [2, 4] }],
  ['a stray quote', 'a,b\n1,"5 inch\n2,"ok"\n', { a: [1, 2], b: ['"5 inch', 'ok'] }],
  ['a row longer than the header', 'a,b\n1,2\n3,4,5\n6,7\n', { a: [1, 3, 6], b: [2, 4, 7], VAR001: [NaN, 5, NaN] }],
])('loses nothing of a file with %s', async (_, text, data) => expect((await detected(text)).data).toEqual(data));

test.each([
  ['windows-1251', 'Москва и область'],
  ['Shift_JIS', 'ポイントの表です'],
])('guesses %s and says so', async (encoding, town) => {
  const { data, notes } = await detected(iconv.encode(`n|town\n1|${town}\n`, encoding));
  expect(data.town).toEqual([town]);
  expect(notes).toContain(encoding);
});

test("follows the user's choices for columns, and previews them", async () => {
  const columns = { 0: { name: 'code', format: format('A', 0) }, 1: { skip: true }, 2: { label: 'Pay' } };
  const { data, preview } = await detected(CLEAN, { columns, missingWords: ['-0.25'] });
  expect(data).toEqual({ code: ['1', '2', '3'], pay: [1234.5, NaN, NaN], born: DATA.born });
  expect(preview.cases).toEqual([
    ['1', 'Zoë', 1234.5, DATA.born[0]],
    ['2', 'Lee, A', NaN, DATA.born[1]],
  ]);
  expect(preview.cells[2]).toEqual({ number: 3, cells: ['2', 'Lee, A', '-0.25', '1985-11-02'] });
});
