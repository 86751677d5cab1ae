// Draws on a chart what Chart.js has no element for.
import type { Chart as LiveChart } from 'chart.js';

/** The part of a canvas context that we draw with. The engine is compiled without the DOM's types. */
export interface Canvas {
  fillStyle: unknown;
  strokeStyle: unknown;
  lineWidth: number;
  font: string;
  textAlign: string;
  textBaseline: string;
  save(): void;
  restore(): void;
  beginPath(): void;
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  rect(x: number, y: number, width: number, height: number): void;
  arc(x: number, y: number, radius: number, from: number, to: number): void;
  clip(): void;
  fill(): void;
  stroke(): void;
  setLineDash(dash: number[]): void;
  fillText(text: string, x: number, y: number): void;
  measureText(text: string): { width: number };
}

export interface TextOptions {
  readonly align?: 'left' | 'center' | 'right';
  readonly size?: number;
  readonly color?: string;
}

export class Pen {
  constructor(
    private readonly canvas: Canvas,
    /** What text has unless it asks for another. */
    private readonly defaults: { readonly fontFamily: string; readonly size: number; readonly color: string },
  ) {}

  line(x1: number, y1: number, x2: number, y2: number, color: string, width = 1): void {
    this.canvas.beginPath();
    this.canvas.moveTo(x1, y1);
    this.canvas.lineTo(x2, y2);
    this.paint(undefined, color, width);
  }

  rectangle(x: number, y: number, width: number, height: number, fill?: string, stroke?: string): void {
    this.canvas.beginPath();
    this.canvas.rect(x, y, width, height);
    this.paint(fill, stroke, 1);
  }

  circle(x: number, y: number, radius: number, fill?: string, stroke?: string): void {
    this.canvas.beginPath();
    this.canvas.arc(x, y, radius, 0, 2 * Math.PI);
    this.paint(fill, stroke, 1);
  }

  /** `y` is the middle of the line. */
  text(text: string, x: number, y: number, { align, size, color }: TextOptions = {}): void {
    const { canvas, defaults } = this;
    canvas.font = `${size ?? defaults.size}px ${defaults.fontFamily}`;
    canvas.fillStyle = color ?? defaults.color;
    canvas.textAlign = align ?? 'left';
    canvas.textBaseline = 'middle';
    canvas.fillText(text, x, y);
  }

  /** Keeps later drawing inside the axes. */
  clipTo({ chartArea: { left, top, width, height } }: LiveChart): void {
    this.canvas.beginPath();
    this.canvas.rect(left, top, width, height);
    this.canvas.clip();
  }

  private paint(fill: string | undefined, stroke: string | undefined, width: number): void {
    const { canvas } = this;
    if (fill) {
      canvas.fillStyle = fill;
      canvas.fill();
    }
    if (!stroke) return;
    canvas.strokeStyle = stroke;
    canvas.lineWidth = width;
    canvas.setLineDash([]);
    canvas.stroke();
  }
}
