import type { Environment } from '../runtime/environment';
import type { ScriptCommand } from '../syntax/script';
import type { DatasetMirror } from './dataset-patch';
import type { DataState } from './history';
import type { SlotReport, WorkerEvents } from './worker/protocol';

export interface SlotRecord extends SlotReport {
  /** Absent while the run has not changed its data. */
  readonly state?: DataState;
  /** What Undo calls the change: the command that made it, if there was only one. */
  readonly label: string;
}

/** What a run has done up to its last finished command, put together from the worker's checkpoints. */
export class RunRecord {
  readonly slots: SlotRecord[] = [];
  environment?: Environment;

  /** The first slot is the engine's own dataset, which may have come with pending commands. */
  constructor(
    private readonly mirror: DatasetMirror,
    private readonly pendingAtStart: readonly ScriptCommand[],
  ) {}

  note({ slots, environment }: WorkerEvents['checkpoint']): void {
    this.environment = environment ?? this.environment;
    for (const report of slots) {
      const { state, label = '' }: Partial<SlotRecord> = this.slots[report.slot] ?? {};
      this.slots[report.slot] = { ...report, state, label, ...this.unpack(report, state, label) };
    }
  }

  private unpack({ slot, data }: SlotReport, earlier: DataState | undefined, label: string): Partial<SlotRecord> {
    if (!data) return {};
    const dataset = this.mirror.unpack(data.dataset);
    const before = earlier ? (earlier.pending?.commands ?? []) : slot === 0 ? this.pendingAtStart : [];
    const pending = data.pending && {
      commands: [...before.slice(0, data.pending.kept), ...data.pending.added],
      shown: this.mirror.unpack(data.pending.shown),
    };
    const onlyRanPending = earlier?.pending !== undefined && data.command === 'EXECUTE';
    const isSame = label === '' || label === data.command;
    return { state: { dataset, pending }, label: onlyRanPending ? label : isSame ? data.command : 'Syntax' };
  }
}
