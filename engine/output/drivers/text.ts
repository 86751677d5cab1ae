import { UserError } from '../../values/user-error';
import { describeMessage, type OutputItem } from '../item';
import { tableGrids } from '../layout';
import { printable } from '../markup';
import { ChartFiles, chartOmitted } from './chart-files';
import type { DriverContext, OutputDriver } from './driver';
import type { ChartColors } from './pages/draw-chart';
import { terminalColumns } from './standard-output';
import { writeTextTable } from './text-table';

const DEFAULT_WIDTH = 79;
const [MIN_WIDTH, MAX_WIDTH] = [20, 100_000];

/** Overstriking, as a pager shows it. */
const EMPHASES = {
  none: (text: string): string => text,
  bold: (text: string): string => text.replace(/\S/gu, '$&\b$&'),
  underline: (text: string): string => text.replace(/\S/gu, '_\b$&'),
};

function hasUnicodeLocale(): boolean {
  const { LC_ALL, LC_CTYPE, LANG } = process.env;
  return process.platform === 'win32' || /utf-?8/i.test(LC_ALL || LC_CTYPE || LANG || '');
}

async function readChartColors({ options }: DriverContext): Promise<ChartColors> {
  const [foreground, background] = ['foreground-color', 'background-color'].map((name) => options.text(name));
  if (foreground === undefined && background === undefined) return {};
  const { parseColor } = await import('./pages/drawing');
  const read = (text: string | undefined): ChartColors['foreground'] => {
    const color = text === undefined ? undefined : parseColor(text);
    if (text !== undefined && !color) throw new UserError(`"${text}" is not a colour such as black or #336699.`);
    return color;
  };
  return { foreground: read(foreground), background: read(background) };
}

export async function createTextDriver(context: DriverContext): Promise<OutputDriver> {
  const { options, output, file } = context;
  const fixedWidth = options.text('width') === 'auto' ? undefined : options.integer('width', MIN_WIDTH, MAX_WIDTH);
  const box = options.choice('box', ['ascii', 'unicode'], hasUnicodeLocale() ? 'unicode' : 'ascii');
  const emphasize = EMPHASES[options.choice('emphasis', ['none', 'bold', 'underline'], 'none')];
  const layers = options.layers();
  const charts = new ChartFiles(context);
  const colors = await readChartColors(context);
  const writeLine = (line: string): void => output.write(`${line}\n`);
  let previous: OutputItem | undefined;

  /** Items are set apart by an empty line, but lines of a log run on. */
  function startItem(item: OutputItem): void {
    if (
      previous &&
      !(item.kind === 'text' && previous.kind === 'text' && item.role === previous.role && item.role !== 'note')
    )
      writeLine('');
    previous = item;
  }

  function write(item: OutputItem): void {
    if (item.kind === 'table') {
      const terminalWidth = file === undefined ? terminalColumns() : undefined;
      const width = Math.max(MIN_WIDTH, fixedWidth || terminalWidth || item.display.pageWidth || DEFAULT_WIDTH);
      for (const grid of tableGrids(item, layers)) {
        startItem(item);
        writeTextTable(grid, { width, box, emphasize }, writeLine);
      }
      return;
    }
    if (item.kind === 'text' && item.role.startsWith('page-') && !item.text) return;
    startItem(item);
    if (item.kind === 'message') writeLine(printable(describeMessage(item)));
    else if (item.kind === 'text')
      writeLine((item.role === 'page-title' ? emphasize : EMPHASES.none)(printable(item.text)));
    else if (item.kind === 'chart') {
      const chartFile = charts.add(item);
      writeLine(printable(chartFile ? `See ${chartFile} for the chart "${item.title}".` : chartOmitted(item)));
    } else if (file !== undefined) writeLine('\f');
  }

  return { write, close: () => charts.close(colors) };
}
