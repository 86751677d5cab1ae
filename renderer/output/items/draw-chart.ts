// Chart.js, which is loaded only when there is a chart to draw.
import { Chart as LiveChart, registerables } from 'chart.js';
import type { Chart } from '../../../engine/output/chart';
import { chartConfig } from '../../../engine/output/chart-config';
import { CHART_THEMES, chartSize } from '../../../engine/output/charts/theme';

LiveChart.register(...registerables);

/** 288 pixels to the inch, as in exported pictures, unless that would make a canvas longer than this. */
const PICTURE_SCALE = 3;
const LONGEST_PICTURE_SIDE = 6000;

/** Draws on a canvas in the window's font and colours. Gives the function that ends it. */
export function drawOnScreen(canvas: HTMLCanvasElement, chart: Chart, theme: 'light' | 'dark'): () => void {
  const { fontFamily } = getComputedStyle(canvas);
  Object.assign(canvas, chartSize(chart));
  const background = getComputedStyle(canvas).getPropertyValue('--surface').trim();
  const live = new LiveChart(canvas, chartConfig(chart, { theme: { ...CHART_THEMES[theme], background }, fontFamily }));
  return () => live.destroy();
}

/** The chart as it is on paper, whatever the theme. */
export function chartPicture(chart: Chart): HTMLCanvasElement {
  const size = chartSize(chart);
  const canvas = Object.assign(document.createElement('canvas'), size);
  const config = chartConfig(chart);
  const devicePixelRatio = Math.min(PICTURE_SCALE, LONGEST_PICTURE_SIDE / Math.max(size.width, size.height));
  const live = new LiveChart(canvas, { ...config, options: { ...config.options, devicePixelRatio } });
  // Ending a chart clears its canvas.
  const picture = Object.assign(document.createElement('canvas'), { width: canvas.width, height: canvas.height });
  picture.getContext('2d')!.drawImage(canvas, 0, 0);
  live.destroy();
  return picture;
}
