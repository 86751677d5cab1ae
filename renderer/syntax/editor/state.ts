// What the editor's state knows beyond its text: the syntax mode, the lexicon and the outline.
import { StateEffect, StateField, type EditorState } from '@codemirror/state';
import type { SyntaxMode } from '../../../engine/syntax/splitter';
import { contextAt, type Context } from '../language/context';
import { extentOf, type Range, type RunScope } from '../language/extent';
import { Lexicon } from '../language/lexicon';
import { outlineOf, updateOutline, type Outline } from '../language/outline';

export interface Language {
  readonly mode: SyntaxMode;
  readonly lexicon: Lexicon;
}

export const setLanguage = StateEffect.define<Language>();

export const languageField = StateField.define<Language>({
  create: () => ({ mode: 'auto', lexicon: new Lexicon() }),
  update: (language, { effects }) => effects.find((effect) => effect.is(setLanguage))?.value ?? language,
});

export const outlineField = StateField.define<Outline>({
  create: (state) => outlineOf(state.doc.toString(), state.field(languageField).mode),
  update(outline, { changes, startState, state }) {
    const { mode } = state.field(languageField);
    if (mode !== startState.field(languageField).mode) return outlineOf(state.doc.toString(), mode);
    if (changes.empty) return outline;
    let [from, to] = [Infinity, 0];
    changes.iterChangedRanges((_, __, start, end) => ([from, to] = [Math.min(from, start), end]));
    return updateOutline(outline, state.doc, { from, to, growth: changes.newLength - changes.length }, mode);
  },
});

export function extentIn(state: EditorState, scope: RunScope): Range | undefined {
  return extentOf(scope, state.field(outlineField), state.doc, state.selection.main);
}

export function contextIn(state: EditorState, position = state.selection.main.head): Context {
  return contextAt(state.doc, state.field(outlineField), position, state.field(languageField).lexicon);
}
