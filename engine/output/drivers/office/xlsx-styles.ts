import { SECONDS_PER_DAY, UNIX_EPOCH_SECONDS } from '../../../values/dates';
import type { Format, FormatType } from '../../../values/format';
import { formatFamily } from '../../../values/format-spec';
import type { Alignment } from '../../layout';
import { escapeMarkup } from '../../markup';
import type { Borders } from '../../table-look';
import { StyleList } from '../style-list';
import { OFFICE_FONT, OFFICE_MONO_FONT, OPEN_XML, XML_DECLARATION } from './package';

export const SPREADSHEET_NAMESPACE = `xmlns="${OPEN_XML}/spreadsheetml/2006/main"`;
const FIRST_CUSTOM_FORMAT = 164;
const UNIX_EPOCH_SERIAL = 25_569;
/** Excel counts a 29 February 1900 that never was, so earlier dates stay text. It ends with the year 9999. */
const SERIALS = { first: 61, end: 2_958_466 };

const DATE_CODES: Partial<Record<FormatType, string>> = {
  DATE: 'dd\\-mmm\\-yyyy',
  ADATE: 'mm\\/dd\\/yyyy',
  EDATE: 'dd\\.mm\\.yyyy',
  SDATE: 'yyyy\\/mm\\/dd',
  MOYR: 'mmm yyyy',
  DATETIME: 'dd\\-mmm\\-yyyy hh:mm:ss',
  YMDHMS: 'yyyy\\-mm\\-dd hh:mm:ss',
};

/** A number as Excel keeps and formats it, or undefined where Excel has no like format and its text must serve. */
export function excelNumber(
  value: number,
  { type, decimals }: Format,
  leadingZero: boolean,
): { value: number; code: string } | undefined {
  if (!Number.isFinite(value)) return undefined;
  const fraction = decimals ? `.${'0'.repeat(decimals)}` : '';
  const units = leadingZero || !decimals ? '0' : '#';
  const family = formatFamily(type);
  if (family === 'date') {
    const serial = (value - UNIX_EPOCH_SECONDS) / SECONDS_PER_DAY + UNIX_EPOCH_SERIAL;
    const code = DATE_CODES[type];
    return code && serial >= SERIALS.first && serial < SERIALS.end ? { value: serial, code } : undefined;
  }
  if (family === 'time') {
    return value < 0
      ? undefined
      : { value: value / SECONDS_PER_DAY, code: (type === 'MTIME' ? '[mm]:ss' : '[hh]:mm:ss') + fraction.slice(0, 4) };
  }
  if (family === 'date-part') return undefined;
  if (type === 'PCT') return { value: value / 100, code: `${units}${fraction}%` };
  if (type === 'E') return { value, code: `0${fraction}E+00` };
  const grouped = type === 'COMMA' || type === 'DOT' || type === 'DOLLAR' || family === 'currency';
  return { value, code: (type === 'DOLLAR' ? '\\$' : '') + (grouped ? '#,##' : '') + units + fraction };
}

export interface CellStyle {
  readonly size?: number;
  readonly emphasis?: 'bold' | 'italic';
  readonly mono?: boolean;
  readonly color?: string;
  readonly fill?: string;
  readonly borders?: Borders;
  readonly align?: Alignment;
  readonly atBottom?: boolean;
  readonly wrap?: boolean;
  /** A number format. Without one the cell is text, and stays so when it is edited. */
  readonly code?: string;
}

const argb = (color: string): string => `rgb="FF${color.slice(1).toUpperCase()}"`;

function fontXml({ size = 10, emphasis, color, mono }: CellStyle): string {
  return `<font>${emphasis ? `<${emphasis[0]}/>` : ''}<sz val="${size}"/>${color ? `<color ${argb(color)}/>` : ''}<name val="${mono ? OFFICE_MONO_FONT : OFFICE_FONT}"/></font>`;
}

function borderXml(borders: Borders | undefined): string {
  const sides = (['left', 'right', 'top', 'bottom'] as const).map((side) => {
    const stroke = borders?.[side];
    return stroke ? `<${side} style="thin"><color ${argb(stroke.color)}/></${side}>` : `<${side}/>`;
  });
  return `<border>${sides.join('')}<diagonal/></border>`;
}

/** A workbook's styles. The first font, the first two fills, the first border and the first style are fixed by Excel. */
export class WorkbookStyles {
  private readonly codes = new StyleList();
  private readonly fonts = new StyleList(fontXml({}));
  private readonly fills = new StyleList(
    ...['none', 'gray125'].map((type) => `<fill><patternFill patternType="${type}"/></fill>`),
  );
  private readonly borders = new StyleList(borderXml(undefined));
  private readonly styles = new StyleList('<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>');

  number(style: CellStyle): number {
    const { fill, code } = style;
    const format = code === undefined ? 0 : FIRST_CUSTOM_FORMAT + this.codes.number(code);
    const fillId = fill
      ? this.fills.number(`<fill><patternFill patternType="solid"><fgColor ${argb(fill)}/></patternFill></fill>`)
      : 0;
    return this.styles.number(
      `<xf numFmtId="${format}" fontId="${this.fonts.number(fontXml(style))}" fillId="${fillId}" borderId="${this.borders.number(borderXml(style.borders))}" xfId="0"` +
        `${code === undefined ? ' quotePrefix="1"' : ''} applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">` +
        `<alignment horizontal="${style.align ?? 'left'}" vertical="${style.atBottom ? 'bottom' : 'top'}"${style.wrap ? ' wrapText="1"' : ''}/></xf>`,
    );
  }

  xml(): string {
    const list = (name: string, styles: StyleList, content = styles.join()): string =>
      styles.size ? `<${name} count="${styles.size}">${content}</${name}>` : '';
    const codes = this.codes.join(
      (code, i) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + i}" formatCode="${escapeMarkup(code)}"/>`,
    );
    return (
      `${XML_DECLARATION}<styleSheet ${SPREADSHEET_NAMESPACE}>${list('numFmts', this.codes, codes)}${list('fonts', this.fonts)}` +
      `${list('fills', this.fills)}${list('borders', this.borders)}` +
      `<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>${list('cellXfs', this.styles)}` +
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    );
  }
}
