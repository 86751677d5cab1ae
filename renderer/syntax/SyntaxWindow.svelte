<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import type { SyntaxState } from '../../main/app/protocol/documents';
  import ActionButton from '../frame/ActionButton.svelte';
  import { registerActions } from '../frame/actions.svelte';
  import { listen, request } from '../frame/bridge';
  import { initialContent, keepDocument } from '../frame/document';
  import RunStatus from '../frame/RunStatus.svelte';
  import StatusBar from '../ui/StatusBar.svelte';
  import Toolbar from '../ui/Toolbar.svelte';

  let text = $state(initialContent<SyntaxState>()?.state.text ?? '');
  const changed = keepDocument(() => ({ state: { text }, parts: [], empty: text.trim() === '' }));

  registerActions({ 'run.all': { run: () => request('syntax.run', { text }) } });
  listen('syntax.append', (syntax) => {
    text = text.trim() ? `${text.trimEnd()}\n\n${syntax}` : syntax;
    changed();
  });
</script>

<Toolbar label="Syntax"><ActionButton action="run.all" icon={Play} label="Run All" showLabel /></Toolbar>
<textarea aria-label="Syntax" bind:value={text} oninput={changed}></textarea>
<StatusBar>{#snippet end()}<RunStatus />{/snippet}</StatusBar>

<style>
  textarea {
    flex: 1;
    padding: var(--space-3);
    border: 0;
    outline: 0;
    background: none;
    font-family: var(--font-mono);
    resize: none;
  }
</style>
