// The worker's view of the thread that serves it.
import { Interrupted } from '../../data/progress';
import type { Channel } from '../channel';
import { DatasetMirror } from '../dataset-patch';
import { ANSWER_SIGNAL, ANSWERS, STOP_SIGNAL, type WorkerEvents, type WorkerHostRequests } from './protocol';

const PROGRESS_INTERVAL_MS = 100;

export class Link {
  readonly mirror = new DatasetMirror();
  private lastProgress = 0;

  constructor(
    readonly channel: Channel<WorkerHostRequests, WorkerEvents>,
    private readonly signals: Int32Array,
  ) {}

  /** Throws `Interrupted` once the user has pressed Stop. */
  progress(task: string, fraction: number | undefined): void {
    if (Atomics.load(this.signals, STOP_SIGNAL)) throw new Interrupted();
    const now = Date.now();
    if (now - this.lastProgress < PROGRESS_INTERVAL_MS) return;
    this.lastProgress = now;
    this.channel.emit('progress', { task, fraction });
  }

  confirm(action: string): boolean {
    Atomics.store(this.signals, ANSWER_SIGNAL, ANSWERS.none);
    this.channel.emit('confirm', action);
    Atomics.wait(this.signals, ANSWER_SIGNAL, ANSWERS.none);
    return Atomics.load(this.signals, ANSWER_SIGNAL) === ANSWERS.yes;
  }
}
