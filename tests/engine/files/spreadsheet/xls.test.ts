// Record numbers are those of Microsoft's [MS-XLS]. Code pages are encoded by iconv-lite.
import iconv from 'iconv-lite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createVariable } from '../../../../engine/values/variable';
import { datasetOf, writeBytes } from '../../../support/data-files';
import { detected } from '../../../support/import';

const NUMBER_RECORD = Buffer.from([0x03, 0x02, 14, 0]);

const page = (head: string, name: string) =>
  `<html><head>${head}</head><body><table><tr><td>name</td><td>n</td></tr><tr><td>${name}</td><td>1</td></tr></table></body></html>`;

test.each([
  ['windows-1251', '<meta http-equiv="Content-Type" content="text/html; charset=windows-1251">', 'Иванов', 0],
  ['utf-8', '<meta charset="windows-1252">', 'Zoë', 0],
  ['utf-16', '', 'Łukasz', 0],
  ['windows-1252', '', 'Zoë', 1],
])('a web page in %s that is named .xls keeps its letters', async (encoding, head, name, warningCount) => {
  const { data, warnings } = await detected(iconv.encode(page(head, name), encoding), {}, 'a.xls');
  expect(data).toEqual({ name: [name], n: [1] });
  expect(warnings).toHaveLength(warningCount);
});

test('a damaged workbook gives our own message, and the library prints nothing', async () => {
  const printed = (['log', 'warn', 'error'] as const).map((name) => vi.spyOn(console, name));
  onTestFinished(() => void vi.restoreAllMocks());
  const cases = [1, 2, 3].map((value) => [value, value]);
  const { bytes } = await writeBytes(datasetOf([createVariable('a'), createVariable('b')], cases), 'xls');
  const first = bytes.indexOf(NUMBER_RECORD);

  const { data, warnings } = await detected(Buffer.from(bytes).fill(0x77, first, first + 2), {}, 'a.xls');
  expect(data).toEqual({ a: [NaN, 2, 3], b: [1, 2, 3] });
  expect(warnings).toEqual([expect.stringContaining('It may be damaged')]);
  await expect(detected(bytes.fill(0x77, first, first + 60), {}, 'a.xls')).rejects.toThrow('is cut short, damaged');
  for (const spy of printed) expect(spy).not.toHaveBeenCalled();
});
