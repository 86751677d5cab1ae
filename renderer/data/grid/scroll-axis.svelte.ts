import { clamp } from './sheet';

/**
 * How far a pane is scrolled in one direction. Browsers cannot lay out an element as tall as ten million rows, so past
 * `limit` the scroll bar covers the content in proportion, and `offset` alone says what is in view.
 */
export class ScrollAxis {
  /** The size of the pane. */
  viewport = $state(0);
  private wanted = $state(0);

  constructor(
    private readonly content: () => number,
    private readonly limit = Infinity,
  ) {}

  private get maxOffset(): number {
    return Math.max(0, this.content() - this.viewport);
  }

  get offset(): number {
    return Math.min(this.wanted, this.maxOffset);
  }

  set offset(offset: number) {
    this.wanted = Math.round(clamp(offset, 0, this.maxOffset));
  }

  /** The size of the element that is really scrolled. */
  get extent(): number {
    return Math.min(this.content(), this.limit);
  }

  get scale(): number {
    return this.content() > this.limit ? this.maxOffset / (this.limit - this.viewport) : 1;
  }

  /** Where the scroll bar stands. */
  get position(): number {
    return this.offset / this.scale;
  }

  /** Takes the scroll bar's position, unless that is only our own, rounded. */
  follow(position: number): void {
    if (Math.abs(position - this.position) < 1) return;
    this.offset = position > this.extent - this.viewport - 1 ? Infinity : position * this.scale;
  }

  /** Scrolls just enough to show a stretch of the content, the first `covered` pixels of the pane being hidden. */
  reveal(start: number, end: number, covered: number): void {
    if (this.viewport > 0) this.offset = Math.min(start - covered, Math.max(this.offset, end - this.viewport));
  }
}
