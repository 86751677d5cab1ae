import { color } from 'chart.js/helpers';
import type { Chart } from '../chart';

export interface ChartTheme {
  readonly background: string;
  readonly text: string;
  readonly mutedText: string;
  readonly axis: string;
  readonly grid: string;
  readonly palette: readonly string[];
}

/** The palettes are Okabe and Ito's, which readers with any common colour blindness can tell apart. */
export const CHART_THEMES = {
  light: {
    background: '#ffffff',
    text: '#1c232b',
    mutedText: '#4d5966',
    axis: '#6b7682',
    grid: '#e4e8ec',
    palette: ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#f0e442', '#555555'],
  },
  dark: {
    background: '#1d2127',
    text: '#e8ebef',
    mutedText: '#b0b8c2',
    axis: '#8a94a0',
    grid: '#343a43',
    palette: ['#56b4e9', '#e69f00', '#009e73', '#cc79a7', '#0072b2', '#d55e00', '#f0e442', '#bbbbbb'],
  },
} as const satisfies Record<string, ChartTheme>;

/** In CSS pixels. It fits the width of A4 and Letter paper. */
const DEFAULT_SIZE = { width: 620, height: 400 };
const MATRIX_SIZE = { width: 620, height: 600 };
export const CHART_SIZE_LIMITS = { min: 200, max: 4000 } as const;

export function chartSize(chart: Chart): { width: number; height: number } {
  const { width, height } = chart.size ?? (chart.type === 'scatter-matrix' ? MATRIX_SIZE : DEFAULT_SIZE);
  const limited = (length: number): number =>
    Math.round(Math.min(CHART_SIZE_LIMITS.max, Math.max(CHART_SIZE_LIMITS.min, length || 0)));
  return { width: limited(width), height: limited(height) };
}

/** The user's colour for a series, or the palette's. Past its end the palette repeats, lighter and then darker. */
export function seriesColor(chart: Chart, index: number, { palette }: ChartTheme): string {
  const chosen = chart.colors?.[index];
  if (chosen && color(chosen).valid) return color(chosen).hexString() ?? chosen;
  const base = palette[index % palette.length];
  const round = Math.floor(index / palette.length) % 3;
  return round === 0 ? base : blend(base, round === 1 ? '#ffffff' : '#000000', 0.55);
}

/** An opaque colour that is `share` of the first and the rest of the second. */
export function blend(first: string, second: string, share: number): string {
  return color(first).mix(color(second), share).hexString() ?? first;
}

export function translucent(opaque: string, opacity: number): string {
  return color(opaque).alpha(opacity).rgbString() ?? opaque;
}
