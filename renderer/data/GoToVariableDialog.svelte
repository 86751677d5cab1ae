<script lang="ts">
  import { countOf } from '../../engine/values/count-of';
  import type { Variable } from '../../engine/values/variable';
  import { dataset } from '../frame/dataset.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import MeasureIcon from '../ui/MeasureIcon.svelte';
  import { byCloseness, variableTest } from '../ui/variable-search';
  import { clamp } from './grid/sheet';

  const MAX_LISTED = 100;

  let { onclose }: { onclose: (position?: number) => void } = $props();
  const id = $props.id();
  let search = $state('');
  let current = $state(0);

  const found = $derived(dataset.variables.filter(variableTest(search)).sort(byCloseness(search)));
  const listed = $derived(found.slice(0, MAX_LISTED));

  const choose = (variable?: Variable): unknown => variable && onclose(dataset.variables.indexOf(variable));

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }[event.key];
    if (!step) return;
    event.preventDefault();
    current = clamp(current + step, 0, listed.length - 1);
  }

  $effect(() => document.getElementById(`${id}-${current}`)?.scrollIntoView({ block: 'nearest' }));
</script>

<Dialog
  title="Go to Variable"
  width={480}
  height={440}
  onclose={() => onclose()}
  onsubmit={() => choose(listed[current])}
>
  <input
    class="control"
    role="combobox"
    aria-label="Name or label"
    aria-expanded="true"
    aria-controls={id}
    aria-activedescendant={listed.length ? `${id}-${current}` : undefined}
    placeholder="Name or label"
    spellcheck="false"
    data-autofocus
    bind:value={search}
    oninput={() => (current = 0)}
    {onkeydown}
  />
  <div class="list" {id} role="listbox" aria-label="Variables">
    {#each listed as variable, index (variable.id)}
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div id="{id}-{index}" role="option" aria-selected={index === current} onclick={() => choose(variable)}>
        <MeasureIcon {variable} decorative />
        {variable.name}
        <span>{variable.label}</span>
      </div>
    {/each}
  </div>
  <p role="status">
    {found.length ? countOf(found.length, 'variable') : 'No variable matches'}{found.length > MAX_LISTED
      ? `, of which the first ${MAX_LISTED} are listed`
      : ''}
  </p>
</Dialog>

<style>
  input {
    flex: none;
  }
  .list {
    flex: 1;
    overflow-y: auto;
  }
  [role='option'] {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    height: 28px;
    padding: 0 var(--space-2);
    border-radius: var(--radius-small);
    white-space: nowrap;
  }
  [role='option']:hover {
    background: var(--hover);
  }
  [role='option'][aria-selected='true'] {
    background: var(--accent-soft);
  }
  span,
  p {
    overflow: hidden;
    color: var(--text-muted);
    text-overflow: ellipsis;
  }
  p {
    flex: none;
    font-size: var(--text-small);
  }
</style>
