<!-- One axis of a custom table: its variables stacked in lines, and nested along each line. -->
<script lang="ts" module>
  import SlotFrame from '../../components/SlotFrame.svelte';
  import type { Place } from './layout';

  /** What the user has in hand, which the three axes share. */
  export interface Handling {
    selected?: Place;
    dragged?: Place;
    chosenSet?: string;
    draggedSet?: string;
  }
</script>

<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import CornerDownRight from '@lucide/svelte/icons/corner-down-right';
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import X from '@lucide/svelte/icons/x';
  import { onMount } from 'svelte';
  import MeasureIcon from '../../../ui/MeasureIcon.svelte';
  import { usePicker, type Slot } from '../../components/picker.svelte';
  import type { DataContext } from '../../framework/fields';
  import {
    AXES,
    findSet,
    insert,
    isScale,
    move,
    nameAt,
    namesOf,
    remove,
    shift,
    type Axis,
    type Layout,
    type Target,
  } from './layout';

  const STEPS: Record<string, { line?: number; depth?: number }> = {
    ArrowUp: { line: -1 },
    ArrowDown: { line: 1 },
    ArrowLeft: { depth: -1 },
    ArrowRight: { depth: 1 },
  };
  /** A drop within this many pixels of a line's top edge stacks above that line. */
  const EDGE = 5;

  interface Props {
    axis: Axis;
    layout: Layout;
    data: DataContext;
    handling: Handling;
    onchange: (layout: Layout) => void;
  }

  let { axis, layout, data, handling = $bindable(), onchange }: Props = $props();
  const picker = usePicker();
  const id = $props.id();
  let element = $state<HTMLElement>();
  let over = $state.raw<Target>();

  const label = $derived(AXES[axis]);
  const stack = $derived(layout[axis]);
  const end = $derived<Target>({ axis, line: stack.length });
  const own = $derived(
    handling.selected?.axis === axis && nameAt(layout, handling.selected) ? handling.selected : undefined,
  );
  const offered = $derived(handling.chosenSet ? [handling.chosenSet] : picker.selected.map(({ name }) => name));
  const isDragging = $derived(Boolean(picker.drag ?? handling.dragged ?? handling.draggedSet));

  const slot: Slot = {
    rules: { shared: true },
    isFull: false,
    get element() {
      return element!;
    },
    get names() {
      return namesOf(layout, [axis]);
    },
    add: (variables) => stackUp(variables.map(({ name }) => name)),
    // Called when a variable is dragged back to the list.
    remove: () => handling.dragged && discard(handling.dragged),
  };

  onMount(() => picker.register(slot));

  function stackUp(names: readonly string[], target = end): void {
    const alone = stack.filter(({ length }) => length === 1).flat();
    onchange(
      insert(
        layout,
        names.filter((name) => !alone.includes(name)),
        target,
      ),
    );
  }

  /** Inside the selected variable, or with none selected, inside the last. */
  function nest(): void {
    const line = own?.line ?? stack.length - 1;
    onchange(insert(layout, offered, { axis, line, depth: own ? own.depth + 1 : stack[line].length }));
  }

  function discard(place: Place): void {
    const rest = remove(layout, place);
    const line = Math.min(place.line, rest[axis].length - 1);
    handling = { chosenSet: handling.chosenSet, selected: line < 0 ? undefined : { axis, line, depth: 0 } };
    onchange(rest);
  }

  function placeOf({ target }: Event): Place | undefined {
    const { line, depth } = (target as Element).closest<HTMLElement>('[data-depth]')?.dataset ?? {};
    return line === undefined ? undefined : { axis, line: Number(line), depth: Number(depth) };
  }

  function onclick(event: MouseEvent): void {
    const place = placeOf(event);
    if (place && (event.target as Element).closest('.remove')) discard(place);
    else handling.selected = place;
  }

  function select(from: Place | undefined, step: (typeof STEPS)[string]): void {
    const line = Math.max(0, Math.min(from ? from.line + (step.line ?? 0) : 0, stack.length - 1));
    const depth = Math.max(0, Math.min(from ? from.depth + (step.depth ?? 0) : 0, stack[line].length - 1));
    handling.selected = { axis, line, depth };
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (stack.length === 0) return;
    if (own && (event.key === 'Delete' || event.key === 'Backspace')) discard(own);
    else if (!step) return;
    else if (own && event.altKey) {
      const [shifted, place] = shift(layout, own, step) ?? [layout, own];
      handling.selected = place;
      onchange(shifted);
    } else select(own, step);
    event.preventDefault();
  }

  function ondragstart(event: DragEvent): void {
    const place = placeOf(event);
    if (!place) return;
    const name = nameAt(layout, place)!;
    event.dataTransfer?.setData('text/plain', name);
    handling.dragged = place;
    picker.drag = { variables: [data.lookup(name) ?? []].flat(), from: { slot, places: [] } };
  }

  function endDrag(): void {
    over = picker.drag = handling.dragged = handling.draggedSet = undefined;
  }

  /** The near third of a variable nests outside it, and the rest of it and of its line nests inside. */
  function targetOf(event: DragEvent): Target {
    const row = (event.target as Element).closest<HTMLElement>('.line');
    if (!row) return end;
    const line = Number(row.dataset.line);
    if (event.clientY - row.getBoundingClientRect().top < EDGE) return { axis, line };
    const place = placeOf(event);
    if (!place) return { axis, line, depth: stack[line].length };
    const { left, width } = (event.target as Element).closest('[data-depth]')!.getBoundingClientRect();
    return { axis, line, depth: place.depth + (event.clientX - left < width / 3 ? 0 : 1) };
  }

  function ondragover(event: DragEvent): void {
    if (!isDragging) return;
    event.preventDefault();
    over = targetOf(event);
  }

  function ondrop(event: DragEvent): void {
    event.preventDefault();
    const target = targetOf(event);
    const { dragged, draggedSet } = handling;
    const names = draggedSet ? [draggedSet] : (picker.drag?.variables ?? []).map(({ name }) => name);
    if (dragged) onchange(move(layout, dragged, target));
    else if (target.depth === undefined) stackUp(names, target);
    else onchange(insert(layout, names, target));
    handling.selected = undefined;
    endDrag();
  }
</script>

<SlotFrame {label} owner={slot} bind:element>
  {#snippet buttons()}
    <button
      type="button"
      aria-label="Add to {label}"
      title="Stack the selected variables"
      disabled={offered.length === 0}
      onclick={() => stackUp(offered)}
    >
      <ArrowRight size={15} />
    </button>
    {#if stack.length > 0}
      <button
        type="button"
        aria-label="Nest in {label}"
        title="Nest the selected variables"
        disabled={offered.length === 0}
        onclick={nest}
      >
        <CornerDownRight size={15} />
      </button>
    {/if}
  {/snippet}
  <div
    class="box"
    class:active={picker.active === slot}
    class:inviting={isDragging}
    class:stacking={over?.line === stack.length}
    role="listbox"
    tabindex="0"
    aria-label={label}
    aria-activedescendant={own && `${id}-${own.line}-${own.depth}`}
    data-placeholder={stack.length > 0
      ? isDragging
        ? 'Stack here'
        : ''
      : `${axis === 'layers' ? 'Optional: drop' : 'Drop'} variables here`}
    {onclick}
    {onkeydown}
    {ondragstart}
    {ondragover}
    {ondrop}
    ondragleave={() => (over = undefined)}
    ondragend={endDrag}
  >
    {#each stack as names, line (line)}
      {@const aimed = over?.line === line ? over : undefined}
      <div class="line" class:above={aimed && aimed.depth === undefined} role="presentation" data-line={line}>
        {#each names as name, depth (depth)}
          {@const variable = data.lookup(name)}
          {@const about = (variable ?? findSet(name, data))?.label}
          {#if depth > 0}<ChevronRight size={14} aria-hidden="true" />{/if}
          <div
            id="{id}-{line}-{depth}"
            role="option"
            aria-selected={own?.line === line && own.depth === depth}
            aria-label={depth > 0 ? `${name}, nested in ${names[depth - 1]}` : name}
            class:outside={aimed?.depth === 0 && depth === 0}
            class:inside={aimed?.depth === depth + 1}
            title={about ? `${name}: ${about}` : name}
            draggable="true"
            data-name={name}
            data-line={line}
            data-depth={depth}
          >
            {#if variable}
              {@const categorical = variable.measure === 'ordinal' ? 'ordinal' : 'nominal'}
              <MeasureIcon
                {variable}
                measure={isScale(layout, name, data) ? 'scale' : categorical}
                size={14}
                decorative
              />
            {:else}
              <ListChecks size={14} aria-hidden="true" />
            {/if}
            <span class="name">{name}</span>
            <span class="remove" aria-hidden="true" title="Remove"><X size={12} /></span>
          </div>
        {/each}
        {#if aimed?.depth !== undefined}<span class="cue">Nest</span>{/if}
      </div>
    {/each}
  </div>
</SlotFrame>

<style>
  .box {
    max-height: 208px;
    padding: 2px var(--space-1);
    overflow: hidden auto;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
  }
  /* The room below the last line, where a drop stacks. */
  .box::after {
    display: flex;
    align-items: center;
    justify-content: center;
    height: 20px;
    border-radius: var(--radius-small);
    color: var(--text-muted);
    font-size: var(--text-small);
    content: attr(data-placeholder);
  }
  .box:not(:has(.line))::after {
    height: 28px;
  }
  .box.active {
    border-color: var(--focus);
  }
  .box.inviting {
    border-style: dashed;
    border-color: var(--accent);
  }
  .stacking::after {
    background: var(--accent-soft);
  }
  .line {
    display: flex;
    align-items: center;
    gap: 2px;
    height: 28px;
    color: var(--text-muted);
  }
  .line > :global(svg) {
    flex: none;
  }
  .above {
    box-shadow: inset 0 2px var(--accent);
  }
  [role='option'] {
    display: flex;
    align-items: center;
    gap: 5px;
    min-width: 0;
    height: 24px;
    padding: 0 2px 0 6px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface-chrome);
    color: var(--text);
    cursor: grab;
  }
  [aria-selected='true'] {
    border-color: var(--accent);
    background: var(--selection);
  }
  .inside {
    box-shadow: 4px 0 0 var(--accent);
  }
  .outside {
    box-shadow: -4px 0 0 var(--accent);
  }
  .name {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .remove {
    display: flex;
    padding: 2px;
    border-radius: var(--radius-small);
    color: var(--text-muted);
    cursor: default;
  }
  .remove:hover {
    background: var(--pressed);
    color: var(--text);
  }
  .cue {
    margin-left: auto;
    padding-right: var(--space-1);
    color: var(--accent);
    font-size: var(--text-small);
    pointer-events: none;
  }
</style>
