// The part of a canvas context that Chart.js draws with, keeping shapes in place of pixels. Chart.js only moves and
// turns its drawing, so lengths need no transforming.
import { group, parseColor, rectangle, type Color, type Segment, type Shape } from './drawing';
import type { FontBook, FontStyle } from './fonts';

/** How far below a line's top, middle or bottom its baseline lies, in ems. */
const BASELINE_SHIFTS: Readonly<Record<string, number>> = { top: 0.81, hanging: 0.72, middle: 0.31, bottom: -0.19 };
const ALIGNMENT_SHIFTS: Readonly<Record<string, number>> = { center: 0.5, right: 1, end: 1 };
const TURN = 2 * Math.PI;

class CanvasState {
  fillStyle = '#000000';
  strokeStyle = '#000000';
  lineWidth = 1;
  font = '10px sans-serif';
  textAlign = 'start';
  textBaseline = 'alphabetic';
  origin = { x: 0, y: 0, angle: 0 };
  /** Where shapes go: the picture, or the innermost clipped group. */
  target: Shape[] = [];
}

export class RecordingCanvas extends CanvasState {
  readonly shapes = this.target;
  readonly canvas: { width: number; height: number; getContext: () => RecordingCanvas };
  private path: Segment[] = [];
  private readonly saved: CanvasState[] = [];

  constructor(
    width: number,
    height: number,
    private readonly fonts: FontBook,
  ) {
    super();
    this.canvas = { width, height, getContext: () => this };
  }

  save(): void {
    const { fillStyle, strokeStyle, lineWidth, font, textAlign, textBaseline, origin, target } = this;
    this.saved.push({ fillStyle, strokeStyle, lineWidth, font, textAlign, textBaseline, origin, target });
  }

  restore(): void {
    Object.assign(this, this.saved.pop());
  }

  resetTransform(): void {
    this.origin = { x: 0, y: 0, angle: 0 };
  }

  /** Chart.js calls it only to set the ratio of pixels, which is 1 here. */
  setTransform(): void {
    this.resetTransform();
  }

  /** Our charts have solid lines only. */
  setLineDash(): void {}

  /** Chart.js clears only the whole canvas. */
  clearRect(): void {
    this.shapes.length = 0;
  }

  translate(right: number, down: number): void {
    const [x, y] = this.point(right, down);
    this.origin = { x, y, angle: this.origin.angle };
  }

  rotate(angle: number): void {
    this.origin = { ...this.origin, angle: this.origin.angle + angle };
  }

  beginPath(): void {
    this.path = [];
  }

  closePath(): void {
    if (this.path.length) this.path.push(['Z']);
  }

  moveTo(x: number, y: number): void {
    if (Number.isFinite(x + y)) this.path.push(['M', ...this.point(x, y)]);
  }

  lineTo(x: number, y: number): void {
    if (Number.isFinite(x + y)) this.path.push([this.path.length ? 'L' : 'M', ...this.point(x, y)]);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    if (Number.isFinite(x + y))
      this.path.push(['C', ...this.point(x1, y1), ...this.point(x2, y2), ...this.point(x, y)]);
  }

  rect(x: number, y: number, width: number, height: number): void {
    if (!Number.isFinite(x + y + width + height)) return;
    for (const segment of rectangle(x, y, width, height)) {
      this.path.push(segment.length === 3 ? [segment[0], ...this.point(segment[1], segment[2])] : segment);
    }
  }

  /** Each quarter turn or less is one Bézier curve. */
  arc(x: number, y: number, radius: number, from: number, to: number, backwards = false): void {
    const turned = backwards ? from - to : to - from;
    const sweep = (turned >= TURN ? TURN : ((turned % TURN) + TURN) % TURN) * (backwards ? -1 : 1);
    const steps = radius > 0 ? Math.ceil(Math.abs(sweep) / (TURN / 4) - 1e-9) : 0;
    const reach = (4 / 3) * Math.tan(sweep / steps / 4) * radius;
    this.lineTo(x + radius * Math.cos(from), y + radius * Math.sin(from));
    for (let i = 0; i < steps; i++) {
      const [start, end] = [from + (sweep * i) / steps, from + (sweep * (i + 1)) / steps];
      const [endX, endY] = [x + radius * Math.cos(end), y + radius * Math.sin(end)];
      this.bezierCurveTo(
        x + radius * Math.cos(start) - reach * Math.sin(start),
        y + radius * Math.sin(start) + reach * Math.cos(start),
        endX + reach * Math.sin(end),
        endY - reach * Math.cos(end),
        endX,
        endY,
      );
    }
  }

  /** The even-odd rule is not needed: Chart.js asks for it only for a bar's border, and then covers the inside. */
  fill(): void {
    this.paint(parseColor(this.fillStyle), undefined);
  }

  stroke(): void {
    if (this.lineWidth > 0) this.paint(parseColor(this.strokeStyle), this.lineWidth);
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    const { path } = this;
    this.beginPath();
    this.rect(x, y, width, height);
    this.fill();
    this.path = path;
  }

  clip(): void {
    const shapes: Shape[] = [];
    if (this.path.length) this.target.push({ ...group(shapes, 0, 0), clip: [...this.path] });
    this.target = shapes;
  }

  measureText(text: string): { width: number } {
    const { size, style } = this.currentFont();
    return { width: this.fonts.width(String(text), style) * size };
  }

  fillText(text: string, left: number, top: number): void {
    const { size, style } = this.currentFont();
    const color = parseColor(this.fillStyle);
    const shift = this.measureText(text).width * (ALIGNMENT_SHIFTS[this.textAlign] ?? 0);
    const [x, y] = this.point(left - shift, top + size * (BASELINE_SHIFTS[this.textBaseline] ?? 0));
    if (!color || text === '' || !Number.isFinite(x + y)) return;
    this.target.push({
      kind: 'text',
      runs: this.fonts.runs(String(text), style),
      x,
      y,
      size,
      color,
      angle: this.origin.angle,
    });
  }

  private paint(color: Color | undefined, lineWidth: number | undefined): void {
    if (color?.opacity && this.path.length > 1)
      this.target.push({ kind: 'path', segments: [...this.path], color, lineWidth });
  }

  private point(right: number, down: number): [number, number] {
    const { x, y, angle } = this.origin;
    if (!angle) return [x + right, y + down];
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return [x + right * cos - down * sin, y + right * sin + down * cos];
  }

  private currentFont(): { size: number; style: FontStyle } {
    return { size: Number(/([\d.]+)px/.exec(this.font)?.[1]), style: /\bbold\b/.test(this.font) ? 'bold' : 'regular' };
  }
}
