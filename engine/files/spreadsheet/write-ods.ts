// Writes one sheet as an OpenDocument spreadsheet. Text is always a string cell, so it never runs as a formula.
import type { Dataset } from '../../data/dataset';
import { MANIFEST_PART, manifestXml, namespaces } from '../../output/drivers/office/open-document';
import { XML_DECLARATION } from '../../output/drivers/office/package';
import { escapeMarkup, printable } from '../../output/markup';
import type { Value } from '../../values/value';
import type { Variable } from '../../values/variable';
import { timeKindOf } from '../binary/foreign-values';
import { Losses } from '../binary/losses';
import type { TableOptions, WriteOptions } from '../data-file';
import { clockText, isCalendarDate, isoDateText } from '../table/date-text';
import { checkFit, columnWidth, rowsOf } from './export';
import { writeZip } from './zip-writer';

const MEDIA_TYPE = 'application/vnd.oasis.opendocument.spreadsheet';
const NAMESPACES = namespaces('office', 'table', 'text', 'style', 'number', 'fo');
const EMPTY_CELL = '<table:table-cell/>';
const CENTIMETRES_PER_CHARACTER = 0.2;

function textCell(text: string, attributes = ''): string {
  const paragraphs = escapeMarkup(text)
    .replace(/(?<=^|[ \t]) +/gm, ({ length }) => `<text:s text:c="${length}"/>`)
    .replaceAll('\t', '<text:tab/>')
    .replaceAll('\n', '</text:p><text:p>');
  return `<table:table-cell${attributes} office:value-type="string"><text:p>${paragraphs}</text:p></table:table-cell>`;
}

/** Some readers pass over a cell that has a value but no paragraph to show it. */
function valueCell(type: string, attribute: string, value: string, shown = value): string {
  return `<table:table-cell office:value-type="${type}" office:${attribute}="${value}"><text:p>${shown}</text:p></table:table-cell>`;
}

function cell(value: Value, variable: Variable): string {
  if (typeof value === 'string') return value ? textCell(value) : EMPTY_CELL;
  if (!Number.isFinite(value)) return EMPTY_CELL;
  const kind = timeKindOf(variable);
  if (!kind) return valueCell('float', 'value', `${value}`);
  if (kind === 'duration') {
    const clock = clockText(value);
    return valueCell('time', 'time-value', clock.replace(/^(-?)(.*):(.*):(.*)$/, '$1PT$2H$3M$4S'), clock);
  }
  return isCalendarDate(value)
    ? valueCell('date', 'date-value', isoDateText(value, 'T'), isoDateText(value))
    : textCell(`${value}`);
}

function dataStyle(variable: Variable, name: string): string {
  const { type, decimals } = variable.print;
  const kind = timeKindOf(variable);
  const literal = (text: string): string => `<number:text>${text}</number:text>`;
  const part = (unit: string, more = ''): string => `<number:${unit} number:style="long"${more}/>`;
  const places = ` number:decimal-places="${decimals}"`;
  const date = ['year', 'month', 'day'].map((unit) => part(unit)).join(literal('-'));
  const clock = [part('hours'), part('minutes'), part('seconds', places)].join(literal(':'));
  const grouping = ['COMMA', 'DOT', 'DOLLAR'].includes(type) ? ' number:grouping="true"' : '';
  const digits = `<number:${type === 'E' ? 'scientific-number number:min-exponent-digits="2"' : 'number'}${places} number:min-integer-digits="1"${grouping}/>`;
  const style = (family: string, content: string, more = ''): string =>
    `<number:${family}-style style:name="${name}"${more}>${content}</number:${family}-style>`;
  if (variable.width) return style('text', '<number:text-content/>');
  if (kind === 'duration') return style('time', clock, ' number:truncate-on-overflow="false"');
  if (kind) return style('date', kind === 'date' ? date : date + literal(' ') + clock);
  return style('number', (type === 'DOLLAR' ? literal('$') : '') + digits + (type === 'PCT' ? literal('%') : ''));
}

function columnStyles(variable: Variable, i: number): string {
  const width = (columnWidth(variable) * CENTIMETRES_PER_CHARACTER).toFixed(1);
  return (
    `${dataStyle(variable, `N${i}`)}<style:style style:name="ce${i}" style:family="table-cell" style:data-style-name="N${i}"/>` +
    `<style:style style:name="co${i}" style:family="table-column"><style:table-column-properties style:column-width="${width}cm"/></style:style>`
  );
}

function* content(dataset: Dataset, name: string, options: TableOptions, losses: Losses): Iterable<string | Buffer> {
  const { variables } = dataset.dictionary;
  const heading =
    '<style:style style:name="heading" style:family="table-cell"><style:text-properties fo:font-weight="bold"/></style:style>';
  const columns = variables.map(
    (_, i) => `<table:table-column table:style-name="co${i}" table:default-cell-style-name="ce${i}"/>`,
  );
  yield (
    `${XML_DECLARATION}<office:document-content ${NAMESPACES} office:version="1.2">` +
    `<office:automatic-styles>${heading}${variables.map(columnStyles).join('')}</office:automatic-styles>` +
    `<office:body><office:spreadsheet><table:table table:name="${escapeMarkup(name)}">${columns.join('')}`
  );
  yield* rowsOf(dataset, options, {
    start: '<table:table-row>',
    end: '</table:table-row>',
    heading: (text) => textCell(text, ' table:style-name="heading"'),
    cell(value, variable) {
      if (typeof value === 'string' && printable(value) !== value)
        losses.add('Control characters were replaced', variable.name);
      return cell(value, variable);
    },
  });
  yield '</table:table></office:spreadsheet></office:body></office:document-content>';
}

export async function writeOds(dataset: Dataset, path: string, { table = {}, warn }: WriteOptions): Promise<void> {
  const losses = new Losses();
  await writeZip(path, [
    ['mimetype', MEDIA_TYPE],
    [MANIFEST_PART, [manifestXml(MEDIA_TYPE)]],
    ['styles.xml', [`${XML_DECLARATION}<office:document-styles ${NAMESPACES} office:version="1.2"/>`]],
    ['content.xml', content(dataset, checkFit(dataset, path, table), table, losses)],
  ]);
  losses.report(path, warn);
}
