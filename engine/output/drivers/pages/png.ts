import { createCanvas, Path2D, type Canvas, type SKRSContext2D } from '@napi-rs/canvas';
import type { Glyph } from 'fontkit';
import { UserError } from '../../../values/user-error';
import type { DriverContext, OutputDriver } from '../driver';
import type { Color, Drawing, Segment, Shape, TextShape } from './drawing';
import { filePerPage, pageDriver } from './page-driver';

const MAX_PIXELS = 100_000_000;

/** Resizing frees a canvas's pixels at once; dropping it frees them only after the export has ended. */
let sharedCanvas: Canvas | undefined;
const glyphPaths = new WeakMap<Glyph, Path2D>();

const cssColor = ({ rgb, opacity }: Color): string => `rgba(${rgb.join(',')},${opacity})`;

function trace<Path extends Pick<Path2D, 'moveTo' | 'lineTo' | 'bezierCurveTo' | 'closePath'>>(
  path: Path,
  segments: readonly Segment[],
): Path {
  for (const segment of segments) {
    if (segment[0] === 'Z') path.closePath();
    else if (segment[0] === 'C')
      path.bezierCurveTo(segment[1], segment[2], segment[3], segment[4], segment[5], segment[6]);
    else if (segment[0] === 'M') path.moveTo(segment[1], segment[2]);
    else path.lineTo(segment[1], segment[2]);
  }
  return path;
}

/** Text is filled as outlines, so that it is the very text that was measured and that a PDF would have. */
function paintText(canvas: SKRSContext2D, { runs, x, y, size, color, angle }: TextShape): void {
  let left = 0;
  for (const { face, text, width } of runs) {
    const { glyphs, positions } = face.layout(text);
    canvas.save();
    canvas.fillStyle = cssColor(color);
    canvas.translate(x, y);
    canvas.rotate(angle ?? 0);
    canvas.translate(left, 0);
    canvas.scale(size / face.font.unitsPerEm, -size / face.font.unitsPerEm);
    glyphs.forEach((glyph, i) => {
      const { xOffset, yOffset, xAdvance } = positions[i];
      if (!glyphPaths.has(glyph)) glyphPaths.set(glyph, trace(new Path2D(), face.outline(glyph)));
      canvas.translate(xOffset, yOffset);
      canvas.fill(glyphPaths.get(glyph)!);
      canvas.translate(xAdvance - xOffset, -yOffset);
    });
    canvas.restore();
    left += width * size;
  }
}

function paint(canvas: SKRSContext2D, shape: Shape): void {
  if (shape.kind === 'text') return paintText(canvas, shape);
  canvas.beginPath();
  if (shape.kind === 'group') {
    canvas.save();
    canvas.transform(shape.scale, 0, 0, shape.scale, shape.x, shape.y);
    if (shape.clip) trace(canvas, shape.clip).clip();
    for (const each of shape.shapes) paint(canvas, each);
    canvas.restore();
  } else if (shape.lineWidth === undefined) {
    canvas.fillStyle = cssColor(shape.color);
    trace(canvas, shape.segments).fill();
  } else {
    canvas.strokeStyle = cssColor(shape.color);
    canvas.lineWidth = shape.lineWidth;
    trace(canvas, shape.segments).stroke();
  }
}

/** The CRC-32 that ends a PNG chunk. */
function checksum(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** Adds the chunk that tells a word processor the picture's size on paper. It goes right after the header. */
function withResolution(png: Buffer, pixelsPerInch: number): Buffer {
  const headerEnd = 33;
  const chunk = Buffer.alloc(21);
  chunk.writeUInt32BE(9);
  chunk.write('pHYs', 4);
  for (const offset of [8, 12]) chunk.writeUInt32BE(Math.round(pixelsPerInch / 0.0254), offset);
  chunk[16] = 1;
  chunk.writeUInt32BE(checksum(chunk.subarray(4, 17)), 17);
  return Buffer.concat([png.subarray(0, headerEnd), chunk, png.subarray(headerEnd)]);
}

export function drawingToPng(drawing: Drawing, pixelsPerInch: number): Buffer {
  const scale = pixelsPerInch / 72;
  const [width, height] = [drawing.width, drawing.height].map((length) => Math.max(1, Math.round(length * scale)));
  if (width * height > MAX_PIXELS) {
    throw new UserError(`A picture of ${width} by ${height} pixels is too large. Lower its resolution or its size.`);
  }
  const picture = (sharedCanvas ??= createCanvas(1, 1));
  Object.assign(picture, { width, height });
  const canvas = picture.getContext('2d');
  canvas.fillStyle = '#ffffff';
  canvas.fillRect(0, 0, width, height);
  canvas.scale(scale, scale);
  canvas.lineJoin = 'round';
  for (const shape of drawing.shapes) paint(canvas, shape);
  return withResolution(picture.toBuffer('image/png'), pixelsPerInch);
}

export function createPngDriver(context: DriverContext): OutputDriver {
  const resolution = context.options.integer('resolution', 36, 1200);
  const writer = filePerPage(context, (page) => drawingToPng(page, resolution ?? 72));
  // At a pixel to a point, text of its true size is too coarse to read.
  return pageDriver(context, writer, { fontResolution: resolution === undefined ? 96 : 72 });
}
