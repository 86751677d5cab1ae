import { BasicPlatform, Chart as LiveChart, registerables, type ChartConfiguration, type ChartItem } from 'chart.js';
import type { Chart } from '../../chart';
import { chartConfig } from '../../chart-config';
import { blend, CHART_THEMES, chartSize, type ChartTheme } from '../../charts/theme';
import { POINTS_PER_UNIT } from '../../page-setup';
import { group, hexColor, type Color, type Drawing } from './drawing';
import type { FontBook } from './fonts';
import { RecordingCanvas } from './recording-canvas';

LiveChart.register(...registerables);

export interface ChartColors {
  readonly foreground?: Color;
  readonly background?: Color;
}

function themeOf({ foreground, background }: ChartColors): ChartTheme {
  const { light } = CHART_THEMES;
  if (!foreground && !background) return light;
  const text = foreground ? hexColor(foreground) : light.text;
  const paper = background ? hexColor(background) : light.background;
  return { ...light, background: paper, text, mutedText: text, axis: text, grid: blend(text, paper, 0.12) };
}

/** A chart as Chart.js draws it, in points. */
export function drawChart(chart: Chart, fonts: FontBook, colors: ChartColors = {}): Drawing {
  const { width, height } = chartSize(chart);
  const recording = new RecordingCanvas(width, height, fonts);
  const config = { ...chartConfig(chart, { theme: themeOf(colors) }), platform: BasicPlatform } as ChartConfiguration;
  const live = new LiveChart(recording.canvas as unknown as ChartItem, config);
  const shapes = [...recording.shapes];
  live.destroy();
  const scale = POINTS_PER_UNIT.px;
  return { width: width * scale, height: height * scale, shapes: [group(shapes, 0, 0, scale)] };
}
