// Underlines what is wrong: the faults seen while typing, and the errors and warnings of the last run.
import { linter, lintGutter, type Diagnostic } from '@codemirror/lint';
import {
  StateEffect,
  StateField,
  type ChangeDesc,
  type EditorState,
  type Extension,
  type Text,
} from '@codemirror/state';
import type { Message } from '../../../engine/output/item';
import { describeLocation, type SourceLocation } from '../../../engine/values/user-error';
import type { Range } from '../language/extent';
import { findFaults, type Fault } from '../language/faults';
import { endOf, indexAt, type Outline } from '../language/outline';
import { languageField, outlineField } from './state';

const TYPING_PAUSE_MS = 500;

export interface RunMark extends Fault {
  /** The place as the output gives it, which edits do not change. */
  readonly place: string;
  /** The command that it is about. Once that is edited, the mark is kept only to find the place again. */
  readonly command: Range;
  readonly isOutdated: boolean;
}

export const setRunMarks = StateEffect.define<readonly RunMark[]>();

const placeOf = (location: SourceLocation): string => describeLocation({ ...location, file: '' });

export function rangeOf(doc: Text, { line = 1, column, endLine = line, endColumn }: SourceLocation): Range {
  const [first, last] = [line, endLine].map((number) => doc.line(Math.max(1, Math.min(number, doc.lines))));
  if (column === undefined) return { from: first.to - first.text.trimStart().length, to: last.to };
  const from = Math.min(first.from + column - 1, first.to);
  return { from, to: Math.max(from, Math.min(last.from + (endColumn ?? column), last.to)) };
}

export function moveMark(mark: RunMark, changes: ChangeDesc): RunMark {
  const move = ({ from, to }: Range): Range => {
    const start = changes.mapPos(from, 1);
    return { from: start, to: Math.max(start, changes.mapPos(to, -1)) };
  };
  const { from, to } = mark.command;
  const command = move(mark.command);
  // Lines added before or after the command leave it as it was.
  const isEdited = changes.touchesRange(from + 1, to - 1) !== false || command.to - command.from !== to - from;
  return { ...mark, ...move(mark), command, isOutdated: mark.isOutdated || isEdited };
}

/** A message from a macro's body is marked both there and at the call. */
export function marksOf(messages: readonly Message[], file: string, doc: Text, outline: Outline): RunMark[] {
  return messages.flatMap(({ severity, text, location }) => {
    if (!location || severity === 'note') return [];
    const places = [location, ...(location.expandedFrom ?? []).slice(-1).map((call) => call.location)];
    return places
      .filter((place) => place.file === file && place.line !== undefined)
      .map((place) => {
        const range = rangeOf(doc, place);
        const statement = outline[indexAt(outline, range.from)];
        const command = statement ? { from: statement.start, to: endOf(statement) } : range;
        return { ...range, severity, message: text, place: placeOf(place), command, isOutdated: false };
      });
  });
}

const runMarks = StateField.define<readonly RunMark[]>({
  create: () => [],
  update(marks, { effects, changes }) {
    const replaced = effects.find((effect) => effect.is(setRunMarks));
    if (replaced) return replaced.value;
    return changes.empty ? marks : marks.map((mark) => moveMark(mark, changes));
  },
});

/** Where a place that the output names is now. */
export function currentRangeOf(state: EditorState, location: SourceLocation): Range {
  return state.field(runMarks).find(({ place }) => place === placeOf(location)) ?? rangeOf(state.doc, location);
}

function diagnose(state: EditorState, typingAt: number | undefined): Diagnostic[] {
  const ofRun = state.field(runMarks).filter(({ isOutdated }) => !isOutdated);
  const marked = new Set(ofRun.map(({ from }) => from));
  const seen = findFaults(state.doc, state.field(outlineField), state.field(languageField).lexicon);
  const distinct = new Map(ofRun.map((mark) => [`${mark.from} ${mark.message}`, mark]));
  return [...seen.filter(({ from, to }) => to !== typingAt && !marked.has(from)), ...distinct.values()].map(
    ({ from, to, severity, message }) => ({ from, to, severity, message }),
  );
}

/** A word or a string that is still being typed is not yet wrong. */
const typingPosition = StateField.define<number | undefined>({
  create: () => undefined,
  update(position, transaction) {
    if (transaction.isUserEvent('input.type') || transaction.isUserEvent('delete'))
      return transaction.newSelection.main.head;
    return transaction.selection || transaction.docChanged ? undefined : position;
  },
});

export const problems: Extension = [
  runMarks,
  typingPosition,
  linter(({ state }) => diagnose(state, state.field(typingPosition)), {
    delay: TYPING_PAUSE_MS,
    needsRefresh: ({ state, startState }) =>
      state.field(runMarks) !== startState.field(runMarks) ||
      state.field(languageField) !== startState.field(languageField) ||
      state.field(typingPosition) !== startState.field(typingPosition),
  }),
  lintGutter(),
];
