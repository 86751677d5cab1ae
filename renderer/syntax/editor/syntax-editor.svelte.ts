// The editor of a syntax window: CodeMirror with our language, and what the rest of the window asks of it.
import { defaultKeymap, history, indentWithTab } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { forceLinting, forEachDiagnostic } from '@codemirror/lint';
import { search } from '@codemirror/search';
import { ChangeSet, EditorState, type ChangeDesc } from '@codemirror/state';
import {
  drawSelection,
  dropCursor,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  type ViewUpdate,
} from '@codemirror/view';
import type { RunResult } from '../../../engine/service/protocol/runs';
import type { SourceLocation } from '../../../engine/values/user-error';
import { request } from '../../frame/bridge';
import { windowState } from '../../frame/window-state.svelte';
import type { Range, RunScope } from '../language/extent';
import type { Fault } from '../language/faults';
import { completion } from './completion';
import { highlighting } from './highlighting';
import { currentRangeOf, marksOf, moveMark, problems, setRunMarks } from './problems';
import { extentIn, languageField, outlineField, setLanguage, type Language } from './state';
import { theme } from './theme';

/** The menus use these keys. */
const TAKEN_KEYS = ['Mod-Enter', 'Mod-/', 'Mod-i'];

export class SyntaxEditor {
  readonly view: EditorView;
  /** The view's state, for reactive use. */
  state: EditorState;
  /** For each run under way, the edits made since it began. */
  private runs: { edits: ChangeDesc }[] = [];

  constructor(text: string, language: Language, onEdit: () => void) {
    const extensions = [
      languageField.init(() => language),
      outlineField,
      problems,
      lineNumbers(),
      highlighting,
      completion,
      history(),
      drawSelection(),
      dropCursor(),
      highlightActiveLine(),
      highlightActiveLineGutter(),
      highlightSpecialChars(),
      bracketMatching(),
      placeholder('Type commands here, or paste them from a dialog.'),
      // The window draws its own find bar, but matches are marked only while CodeMirror has a panel open.
      search({
        createPanel: () => ({ dom: document.createElement('div') }),
        scrollToMatch: (range) => EditorView.scrollIntoView(range, { yMargin: 80 }),
      }),
      keymap.of([...defaultKeymap.filter(({ key }) => !TAKEN_KEYS.includes(key ?? '')), indentWithTab]),
      EditorView.contentAttributes.of({ 'aria-label': 'Syntax', tabindex: '0' }),
      EditorView.updateListener.of((update) => this.follow(update, onEdit)),
      theme,
    ];
    this.view = new EditorView({ state: EditorState.create({ doc: text, extensions }) });
    this.state = $state.raw(this.view.state);
  }

  private follow({ state, docChanged, changes }: ViewUpdate, onEdit: () => void): void {
    this.state = state;
    if (!docChanged) return;
    for (const run of this.runs) run.edits = run.edits.composeDesc(changes);
    onEdit();
  }

  get problems(): Fault[] {
    const found: Fault[] = [];
    forEachDiagnostic(this.state, ({ severity, message }, from, to) => {
      found.push({ from, to, message, severity: severity === 'error' ? 'error' : 'warning' });
    });
    return found.sort((a, b) => a.from - b.from);
  }

  setLanguage(language: Language): void {
    this.view.dispatch({ effects: setLanguage.of(language) });
  }

  select({ from, to }: Range): void {
    const effects = EditorView.scrollIntoView(from, { y: 'center' });
    this.view.dispatch({ selection: { anchor: from, head: to }, effects });
    this.view.focus();
  }

  reveal(location: SourceLocation): void {
    this.select(currentRangeOf(this.view.state, location));
  }

  /** Adds commands at the end, after a blank line, and selects them so that Run Selection runs them. */
  append(syntax: string): void {
    const { doc } = this.view.state;
    const lineBreaks = /\n*$/.exec(doc.sliceString(Math.max(0, doc.length - 2)))![0].length;
    const gap = doc.length === 0 ? '' : '\n'.repeat(2 - lineBreaks);
    const changes = this.view.state.changes({ from: doc.length, insert: `${gap}${syntax.trimEnd()}\n` });
    const selection = { anchor: doc.length + gap.length, head: changes.newLength - 1 };
    this.view.dispatch({ changes, selection, scrollIntoView: true });
    this.view.focus();
  }

  /** Gives undefined if there is no command to run. */
  async run(scope: RunScope): Promise<RunResult | undefined> {
    const { state } = this.view;
    const extent = extentIn(state, scope);
    if (!extent) return undefined;
    const file = windowState.path ?? windowState.title;
    const run = { edits: ChangeSet.empty(state.doc.length).desc };
    this.runs.push(run);
    try {
      const result = await request('syntax.run', {
        text: state.sliceDoc(extent.from, extent.to),
        file,
        line: state.doc.lineAt(extent.from).number,
        mode: state.field(languageField).mode,
      });
      const marks = marksOf(result.messages, file, state.doc, state.field(outlineField));
      this.view.dispatch({ effects: setRunMarks.of(marks.map((mark) => moveMark(mark, run.edits))) });
      forceLinting(this.view);
      return result;
    } finally {
      this.runs = this.runs.filter((other) => other !== run);
    }
  }
}
