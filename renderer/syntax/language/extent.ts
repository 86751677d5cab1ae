// Which commands each way of running takes. Only whole commands are ever run.
import type { Text } from '@codemirror/state';
import { endOf, indexAt, type Outline } from './outline';

export type RunScope = 'all' | 'selection' | 'current' | 'toEnd';

export interface Range {
  readonly from: number;
  readonly to: number;
}

type Indexes = readonly [first: number, last: number];

const CLOSERS = new Map([
  ['DO IF', 'END IF'],
  ['LOOP', 'END LOOP'],
  ['DO REPEAT', 'END REPEAT'],
  ['INPUT PROGRAM', 'END INPUT PROGRAM'],
  ['MATRIX', 'END MATRIX'],
]);
const ATTACHED = ['BEGIN DATA', 'BEGIN GPL'];

/** The outermost closed block around a command, or else the command alone. */
function blockAround(outline: Outline, index: number): Indexes {
  const open: number[] = [];
  let block: Indexes = [index, index];
  for (let i = 0; i < outline.length && (i <= index || open.length > 0); i++) {
    const { name = '' } = outline[i].shape;
    if (CLOSERS.has(name)) open.push(i);
    else if (name.startsWith('END ')) {
      const depth = open.map((at) => CLOSERS.get(outline[at].shape.name!)).lastIndexOf(name);
      const [first] = depth < 0 ? [] : open.splice(depth);
      if (first <= index && i >= index) block = [first, i];
    }
  }
  return block;
}

/** A block cannot run in pieces, nor inline data without the command that reads them. */
function unitAround(outline: Outline, index: number): Indexes {
  const isAttached = (at: number): boolean => at > 0 && ATTACHED.includes(outline[at]?.shape.name ?? '');
  const [first, last] = blockAround(outline, isAttached(index) ? index - 1 : index);
  return [first, isAttached(last + 1) ? last + 1 : last];
}

function indexesFor(scope: RunScope, outline: Outline, doc: Text, { from, to }: Range): Indexes {
  if (scope === 'all') return [0, outline.length - 1];
  const line = doc.lineAt(from);
  const before = indexAt(outline, line.to);
  const isOnCommand = before >= 0 && endOf(outline[before]) >= line.from;
  if (scope === 'selection' && from < to) {
    return [isOnCommand && endOf(outline[before]) > from ? before : before + 1, indexAt(outline, to - 1)];
  }
  if (scope === 'toEnd') return [isOnCommand ? unitAround(outline, before)[0] : before + 1, outline.length - 1];
  // The cursor rests on the line after a command that has just been typed.
  const isJustAfter = before >= 0 && endOf(outline[before]) >= line.from - 1;
  return isOnCommand || isJustAfter ? unitAround(outline, before) : [0, -1];
}

/** It starts with a line, so that messages give true columns. Undefined if it holds no command. */
export function extentOf(scope: RunScope, outline: Outline, doc: Text, selection: Range): Range | undefined {
  const [first, last] = indexesFor(scope, outline, doc, selection);
  return first > last ? undefined : { from: doc.lineAt(outline[first].start).from, to: endOf(outline[last]) };
}
