// Expected values follow chapter 11 of the PSPP manual.
import { expect, test } from 'vitest';
import { attempt, inlineData, run, type Run } from '../../../support/run';

const DATA = inlineData({ v10: [1, 2], v2: [3, 4], s: ['abc', 'd'] });
const names = ({ session }: Run) => session.dictionary.variables.map((variable) => variable.name);

test('properties are set, and DISPLAY lists them', async () => {
  const result =
    await run(`${DATA}VARIABLE LABELS v10 'Ten'.\nFORMATS v10 (DATE11).\nVALUE LABELS v10 '15-OCT-1582' 'Start' /s 'abcd' 'Cut'.
ADD VALUE LABELS s 'd' 'Dee'.\nMISSING VALUES v2 (LO THRU 0, 9) s ('d').\nVARIABLE LEVEL v2 (ORDINAL).\nVARIABLE ROLE /TARGET v2.
VARIABLE ATTRIBUTE VARIABLES=v2 ATTRIBUTE=rule[2]('b') rule[1]('a') DELETE=rule[1].\nDISPLAY DICTIONARY.\nDISPLAY ATTRIBUTES.`);
  expect(result.table('Variables').values('v2')).toEqual([
    2,
    'Ordinal',
    'Output',
    8,
    'Right',
    'F8.0',
    'F8.0',
    'LOWEST THRU 0; 9',
  ]);
  expect(result.session.dictionary.lookup('v10')!.valueLabels).toEqual(new Map([[86400, 'Start']]));
  expect(result.table('Value Labels').values('s')).toEqual(['Cut', 'Dee']);
  expect(result.table('Variable and Dataset Attributes').value('rule')).toBe('b');
});

test.each([
  ['RENAME VARIABLES (v10 v2 = v2 v10)', ['v2', 'v10', 's']],
  ['RENAME VARIABLES v10=a v2=b', ['a', 'b', 's']],
  ['SORT VARIABLES BY NAME', ['s', 'v2', 'v10']],
  ['DELETE VARIABLES v10 TO v2', ['s']],
  ['MODIFY VARS /REORDER=BACKWARD (v10 v2) /RENAME=(v2=x) /DROP=s', ['x', 'v10']],
  ['NUMERIC q08 TO q10', ['v10', 'v2', 's', 'q08', 'q09', 'q10']],
])('%s', async (command, expected) => expect(names(await run(`${DATA}${command}.`))).toEqual(expected));

test.each([
  ['RENAME VARIABLES (v10=s)', 'Two variables would be named "s"'],
  ['DELETE VARIABLES ALL', 'would leave no variables'],
  ['MISSING VALUES v2 (1 THRU 2, 3, 4)', 'up to three missing values'],
  ["MISSING VALUES s ('abcd')", 'does not fit'],
  ['FORMATS s (F8.2)', '"s" cannot take this format'],
  ['STRING v2 (A3)', 'already a variable "v2"'],
  ['MRSETS /MDGROUP NAME=$a VARIABLES=v10 v2', 'needs VALUE'],
])('%s is refused', async (command, message) => {
  const result = await attempt(`${DATA}${command}.`);
  expect([result.errors, names(result)]).toEqual([[expect.stringContaining(message)], ['v10', 'v2', 's']]);
});

test('a response set loses deleted members, and goes when one is left', async () => {
  const result = await run(
    `${DATA}NUMERIC w.\nMRSETS /MCGROUP NAME=$m VARIABLES=v10 v2 w.\nDELETE VARIABLES w.\nMRSETS /DISPLAY NAME=ALL.`,
  );
  expect(result.table('Multiple Response Sets').values('$m')).toEqual(['Categories', 'v10\nv2']);
  expect((await result.more('DELETE VARIABLES v2.')).session.dictionary.properties.responseSets).toEqual([]);
});

test('documents keep all their text, in lines that fit a file', async () => {
  const { session } = await run(`${DATA}DOCUMENT It's\n\n${'x'.repeat(90)}.\nFILE LABEL Bob's survey.`);
  const { documents, fileLabel } = session.dictionary.properties;
  expect(documents.slice(0, -1)).toEqual(["DOCUMENT It's", '', 'x'.repeat(80), `${'x'.repeat(10)}.`]);
  expect(fileLabel).toBe("Bob's survey");
});
