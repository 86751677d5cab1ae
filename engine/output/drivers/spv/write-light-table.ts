// A pivot table as a "light" member of version 3. Fields of unknown meaning take the values that the format's
// description gives as safe.
import { currencySpec } from '../../../values/currency-spec';
import { epochYear } from '../../../values/dates';
import type { Format } from '../../../values/format';
import { formatTypeCode } from '../../../values/format-spec';
import { textCell, type Cell } from '../../cell';
import { cellText, numberFormat } from '../../cell-text';
import { TableLayout } from '../../layout';
import { isGroup, type Category, type PivotTable } from '../../pivot-table';
import type { Stroke, TableLook } from '../../table-look';
import { ABSENT, CURRENCY_TYPES, FieldWriter, PRESENT, SHOWS, SMALL_AWARE_FORMAT } from './light-fields';

const LOCALE = 'en_US.UTF-8';
const ALIGN = { center: 0, left: 2, mixed: 64173 };
const [TOP, BOTTOM] = [1, 3];

const packed = ({ type, width, decimals }: Format, code = formatTypeCode(type)): number =>
  (code << 16) | (Math.min(width, 255) << 8) | decimals;
const stored = (value: number): number => (Number.isNaN(value) ? -Number.MAX_VALUE : value);

class LightWriter extends FieldWriter {
  constructor(
    private readonly table: PivotTable,
    private readonly look: TableLook,
  ) {
    super();
  }

  write(id: number, command: string): Buffer {
    const { table } = this;
    this.bytes(1, 0).int32(3).bytes(1, 0, 0, 0, 1).int32(0x15, 36, 72, 36, 120).int64(id);
    this.value(table.title)
      .value(textCell(cellText(table.title, table.display)))
      .bytes(PRESENT)
      .value(table.title);
    for (const cell of [table.corner, table.caption]) {
      if (cell) this.bytes(PRESENT).value(cell);
      else this.bytes(ABSENT);
    }
    this.int32(table.footnotes.length);
    for (const text of table.footnotes) this.value(textCell(text)).bytes(ABSENT).int32(1);
    this.areas();
    this.borders();
    this.settings();
    this.formats(command);
    this.dimensions();
    this.int32(table.cells.size);
    for (const [key, cell] of table.cells) this.int64(key).value(cell);
    return this.finish();
  }

  private modifiers({ footnotes = [], subscripts = [] }: Cell): this {
    if (!footnotes.length && !subscripts.length) return this.bytes(ABSENT);
    this.bytes(PRESENT).int32(footnotes.length);
    for (const index of footnotes) this.bytes(index & 0xff, index >> 8);
    this.int32(subscripts.length).strings(...subscripts);
    return this.counted(() => this.int32(0).bytes(ABSENT, ABSENT));
  }

  private value(cell: Cell): this {
    if (cell.type === 'text') return this.bytes(3).strings(cell.text).modifiers(cell).strings('', cell.text).bytes(0);
    if (cell.type === 'variable')
      return this.bytes(5)
        .modifiers(cell)
        .strings(cell.name, cell.label ?? '')
        .bytes(SHOWS.indexOf(cell.show));
    const { display } = this.table;
    const format = cell.type === 'number' ? numberFormat({ ...cell, honorSmall: false }, display) : cell.format;
    if (format.type === 'MTIME') {
      // The format has no code for MTIME, so its text goes as the label of a TIME.
      const label = cellText(cell, display);
      return this.value({
        ...cell,
        type: 'value',
        format: { ...format, type: 'TIME', width: 40 },
        label,
        show: 'label',
      });
    }
    if (cell.type === 'number') {
      const code = cell.honorSmall && format.type === 'F' ? SMALL_AWARE_FORMAT : undefined;
      return this.bytes(1).modifiers(cell).int32(packed(format, code)).double(stored(cell.value));
    }
    const { value, label = '', show } = cell;
    this.bytes(typeof value === 'string' ? 4 : 2)
      .modifiers(cell)
      .int32(packed(format));
    if (typeof value === 'string') return this.strings(label, '').bytes(SHOWS.indexOf(show)).strings(value);
    return this.double(stored(value)).strings('', label).bytes(SHOWS.indexOf(show));
  }

  /** Title, caption, footnotes, corner, column labels, row labels, data and layers. */
  private areas(): void {
    const { look } = this;
    const pixels = (points: number): number => Math.round(points / 0.75);
    for (let area = 1; area <= 8; area++) {
      const inHead = area === 4 || area === 5;
      const size = look.fontSize + (area === 1 ? 1 : area <= 3 ? -1 : 0);
      this.bytes(area, PRESENT).strings('SansSerif').float(pixels(size));
      this.int32(area > 1 ? 0 : look.title === 'bold' ? 1 : 2).bytes(0);
      this.int32(area === 5 ? ALIGN.center : area === 7 ? ALIGN.mixed : ALIGN.left, inHead ? BOTTOM : TOP);
      this.strings('#000000', (inHead && look.headingFill) || '#ffffff')
        .bytes(0)
        .strings('', '');
      this.int32(...[look.padding.x, look.padding.x, look.padding.y, look.padding.y].map(pixels));
    }
  }

  private borders(): void {
    const { horizontal, vertical } = this.look;
    const strokes: Record<number, Stroke | undefined> = {
      6: horizontal.frame,
      8: horizontal.frame,
      9: vertical.heading,
      10: horizontal.heading,
      11: horizontal.group,
      13: horizontal.spanner,
      14: vertical.group,
      17: horizontal.spanner,
      18: vertical.group,
    };
    this.counted(() => {
      this.bigEndian32(1, 19);
      for (let border = 0; border < 19; border++) {
        this.bigEndian32(
          border,
          strokes[border] ? 1 : 0,
          0xff000000 | parseInt(strokes[border]?.color.slice(1) ?? '0', 16),
        );
      }
      this.zeros(4);
    });
  }

  /** The innermost layer dimension is the least significant. */
  private currentLayer(): number {
    const { table } = this;
    const layer = table.axes.layers.length ? new TableLayout(table).currentLayer() : {};
    return table.axes.layers.reduce(
      (number, index) => number * table.dimensions[index].leafCount + (layer[index] ?? 0),
      0,
    );
  }

  private settings(): void {
    const { table } = this;
    this.counted(() =>
      this.bigEndian32(1)
        .bytes(table.allLayers ?? false, 0, 0, 0, 0, 0)
        .bigEndian32(2, 0),
    );
    this.counted(() => {
      this.bigEndian32(1, 4, this.currentLayer()).bytes(
        table.omitEmpty,
        table.rowNamesInCorner && !table.corner,
        1,
        1,
        0,
      );
      this.counted(() => this.zeros(24), 'big')
        .bigEndian32(0, 0)
        .zeros(82);
    });
  }

  private formats(command: string): void {
    const { formats, small, showValues, showVariables } = this.table.display;
    const numbers = (): this =>
      this.int32(epochYear(formats)).bytes(...Buffer.from(formats.decimal === '.' ? '.,' : ',.'));
    const specs = CURRENCY_TYPES.map((type) => formats.currencies[type]).map((currency) =>
      currency ? currencySpec(currency) : '-,,,',
    );
    const currencies = (): this => this.int32(specs.length).strings(...specs);
    this.int32(0).strings(LOCALE).int32(this.currentLayer()).zeros(3);
    numbers();
    currencies();
    this.counted(() => {
      this.counted(() => {
        this.bytes(0, 1, 0, 0, SHOWS.indexOf(showVariables), SHOWS.indexOf(showValues))
          .int32(-1, -1)
          .zeros(17)
          .bytes(0, 1);
        this.counted(() => this.int32(0, 0, 0, 0));
      });
      this.counted(() => {
        this.bytes(1, 0, 4, 0, 0, 0).strings(command, '', 'en', 'UTF-8', LOCALE).bytes(0, formats.leadingZero, 1, 1);
        numbers().double(small).bytes(1);
        currencies().bytes(0x2e, 0);
      });
    });
  }

  private categories(categories: readonly Category[]): void {
    this.int32(categories.length);
    for (const category of categories) {
      this.value(category.label);
      if (isGroup(category))
        this.bytes(category.hideLabel ?? false, 0, 1)
          .int32(0, -1)
          .categories(category.children);
      else this.zeros(3).int32(2, category.index, 0);
    }
  }

  private dimensions(): void {
    const { dimensions, axes } = this.table;
    const { layers, rows, columns } = axes;
    this.int32(dimensions.length);
    dimensions.forEach(({ name, showName, hideLabels, categories }, index) => {
      // This byte follows the counts of the axes, not the axis of this dimension.
      const pattern = index < layers.length ? 2 : index < layers.length + rows.length ? 0 : 1;
      this.value(name).bytes(0, pattern).int32(2).bytes(!showName, hideLabels, 1).int32(index).categories(categories);
    });
    this.int32(layers.length, rows.length, columns.length);
    for (const axis of [layers, rows, columns]) this.int32(...[...axis].reverse());
  }
}

export function writeLightTable(table: PivotTable, look: TableLook, id: number, command: string): Buffer {
  return new LightWriter(table, look).write(id, command);
}
