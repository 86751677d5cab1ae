import fc from 'fast-check';
import { zipSync } from 'fflate';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  addGroup,
  changeEntry,
  EMPTY_DOCUMENT,
  groupLabel,
  rename,
  visibleItems,
} from '../../../../engine/output/document';
import { documentPages } from '../../../../engine/output/drivers/export-document';
import { readLightTable } from '../../../../engine/output/drivers/spv/read-light-table';
import { openSpv, parseSpv } from '../../../../engine/output/drivers/spv/read-spv';
import { htmlToText } from '../../../../engine/output/drivers/spv/structure';
import { expandTemplate } from '../../../../engine/output/drivers/spv/template';
import { writeLightTable } from '../../../../engine/output/drivers/spv/write-light-table';
import { saveSpv } from '../../../../engine/output/drivers/spv/write-spv';
import { PAPER_SIZES } from '../../../../engine/output/page-setup';
import { moveDimension, showLayer } from '../../../../engine/output/table-edits';
import { TABLE_LOOKS } from '../../../../engine/output/table-look';
import { UserError } from '../../../../engine/values/user-error';
import { itemsToCsv } from '../../../support/csv';
import { scratchFolder, zipEntries } from '../readers';
import { anovaTable, CHARTS, layeredTable, sampleDocument } from '../sample-output';

const scratch = scratchFolder();
const fixture = (name: string) => path.join(__dirname, '../fixtures', name);
const itemsOf = (document) => [...visibleItems(document)].map(([item]) => item);
const light = (table) => writeLightTable(table, TABLE_LOOKS.default, 1, 'Test');

function savedMembers(document) {
  saveSpv(document, scratch('saved.spv'));
  return zipEntries(scratch('saved.spv'));
}

describe("PSPP's viewer file", () => {
  const { document, warnings } = openSpv(fixture('from-pspp.spv'));

  test('has the tables that pspp-output converts it to', () => {
    const lines = (csv: string) =>
      csv
        .split('\n')
        .map((line) => line.replace(/ +(,|$)/g, '$1'))
        .filter(Boolean);
    const tables = itemsOf(document).filter(({ kind }) => kind === 'table');
    expect(lines(itemsToCsv(tables))).toEqual(lines(fs.readFileSync(fixture('from-pspp.csv'), 'utf8')));
  });

  test('has its outline and text, and a placeholder for its picture', () => {
    expect(document.groups.map(groupLabel)).toEqual(expect.arrayContaining(['List', 'Crosstabs', 'Oneway']));
    expect(itemsOf(document)[0]).toMatchObject({ role: 'log', text: 'Pay <by> shift & town' });
    expect(itemsOf(document).at(-1)).toMatchObject({
      role: 'placeholder',
      text: expect.stringContaining('cannot be shown'),
    });
    expect(warnings).toEqual([expect.stringContaining('One item')]);
  });
});

describe('our own viewer file', () => {
  test('of version 1 opens whole', async () => {
    const { document, warnings } = openSpv(fixture('version-1.spv'));
    expect(warnings).toEqual([]);
    expect(await documentPages(document)).toEqual(await documentPages(sampleDocument({ width: 200, height: 200 })));
  });

  test('keeps edits, hidden items, the look and the page set-up', () => {
    const pageSetup = {
      ...EMPTY_DOCUMENT.pageSetup,
      paper: PAPER_SIZES.legal,
      orientation: 'landscape',
      pageNumbers: false,
    } as const;
    const chart = { ...CHARTS[6], colors: ['#112233'], size: { width: 200, height: 200 }, y: { label: 'Pay', min: 0 } };
    const table = showLayer(moveDimension(layeredTable(), 1, 'layers'), { 0: 2, 1: 1 });
    let document = addGroup({ ...EMPTY_DOCUMENT, pageSetup, look: 'apa' }, [table, chart], {
      command: 'EXAMINE',
      syntax: 'EXAMINE pay.',
    });
    document = changeEntry(rename(rename(document, 1, 'Chapter 4'), 2, 'Table 4.1'), 3, (entry) => ({
      ...entry,
      hidden: true,
    }));
    savedMembers(document);
    const reopened = openSpv(scratch('saved.spv')).document;
    expect(reopened).toMatchObject({ pageSetup, look: 'apa', nextId: 4 });
    expect(reopened.groups[0].origin).toEqual(document.groups[0].origin);
    expect(reopened.groups[0].entries[1]).toEqual(document.groups[0].entries[1]);
    expect(reopened.groups[0].entries[0].item.label).toBe('Table 4.1');
    expect(itemsToCsv(itemsOf(reopened))).toBe('Table: Layered\nLayer: Y2021\nLayer: Men\nCount\n9104\n');
  });

  test.each([
    ['{"version":2}', 'a later version'],
    ['{"version":1,"look":"apa","pageSetup":7}', 'document.pageSetup is wrong'],
    ['{', 'not JSON'],
  ])('still shows its tables and text when our member is %s', (json, reason) => {
    const note = { kind: 'text', role: 'note', text: '  <b>two</b> &amp;\n lines' } as const;
    const members = savedMembers(addGroup(EMPTY_DOCUMENT, [anovaTable(), note]));
    const { document, warnings } = parseSpv(zipSync({ ...members, 'ogive/document.json': Buffer.from(json) }), 'a.spv');
    expect(warnings).toEqual([expect.stringContaining(reason)]);
    expect(itemsToCsv(itemsOf(document))).toBe(itemsToCsv([anovaTable(), note]));
  });
});

describe('a damaged viewer file', () => {
  test('is refused when it is no archive, is cut short or would inflate too far', () => {
    const archive = Buffer.from(zipSync({ 'outputViewer0000000000.xml': randomBytes(600_000) }));
    expect(() => parseSpv(Buffer.from('hello'), 'a.spv')).toThrow('"a.spv" is not an SPSS Viewer');
    expect(() => parseSpv(archive.subarray(0, 50), 'a.spv')).toThrow('cut short or damaged');
    archive.writeUInt32LE(450 * 2 ** 20, archive.lastIndexOf('PK\x01\x02') + 24);
    expect(() => parseSpv(archive, 'a.spv')).toThrow('too large to open');
  });

  test('has a placeholder for a table that is cut short, and the rest as it was', () => {
    const members = savedMembers(addGroup(EMPTY_DOCUMENT, [anovaTable(), layeredTable()]));
    members['00000000001_lightTableData.bin'] = light(anovaTable()).subarray(0, 900);
    expect(itemsOf(parseSpv(zipSync(members), 'a.spv').document)).toMatchObject([
      { role: 'placeholder' },
      { kind: 'table' },
    ]);
  });

  test('gives a table that can be laid out, or a clear fault, whatever bytes change', () => {
    const bytes = light(anovaTable());
    const faults = new Set<boolean>();
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 }),
        (changes) => {
          const damaged = Buffer.from(bytes);
          for (const [at, byte] of changes) damaged[at] = byte;
          try {
            itemsToCsv([readLightTable(damaged)]);
            faults.add(false);
          } catch (error) {
            expect(error).toBeInstanceOf(UserError);
            faults.add(true);
          }
        },
      ),
      { seed: 3, numRuns: 400 },
    );
    expect(faults.size).toBe(2);
  });
});

// The templates and their results are the examples of the format's description in `info pspp-dev`.
test.each([
  ['^1 and ^2\\: 5\\%', [['a'], ['b']], 'a and b: 5%'],
  ['[:^1\\n:]1', [['a', 'b']], 'a\nb\n'],
  ['[%1:*^1:]1', [['a', 'b', 'c']], 'a*b*c'],
  ['[%1 = %2:, ^1 = ^2:]1', [['X', '1', 'Y', '2', 'Z', '3']], 'X = 1, Y = 2, Z = 3'],
])('the template %s expands', (template, lists, text) => expect(expandTemplate(template, lists)).toBe(text));

test("SPSS's HTML becomes plain text", () => {
  expect(htmlToText('<head><style type="text/css">p{color:0}</style></head><BR><b>A</b>&nbsp;&lt;&#66;<br>C')).toBe(
    'A <B\nC',
  );
});
