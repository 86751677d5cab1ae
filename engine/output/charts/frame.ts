// What every chart shares: titles, legend and axes.
import type { ChartConfiguration, Chart as LiveChart, Plugin, ScaleOptions, TooltipItem, ChartType } from 'chart.js';
import { DEFAULT_FORMAT_SETTINGS } from '../../values/format-settings';
import { displayValue } from '../../values/format-value';
import type { Chart, ChartAxis } from '../chart';
import { wrapText } from '../wrap-text';
import { Pen, type Canvas } from './pen';
import { seriesColor, type ChartTheme } from './theme';

export const FONT_SIZE = 12;
export const SMALL_FONT_SIZE = 11;
const TITLE_FONT_SIZE = 15;
/** A generous mean width of a character, as a share of the font size. */
const CHARACTER_WIDTH = 0.56;

export interface Frame {
  readonly chart: Chart;
  readonly theme: ChartTheme;
  readonly fontFamily: string;
  readonly width: number;
  readonly height: number;
}

/** What one type of chart adds to the frame. */
export interface Plot {
  readonly type: ChartType;
  readonly data: ChartConfiguration['data'];
  readonly scales?: Record<string, ScaleOptions>;
  /** The datasets that the legend names. Without any there is no legend. */
  readonly legend?: (datasetIndex: number) => boolean;
  readonly roomAtRight?: number;
  /** Whether the datasets only place things and answer the pointer, and `drawOver` draws all that is seen. */
  readonly unseenDatasets?: boolean;
  readonly hover: (item: TooltipItem<ChartType>) => string | string[];
  readonly hoverTitle?: (item: TooltipItem<ChartType>) => string;
  readonly drawUnder?: (pen: Pen, live: LiveChart) => void;
  readonly drawOver?: (pen: Pen, live: LiveChart) => void;
}

/** Wraps by an estimate of widths, since a configuration is made before there is a canvas to measure on. */
export function wrapLabel(text: string, width: number, fontSize: number, mostLines: number): string[] {
  const measure = (part: string): number =>
    (part.length + (part.match(/[\u1100-\uffff]/g)?.length ?? 0) * 0.8) * fontSize * CHARACTER_WIDTH;
  const lines = wrapText(text, width, measure);
  return lines.length > mostLines ? [...lines.slice(0, mostLines - 1), `${lines[mostLines - 1]}…`] : lines;
}

/** A number to six significant digits, or as its axis's format has it. */
export function numberText(value: number, axis?: ChartAxis): string {
  if (!Number.isFinite(value)) return '.';
  if (axis?.format && axis.format.type !== 'F') return displayValue(value, axis.format, DEFAULT_FORMAT_SETTINGS);
  return String(Math.abs(value) >= 1e5 && Math.abs(value) < 1e15 ? Math.round(value) : Number(value.toPrecision(6)));
}

function tickText(value: number, ticks: readonly { value: number }[], axis: ChartAxis): string {
  if (axis.format && axis.format.type !== 'F') return numberText(value, axis);
  const largest = Math.max(...ticks.map((tick) => Math.abs(tick.value)));
  if (value !== 0 && (largest >= 1e12 || largest < 1e-5)) return Number(value.toPrecision(10)).toExponential();
  const decimalsOf = (number: number): number =>
    (Number(number.toPrecision(12)).toFixed(10).replace(/0+$/, '').split('.')[1] ?? '').length;
  const decimals = largest < 1e-5 ? 0 : Math.max(...ticks.map((tick) => decimalsOf(tick.value)));
  const [whole, fraction] = value.toFixed(decimals).split('.');
  const grouped = largest >= 10_000 ? whole.replace(/\B(?=(\d{3})+$)/g, ',') : whole;
  return (fraction ? `${grouped}.${fraction}` : grouped).replace('-', '−');
}

export function font({ fontFamily }: Frame, size = FONT_SIZE): { family: string; size: number } {
  return { family: fontFamily, size };
}

function axisTitle(frame: Frame, axis: ChartAxis, length: number): object {
  const text = wrapLabel(axis.label, length, FONT_SIZE, 3);
  return { display: axis.label !== '', text, color: frame.theme.text, font: font(frame) };
}

export function numberAxis(
  frame: Frame,
  axis: ChartAxis,
  side: 'x' | 'y',
  more: object = {},
  ticks: object = {},
): ScaleOptions<'linear'> {
  const { theme } = frame;
  return {
    type: 'linear',
    beginAtZero: false,
    title: axisTitle(frame, axis, side === 'x' ? frame.width * 0.75 : frame.height * 0.7),
    border: { color: theme.axis },
    grid: { color: theme.grid, tickColor: theme.axis, tickLength: 5, drawOnChartArea: side === 'y', offset: false },
    ticks: {
      color: theme.mutedText,
      font: font(frame, SMALL_FONT_SIZE),
      padding: 4,
      maxTicksLimit: axis.format && side === 'x' ? 6 : 10,
      maxRotation: 0,
      includeBounds: false,
      callback: (value, _index, all) => tickText(Number(value), all, axis),
      ...ticks,
    },
    ...more,
    ...(axis.min !== undefined && { min: axis.min }),
    ...(axis.max !== undefined && { max: axis.max }),
  };
}

/** Labels wrap while their words fit side by side, then slant, and are thinned only when there are very many. */
export function categoryAxis(
  frame: Frame,
  axis: ChartAxis,
  labels: readonly string[],
  hasLegend: boolean,
): ScaleOptions<'category'> {
  const { theme } = frame;
  const room = (frame.width - (hasLegend ? 210 : 80)) / Math.max(1, labels.length) - 4;
  const fits = (word: string): boolean => wrapLabel(word, room, SMALL_FONT_SIZE, 2).length === 1;
  const upright = labels.every((label) =>
    label.split(/[ /-]/).every((word) => /[\u1100-\uffff]/.test(word) || fits(word)),
  );
  return {
    type: 'category',
    offset: true,
    title: axisTitle(frame, axis, frame.width * 0.75),
    border: { color: theme.axis },
    grid: { display: false },
    ticks: {
      color: theme.mutedText,
      font: font(frame, SMALL_FONT_SIZE),
      autoSkip: room < 9,
      maxRotation: upright ? 0 : room < 16 ? 90 : 50,
      callback: (index) =>
        upright
          ? wrapLabel(labels[Number(index)], room, SMALL_FONT_SIZE, 5)
          : wrapLabel(labels[Number(index)], frame.height / 2.5, SMALL_FONT_SIZE, room > 32 ? 2 : 1),
    },
  };
}

export function colorOf(frame: Frame, index: number): string {
  return seriesColor(frame.chart, index, frame.theme);
}

/** Shortens a name that would take the legend over a third of the chart. Hovering shows it whole. */
export function legendText(frame: Frame, name: string): string {
  const most = Math.floor(frame.width / 3 / (SMALL_FONT_SIZE * 0.5));
  const characters = [...name.replaceAll('\n', ' ')];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : characters.join('');
}

function drawingPlugin(frame: Frame, plot: Plot, footnote: readonly string[]): Plugin {
  const drawing =
    (draw: Plot['drawOver']) =>
    (live: LiveChart): void => {
      const canvas = live.ctx as Canvas;
      canvas.save();
      draw?.(
        new Pen(canvas, { fontFamily: frame.fontFamily, size: SMALL_FONT_SIZE, color: frame.theme.mutedText }),
        live,
      );
      canvas.restore();
    };
  return {
    id: 'ogive',
    beforeDraw: drawing((pen, live) => {
      pen.rectangle(0, 0, live.width, live.height, frame.theme.background);
      footnote.forEach((line, i) => pen.text(line, 12, live.height - 14 * (footnote.length - i)));
    }),
    beforeDatasetsDraw: drawing(plot.drawUnder),
    beforeDatasetDraw: () => !plot.unseenDatasets,
    afterDatasetsDraw: drawing(plot.drawOver),
  };
}

export function framePlot(frame: Frame, plot: Plot): ChartConfiguration {
  const { chart, theme, width } = frame;
  const footnote = chart.footnote ? wrapLabel(chart.footnote, width - 24, SMALL_FONT_SIZE, 4) : [];
  const legendTitle = 'legendTitle' in chart ? chart.legendTitle : undefined;
  const { legend, hoverTitle } = plot;
  return {
    type: plot.type,
    data: plot.data,
    plugins: [drawingPlugin(frame, plot, footnote)],
    options: {
      animation: false,
      responsive: false,
      maintainAspectRatio: false,
      scales: plot.scales,
      layout: { padding: { top: 4, left: 8, right: 16 + (plot.roomAtRight ?? 0), bottom: 8 + 14 * footnote.length } },
      plugins: {
        title: {
          display: chart.title !== '',
          text: wrapLabel(chart.title, width - 32, TITLE_FONT_SIZE, 3),
          color: theme.text,
          font: { ...font(frame, TITLE_FONT_SIZE), weight: 'bold' },
          padding: { top: 8, bottom: chart.subtitle ? 4 : 14 },
        },
        subtitle: {
          display: Boolean(chart.subtitle),
          text: wrapLabel(chart.subtitle ?? '', width - 32, FONT_SIZE, 3),
          color: theme.mutedText,
          font: font(frame),
          padding: { bottom: 12 },
        },
        legend: {
          display: legend !== undefined,
          position: 'right',
          fullSize: false,
          // Beside an axis Chart.js would allow a quarter of the width, and clip the rest.
          maxWidth: width / 2,
          align: chart.type === 'pie' ? 'center' : 'start',
          // What the screen shows is what is exported, so a click hides no series.
          onClick: () => {},
          title: {
            display: Boolean(legendTitle),
            text: legendText(frame, legendTitle ?? ''),
            color: theme.text,
            font: font(frame),
            position: 'start',
            padding: { left: 10, top: 0, bottom: 0, right: 0 },
          },
          labels: {
            color: theme.text,
            font: font(frame, SMALL_FONT_SIZE),
            usePointStyle: true,
            boxWidth: 8,
            boxHeight: 8,
            filter: (entry) => legend?.(entry.datasetIndex ?? 0) ?? false,
            sort: (a, b) => (a.datasetIndex ?? 0) - (b.datasetIndex ?? 0),
          },
        },
        tooltip: {
          titleFont: font(frame),
          bodyFont: font(frame),
          callbacks: { title: (items) => (items.length && hoverTitle ? hoverTitle(items[0]) : ''), label: plot.hover },
        },
      },
    },
  };
}
