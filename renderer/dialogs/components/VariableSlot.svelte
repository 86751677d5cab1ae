<!-- A place to put variables. Custom fields may use it too. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { onMount, type Snippet } from 'svelte';
  import type { Variable } from '../../../engine/values/variable';
  import { suits } from '../framework/faults';
  import type { DataContext, ListRules } from '../framework/fields';
  import SlotFrame from './SlotFrame.svelte';
  import { usePicker, type Slot } from './picker.svelte';
  import VariableList from './VariableList.svelte';

  const MOST_ROWS = 7;

  interface Props {
    label: string;
    names: readonly string[];
    rules: ListRules;
    data: DataContext;
    hint?: string;
    onchange: (names: readonly string[]) => void;
    /** Controls at the end of its heading. */
    children?: Snippet;
  }

  let { label, names, rules, data, hint, onchange, children }: Props = $props();
  const picker = usePicker();
  let element = $state<HTMLElement>();
  let selection = $state.raw<readonly number[]>([]);

  const held = $derived(names.flatMap((name) => data.lookup(name) ?? []));
  const isSingle = $derived(rules.max === 1);
  const takes = (variables: readonly Variable[]): boolean => variables.some((variable) => suits(rules, variable));
  const placeholder = $derived(
    `${rules.min ? 'Drop' : 'Optional: drop'} ${isSingle ? 'a ' : ''}${rules.type ?? ''} variable${isSingle ? '' : 's'} here` +
      (rules.pairs ? ', two for each pair' : ''),
  );

  const slot: Slot = {
    get rules() {
      return rules;
    },
    get element() {
      return element!;
    },
    get names() {
      return names;
    },
    get isFull() {
      return names.length >= (rules.max ?? Infinity);
    },
    add(variables, at = names.length) {
      const present = new Set(rules.pairs ? [] : names);
      const added = variables.map(({ name }) => name).filter((name) => !present.has(name));
      if (isSingle) return onchange([variables[0].name]);
      const room = (rules.max ?? Infinity) - names.length;
      onchange([...names.slice(0, at), ...added.slice(0, room), ...names.slice(at)]);
    },
    remove(unwanted) {
      const set = new Set(unwanted);
      removeAt(names.flatMap((name, place) => (set.has(name) ? place : [])));
    },
  };

  onMount(() => picker.register(slot));

  // A new selection in the source list turns the arrow back towards the slot.
  $effect(() => {
    if (picker.selected.length > 0) selection = [];
  });

  function without(places: readonly number[]): string[] {
    const set = new Set(places);
    return names.filter((_, place) => !set.has(place));
  }

  function removeAt(places: readonly number[]): void {
    if (places.length === 0) return;
    selection = [];
    onchange(without(places));
  }

  /** `at` counts among the variables that stay. */
  function reorder(places: readonly number[], at: number): void {
    const [moved, rest] = [places.map((place) => names[place]), without(places)];
    const start = Math.max(0, Math.min(at, rest.length));
    selection = moved.map((_, i) => start + i);
    onchange([...rest.slice(0, start), ...moved, ...rest.slice(start)]);
  }

  function drop(at: number): void {
    const { variables, from } = picker.drag!;
    picker.drag = undefined;
    if (from?.slot === slot) reorder(from.places, at - from.places.filter((place) => place < at).length);
    else picker.move(variables, slot, at);
  }
</script>

<SlotFrame {label} {hint} owner={slot} bind:element>
  {#snippet beside()}
    {#if names.length > MOST_ROWS}<span class="count">{names.length}</span>{/if}
    {#if children}<div class="extra">{@render children()}</div>{/if}
  {/snippet}
  {#snippet buttons()}
    {#if selection.length > 0}
      <button type="button" aria-label="Remove from {label}" title="Remove" onclick={() => removeAt(selection)}>
        <ArrowLeft size={15} />
      </button>
    {:else}
      <button
        type="button"
        aria-label="Add to {label}"
        title="Add the selected variables"
        disabled={!takes(picker.selected)}
        onclick={() => picker.move(picker.selected, slot)}
      >
        <ArrowRight size={15} />
      </button>
    {/if}
  {/snippet}
  <VariableList
    {label}
    {placeholder}
    variables={held}
    columns={rules.pairs ? 2 : 1}
    rows={isSingle ? [1, 1] : [rules.rows ?? (rules.min ? 3 : 1), MOST_ROWS]}
    bind:selection
    onchoose={removeAt}
    onremove={removeAt}
    onshift={(step) => selection.length > 0 && reorder(selection, selection[0] + step)}
    ondrag={(places) =>
      (picker.drag = places && { variables: places.map((place) => held[place]), from: { slot, places } })}
    ondrop={picker.drag && takes(picker.drag.variables) ? drop : undefined}
  />
</SlotFrame>

<style>
  .count {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  .extra {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    margin-left: auto;
  }
</style>
