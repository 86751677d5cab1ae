<!-- The pane beside the editor, which explains the command at the cursor. -->
<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import { runAction } from '../frame/actions.svelte';
  import CommandPage from '../help/CommandPage.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { describeShortcut } from '../ui/shortcuts';
  import type { Context } from './language/context';

  let { context, width }: { context: Context; width: number } = $props();
  const { head, subcommand, call, inMatrix } = $derived(context);
  const command = $derived(head?.description);
  let pane: HTMLElement;

  $effect(() => {
    const current = command && subcommand && pane.querySelector('[aria-current=true]');
    if (current) current.scrollIntoView({ block: 'nearest' });
    else pane.scrollTop = 0;
  });
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<aside class="screen-only" aria-label="Command help" tabindex="0" style:width="{width}px" bind:this={pane}>
  {#if command}
    {#if call}
      <div class="call selectable">
        <code>{call.signature}</code>
        <p>{call.summary}</p>
      </div>
    {/if}
    <CommandPage {command} {subcommand} {inMatrix} compact />
    <div><Button icon={BookOpen} onclick={() => runAction('help.reference')}>Open in Reference</Button></div>
  {:else}
    <EmptyState icon={BookOpen} title="Help follows the cursor">
      Put it in a command to see what that command takes. {describeShortcut('Mod+Enter')} runs it, and Ctrl+Space suggests
      what may come next.
    </EmptyState>
  {/if}
</aside>

<style>
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: var(--space-4);
    max-width: 45%;
    padding: var(--space-4);
    overflow: auto;
    background: var(--surface-chrome);
    outline-offset: -2px;
    scroll-padding: var(--space-4);
  }
  .call {
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--accent-soft);
  }
  code {
    font-weight: 600;
  }
</style>
