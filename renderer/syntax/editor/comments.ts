import type { ChangeSpec, EditorState } from '@codemirror/state';
import { endOf, indexAt } from '../language/outline';
import { outlineField } from './state';

/**
 * Turns the selected commands into comments, or back. Every line gets a star, since in some modes a line that looks
 * like a command would end the comment.
 */
export function toggleComments(state: EditorState): ChangeSpec[] {
  const { doc, selection } = state;
  const outline = state.field(outlineField);
  const { from, to, empty } = selection.main;
  const [top, bottom] = [doc.lineAt(from), doc.lineAt(empty ? to : to - 1)];
  const chosen = outline
    .slice(Math.max(0, indexAt(outline, top.from)), indexAt(outline, bottom.to) + 1)
    .filter((statement) => endOf(statement) >= top.from);
  if (chosen.length === 0) return [];
  const [first, last] = [doc.lineAt(chosen[0].start).number, doc.lineAt(endOf(chosen.at(-1)!)).number];
  const lines = Array.from({ length: last - first + 1 }, (_, i) => doc.line(first + i)).filter(({ text }) =>
    text.trim(),
  );
  if (!chosen.every(({ shape }) => shape.isComment)) return lines.map((line) => ({ from: line.from, insert: '* ' }));
  return lines.flatMap((line) => {
    const star = /^(\s*)(\* ?|COMMENT\b ?)/i.exec(line.text);
    return star ? { from: line.from + star[1].length, to: line.from + star[0].length } : [];
  });
}
