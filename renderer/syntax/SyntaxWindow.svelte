<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import ListEnd from '@lucide/svelte/icons/list-end';
  import ListVideo from '@lucide/svelte/icons/list-video';
  import PanelRight from '@lucide/svelte/icons/panel-right';
  import Play from '@lucide/svelte/icons/play';
  import Printer from '@lucide/svelte/icons/printer';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Save from '@lucide/svelte/icons/save';
  import Search from '@lucide/svelte/icons/search';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { tick, untrack } from 'svelte';
  import type { SyntaxState } from '../../main/app/protocol/documents';
  import ActionButton from '../frame/ActionButton.svelte';
  import { actionMenu, CLIPBOARD_ITEMS } from '../frame/action-menu';
  import { registerActions, runAction } from '../frame/actions.svelte';
  import { listen, request } from '../frame/bridge';
  import { dataset } from '../frame/dataset.svelte';
  import { initialContent, keepDocument } from '../frame/document';
  import { printWindow } from '../frame/native';
  import { windowState } from '../frame/window-state.svelte';
  import { matrixTopicId } from '../help/topic-ids';
  import { showContextMenu } from '../ui/overlays.svelte';
  import Select from '../ui/Select.svelte';
  import Splitter from '../ui/Splitter.svelte';
  import Toolbar from '../ui/Toolbar.svelte';
  import ToolbarSeparator from '../ui/ToolbarSeparator.svelte';
  import { editorActions } from './actions';
  import { commandGroups } from './catalogue.svelte';
  import Code from './Code.svelte';
  import './colours.css';
  import CursorHelp from './CursorHelp.svelte';
  import { contextIn } from './editor/state';
  import { SyntaxEditor } from './editor/syntax-editor.svelte';
  import FindBar from './FindBar.svelte';
  import { Lexicon } from './language/lexicon';
  import SyntaxStatus from './SyntaxStatus.svelte';

  const { syntaxMode: mode, syntaxHelp } = $derived(windowState.preferences);
  const language = $derived({ mode, lexicon: new Lexicon(commandGroups(), dataset.variables) });
  const changed = keepDocument(() => {
    const text = editor.view.state.doc.toString();
    return { state: { text }, parts: [], empty: text.trim() === '' };
  });
  const editor: SyntaxEditor = new SyntaxEditor(
    initialContent<SyntaxState>()?.state.text ?? '',
    untrack(() => language),
    changed,
  );
  const context = $derived(contextIn(editor.state));
  const datasets = $derived(
    windowState.datasets.length > 0
      ? windowState.datasets.map(({ window, title }) => ({ value: window, label: title }))
      : [{ value: undefined, label: 'A new dataset' }],
  );
  let helpWidth = $state(300);
  /** The editor draws only the lines in view, so printing has a copy of all of them. */
  let printed = $state<string>();

  $effect(() => editor.setLanguage(language));

  function mountEditor(element: HTMLElement): void {
    element.append(editor.view.dom);
    untrack(() => editor.view.focus());
  }

  async function print(): Promise<void> {
    printed = editor.state.doc.toString();
    await tick();
    await printWindow().finally(() => (printed = undefined));
  }

  function topicAtCursor(): string | undefined {
    const { words, call, head, inMatrix } = context;
    const name = words.at(-1)?.role === 'function' && call ? `${call.name}()` : head?.name;
    return name && inMatrix ? matrixTopicId(name) : name;
  }

  function offerMenu(event: MouseEvent): void {
    showContextMenu(event, [
      { label: 'Run Selection', shortcut: 'Mod+R', run: () => runAction('run.selection') },
      { label: 'Run to End', shortcut: 'Mod+Shift+Enter', run: () => runAction('run.toEnd') },
      'separator',
      ...actionMenu([CLIPBOARD_ITEMS, ['edit.toggleComment', 'help.reference']]),
    ]);
  }

  registerActions({
    ...editorActions(editor),
    'file.print': { run: print },
    'help.reference': { run: () => runAction('help.command', topicAtCursor()) },
    'view.syntaxHelp': {
      checked: () => syntaxHelp,
      run: () => request('preferences.set', { syntaxHelp: !syntaxHelp }),
    },
  });
  listen('syntax.append', (syntax) => editor.append(syntax));
  listen('syntax.select', (location) => editor.reveal(location));
</script>

<Toolbar label="Syntax tools">
  <ActionButton action="file.open" icon={FolderOpen} />
  <ActionButton action="file.save" icon={Save} />
  <ActionButton action="file.print" icon={Printer} />
  <ToolbarSeparator />
  <ActionButton action="edit.undo" icon={Undo} />
  <ActionButton action="edit.redo" icon={Redo} />
  <ActionButton action="edit.find" icon={Search} />
  <ToolbarSeparator />
  <div class="run"><ActionButton action="run.selection" icon={Play} label="Run Selection" showLabel /></div>
  <ActionButton action="run.all" icon={ListVideo} label="Run All" showLabel />
  <ActionButton action="run.toEnd" icon={ListEnd} label="Run to End" />
  {#snippet end()}
    <div class="dataset">
      <Select
        label="Dataset"
        inline
        value={windowState.activeDataset}
        options={datasets}
        disabled={windowState.datasets.length === 0}
        onchange={(window) => window !== undefined && request('dataset.activate', window)}
      />
    </div>
    <ActionButton action="view.syntaxHelp" icon={PanelRight} />
  {/snippet}
</Toolbar>
<div class="panes screen-only">
  <div class="text">
    <FindBar {editor} />
    <div class="editor" role="presentation" oncontextmenu={offerMenu} {@attach mountEditor}></div>
  </div>
  {#if syntaxHelp}
    <Splitter label="Width of the help" bind:size={helpWidth} min={220} max={560} pane="after" />
    <CursorHelp {context} width={helpWidth} />
  {/if}
</div>
<SyntaxStatus {editor} />
{#if printed !== undefined}
  <div class="paper">
    <h2>{windowState.title}</h2>
    <Code text={printed} {mode} numbered />
  </div>
{/if}

<style>
  .panes,
  .text {
    display: flex;
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .text {
    flex-direction: column;
  }
  .editor {
    flex: 1;
    min-height: 0;
  }
  .run :global(button:enabled svg) {
    color: var(--success);
    fill: currentColor;
  }
  .dataset {
    margin-right: var(--space-2);
  }
  .dataset :global(select) {
    max-width: 260px;
    text-overflow: ellipsis;
  }
  h2 {
    margin-bottom: var(--space-3);
    padding-bottom: var(--space-2);
    border-bottom: 1px solid var(--border-strong);
    font-size: var(--text-body);
  }
  .paper {
    --text-small: 9pt;
  }
  @media screen {
    .paper {
      display: none;
    }
  }
  @page {
    margin: 18mm 16mm;
  }
</style>
