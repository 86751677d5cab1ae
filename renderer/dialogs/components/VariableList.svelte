<!-- A list box of variables that draws only the rows in view. It serves as the dialog's source list and as each slot. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import type { Variable } from '../../../engine/values/variable';
  import { windowState } from '../../frame/window-state.svelte';
  import MeasureIcon from '../../ui/MeasureIcon.svelte';

  const ROW_HEIGHT = 26;
  const PADDING = 3;
  const SPARE_ROWS = 6;

  interface Props {
    label: string;
    variables: readonly Variable[];
    /** Places in the list, ascending. */
    selection: readonly number[];
    columns?: number;
    /** The fewest and the most rows that it is tall. Without them it fills its parent. */
    rows?: readonly [min: number, max: number];
    placeholder?: string;
    isUsed?: (variable: Variable) => boolean;
    isUnfit?: (variable: Variable) => boolean;
    /** By a double-click or Enter. */
    onchoose: (places: readonly number[]) => void;
    onremove?: (places: readonly number[]) => void;
    /** By Alt with an arrow key. */
    onshift?: (step: number) => void;
    ondrag: (places: readonly number[] | undefined) => void;
    /** Present while what is being dragged may be dropped here. */
    ondrop?: (at: number) => void;
  }

  let { selection = $bindable(), variables, columns = 1, rows, ...props }: Props = $props();
  const id = $props.id();
  let box: HTMLElement;
  let scrollTop = $state(0);
  let viewHeight = $state(0);
  let cursor = $state(0);
  let anchor = 0;
  let dropAt = $state<number>();

  const rowCount = $derived(Math.ceil(variables.length / columns));
  const height = $derived(rows && Math.min(Math.max(rowCount, rows[0]), rows[1]) * ROW_HEIGHT + 2 * PADDING + 2);
  const first = $derived(Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS) * columns);
  const inView = $derived(
    variables.slice(first, first + (Math.ceil(viewHeight / ROW_HEIGHT) + 2 * SPARE_ROWS) * columns),
  );
  const selected = $derived(new Set(selection));
  const current = $derived(Math.min(cursor, variables.length - 1));
  const topOf = (place: number): number => Math.floor(place / columns) * ROW_HEIGHT;
  const span = (a: number, b: number): number[] =>
    Array.from({ length: Math.abs(a - b) + 1 }, (_, i) => Math.min(a, b) + i);

  export function focusAt(place: number): void {
    box.focus();
    moveTo(place, {});
  }

  function reveal(place: number): void {
    const top = topOf(place);
    box.scrollTop = Math.min(top, Math.max(box.scrollTop, top + ROW_HEIGHT + 2 * PADDING - box.clientHeight));
  }

  function moveTo(place: number, keys: { shiftKey?: boolean; ctrlKey?: boolean; metaKey?: boolean }): void {
    if (variables.length === 0) return;
    cursor = Math.max(0, Math.min(place, variables.length - 1));
    if (keys.shiftKey) selection = span(Math.min(anchor, variables.length - 1), cursor);
    else if (!keys.ctrlKey && !keys.metaKey) selection = [(anchor = cursor)];
    reveal(cursor);
  }

  function toggle(place: number): void {
    anchor = cursor = place;
    selection = selected.has(place)
      ? selection.filter((other) => other !== place)
      : [...selection, place].sort((a, b) => a - b);
  }

  function placeOf({ target }: Event): number | undefined {
    const place = (target as HTMLElement).closest<HTMLElement>('[data-place]')?.dataset.place;
    return place === undefined ? undefined : Number(place);
  }

  function onclick(event: MouseEvent): void {
    const place = placeOf(event);
    if (place === undefined) selection = [];
    else if ((event.target as HTMLElement).closest('.remove')) props.onremove?.([place]);
    else if (event.ctrlKey || event.metaKey) toggle(place);
    else moveTo(place, event);
  }

  function ondblclick(event: MouseEvent): void {
    const place = placeOf(event);
    if (place !== undefined && !(event.target as HTMLElement).closest('.remove')) props.onchoose([place]);
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const isCommand = event.ctrlKey || event.metaKey;
    const page = Math.floor(viewHeight / ROW_HEIGHT) * columns;
    const steps: Record<string, number | undefined> = {
      ArrowUp: -columns,
      ArrowDown: columns,
      PageUp: -page,
      PageDown: page,
      Home: -Infinity,
      End: Infinity,
      ...(columns > 1 && { ArrowLeft: -1, ArrowRight: 1 }),
    };
    const step = steps[key];
    if (step !== undefined && altKey && key.startsWith('Arrow')) {
      props.onshift?.(step);
      moveTo(selection[0] ?? current, { ctrlKey: true });
    } else if (step !== undefined)
      moveTo(selection.length || !key.startsWith('Arrow') ? current + step : current, event);
    else if (variables.length === 0) return;
    else if (key === ' ') toggle(current);
    else if (key.toLowerCase() === 'a' && isCommand) selection = span(0, variables.length - 1);
    else if (key === 'Enter' && !isCommand) props.onchoose(selection.length ? selection : [current]);
    else if (key === 'Delete' || key === 'Backspace') props.onremove?.(selection.length ? selection : [current]);
    else return;
    event.preventDefault();
  }

  function ondragstart(event: DragEvent): void {
    const place = placeOf(event);
    if (place === undefined) return;
    if (!selected.has(place)) moveTo(place, {});
    event.dataTransfer?.setData('text/plain', selection.map((other) => variables[other].name).join(' '));
    props.ondrag(selection);
  }

  function ondragover(event: DragEvent): void {
    if (!props.ondrop) return;
    event.preventDefault();
    const row = (event.clientY - box.getBoundingClientRect().top + box.scrollTop - PADDING) / ROW_HEIGHT;
    dropAt =
      columns > 1 ? (placeOf(event) ?? variables.length) : Math.max(0, Math.min(Math.round(row), variables.length));
  }

  function ondrop(event: DragEvent): void {
    event.preventDefault();
    props.ondrop?.(dropAt ?? variables.length);
    dropAt = undefined;
  }
</script>

<div
  class="list"
  class:boxed={rows}
  class:inviting={props.ondrop}
  class:over={props.ondrop && dropAt !== undefined}
  role="listbox"
  tabindex="0"
  aria-label={props.label}
  aria-multiselectable="true"
  aria-activedescendant={current >= first && current < first + inView.length ? `${id}-${current}` : undefined}
  data-placeholder={variables.length === 0 ? props.placeholder : undefined}
  style:height={height && `${height}px`}
  style:padding="{PADDING}px"
  bind:this={box}
  bind:clientHeight={viewHeight}
  onscroll={() => (scrollTop = box.scrollTop)}
  {onclick}
  {ondblclick}
  {onkeydown}
  {ondragstart}
  {ondragover}
  {ondrop}
  ondragleave={() => (dropAt = undefined)}
  ondragend={() => props.ondrag(undefined)}
>
  <div class="rows" role="presentation" style:height="{rowCount * ROW_HEIGHT}px">
    {#each inView as variable, offset (first + offset)}
      {@const place = first + offset}
      {@const swapped = windowState.preferences.labelsFirst && variable.label}
      <div
        id="{id}-{place}"
        role="option"
        aria-selected={selected.has(place)}
        aria-setsize={variables.length}
        aria-posinset={place + 1}
        class:current={place === current}
        class:unfit={props.isUnfit?.(variable)}
        class:displaced={rows && rows[1] > 1 && place === dropAt}
        title={variable.label ? `${variable.name}: ${variable.label}` : variable.name}
        draggable="true"
        data-place={place}
        data-name={variable.name}
        style:top="{topOf(place)}px"
        style:left="{(100 * (place % columns)) / columns}%"
        style:width="{100 / columns}%"
        style:height="{ROW_HEIGHT}px"
      >
        <MeasureIcon {variable} />
        <span class="primary">{swapped ? variable.label : variable.name}</span>
        <span class="secondary">{columns > 1 ? '' : swapped ? variable.name : (variable.label ?? '')}</span>
        {#if props.onremove}
          <span class="remove" aria-hidden="true" title="Remove"><X size={13} /></span>
        {:else if props.isUsed?.(variable)}
          <span class="used" role="img" aria-label="in use"><Check size={13} strokeWidth={2.5} /></span>
        {/if}
      </div>
    {/each}
  </div>
</div>

<style>
  .list {
    position: relative;
    flex: 1;
    min-width: 0;
    min-height: 0;
    overflow: hidden auto;
    border-radius: var(--radius);
    outline-offset: -1px;
  }
  .boxed {
    border: 1px solid var(--border-strong);
    background: var(--surface);
  }
  .boxed.inviting {
    border-style: dashed;
    border-color: var(--accent);
  }
  .boxed.over {
    background: var(--accent-soft);
  }
  [data-placeholder]::before {
    position: absolute;
    inset: 0 var(--space-2);
    display: flex;
    align-items: center;
    justify-content: center;
    color: var(--text-muted);
    font-size: var(--text-small);
    text-align: center;
    content: attr(data-placeholder);
  }
  .rows {
    position: relative;
  }
  [role='option'] {
    position: absolute;
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 0 var(--space-1) 0 6px;
    border-radius: var(--radius-small);
    white-space: nowrap;
  }
  [role='option']:hover {
    background: var(--hover);
  }
  [role='option'][aria-selected='true'] {
    background: var(--accent-soft);
  }
  .list:focus-visible .current {
    box-shadow: inset 0 0 0 1px var(--focus);
  }
  .displaced {
    box-shadow: 0 -2px 0 var(--accent);
  }
  .primary,
  .secondary {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .primary {
    font-weight: 500;
  }
  .secondary {
    flex: 1 1 0;
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  .unfit .primary {
    color: var(--text-muted);
    font-style: italic;
    font-weight: 400;
  }
  .unfit :global(svg) {
    color: var(--text-disabled);
  }
  .remove,
  .used {
    display: flex;
    flex: none;
    padding: 3px;
    border-radius: var(--radius-small);
    color: var(--accent);
  }
  .remove {
    display: none;
    color: var(--text-muted);
  }
  .remove:hover {
    background: var(--pressed);
  }
  [role='option']:hover .remove,
  [aria-selected='true'] .remove {
    display: flex;
  }
</style>
