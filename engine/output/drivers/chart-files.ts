import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Chart } from '../chart';
import type { DriverContext } from './driver';
import type { ChartColors } from './pages/draw-chart';

/** `-O charts=NAME-#.png`, or `none`. Undefined when the option is not given. */
export function readChartTemplate({ options }: DriverContext): string | undefined {
  return options.parsed('charts', 'none, or a file name with one # that ends in .png', (text) =>
    text === 'none' || /^[^#]*#[^#]*\.png$/i.test(text) ? text : undefined,
  );
}

/** Charts kept as PNG files beside the output. They are drawn at the end, so that output without any loads no canvas. */
export class ChartFiles {
  private readonly waiting: { chart: Chart; file: string }[] = [];

  /** Without a template the files take the output's name, and standard output has none. */
  constructor(
    private readonly context: DriverContext,
    private readonly template = readChartTemplate(context),
  ) {}

  /** The file that the chart will be in, or undefined when charts are not kept. */
  add(chart: Chart): string | undefined {
    const { template, context } = this;
    const number = String(this.waiting.length + 1);
    const stem = context.file?.slice(0, context.file.length - path.extname(context.file).length);
    const file =
      template === 'none' ? undefined : (template?.replace('#', number) ?? (stem && `${stem}-${number}.png`));
    if (file) this.waiting.push({ chart, file });
    return file;
  }

  /** A chart's file as the output refers to it, with forward slashes. */
  relative(file: string): string {
    return path
      .relative(path.dirname(this.context.file ?? '.'), file)
      .split(path.sep)
      .join('/');
  }

  url(file: string): string {
    // On Windows no relative path leads to another drive.
    if (path.isAbsolute(this.relative(file))) return pathToFileURL(file).href;
    const escaped = (part: string): string => encodeURIComponent(part).replaceAll('(', '%28').replaceAll(')', '%29');
    return this.relative(file).split('/').map(escaped).join('/');
  }

  async close(colors?: ChartColors): Promise<void> {
    if (!this.waiting.length) return;
    const pictures = new (await import('./chart-pictures')).ChartPictures(colors);
    for (const { chart, file } of this.waiting) this.context.writeExtraFile(file, pictures.png(chart).png);
    pictures.finish(this.context.warn);
  }
}

/** What stands for a chart that is not kept. */
export function chartOmitted({ title }: Chart): string {
  return `The chart "${title}" is not shown here. To keep it, write a PDF or HTML file, or add -O charts=chart-#.png.`;
}
