// What the user has decided about a file, and how the engine reads it in the light of that.
import type { Inspection } from '../../engine/service/protocol/imports';
import type { ImportColumn, ImportOverrides, ImportSettings } from '../../engine/syntax/import-settings';
import { callEngine } from '../frame/bridge';

/** After a change to one of these, a position may stand for another column. */
const RESHAPING: readonly string[] = ['sheet', 'range', 'delimiters', 'quotes', 'skipHidden'];

export class ImportPlan {
  overrides = $state.raw<ImportOverrides>({});
  inspection = $state.raw<Inspection>();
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

  change(changes: ImportOverrides): void {
    const isReshaped = Object.keys(changes).some((key) => RESHAPING.includes(key));
    const ofSheet = 'sheet' in changes && { range: undefined, headerRow: undefined, firstCase: undefined };
    this.choose({ ...this.overrides, ...(isReshaped && { columns: undefined }), ...ofSheet, ...changes });
  }

  changeColumn(position: number, changes: Partial<ImportColumn>): void {
    const { columns } = this.overrides;
    this.change({ columns: { ...columns, [position]: { ...columns?.[position], ...changes } } });
  }

  choose(overrides: ImportOverrides): void {
    this.overrides = overrides;
    if (!this.isBusy) this.settled = this.inspect();
  }

  /** Detection reads the whole file, so choices made meanwhile wait and go together. */
  private async inspect(): Promise<void> {
    this.isBusy = true;
    for (let overrides: ImportOverrides | undefined; overrides !== this.overrides;) {
      overrides = this.overrides;
      try {
        this.inspection = await callEngine('import.inspect', { file: this.file, overrides }, 'spare');
        this.settings = this.inspection.reading?.settings ?? this.settings;
        this.failure = undefined;
      } catch (error) {
        this.failure = (error as Error).message;
      }
    }
    this.isBusy = false;
  }
}
