// Colours the lines in view, and marks in the gutter the commands that Run would take.
import { RangeSet, type Extension } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  gutterLineClass,
  GutterMarker,
  ViewPlugin,
  type DecorationSet,
} from '@codemirror/view';
import { piecesIn } from '../language/classify';
import { extentIn, languageField, outlineField } from './state';

/** Beyond this the bar would cost more than it tells. */
const MOST_MARKED_LINES = 2000;

function colour({ state, viewport }: EditorView): DecorationSet {
  const pieces = piecesIn(state.doc, state.field(outlineField), viewport, state.field(languageField).lexicon);
  return Decoration.set(
    pieces.map(({ from, to, role }) => Decoration.mark({ class: `syntax-${role}` }).range(from, to)),
    true,
  );
}

const colours = ViewPlugin.define(
  (view) => ({
    decorations: colour(view),
    update({ docChanged, viewportChanged, state, startState }): void {
      const hasNewWords = state.field(languageField) !== startState.field(languageField);
      if (docChanged || viewportChanged || hasNewWords) this.decorations = colour(view);
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);

const inExtent = new (class extends GutterMarker {
  override elementClass = 'cm-runExtent';
})();

const extentBar = gutterLineClass.compute(['selection', outlineField], (state) => {
  const extent = extentIn(state, 'selection');
  if (!extent) return RangeSet.empty;
  const { doc, selection } = state;
  const cursor = doc.lineAt(selection.main.head).number;
  const first = Math.max(doc.lineAt(extent.from).number, cursor - MOST_MARKED_LINES);
  const last = Math.min(doc.lineAt(extent.to).number, cursor + MOST_MARKED_LINES);
  return RangeSet.of(Array.from({ length: last - first + 1 }, (_, i) => inExtent.range(doc.line(first + i).from)));
});

export const highlighting: Extension = [colours, extentBar];
