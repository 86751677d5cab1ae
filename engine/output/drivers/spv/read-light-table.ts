// Reads a "light" member of version 1 or 3 as a pivot table. Its fonts, colours and borders are passed over.
import { parseCurrencySpec } from '../../../values/currency-spec';
import { canonicalEncoding, decodeText } from '../../../values/encoding';
import { format, isStringFormat, type Format } from '../../../values/format';
import { fixFormat, formatTypeFromCode } from '../../../values/format-spec';
import { trimPadding } from '../../../values/value';
import type { Cell } from '../../cell';
import { cellText } from '../../cell-text';
import {
  DEFAULT_TABLE_DISPLAY,
  type Category,
  type Dimension,
  type PivotTable,
  type TableDisplay,
} from '../../pivot-table';
import { CURRENCY_TYPES, FieldReader, SHOWS, SMALL_AWARE_FORMAT } from './light-fields';
import { expandTemplate } from './template';

const MAX_NESTING = 64;
const MAX_DIMENSIONS = 256;
const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

type Marks = Pick<Cell, 'footnotes' | 'subscripts'>;
type Heading = Pick<PivotTable, 'title' | 'corner' | 'caption' | 'footnotes'>;

class LightReader {
  private version = 3;
  private encoding = 'windows-1252';
  private display: TableDisplay = DEFAULT_TABLE_DISPLAY;
  private hiddenFootnotes = new Set<number>();

  constructor(private readonly fields: FieldReader) {}

  read(): PivotTable {
    const { fields } = this;
    if (fields.int16() !== 1) fields.fail('it does not start as a table does');
    this.version = fields.uint32();
    if (this.version !== 1 && this.version !== 3) fields.fail(`its version, ${this.version}, is unknown`);
    const headingAt = fields.skip(33) + 33;
    this.heading();
    this.skipAreas();
    fields.section();
    const allLayers = fields.section().peek(4) === 1;
    const { layerNumber, ...settings } = this.settings(fields.section());
    const oldLayerNumber = this.formats();
    const dimensions = fields.list(() => this.dimension());
    const axes = this.axes(dimensions);
    const cells = this.cells(dimensions);
    // The titles come before the encoding and number formats that they need, so they are read again.
    fields.position = headingAt;
    const currentLayer = layerOf(layerNumber ?? oldLayerNumber, axes.layers, dimensions);
    return {
      kind: 'table',
      ...this.heading(),
      dimensions,
      axes,
      cells,
      ...settings,
      allLayers,
      currentLayer,
      display: this.display,
    };
  }

  /** Many files hold UTF-8 while naming another encoding. */
  private text(fields = this.fields): string {
    const bytes = fields.string();
    try {
      return UTF8.decode(bytes);
    } catch {
      return decodeText(bytes, this.encoding);
    }
  }

  private heading(): Heading {
    const { fields } = this;
    const padded = (): Cell => {
      const cell = this.value();
      fields.accept(1);
      return cell;
    };
    // The procedure's title and the table's subtype come before the title as the user has left it.
    fields.list(padded, 2);
    fields.present();
    const title = padded();
    const [corner, caption] = [0, 1].map(() => (fields.present() ? this.value() : undefined));
    const hidden = new Set<number>();
    let index = 0;
    const footnotes = fields.list(() => {
      const text = cellText(this.value(), this.display);
      if (fields.present()) this.value();
      if ((fields.uint32() | 0) < 0) hidden.add(index);
      index++;
      return text;
    });
    this.hiddenFootnotes = hidden;
    return { title, corner, caption, footnotes };
  }

  private skipAreas(): void {
    const { fields } = this;
    fields.accept(0);
    for (let area = 0; area < 8; area++) {
      fields.skip(2);
      for (const gap of [17, 0, 1, 0, this.version === 3 ? 16 : 0]) {
        fields.string();
        fields.skip(gap);
      }
    }
  }

  private settings(
    section: FieldReader,
  ): Pick<PivotTable, 'omitEmpty' | 'rowNamesInCorner'> & { layerNumber?: number } {
    if (this.version === 1 || section.remaining < 14) return { omitEmpty: true, rowNamesInCorner: true };
    section.skip(8);
    return {
      layerNumber: section.uint32('big'),
      omitEmpty: section.byte() === 1,
      rowNamesInCorner: section.byte() === 1,
    };
  }

  /** Returns the current layer, as version 1 records it. */
  private formats(): number {
    const { fields } = this;
    const useEncoding = (name = ''): string => (this.encoding = canonicalEncoding(name) ?? this.encoding);
    fields.list(() => fields.uint32());
    useEncoding(this.text().split('.')[1]);
    const layerNumber = fields.uint32();
    fields.skip(3);
    const year = fields.uint32();
    const decimal = fields.byte() === 0x2c ? ',' : '.';
    fields.skip(1);
    const specs = fields.list(() => this.text());
    const currencies = Object.fromEntries(CURRENCY_TYPES.map((type, i) => [type, parseCurrencySpec(specs[i] ?? '')]));
    let { small, showValues, showVariables } = DEFAULT_TABLE_DISPLAY;
    let leadingZero = false;
    const more = fields.section();
    if (this.version === 3) {
      const shows = more.section();
      showVariables = SHOWS[shows.peek(4) ?? 0] ?? showVariables;
      showValues = SHOWS[shows.peek(5) ?? 0] ?? showValues;
      const numbers = more.section();
      numbers.skip(6);
      useEncoding(numbers.list(() => this.text(numbers), 5)[3]);
      leadingZero = numbers.peek(1) === 1;
      numbers.skip(10);
      small = numbers.double();
    }
    const epoch = year >= 1582 && year <= 9999 ? year : undefined;
    const formats = { ...DEFAULT_TABLE_DISPLAY.formats, decimal, epoch, leadingZero, currencies } as const;
    this.display = { ...DEFAULT_TABLE_DISPLAY, formats, small, showValues, showVariables };
    return layerNumber;
  }

  private marks(): Marks {
    const { fields } = this;
    if (!fields.present()) return {};
    const footnotes = fields.list(() => fields.int16()).filter((index) => !this.hiddenFootnotes.has(index));
    const subscripts = fields.list(() => this.text());
    if (this.version === 3) fields.section();
    else {
      const padding = (): unknown => fields.accept(0) && fields.accept(0);
      fields.skip(5);
      padding();
      fields.skip(4);
      padding();
    }
    return { ...(footnotes.length && { footnotes }), ...(subscripts.length && { subscripts }) };
  }

  private number(): { value: number; format: Format; honorSmall: boolean } {
    const packed = this.fields.uint32();
    const value = this.fields.double();
    const honorSmall = packed >>> 16 === SMALL_AWARE_FORMAT;
    const given = format(
      (!honorSmall && formatTypeFromCode(packed >>> 16)) || 'F',
      (packed >> 8) & 0xff || 40,
      packed & 0xff,
    );
    const missing = value === -Number.MAX_VALUE || !Number.isFinite(value);
    return {
      value: missing ? NaN : value,
      format: isStringFormat(given) ? format('F', 40, 2) : fixFormat(given),
      honorSmall,
    };
  }

  private value(depth = 0): Cell {
    const { fields } = this;
    for (let i = 0; i < 4; i++) fields.accept(0);
    if (fields.accept(1)) return { type: 'number', ...this.marks(), ...this.number() };
    if (fields.accept(2)) {
      const [marks, { value, format }, , label] = [this.marks(), this.number(), this.text(), this.text()];
      return { type: 'value', ...marks, value, format, label: label || undefined, show: SHOWS[fields.byte()] };
    }
    if (fields.peek() === 3 || fields.peek() === 6) {
      const [kind, text, marks] = [fields.byte(), this.text(), this.marks(), fields.string(), fields.string()];
      fields.skip(kind === 3 ? 1 : 0);
      return { type: 'text', ...marks, text };
    }
    if (fields.accept(4)) {
      const [marks, packed, label, , show, text] = [
        this.marks(),
        fields.uint32(),
        this.text(),
        this.text(),
        fields.byte(),
        this.text(),
      ];
      const width = Math.max(1, Buffer.byteLength(text));
      const hex = format('AHEX', Math.max(2 * width, (packed >> 8) & 0xfe));
      const shown = formatTypeFromCode(packed >>> 16) === 'AHEX' ? hex : format('A', width);
      return {
        type: 'value',
        ...marks,
        value: trimPadding(text),
        format: shown,
        label: label || undefined,
        show: SHOWS[show],
      };
    }
    if (fields.accept(5)) {
      return {
        type: 'variable',
        ...this.marks(),
        name: this.text(),
        label: this.text() || undefined,
        show: SHOWS[fields.byte()],
      };
    }
    return { type: 'text', ...this.marks(), text: this.template(depth) };
  }

  private template(depth: number): string {
    const { fields } = this;
    if (depth > MAX_NESTING) fields.fail('its text is nested too deeply');
    const template = this.text();
    const lists = fields.list(() => {
      const count = fields.uint32();
      if (count) fields.skip(4);
      return fields.list(() => cellText(this.value(depth + 1), this.display), count || 1);
    });
    return expandTemplate(template, lists);
  }

  private categories(indexes: number[], depth: number): Category[] {
    const { fields } = this;
    if (depth > MAX_NESTING) fields.fail('its headings are nested too deeply');
    return fields.list((): Category => {
      const label = this.value();
      const [hideLabel, isGroup] = [fields.peek() === 1, fields.peek(2) === 1];
      fields.skip(isGroup ? 11 : 7);
      if (isGroup) return { label, hideLabel, children: this.categories(indexes, depth + 1) };
      const index = fields.uint32();
      fields.skip(4);
      indexes.push(index);
      return { label, index };
    });
  }

  private dimension(): Dimension {
    const { fields } = this;
    const name = this.value();
    fields.skip(6);
    const [showName, hideLabels] = [fields.byte() === 0, fields.byte() === 1];
    fields.skip(5);
    const indexes: number[] = [];
    const categories = this.categories(indexes, 0);
    if (!isPermutation(indexes)) fields.fail('its categories are misnumbered');
    return { name, showName, hideLabels, categories, leafCount: indexes.length };
  }

  private axes(dimensions: readonly Dimension[]): PivotTable['axes'] {
    const { fields } = this;
    const counts = [fields.uint32(), fields.uint32(), fields.uint32()];
    const [layers, rows, columns] = counts.map((count) => fields.list(() => fields.uint32(), count).reverse());
    const all = [...layers, ...rows, ...columns];
    if (all.length !== dimensions.length || !isPermutation(all)) fields.fail('its dimensions are misnumbered');
    if (all.length > MAX_DIMENSIONS) fields.fail(`it has more than ${MAX_DIMENSIONS} dimensions`);
    return { layers, rows, columns };
  }

  private cells(dimensions: readonly Dimension[]): Map<number, Cell> {
    const { fields } = this;
    const places = dimensions.reduce((product, { leafCount }) => product * leafCount, 1);
    if (!(places <= Number.MAX_SAFE_INTEGER)) fields.fail('it has too many categories');
    const cells = new Map<number, Cell>();
    for (let count = fields.uint32(); count > 0; count--) {
      const key = fields.int64();
      if (key >= places) fields.fail('a cell lies outside it');
      if (this.version === 1) fields.accept(0);
      cells.set(key, this.value());
    }
    return cells;
  }
}

function isPermutation(indexes: readonly number[]): boolean {
  return new Set(indexes).size === indexes.length && indexes.every((index) => index < indexes.length);
}

function layerOf(
  number: number,
  layers: readonly number[],
  dimensions: readonly Dimension[],
): PivotTable['currentLayer'] {
  const layer: Record<number, number> = {};
  let rest = number;
  for (const index of [...layers].reverse()) {
    const count = dimensions[index].leafCount || 1;
    layer[index] = rest % count;
    rest = Math.floor(rest / count);
  }
  return layers.length ? layer : undefined;
}

/** A fault is a `UserError` whose message is a clause: "it is damaged at offset 12: ...". */
export function readLightTable(bytes: Uint8Array): PivotTable {
  return new LightReader(new FieldReader(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))).read();
}
