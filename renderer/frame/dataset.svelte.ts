import type { DataSummary, DictionaryData } from '../../engine/service/protocol/data';
import { DEFAULT_FORMAT_SETTINGS, type FormatSettings } from '../../engine/values/format-settings';
import type { Variable } from '../../engine/values/variable';
import type { WindowId } from '../../main/app/protocol/windows';
import { callEngine, listen } from './bridge';
import { windowState } from './window-state.svelte';

/** A live, reactive view of a dataset's dictionary and size. Its cases are fetched with `data.page`. */
class LiveDataset {
  /** Both are undefined until the engine has answered, and while there is no dataset. */
  summary = $state.raw<Omit<DataSummary, 'dictionary'>>();
  dictionary = $state.raw<DictionaryData>();
  private window: WindowId | undefined;
  private latest: Promise<void> = Promise.resolve();
  private waiting = false;

  constructor() {
    listen('dataset.changed', (window) => window === this.window && void this.refresh());
  }

  get variables(): readonly Variable[] {
    return this.dictionary?.variables ?? [];
  }

  get caseCount(): number {
    return this.summary?.caseCount ?? 0;
  }

  get formats(): FormatSettings {
    return this.summary?.formats ?? DEFAULT_FORMAT_SETTINGS;
  }

  follow(window: WindowId | undefined): Promise<void> {
    this.window = window;
    return this.refresh();
  }

  /** It refreshes by itself. Await this after an edit to go on with the new state. */
  refresh(): Promise<void> {
    if (this.waiting) return this.latest;
    this.waiting = true;
    // An engine that has crashed says so in its own window, and the last summary stays.
    return (this.latest = this.latest.then(() => this.fetch()).catch(() => undefined));
  }

  private async fetch(): Promise<void> {
    this.waiting = false;
    if (this.window === undefined) return void (this.summary = this.dictionary = undefined);
    const knownDictionary = this.summary?.dictionaryVersion;
    const { dictionary, ...summary } = await callEngine('data.summary', { knownDictionary }, this.window);
    this.summary = summary;
    this.dictionary = dictionary ?? this.dictionary;
  }
}

/** In a dataset window its own dataset, and elsewhere the active one. */
export const dataset = new LiveDataset();

export function followedDataset(): WindowId | undefined {
  return windowState.kind === 'dataset' ? windowState.id : windowState.activeDataset;
}
