// The serving thread's hold on its worker: one job at a time, and Stop.
import { Worker } from 'node:worker_threads';
import type { OutputCall } from '../runtime/output-directory';
import { UserError } from '../values/user-error';
import { Channel, listenWith, type Listeners } from './channel';
import { DatasetMirror } from './dataset-patch';
import {
  ANSWER_SIGNAL,
  ANSWERS,
  SIGNAL_COUNT,
  STOP_SIGNAL,
  type WorkerEvents,
  type WorkerHostRequests,
  type WorkerRequests,
} from './worker/protocol';

/** How long a stopped job has to end by itself before its thread is killed. */
const STOP_GRACE_MS = 300;

export interface JobListener extends Partial<Listeners<Omit<WorkerEvents, 'confirm'>>> {
  confirm?(action: string): Promise<boolean>;
  borrow?(window: number): Promise<string>;
  outputs?(call: OutputCall): Promise<unknown>;
}

/** A worker and what has passed to and from it. */
export class CommandWorker {
  readonly mirror = new DatasetMirror();
  readonly channel: Channel<WorkerRequests, unknown>;
  listener: JobListener = {};
  alive = true;
  /** Whether the job may be killed when it does not heed Stop. */
  mayBeKilled = true;
  private readonly signals = new Int32Array(new SharedArrayBuffer(SIGNAL_COUNT * Int32Array.BYTES_PER_ELEMENT));
  private readonly thread: Worker;

  constructor(script: string) {
    // The file that the worker spills data to must outlive it.
    this.thread = new Worker(script, { workerData: this.signals, trackUnmanagedFds: false });
    this.channel = new Channel((envelope) => this.thread.postMessage(envelope), {
      request: (name, params) => this.listener[name as keyof WorkerHostRequests]?.(params as never),
      event: listenWith<WorkerEvents>({
        output: (entry) => this.listener.output?.(entry),
        progress: (progress) => this.listener.progress?.(progress),
        checkpoint: (checkpoint) => this.listener.checkpoint?.(checkpoint),
        glimpse: (patch) => this.listener.glimpse?.(patch),
        confirm: (action) => void this.answer(action),
      }),
    });
    let cause = 'The command was ended.';
    this.thread.on('message', (message) => this.channel.receive(message));
    this.thread.on('error', (error: NodeJS.ErrnoException) => {
      const outOfMemory = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
      cause = outOfMemory ? 'The command needs more memory than there is.' : `The command failed: ${error.message}.`;
    });
    // Node delivers the thread's last messages before this, so no checkpoint is missed.
    this.thread.on('exit', () => {
      this.alive = false;
      this.channel.close(cause);
    });
  }

  private async answer(action: string): Promise<void> {
    const allowed = await this.listener.confirm?.(action).catch(() => false);
    Atomics.store(this.signals, ANSWER_SIGNAL, allowed ? ANSWERS.yes : ANSWERS.no);
    Atomics.notify(this.signals, ANSWER_SIGNAL);
  }

  signalStop(stop: boolean): void {
    Atomics.store(this.signals, STOP_SIGNAL, Number(stop));
  }

  kill(): void {
    this.alive = false;
    void this.thread.terminate();
    // A thread that waits in a system call, as for a pipe, cannot end until that returns. It is left behind.
    setTimeout(() => this.channel.close('The command was ended.'), STOP_GRACE_MS);
  }
}

export class Stopped extends UserError {
  constructor() {
    super('Stopped.');
  }
}

export interface Job<Result> {
  /** Rejects with `Stopped` if it was stopped before it could end properly. */
  readonly result: Promise<Result>;
  stop(): void;
}

export class CommandThread {
  private worker: CommandWorker;
  private tail: Promise<unknown> = Promise.resolve();
  private readonly jobs = new Set<Job<unknown>>();

  constructor(private readonly script: string) {
    this.worker = new CommandWorker(script);
  }

  /** `work` starts once the jobs before it have ended. */
  enqueue<Result>(work: (worker: CommandWorker, isStopped: () => boolean) => Promise<Result>): Job<Result> {
    let stopped = false;
    let running: CommandWorker | undefined;
    let deadline: NodeJS.Timeout | undefined;
    const start = async (): Promise<Result> => {
      try {
        if (stopped) throw new Stopped();
        if (!this.worker.alive) this.worker = new CommandWorker(this.script);
        running = this.worker;
        running.listener = {};
        running.mayBeKilled = true;
        running.signalStop(false);
        return await work(running, () => stopped);
      } catch (error) {
        throw stopped ? new Stopped() : error;
      } finally {
        running = undefined;
        clearTimeout(deadline);
        this.jobs.delete(job);
      }
    };
    const stop = (): void => {
      stopped = true;
      running?.signalStop(true);
      if (running) deadline ??= setTimeout(() => running?.mayBeKilled && running.kill(), STOP_GRACE_MS);
    };
    const job = { result: this.tail.then(start), stop };
    this.tail = job.result.catch(() => undefined);
    this.jobs.add(job);
    return job;
  }

  /** Resolves when they have all ended. */
  async stopAll(): Promise<void> {
    for (const job of this.jobs) job.stop();
    await this.tail;
  }
}
