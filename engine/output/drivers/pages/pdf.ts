import PDFDocument from 'pdfkit';
import type { ByteSink, DriverContext, OutputDriver } from '../driver';
import type { Page } from './composer';
import { pathOperators, type Color, type Shape, type TextShape } from './drawing';
import type { Face } from './fonts';
import { pageDriver, type PageWriter } from './page-driver';

/** PDFKit gives a font's own missing-character glyph the wrong width, so a white square stands in. */
function withBoxes(text: string, face: Face): string {
  return text.replace(/[^ -~]/gu, (character) =>
    face.advance(character.codePointAt(0)!) === undefined ? '□' : character,
  );
}

export class PdfWriter implements PageWriter {
  private readonly pdf = new PDFDocument({
    autoFirstPage: false,
    pdfVersion: '1.4',
    fontLayoutCache: false,
    // With a name, PDFKit would load the metrics of a standard font that we never use.
    font: '',
    info: { Creator: 'Ogive' },
  });
  private readonly fontNames = new Map<Face, string>();
  private heading: PDFKit.PDFOutline | undefined;
  /** The colour last set in the current graphics state. */
  private fill: Color | undefined;

  constructor(
    private readonly output: ByteSink,
    private readonly withOutline: boolean,
  ) {}

  add({ width, height, shapes, bookmarks }: Page): void {
    const { pdf } = this;
    pdf.addPage({ size: [width, height], margin: 0 });
    this.fill = undefined;
    pdf.lineJoin('round');
    for (const shape of shapes) this.paint(shape);
    for (const { label, role, y } of this.withOutline ? bookmarks : []) {
      // PDFKit measures `left` from the right edge.
      const place = { expanded: true, fit: false, top: y, left: width };
      const added = ((role === 'nested' && this.heading) || pdf.outline).addItem(label, place);
      if (role === 'heading') this.heading = added;
    }
    for (let chunk; (chunk = pdf.read());) this.output.write(chunk);
  }

  async close(): Promise<void> {
    this.pdf.end();
    for await (const chunk of this.pdf) this.output.write(chunk);
  }

  private paint(shape: Shape): void {
    const { pdf } = this;
    if (shape.kind === 'text') return this.text(shape);
    if (shape.kind === 'group') {
      const { fill } = this;
      pdf.save().transform(shape.scale, 0, 0, shape.scale, shape.x, shape.y);
      if (shape.clip) pdf.addContent(`${pathOperators(shape.clip)}W n`);
      for (const each of shape.shapes) this.paint(each);
      pdf.restore();
      this.fill = fill;
    } else if (shape.lineWidth === undefined) {
      this.setFill(shape.color);
      pdf.addContent(`${pathOperators(shape.segments)}f`);
    } else {
      pdf.strokeColor([...shape.color.rgb], shape.color.opacity).lineWidth(shape.lineWidth);
      pdf.addContent(`${pathOperators(shape.segments)}S`);
    }
  }

  private setFill(color: Color): void {
    if (color !== this.fill) this.pdf.fillColor([...color.rgb], color.opacity);
    this.fill = color;
  }

  private text({ runs, x, y, size, color, angle }: TextShape): void {
    const { pdf } = this;
    this.setFill(color);
    if (angle) pdf.save().rotate((angle * 180) / Math.PI, { origin: [x, y] });
    let left = x;
    for (const { face, text, width } of runs) {
      pdf.font(this.fontName(face), size).text(text, left, y, { lineBreak: false, baseline: 'alphabetic' });
      left += width * size;
    }
    if (angle) pdf.restore();
  }

  private fontName(face: Face): string {
    let name = this.fontNames.get(face);
    if (name === undefined) {
      this.fontNames.set(face, (name = `face${this.fontNames.size}`));
      // PDFKit takes a fontkit font as it is. This one shapes text just as we measured it.
      const font = Object.assign(Object.create(face.font), {
        layout: (text: string) => face.layout(withBoxes(text, face)),
      });
      this.pdf.registerFont(name, font);
    }
    return name;
  }
}

export function createPdfDriver(context: DriverContext): OutputDriver {
  const { options, output } = context;
  return pageDriver(context, new PdfWriter(output, options.boolean('outline', !options.boolean('trim', false))));
}
