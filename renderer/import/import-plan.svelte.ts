// What the user has decided about a file, and how the engine reads it in the light of that.
import {
  importSyntax,
  type ImportColumn,
  type ImportOverrides,
  type ImportSettings,
} from '../../engine/syntax/import-settings';
import { callEngine } from '../frame/bridge';
import { inspectFixed, type FixedInspection } from './inspect-fixed';

/** After a change to one of these, a position may stand for another column. */
const RESHAPING: readonly string[] = ['sheet', 'range', 'delimiters', 'quotes', 'skipHidden'];

export class ImportPlan {
  overrides = $state.raw<ImportOverrides>({});
  inspection = $state.raw<FixedInspection>();
  /** Where the fields of fixed columns start. Empty to have that proposed, and undefined for separated values. */
  starts = $state.raw<readonly number[]>();
  /** The last settings that worked, which the controls keep showing while there is a fault. */
  settings = $state.raw<ImportSettings>();
  /** Why the file cannot be read at all. */
  failure = $state<string>();
  isBusy = $state(false);
  /** Resolves when the inspection has caught up with the choices. */
  settled: Promise<void> = Promise.resolve();

  constructor(readonly file: string) {
    this.choose({});
  }

  get fault(): string | undefined {
    return this.failure ?? this.inspection?.fault;
  }

  get syntax(): string | undefined {
    const { reading, fixed } = this.inspection ?? {};
    return this.fault || !reading ? undefined : (fixed?.syntax ?? importSyntax(reading.settings));
  }

  /** What was chosen for a field is kept for as long as it starts in the same column. */
  setStarts(wanted: readonly number[] | undefined, changes: ImportOverrides = {}): void {
    const before = (this.starts?.length ? this.starts : this.inspection?.fixed?.starts) ?? [];
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- It only drops repeats.
    this.starts = wanted?.length ? [...new Set([0, ...wanted])].sort((a, b) => a - b) : wanted;
    const kept = (this.starts ?? []).map((start, i) => [i, this.overrides.columns?.[before.indexOf(start)]]);
    this.choose({ ...this.overrides, ...changes, columns: Object.fromEntries(kept) });
  }

  reset(): void {
    this.starts = undefined;
    this.choose({});
  }

  change(changes: ImportOverrides): void {
    const isReshaped = Object.keys(changes).some((key) => RESHAPING.includes(key));
    const ofSheet = 'sheet' in changes && { range: undefined, headerRow: undefined, firstCase: undefined };
    this.choose({ ...this.overrides, ...(isReshaped && { columns: undefined }), ...ofSheet, ...changes });
  }

  changeColumn(position: number, changes: Partial<ImportColumn>): void {
    const { columns } = this.overrides;
    this.change({ columns: { ...columns, [position]: { ...columns?.[position], ...changes } } });
  }

  private choose(overrides: ImportOverrides): void {
    this.overrides = overrides;
    if (!this.isBusy) this.settled = this.inspect();
  }

  /** Detection reads the whole file, so choices made meanwhile wait and go together. */
  private async inspect(): Promise<void> {
    this.isBusy = true;
    for (let overrides: ImportOverrides | undefined; overrides !== this.overrides;) {
      overrides = this.overrides;
      try {
        this.inspection = await (this.starts
          ? inspectFixed(this.file, overrides, this.starts)
          : callEngine('import.inspect', { file: this.file, overrides }, 'spare'));
        this.settings = this.inspection.reading?.settings ?? this.settings;
        this.failure = undefined;
      } catch (error) {
        this.failure = (error as Error).message;
      }
    }
    this.isBusy = false;
  }
}
