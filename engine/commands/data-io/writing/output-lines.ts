import { countWork } from '../../../numerics/long-work';
import { logText } from '../../../output/item';
import type { Session } from '../../../runtime/session';
import type { Format } from '../../../values/format';
import { formatValue } from '../../../values/format-value';
import type { Value } from '../../../values/value';
import type { LineWriter } from './destination';

const LINES_PER_ITEM = 1000;

/** Lines for people to read, so columns count characters. */
export class OutputLines implements LineWriter {
  private line = '';
  private lines: string[] = [];

  constructor(
    private readonly session: Session,
    private readonly stringEncoding: string,
  ) {}

  moveTo(column: number): void {
    this.line = this.line.slice(0, column - 1).padEnd(column - 1);
  }

  text(text: string): void {
    this.line += text;
  }

  value(value: Value, format: Format): void {
    this.line += formatValue(value, format, this.session.settings.formats, this.stringEncoding).padEnd(format.width);
  }

  endLine(): void {
    countWork(100 + this.line.length);
    this.lines.push(this.line);
    this.line = '';
    if (this.lines.length === LINES_PER_ITEM) this.flush();
  }

  newPage(): void {
    this.flush();
    this.session.emit({ kind: 'page-break' });
  }

  close(): void {
    this.flush();
  }

  private flush(): void {
    if (this.lines.length) this.session.emit(logText(this.lines.join('\n'), 'Print'));
    this.lines = [];
  }
}
