<!-- The editor over the active cell, with its list of choices or the reason why its text is refused. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import { onMount } from 'svelte';
  import Button from '../../ui/Button.svelte';
  import MeasureIcon from '../../ui/MeasureIcon.svelte';
  import { describeShortcut } from '../../ui/shortcuts';
  import type { CellEdit } from './cell-edit.svelte';
  import type { GridState, Pane } from './grid-state.svelte';
  import { applyRemedy, handleEditorKey } from './keys';
  import { metrics } from './metrics';
  import { clamp, type EditChoice } from './sheet';

  const POPUP = { width: 340, height: 250 };

  let { grid, pane, edit }: { grid: GridState; pane: Pane; edit: CellEdit } = $props();
  const id = $props.id();
  let input: HTMLInputElement;

  const { row, column } = $derived(edit.cell);
  const room = $derived({ x: grid.across[pane.x].viewport, y: grid.down[pane.y].viewport });
  // It grows with its text, and stays in view when the cell is scrolled away.
  const width = $derived(
    Math.min(room.x - grid.gutter, Math.max(grid.columns.size(column) + 1, edit.text.length * metrics.character + 24)),
  );
  const left = $derived(clamp(grid.leftOf(column, pane.x) - 1, grid.gutter - 1, room.x - width));
  const top = $derived(clamp(grid.topOf(row, pane.y) - 1, metrics.header - 1, room.y - metrics.row - 1));
  const isListed = $derived(!edit.refusal && edit.choices.length > 0);
  const highlighted = $derived(isListed && edit.highlighted ? edit.choices.indexOf(edit.highlighted) : -1);

  onMount(() => {
    input.focus({ preventScroll: true });
    input.setSelectionRange(input.value.length, input.value.length);
  });

  $effect(() => document.getElementById(`${id}-${highlighted}`)?.scrollIntoView({ block: 'nearest' }));

  /** Going to another window leaves the edit open. */
  function onblur(): void {
    queueMicrotask(() => grid.edit === edit && document.activeElement !== input && grid.commit({ keepFocus: true }));
  }

  function choose(choice: EditChoice): void {
    edit.pick(choice);
    grid.commit();
  }
</script>

<div
  class="editor"
  style:left="{left}px"
  style:top="{top}px"
  style:width="{width}px"
  style:height="{metrics.row + 1}px"
>
  <input
    bind:this={input}
    bind:value={() => edit.text, (text) => edit.type(text)}
    role={isListed ? 'combobox' : undefined}
    aria-label="{grid.sheet.columns[column]?.title ?? 'New variable'}, row {row + 1}"
    aria-expanded={isListed || undefined}
    aria-controls={isListed ? id : undefined}
    aria-activedescendant={highlighted >= 0 ? `${id}-${highlighted}` : undefined}
    aria-invalid={Boolean(edit.refusal)}
    aria-describedby={edit.refusal && `${id}-reason`}
    autocomplete="off"
    spellcheck="false"
    onkeydown={(event) => handleEditorKey(grid, event) && event.preventDefault()}
    onmousedown={() => (edit.isTypingOver = false)}
    {onblur}
  />
  {#if edit.refusal || isListed}
    <div
      class="popup"
      class:above={top > room.y / 2 && top + metrics.row + POPUP.height > room.y}
      class:leftward={left + POPUP.width > room.x && left > room.x / 2}
      style:max-width="{POPUP.width}px"
      role="presentation"
      onmousedown={(event) => event.preventDefault()}
    >
      {#if edit.refusal}
        {@const { reason, remedy } = edit.refusal}
        <div class="refusal">
          <CircleAlert size={16} />
          <p id="{id}-reason" role="alert">{reason}</p>
          <div class="ways">
            {#if remedy}
              <Button tabindex={-1} title={describeShortcut('Alt+Enter')} onclick={() => applyRemedy(grid)}>
                {remedy.label}
              </Button>
            {/if}
            <span>{remedy ? `${describeShortcut('Alt+Enter')} · ` : ''}Esc cancels</span>
          </div>
        </div>
      {:else}
        <div class="list" {id} role="listbox" aria-label="Choices" style:max-height="{POPUP.height - 10}px">
          {#each edit.choices as choice, index (index)}
            <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
            <div id="{id}-{index}" role="option" aria-selected={index === highlighted} onclick={() => choose(choice)}>
              {#if choice.icon}<MeasureIcon variable={choice.icon} decorative />{/if}
              {#if choice.label !== undefined}<span class="code">{choice.text}</span>{/if}
              <span class="words">{choice.label ?? choice.text}</span>
            </div>
          {/each}
        </div>
      {/if}
    </div>
  {/if}
</div>

<style>
  .editor {
    position: absolute;
    z-index: 6;
  }
  input {
    display: block;
    width: 100%;
    height: 100%;
    padding: 0 7px;
    border: 2px solid var(--focus);
    border-radius: 2px;
    outline: 0;
    background: var(--surface);
    box-shadow: 0 0 0 3px var(--selection);
  }
  input[aria-invalid='true'] {
    border-color: var(--danger);
    box-shadow: 0 0 0 3px var(--danger-soft);
  }
  .popup {
    position: absolute;
    top: calc(100% + 5px);
    left: 0;
    width: max-content;
    min-width: 100%;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--surface-raised);
    box-shadow: var(--shadow-menu);
    font: var(--text-body) / 1.45 var(--font-ui);
  }
  .above {
    top: auto;
    bottom: calc(100% + 5px);
  }
  .leftward {
    right: 0;
    left: auto;
  }
  .list {
    padding: var(--space-1);
    overflow-y: auto;
  }
  [role='option'] {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: 26px;
    padding: 0 var(--space-3) 0 var(--space-2);
    border-radius: var(--radius-small);
    white-space: nowrap;
  }
  [role='option']:hover {
    background: var(--hover);
  }
  [role='option'][aria-selected='true'] {
    background: var(--accent-soft);
  }
  .code {
    min-width: 2ch;
    color: var(--text-muted);
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .words {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .refusal {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 6px var(--space-2);
    padding: 10px var(--space-3);
    overflow-wrap: anywhere;
  }
  .refusal > :global(svg) {
    margin-top: 1px;
    color: var(--danger);
  }
  .ways {
    display: flex;
    flex-wrap: wrap;
    grid-column: 2;
    align-items: center;
    gap: var(--space-1) var(--space-3);
  }
  .ways span {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
</style>
