import {
  acceptCompletion,
  autocompletion,
  closeCompletion,
  completionKeymap,
  selectedCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { Prec, type Extension } from '@codemirror/state';
import { hoverTooltip, keymap, type EditorView, type Tooltip } from '@codemirror/view';
import { formatToString } from '../../../engine/values/format-spec';
import { suggest, type Suggestion } from '../language/suggest';
import { contextIn, languageField, outlineField } from './state';

function toCompletion(suggestion: Suggestion): Completion {
  if (suggestion.type !== 'function' || !suggestion.detail) return suggestion;
  return {
    ...suggestion,
    apply(view, { label }, from, to) {
      const insert = view.state.sliceDoc(to, to + 1) === '(' ? label : `${label}(`;
      const selection = { anchor: from + label.length + 1 };
      view.dispatch({ changes: { from, to, insert }, selection, userEvent: 'input.complete' });
    },
  };
}

function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const found = suggest(state.doc, state.field(outlineField), pos, state.field(languageField).lexicon, explicit);
  return found ? { from: found.from, options: found.options.map(toCompletion) } : null;
}

/** After a word that has been typed in full, Enter means a new line. */
function acceptUnlessTyped(view: EditorView): boolean {
  const { state } = view;
  const label = selectedCompletion(state)?.label;
  if (label === undefined) return false;
  const { head } = state.selection.main;
  const isTyped = state.sliceDoc(Math.max(0, head - label.length), head).toUpperCase() === label.toUpperCase();
  if (!isTyped) return acceptCompletion(view);
  closeCompletion(view);
  return false;
}

/** Tells what the variable or the function under the pointer is. */
function explain({ state }: EditorView, position: number): Tooltip | null {
  const { words, call, inMatrix } = contextIn(state, position);
  const word = words.at(-1);
  if (!word || word.to < position) return null;
  const variable = word.role === 'name' && !inMatrix && state.field(languageField).lexicon.variable(word.token.text);
  const lines = variable
    ? [`${variable.name} (${formatToString(variable.print)})`, variable.label]
    : word.role === 'function' && call && [call.signature, call.summary];
  if (!lines) return null;
  const dom = Object.assign(document.createElement('div'), { className: 'cm-explanation' });
  dom.append(Object.assign(document.createElement('code'), { textContent: lines[0] }), lines[1] ?? '');
  return { pos: word.from, end: word.to, above: true, create: () => ({ dom }) };
}

export const completion: Extension = [
  autocompletion({ override: [complete], defaultKeymap: false, filterStrict: true, maxRenderedOptions: 60 }),
  Prec.highest(
    keymap.of([
      ...completionKeymap.filter(({ key }) => key !== 'Enter'),
      { key: 'Enter', run: acceptUnlessTyped },
      { key: 'Tab', run: acceptCompletion },
    ]),
  ),
  hoverTooltip(explain, { hideOnChange: true }),
];
