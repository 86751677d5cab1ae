import fs from 'node:fs';

const QUIET_MS = 700;
const REDRAW_MS = 150;
const BAR_LENGTH = 24;
const ERASE_LINE = '\r\x1b[K';

/** One line on a terminal that says how far a long command has come. */
export class ProgressLine {
  private started = Date.now();
  private drawn = 0;

  constructor(private readonly write = (text: string): void => void fs.writeSync(2, text)) {}

  update(command: string, fraction: number | undefined, now = Date.now()): void {
    if (now - this.started < QUIET_MS || now - this.drawn < REDRAW_MS) return;
    const filled = Math.round((fraction ?? 0) * BAR_LENGTH);
    const bar =
      fraction === undefined ? '' : ` [${'#'.repeat(filled).padEnd(BAR_LENGTH, '.')}] ${Math.round(fraction * 100)}%`;
    this.write(`${ERASE_LINE}${command}${bar} ${Math.round((now - this.started) / 1000)} s`);
    this.drawn = now;
  }

  clear(): void {
    if (this.drawn) this.write(ERASE_LINE);
    this.drawn = 0;
  }

  /** Starts the clock for the next command. */
  restart(): void {
    this.clear();
    this.started = Date.now();
  }
}
