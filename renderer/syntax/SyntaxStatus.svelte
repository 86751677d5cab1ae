<!-- The status bar: the problems, the place of the cursor and the syntax mode. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { countOf } from '../../engine/values/count-of';
  import { actionMenu } from '../frame/action-menu';
  import { runAction } from '../frame/actions.svelte';
  import RunStatus from '../frame/RunStatus.svelte';
  import { windowState } from '../frame/window-state.svelte';
  import { showContextMenu } from '../ui/overlays.svelte';
  import StatusBar from '../ui/StatusBar.svelte';
  import StatusItem from '../ui/StatusItem.svelte';
  import type { SyntaxEditor } from './editor/syntax-editor.svelte';

  const MODES = { auto: 'Auto', interactive: 'Interactive', batch: 'Batch' };

  let { editor }: { editor: SyntaxEditor } = $props();
  const { problems } = $derived(editor);
  const { head } = $derived(editor.state.selection.main);
  const line = $derived(editor.state.doc.lineAt(head));
  const errors = $derived(problems.filter(({ severity }) => severity === 'error').length);
  const counts = $derived(
    [errors && countOf(errors, 'error'), problems.length > errors && countOf(problems.length - errors, 'warning')]
      .filter(Boolean)
      .join(', '),
  );
  const onLine = $derived(problems.filter(({ from, to }) => from <= line.to && to >= line.from));
  const message = $derived((onLine.find(({ from, to }) => from <= head && head <= to) ?? onLine[0])?.message);

  function offerModes(): void {
    const { left, top } = document.activeElement!.getBoundingClientRect();
    showContextMenu({ x: left, y: top }, actionMenu([Object.keys(MODES).map((mode) => `run.mode.${mode}`)]));
  }
</script>

<StatusBar>
  <div class="fixed">
    {#if counts}
      <StatusItem
        icon={errors ? CircleAlert : TriangleAlert}
        tone="warning"
        title="Go to the next problem (F8)"
        onclick={() => runAction('edit.nextProblem')}
      >
        {counts}
      </StatusItem>
    {/if}
  </div>
  <div class="message" role="status" title={message}>{message}</div>
  {#snippet end()}
    <RunStatus />
    <div class="fixed">
      <StatusItem title="Go to a line" onclick={() => runAction('edit.goToLine')}>
        Line {line.number}, column {head - line.from + 1}
      </StatusItem>
      <StatusItem title="How the text is cut into commands" onclick={offerModes}>
        {MODES[windowState.preferences.syntaxMode]} mode
      </StatusItem>
    </div>
  {/snippet}
</StatusBar>

<style>
  .fixed {
    display: flex;
    flex: none;
    gap: var(--space-1);
  }
  .message {
    flex: 1 1 0;
    min-width: 0;
    padding-left: var(--space-1);
    overflow: hidden;
    color: var(--text);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
