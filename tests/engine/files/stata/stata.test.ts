// The files here are laid out by hand from Stata's description of its format.
import { expect, test } from 'vitest';
import { readingOf } from '../../../../engine/files/stata/formats';
import { dateFromCalendar } from '../../../../engine/values/dates';
import { format } from '../../../../engine/values/format';
import { createVariable } from '../../../../engine/values/variable';
import { datasetOf, readBytes, writeBytes } from '../../../support/data-files';
import { fields } from '../../../support/laid-out-files';

function release114(littleEndian: boolean) {
  const { integers, int32, text } = fields(littleEndian);
  const texts = (width: number, ...values: string[]) => values.map((value) => text(value, width, '\0'));
  return Buffer.concat([
    ...[Buffer.from([114, littleEndian ? 2 : 1, 1, 0]), integers(2, 3), int32(2), ...texts(99, 'Panel')],
    ...[Buffer.from([251, 252, 4]), ...texts(33, 'vote', 'day', 'code'), Buffer.alloc(8)],
    ...[...texts(49, '%8.0g', '%tdCCYY', '%4s'), ...texts(33, 'yesno', '', ''), ...texts(81, 'Voted', '', '')],
    ...[integers(1, 1), int32(72), ...texts(33, '_dta', 'note1'), ...texts(6, 'Pilot'), Buffer.alloc(5)],
    ...[integers(1, 1), integers(2, -1), text('ab\0x'), integers(1, 102), integers(2, 32741), text('wxyz')],
    ...[int32(20), ...texts(36, 'yesno'), int32(1, 4, 0, 1), text('Yes\0')],
  ]);
}

test.each([true, false])('release 114 is read (little-endian: %s)', async (littleEndian) => {
  const { columns, variable, dataset, notes } = await readBytes(release114(littleEndian));
  expect(columns).toEqual({ vote: [1, NaN], day: [dateFromCalendar(1959, 12, 31), NaN], code: ['ab', 'wxyz'] });
  expect(variable('vote')).toMatchObject({ label: 'Voted', valueLabels: new Map([[1, 'Yes']]) });
  expect(dataset.dictionary.properties).toMatchObject({ fileLabel: 'Panel', documents: ['Pilot'] });
  expect(notes).toEqual([expect.stringMatching(/\.a to \.z .* in: vote\.$/)]);
});

test('a %tC time loses the 27 leap seconds before 2017', () => {
  const milliseconds = (dateFromCalendar(2020, 1, 1) - dateFromCalendar(1960, 1, 1) + 27) * 1000;
  expect(readingOf('%tC').convert!(milliseconds)).toBe(dateFromCalendar(2020, 1, 1));
});

test('writing keeps dates and labels, and says what the format lacks', async () => {
  const variables = [
    createVariable('q.1', 0, {
      valueLabels: new Map([
        [9, 'Refused'],
        [0.5, 'Half'],
      ]),
      missing: { values: [9] },
    }),
    createVariable('at', 0, { print: format('DATETIME', 20) }),
  ];
  const moment = dateFromCalendar(2024, 2, 29) + 3601;
  const { bytes, warnings, notes } = await writeBytes(datasetOf(variables, [[9, moment]]), 'dta');
  const { columns, variable } = await readBytes(bytes);
  expect([columns, variable('q_1').valueLabels]).toEqual([{ q_1: [9], at: [moment] }, new Map([[9, 'Refused']])]);
  expect([...warnings, ...notes].join()).toMatch(/User-missing.*not whole numbers.*q\.1 is q_1/);
});
