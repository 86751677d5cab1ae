// Writes one sheet as an Excel workbook. Text is always a string cell, so it never runs as a formula.
import type { Dataset } from '../../data/dataset';
import { OfficePackage, OPEN_XML, RELATIONSHIPS, XML_DECLARATION } from '../../output/drivers/office/package';
import { escapeMarkup } from '../../output/markup';
import type { TableOptions, WriteOptions } from '../data-file';
import { checkFit, columnWidth, excelValue, formatCodeOf, rowsOf } from './export';
import { cellName } from './sheet';
import { writeZip } from './zip-writer';

const MAIN = `xmlns="${OPEN_XML}/spreadsheetml/2006/main"`;
const FIRST_CUSTOM_FORMAT = 164;
const [HEADING_STYLE, FIRST_COLUMN_STYLE] = [1, 2];
const WORKBOOK = 'xl/workbook.xml';

function textCell(text: string, style: number): string {
  const coded = text.replace(
    /_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
  return `<c s="${style}" t="inlineStr"><is><t xml:space="preserve">${escapeMarkup(coded)}</t></is></c>`;
}

function styles(codes: readonly string[]): string {
  const font = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
  const style = (format: number, fontId = 0): string =>
    `<xf numFmtId="${format}" fontId="${fontId}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`;
  const formats = codes.map(
    (code, i) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + i}" formatCode="${escapeMarkup(code)}"/>`,
  );
  return (
    `${XML_DECLARATION}<styleSheet ${MAIN}><numFmts count="${codes.length}">${formats.join('')}</numFmts>` +
    `<fonts count="2">${font('')}${font('<b/>')}</fonts>` +
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
    `<cellXfs count="${codes.length + FIRST_COLUMN_STYLE}">${style(0)}${style(0, 1)}${codes.map((_, i) => style(FIRST_CUSTOM_FORMAT + i)).join('')}</cellXfs>` +
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
  );
}

function* worksheet(
  dataset: Dataset,
  options: TableOptions,
  columnStyles: readonly number[],
): Iterable<string | Buffer> {
  const { variables } = dataset.dictionary;
  const { fieldNames = true } = options;
  const lastCell = cellName(Math.max(0, dataset.caseCount - Number(!fieldNames)), variables.length - 1);
  const frozen =
    '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';
  const columns = variables.map(
    (variable, i) => `<col min="${i + 1}" max="${i + 1}" width="${columnWidth(variable)}" customWidth="1"/>`,
  );
  yield `${XML_DECLARATION}<worksheet ${MAIN}><dimension ref="A1:${lastCell}"/>${fieldNames ? frozen : ''}<cols>${columns.join('')}</cols><sheetData>`;
  const aroundNumber = (column: number): [string, string] => [`<c s="${columnStyles[column]}"><v>`, '</v></c>'];
  yield* rowsOf(dataset, options, {
    start: '<row>',
    end: '</row>',
    heading: (text) => textCell(text, HEADING_STYLE),
    cell(exported, variable, column) {
      const value = excelValue(variable, exported);
      if (typeof value === 'string') return value ? textCell(value, columnStyles[column]) : '<c/>';
      return Number.isFinite(value) ? aroundNumber(column).join(`${value}`) : '<c/>';
    },
    aroundNumber,
  });
  yield '</sheetData></worksheet>';
}

export async function writeXlsx(dataset: Dataset, path: string, { table = {} }: WriteOptions): Promise<void> {
  const name = escapeMarkup(checkFit(dataset, path, table));
  const columnCodes = dataset.dictionary.variables.map(formatCodeOf);
  const codes = [...new Set(columnCodes)];
  const columnStyles = columnCodes.map((code) => codes.indexOf(code) + FIRST_COLUMN_STYLE);
  const parts = new OfficePackage<Iterable<string | Buffer>>();
  const id = parts.relate(WORKBOOK, 'worksheet', 'worksheets/sheet1.xml');
  parts.relate(WORKBOOK, 'styles', 'styles.xml');
  parts.relate('', 'officeDocument', WORKBOOK);
  const sheets = `<bookViews><workbookView/></bookViews><sheets><sheet name="${name}" sheetId="1" r:id="${id}"/></sheets>`;
  const workbook = `${XML_DECLARATION}<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}">${sheets}</workbook>`;
  parts.add(WORKBOOK, workbook, 'spreadsheetml.sheet.main');
  parts.add('xl/styles.xml', styles(codes), 'spreadsheetml.styles');
  parts.add('xl/worksheets/sheet1.xml', worksheet(dataset, table, columnStyles), 'spreadsheetml.worksheet');
  await writeZip(path, parts.members());
}
