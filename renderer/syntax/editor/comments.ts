import type { ChangeSpec, EditorState } from '@codemirror/state';
import { endOf, indexAt, type Outline } from '../language/outline';
import { outlineField } from './state';

/** Within a macro's body, the statements of that body. */
function outlineAround(outline: Outline, from: number, to: number): Outline {
  const outer = outline[indexAt(outline, from)];
  if (!outer?.shape.macro || from <= outer.start || to >= endOf(outer)) return outline;
  return outer.shape.macro.statements.map((inner) => ({ ...inner, start: outer.start + inner.start }));
}

/**
 * Turns the selected commands into comments, or back. Every line gets a star, since in some modes a line that looks
 * like a command would end the comment.
 */
export function toggleComments(state: EditorState): ChangeSpec[] {
  const { doc, selection } = state;
  const { from, to, empty } = selection.main;
  const [top, bottom] = [doc.lineAt(from), doc.lineAt(empty ? to : to - 1)];
  const outline = outlineAround(state.field(outlineField), top.from, bottom.to);
  let [first, last] = [indexAt(outline, top.to), indexAt(outline, bottom.to)];
  if (first < 0 || endOf(outline[first]) < top.from) first++;
  if (first > last) return [];

  // Each starred line of what was one command may count as a comment of its own.
  const runsOn = (at: number): boolean => {
    const [comment, next] = [outline[at], outline[at + 1]];
    if (!comment?.shape.isComment || !next?.shape.isComment) return false;
    return comment.shape.textLength === comment.shape.length && doc.lineAt(endOf(comment)).to + 1 === next.start;
  };
  while (runsOn(first - 1)) first--;
  while (runsOn(last)) last++;

  const [start, end] = [doc.lineAt(outline[first].start).number, doc.lineAt(endOf(outline[last])).number];
  const lines = Array.from({ length: end - start + 1 }, (_, i) => doc.line(start + i)).filter(({ text }) =>
    text.trim(),
  );
  const areComments = outline.slice(first, last + 1).every(({ shape }) => shape.isComment);
  if (!areComments) return lines.map((line) => ({ from: line.from, insert: '* ' }));
  return lines.flatMap((line) => {
    const star = /^(\s*)(\* ?|COMMENT\b ?)/i.exec(line.text);
    return star ? { from: line.from + star[1].length, to: line.from + star[0].length } : [];
  });
}
