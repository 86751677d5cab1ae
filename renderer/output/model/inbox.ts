// Output arrives in many small batches, and showing any of them costs time in proportion to the whole document. So the
// first is shown at once, and the rest wait their turn together.
import type { RunEvents } from '../../../main/app/protocol/runs';

type Batch = RunEvents['output.append'];

const INTERVAL_MS = 150;
/** The wait is at least this many times what the last delivery took, which leaves most of the time for the user. */
const REST_FACTOR = 10;
const LONGEST_WAIT_MS = 2000;

export class Inbox {
  private waiting: Batch[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly deliver: (batch: Batch) => void) {}

  add(batch: Batch): void {
    const last = this.waiting.at(-1);
    if (last?.run.id === batch.run.id)
      this.waiting.splice(-1, 1, { ...last, entries: last.entries.concat(batch.entries) });
    else this.waiting.push(batch);
    if (this.timer === undefined) this.deliverAndRest();
  }

  flush(): void {
    for (const batch of this.waiting.splice(0)) this.deliver(batch);
  }

  private deliverAndRest(): void {
    this.timer = undefined;
    if (this.waiting.length === 0) return;
    const start = performance.now();
    this.flush();
    // The page is redrawn before this timer runs, so that is counted too.
    this.timer = setTimeout(() => {
      const wait = Math.min(LONGEST_WAIT_MS, Math.max(INTERVAL_MS, REST_FACTOR * (performance.now() - start)));
      this.timer = setTimeout(() => this.deliverAndRest(), wait);
    });
  }
}
