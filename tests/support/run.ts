// Runs syntax in the test's own process and gives easy access to what came out.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { COMMANDS } from '../../engine/commands/registry';
import type { Cell } from '../../engine/output/cell';
import { cellText } from '../../engine/output/cell-text';
import { describeMessage, type OutputItem, type Severity } from '../../engine/output/item';
import { cellKey, isGroup, type Category, type PivotTable } from '../../engine/output/pivot-table';
import { defaultEnvironment } from '../../engine/runtime/environment';
import { runSyntax } from '../../engine/runtime/interpreter';
import { Session } from '../../engine/runtime/session';

/** A folder that is removed when the current test ends. */
export function scratchFolder(files: Record<string, string | Uint8Array> = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ogive-test-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content);
  return folder;
}

export class Table {
  constructor(readonly table: PivotTable) {}

  text(cell: Cell) {
    return cellText(cell, this.table.display);
  }

  /** Every cell, with the headings that lead to it in all dimensions. */
  entries() {
    const { dimensions, cells } = this.table;
    const leaves = (categories: readonly Category[], above: string[]): { index: number; labels: string[] }[] =>
      categories.flatMap((category) => {
        const labels = [...above, this.text(category.label)];
        return isGroup(category) ? leaves(category.children, labels) : [{ index: category.index, labels }];
      });
    let places = [{ indexes: [] as number[], labels: [] as string[] }];
    for (const dimension of dimensions) {
      const own = leaves(dimension.categories, []);
      places = places.flatMap((place) =>
        own.map((leaf) => ({ indexes: [...place.indexes, leaf.index], labels: [...place.labels, ...leaf.labels] })),
      );
    }
    return places.flatMap(({ indexes, labels }) => {
      const cell = cells.get(cellKey(dimensions, indexes));
      return cell ? [{ labels, cell }] : [];
    });
  }

  /** The cells under all the given headings, in the order of the dimensions. */
  cells(...headings: string[]) {
    const count = (list: string[], text: string) => list.filter((other) => other === text).length;
    return this.entries()
      .filter(({ labels }) => headings.every((heading) => count(labels, heading) >= count(headings, heading)))
      .map(({ cell }) => cell);
  }

  /** Their unrounded values, or their texts if they have none. */
  values(...headings: string[]) {
    return this.cells(...headings).map((cell) => ('value' in cell ? cell.value : this.text(cell)));
  }

  /** The unrounded value of the one cell under the given headings. */
  value(...headings: string[]) {
    const values = this.values(...headings);
    expect(values, `cells under ${headings.join(', ')}`).toHaveLength(1);
    return values[0];
  }
}

export class Run {
  readonly items: OutputItem[] = [];
  readonly session: Session;

  constructor(directory?: string) {
    const write = (item: OutputItem, _: unknown, routing: string) => routing === 'none' || this.items.push(item);
    this.session = new Session({ output: { write } }, defaultEnvironment(directory));
  }

  /** Runs more syntax in the same session. Indentation common to all lines is removed. */
  async more(syntax: string) {
    const indent = Math.min(...[...syntax.matchAll(/^ *(?=\S)/gm)].map(([spaces]) => spaces.length));
    const text = syntax.replace(/^\n/, '').replace(new RegExp(`^ {0,${Math.min(indent, 99)}}`, 'gm'), '');
    await runSyntax(this.session, COMMANDS, { text, file: 'test.sps' });
    return this;
  }

  messages(severity: Severity) {
    return this.items.flatMap((item) =>
      item.kind === 'message' && item.severity === severity ? [describeMessage(item)] : [],
    );
  }

  get errors() {
    return this.messages('error');
  }

  get warnings() {
    return this.messages('warning');
  }

  get notes() {
    return this.messages('note');
  }

  get charts() {
    return this.items.filter((item) => item.kind === 'chart');
  }

  /** What PRINT, ECHO and the like wrote. */
  get log() {
    return this.items.flatMap((item) => (item.kind === 'text' && item.role === 'log' ? [item.text] : [])).join('\n');
  }

  tables(title?: string) {
    const tables = this.items.filter((item) => item.kind === 'table').map((table) => new Table(table));
    return tables.filter((table) => title === undefined || table.text(table.table.title) === title);
  }

  /** The last table with a title. */
  table(title: string) {
    const table = this.tables(title).at(-1);
    if (!table) throw new Error(`No table "${title}" among: ${this.tables().map((t) => t.text(t.table.title))}`);
    return table;
  }

  /** A variable's values in the active dataset, after pending transformations. */
  column(name: string) {
    const dataset = this.session.readData();
    return [...dataset.values(dataset.dictionary.lookup(name)!)];
  }
}

/** Runs syntax that may fail. */
export function attempt(syntax: string, directory?: string) {
  return new Run(directory).more(syntax);
}

/** Runs syntax that must give no error. */
export async function run(syntax: string, directory?: string) {
  const result = await attempt(syntax, directory);
  expect(result.errors).toEqual([]);
  return result;
}

/** Syntax that defines a dataset. NaN is system-missing, and a column of strings gets the width that it needs. */
export function inlineData(columns: Record<string, readonly (number | string)[]>) {
  const entries = Object.entries(columns);
  const width = (values: readonly unknown[]) => Math.max(1, ...values.map((value) => Buffer.byteLength(`${value}`)));
  const variables = entries.map(
    ([name, values]) => `${name} (${typeof values[0] === 'string' ? `A${width(values)}` : 'F8.0'})`,
  );
  const field = (value: number | string) =>
    typeof value === 'string' ? `"${value.replaceAll('"', '""')}"` : Number.isNaN(value) ? '.' : `${value}`;
  const lines = entries[0][1].map((_, row) => `${entries.map(([, values]) => field(values[row])).join(' ')}\n`);
  return `DATA LIST LIST NOTABLE /${variables.join(' ')}.\nBEGIN DATA\n${lines.join('')}END DATA.\n`;
}
