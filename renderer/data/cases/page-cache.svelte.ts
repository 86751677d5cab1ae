// The values in and near view. After a change the old ones stay on show until the new ones arrive, so nothing flickers.
import { SvelteMap } from 'svelte/reactivity';
import type { Value } from '../../../engine/values/value';
import type { VariableId } from '../../../engine/values/variable';
import { callEngine } from '../../frame/bridge';
import { dataset } from '../../frame/dataset.svelte';
import { indexesFrom, type CellRange } from '../grid/sheet';

const TILE_ROWS = 64;
/** Fetched beyond what is in view, to be there before it is scrolled to. */
const MARGIN = { rows: 48, columns: 8 };
const MAX_TILES = 4000;

/** Some rows of one variable. */
interface Tile {
  readonly version: number;
  readonly values: ArrayLike<Value>;
  readonly filteredOut?: Uint8Array;
}

/* eslint-disable svelte/prefer-svelte-reactivity -- `revisions` stands for the tiles, which change run by run. */
export class PageCache {
  private readonly revisions = new SvelteMap<number, number>();
  private revision = 0;
  private readonly tiles = new Map<string, Tile>();
  /** For each run of rows, the tile fetched last, whose marks of the filter are the newest. */
  private readonly newest = new Map<number, Tile>();
  private readonly watched = new Map<string, readonly CellRange[]>();
  private latest: Promise<void> = Promise.resolve();
  private isWaiting = false;

  /** It also makes the caller depend on that run of rows. */
  private runOf(row: number): number {
    const run = Math.floor(row / TILE_ROWS);
    this.revisions.get(run);
    return run;
  }

  private tile(row: number, id: VariableId): Tile | undefined {
    return this.tiles.get(`${this.runOf(row)} ${id}`);
  }

  value(row: number, id: VariableId): Value | undefined {
    return this.tile(row, id)?.values[row % TILE_ROWS];
  }

  isCurrent(row: number, id: VariableId): boolean {
    return this.tile(row, id)?.version === dataset.summary?.version;
  }

  isFilteredOut(row: number): boolean {
    return this.newest.get(this.runOf(row))?.filteredOut?.[row % TILE_ROWS] === 1;
  }

  watch(pane: string, ranges: readonly CellRange[]): void {
    this.watched.set(pane, ranges);
    void this.load();
  }

  /** Fetches what is missing or out of date. One fetch runs at a time, so a fast scroll skips what it has passed. */
  load(): Promise<void> {
    if (this.isWaiting) return this.latest;
    this.isWaiting = true;
    // An engine that has crashed says so itself.
    return (this.latest = this.latest.then(() => this.fetchWanted()).catch(() => undefined));
  }

  private async fetchWanted(): Promise<void> {
    this.isWaiting = false;
    const wanted = new Map<number, Set<VariableId>>();
    for (const { top, bottom, left, right } of [...this.watched.values()].flat()) {
      if (left >= right) continue;
      const variables = dataset.variables.slice(Math.max(0, left - MARGIN.columns), right + MARGIN.columns);
      const first = Math.floor(Math.max(0, top - MARGIN.rows) / TILE_ROWS);
      for (const run of indexesFrom(first, Math.ceil(Math.min(bottom + MARGIN.rows, dataset.caseCount) / TILE_ROWS))) {
        const stale = variables.filter(({ id }) => !this.isCurrent(run * TILE_ROWS, id)).map(({ id }) => id);
        if (stale.length) wanted.set(run, new Set([...(wanted.get(run) ?? []), ...stale]));
      }
    }
    if (!wanted.size) return;
    await Promise.all([...wanted].map(([run, ids]) => this.fetch(run, [...ids])));
    for (const key of this.tiles.keys()) if (this.tiles.size > MAX_TILES) this.tiles.delete(key);
    for (const run of this.newest.keys()) {
      if (this.newest.size <= MAX_TILES) break;
      this.newest.delete(run);
      this.revisions.delete(run);
    }
    for (const run of wanted.keys()) this.revisions.set(run, ++this.revision);
  }

  private async fetch(run: number, variables: readonly VariableId[]): Promise<void> {
    const { version, columns, filteredOut } = await callEngine('data.page', {
      start: run * TILE_ROWS,
      count: TILE_ROWS,
      variables,
    });
    variables.forEach((id, i) => {
      const [key, tile] = [`${run} ${id}`, { version, values: columns[i] ?? [], filteredOut }];
      // Setting a key anew puts it last in the order of eviction.
      this.tiles.delete(key);
      this.tiles.set(key, tile);
      this.newest.delete(run);
      this.newest.set(run, tile);
    });
  }
}
