<!-- One line of the outline. The tree around it handles the keys. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import type { HTMLAttributes } from 'svelte/elements';
  import { rename } from '../../../engine/output/document';
  import type { Place } from '../model/arrange';
  import { rowLabel, type Row } from '../model/rows';
  import type { Viewer } from '../model/viewer.svelte';
  import { iconOf } from './row-icon';

  interface Props extends HTMLAttributes<HTMLDivElement> {
    viewer: Viewer;
    row: Row;
    drop: Place['side'] | undefined;
    onrenamed: () => void;
  }

  let { viewer, row, drop, onrenamed, ...rest }: Props = $props();
  const { id, group, entry } = $derived(row);
  const label = $derived(rowLabel(row));
  const expanded = $derived(!group.collapsed || viewer.matches !== undefined);
  const isRenaming = $derived(viewer.renaming === id);
  const Glyph = $derived(entry && (entry.hidden ? EyeOff : iconOf(entry.item)));
  const hasError = $derived(group.entries.some(({ item }) => item.kind === 'message' && item.severity === 'error'));

  function finishRenaming(text: string): void {
    if (!isRenaming) return;
    const name = text.trim();
    if (name && name !== label) viewer.history.commit('Rename', rename(viewer.document, id, name));
    viewer.renaming = undefined;
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    finishRenaming(event.key === 'Enter' ? event.currentTarget.value : '');
    onrenamed();
  }

  function takeFocus(input: HTMLInputElement): void {
    input.focus({ preventScroll: true });
    input.select();
  }
</script>

<div
  class={['line', drop, { nested: entry && group.origin, cursor: viewer.cursor === id, hidden: entry?.hidden }]}
  role="treeitem"
  aria-label={entry?.hidden ? `${label} (hidden)` : label}
  aria-level={entry && group.origin ? 2 : 1}
  aria-selected={viewer.selection.has(id)}
  aria-expanded={entry ? undefined : expanded}
  title={label}
  draggable={!isRenaming}
  {...rest}
>
  {#if entry}
    <span class={['glyph', entry.item.kind === 'message' && entry.item.severity]}><Glyph size={14} /></span>
  {:else}
    <span
      class="glyph twisty"
      class:expanded
      aria-hidden="true"
      onclick={(event) => (event.stopPropagation(), viewer.collapse(group, !group.collapsed))}
      ondblclick={(event) => event.stopPropagation()}
    >
      <ChevronRight size={14} />
    </span>
  {/if}
  {#if isRenaming}
    <input
      class="control"
      aria-label="Name"
      value={label}
      {onkeydown}
      onblur={(event) => finishRenaming(event.currentTarget.value)}
      {@attach takeFocus}
    />
  {:else}
    <span class="label" class:heading={!entry} class:error={!entry && hasError}>{label}</span>
  {/if}
</div>

<style>
  .line {
    position: relative;
    display: flex;
    align-items: center;
    gap: 2px;
    height: 26px;
    margin-left: var(--space-2);
    padding: 0 6px 0 2px;
    border-radius: var(--radius);
  }
  .nested {
    padding-left: 22px;
    --indent: 24px;
  }
  .line:hover {
    background: var(--hover);
  }
  .line[aria-selected='true'] {
    background: var(--selection);
  }
  :global(:focus-visible[role='tree']) .cursor,
  .within {
    box-shadow: inset 0 0 0 1.5px var(--focus);
  }
  .before::after,
  .after::after {
    position: absolute;
    inset: -1px 0 auto var(--indent, 0);
    height: 2px;
    border-radius: 1px;
    background: var(--focus);
    content: '';
  }
  .after::after {
    top: 25px;
  }
  .glyph {
    display: grid;
    flex: none;
    place-items: center;
    width: 22px;
    height: 100%;
    color: var(--text-muted);
  }
  .twisty {
    transition: rotate 100ms;
  }
  .expanded {
    rotate: 90deg;
  }
  .label {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .heading {
    font-weight: 600;
  }
  .hidden {
    color: var(--text-muted);
    font-style: italic;
  }
  .error {
    color: var(--danger);
  }
  .warning {
    color: var(--warning);
  }
  input {
    flex: 1;
    height: 22px;
    padding: 0 var(--space-1);
  }
</style>
