// Charts as pictures, for the formats that embed them or keep them in files beside the output.
import type { Chart } from '../chart';
import { describeChart } from '../chart-config';
import { drawChart, type ChartColors } from './pages/draw-chart';
import { FontBook } from './pages/fonts';
import { drawingToPng } from './pages/png';

/** Three pixels to a CSS pixel: fine enough for print. A large chart gets fewer. */
const PRINT_RESOLUTION = 288;
const MAX_SIDE_PIXELS = 6000;

export interface Picture {
  readonly png: Uint8Array;
  /** In points. */
  readonly width: number;
  readonly height: number;
  readonly description: string;
}

export class ChartPictures {
  private readonly fonts = new FontBook();

  constructor(private readonly colors: ChartColors = {}) {}

  /** Its size on paper shrinks to fit `room`, in points. */
  png(chart: Chart, room = { width: Infinity, height: Infinity }, resolution = PRINT_RESOLUTION): Picture {
    const drawing = drawChart(chart, this.fonts, this.colors);
    const { width, height } = drawing;
    const png = drawingToPng(drawing, Math.min(resolution, (72 * MAX_SIDE_PIXELS) / Math.max(width, height)));
    const scale = Math.min(1, room.width / width, room.height / height);
    return { png, width: width * scale, height: height * scale, description: describeChart(chart) };
  }

  /** Warns of any characters that no font could draw. */
  finish(warn: (text: string) => void): void {
    const warning = this.fonts.warning();
    if (warning) warn(warning);
  }
}
