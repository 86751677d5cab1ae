import { guardFormula } from '../clipboard';
import { describeMessage, type OutputItem } from '../item';
import { plainText, tableGrids, type LayerChoice, type TableGrid } from '../layout';
import type { ByteSink, DriverContext, OutputDriver } from './driver';
import type { DriverOptions } from './driver-options';

class CsvWriter {
  private readonly separator: string;
  private readonly quote: string;
  private readonly titles: boolean;
  private readonly captions: boolean;
  private readonly guardsFormulas: boolean;
  private readonly layers: LayerChoice;
  private readonly needsQuotes: RegExp;
  private started = false;

  constructor(
    private readonly output: ByteSink,
    options: DriverOptions,
  ) {
    this.separator = options.text('separator') ?? ',';
    this.quote = [...(options.text('quote') ?? '"')][0] ?? '';
    this.titles = options.boolean('titles', true);
    this.captions = options.boolean('captions', true);
    this.guardsFormulas = options.boolean('guard-formulas', false);
    this.layers = options.layers('current');
    this.needsQuotes = new RegExp(`[\\r\\n\\t${(this.separator + this.quote).replace(/[\\\]^-]/g, '\\$&')}]`);
  }

  write(item: OutputItem): void {
    if (item.kind === 'table') for (const grid of tableGrids(item, this.layers)) this.table(grid);
    else if (item.kind === 'message') this.lines([describeMessage(item)]);
    else if (item.kind === 'page-break') this.lines(['']);
    else if (item.kind === 'text' && item.role !== 'syntax' && !item.role.startsWith('page-')) {
      this.lines(item.text.split('\n'));
    }
  }

  private field(text: string): string {
    const { quote } = this;
    const trimmed = text.startsWith(' ') ? text.replace(/^ +/, '') : text;
    const bare = this.guardsFormulas ? guardFormula(trimmed) : trimmed;
    return quote && this.needsQuotes.test(bare) ? quote + bare.split(quote).join(quote + quote) + quote : bare;
  }

  private line(text: string): void {
    this.output.write(`${this.field(text)}\n`);
  }

  /** Starts an item. */
  private lines(texts: readonly string[]): void {
    if (this.started) this.output.write('\n');
    this.started = true;
    for (const text of texts) this.line(text);
  }

  private table(grid: TableGrid): void {
    this.lines(this.titles ? [`Table: ${plainText(grid.title)}`] : []);
    for (const label of grid.layerLabels) this.line(`Layer: ${plainText(label)}`);
    for (let row = 0; row < grid.rowCount; row++) {
      let line = '';
      for (let column = 0; column < grid.columnCount; column++) {
        const cell = grid.cellAt(row, column);
        if (column) line += this.separator;
        if (cell.row === row && cell.column === column) line += this.field(plainText(cell));
      }
      this.output.write(`${line}\n`);
    }
    if (this.captions && grid.caption) this.line(`Caption: ${plainText(grid.caption)}`);
    for (const { mark, text } of grid.footnotes) this.line(`Footnote: ${mark}. ${text}`);
  }
}

export function createCsvDriver({ output, options }: DriverContext): OutputDriver {
  const writer = new CsvWriter(output, options);
  return { write: (item) => writer.write(item), close: async () => {} };
}
