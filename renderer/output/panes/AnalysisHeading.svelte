<!-- An analysis's name, and the ways back to what made it: its dialog and its syntax. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Code from '@lucide/svelte/icons/code';
  import Pencil from '@lucide/svelte/icons/pencil';
  import { groupLabel } from '../../../engine/output/document';
  import { countOf } from '../../../engine/values/count-of';
  import { request } from '../../frame/bridge';
  import Button from '../../ui/Button.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { canReopen, copySyntax, reopen } from '../commands/analysis';
  import type { Row } from '../model/rows';
  import type { Viewer } from '../model/viewer.svelte';

  let { viewer, row }: { viewer: Viewer; row: Row } = $props();
  const { group } = $derived(row);
  const syntax = $derived(group.origin?.syntax.trim() ?? '');
  const showsSyntax = $derived(viewer.syntaxShown.has(group.id));
  const hidden = $derived(group.entries.filter((entry) => entry.hidden).length);
  const details = $derived([
    group.origin?.dataset,
    group.collapsed ? countOf(group.entries.length, 'item') : hidden > 0 && `${hidden} hidden`,
  ]);
</script>

<div class="heading">
  <h2>
    <button type="button" aria-expanded={!group.collapsed} onclick={() => viewer.collapse(group, !group.collapsed)}>
      {groupLabel(group)}
      <ChevronRight size={15} />
    </button>
  </h2>
  <span class="details">{details.filter(Boolean).join(' · ')}</span>
  {#if canReopen(group)}
    <IconButton icon={Pencil} label="Edit Analysis" showLabel onclick={() => reopen(viewer, group)} />
  {/if}
  {#if syntax}
    <IconButton icon={Code} label="Syntax" showLabel pressed={showsSyntax} onclick={() => viewer.toggleSyntax(group)} />
  {/if}
</div>
{#if showsSyntax}
  <div class="syntax">
    <pre class="selectable">{syntax}</pre>
    <div class="uses">
      <Button onclick={() => copySyntax(syntax)}>Copy</Button>
      <Button onclick={() => request('syntax.paste', syntax)}>Paste into Syntax Window</Button>
    </div>
  </div>
{/if}

<style>
  .heading {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    margin-bottom: -8px;
  }
  h2 {
    font-size: 18px;
    font-weight: 650;
    letter-spacing: -0.01em;
    overflow-wrap: anywhere;
  }
  h2 button {
    padding: 0;
    border: 0;
    border-radius: var(--radius-small);
    background: none;
    letter-spacing: inherit;
    text-align: left;
  }
  h2 :global(svg) {
    color: var(--text-muted);
    vertical-align: -1px;
    transition: rotate 100ms;
  }
  h2 [aria-expanded='true'] :global(svg) {
    rotate: 90deg;
  }
  .details {
    flex: 1;
    margin: 3px 0 0 var(--space-1);
    overflow: hidden;
    color: var(--text-muted);
    font-size: var(--text-small);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .syntax {
    display: flex;
    flex-wrap: wrap;
    align-items: flex-end;
    gap: var(--space-2);
    margin: var(--space-4) 0 -6px;
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--surface-chrome);
  }
  pre {
    flex: 1 1 auto;
    align-self: center;
    margin: 0;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .uses {
    display: flex;
    gap: var(--space-2);
    margin-left: auto;
  }
</style>
