// What the Edit and Run menus do in a syntax window.
import { startCompletion } from '@codemirror/autocomplete';
import { redo, redoDepth, selectAll, undo, undoDepth } from '@codemirror/commands';
import type { Command } from '@codemirror/view';
import type { SyntaxMode } from '../../engine/syntax/splitter';
import type { Action } from '../frame/actions.svelte';
import { request } from '../frame/bridge';
import { windowState } from '../frame/window-state.svelte';
import { notify, prompt } from '../ui/overlays.svelte';
import { toggleComments } from './editor/comments';
import { outlineField } from './editor/state';
import type { SyntaxEditor } from './editor/syntax-editor.svelte';
import type { RunScope } from './language/extent';

const NOTHING_TO_RUN: Readonly<Record<RunScope, string>> = {
  all: 'There is no command to run.',
  selection: 'Select some commands, or put the cursor in one.',
  current: 'There is no command at the cursor.',
  toEnd: 'There is no command after the cursor.',
};

async function goToLine(editor: SyntaxEditor): Promise<void> {
  const { doc } = editor.state;
  for (let error: string | undefined; ; error = `Type a number from 1 to ${doc.lines}.`) {
    const answer = await prompt({ title: 'Go to Line', label: `Line (1 to ${doc.lines})`, accept: 'Go', error });
    if (answer === undefined) return;
    const number = Number(answer);
    if (!Number.isInteger(number) || number < 1 || number > doc.lines) continue;
    const { from } = doc.line(number);
    return editor.select({ from, to: from });
  }
}

function goToNextProblem(editor: SyntaxEditor): void {
  const { problems, state } = editor;
  const { from, empty } = state.selection.main;
  editor.select(problems.find((problem) => problem.from > from || (empty && problem.to > from)) ?? problems[0]);
}

export function editorActions(editor: SyntaxEditor): Record<string, Action> {
  const command = (run: Command, enabled?: () => boolean): Action => ({
    enabled,
    run() {
      editor.view.focus();
      run(editor.view);
    },
  });
  const running = (scope: RunScope): Action => ({
    enabled: () => editor.state.field(outlineField).length > 0,
    run: async () => (await editor.run(scope)) ?? notify('note', NOTHING_TO_RUN[scope]),
  });
  const mode = (syntaxMode: SyntaxMode): Action => ({
    checked: () => windowState.preferences.syntaxMode === syntaxMode,
    run: () => request('preferences.set', { syntaxMode }),
  });
  return {
    'edit.undo': command(undo, () => undoDepth(editor.state) > 0),
    'edit.redo': command(redo, () => redoDepth(editor.state) > 0),
    'edit.selectAll': command(selectAll),
    'edit.complete': command(startCompletion),
    'edit.toggleComment': { run: () => editor.view.dispatch({ changes: toggleComments(editor.state) }) },
    'edit.goToLine': { run: () => goToLine(editor) },
    'edit.nextProblem': { enabled: () => editor.problems.length > 0, run: () => goToNextProblem(editor) },
    'run.all': running('all'),
    'run.selection': running('selection'),
    'run.current': running('current'),
    'run.toEnd': running('toEnd'),
    'run.mode.auto': mode('auto'),
    'run.mode.interactive': mode('interactive'),
    'run.mode.batch': mode('batch'),
  };
}
