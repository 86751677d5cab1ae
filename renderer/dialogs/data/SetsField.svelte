<!-- The dataset's multiple response sets, one of them open for editing. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import RadioGroup from '../../ui/RadioGroup.svelte';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { choicesOf } from '../../ui/choice';
  import VariableSlot from '../components/VariableSlot.svelte';
  import type { CustomProps } from '../framework/fields';
  import { BLANK_SET, isBlankSet, SET_RULES, type SetDraft } from './set-drafts';

  const TYPES = choicesOf({
    dichotomy: 'Dichotomies: a variable for each option',
    category: 'Categories: each variable holds one chosen option',
  });
  const LABEL_SOURCES = choicesOf({
    'variable-labels': 'Variable labels',
    'counted-values': 'Labels of the counted value',
  });

  let { label, value: sets, onchange, data }: CustomProps<readonly SetDraft[]> = $props();
  let chosen = $state(0);
  const at = $derived(Math.min(chosen, sets.length - 1));
  const set = $derived(sets[at]);

  function change(changes: Partial<SetDraft>): void {
    onchange(sets.map((other, i) => (i === at ? { ...other, ...changes } : other)));
  }

  function add(): void {
    const kept = sets.filter((other) => !isBlankSet(other));
    onchange([...kept, BLANK_SET]);
    chosen = kept.length;
  }

  function remove(): void {
    onchange(sets.length > 1 ? sets.filter((_, i) => i !== at) : [BLANK_SET]);
  }
</script>

<div class="sets" role="group" aria-label={label}>
  {#each sets as { name }, i (i)}
    <button type="button" class="set" aria-pressed={i === at} onclick={() => (chosen = i)}>
      {name ? `$${name}` : 'Unnamed set'}
    </button>
  {/each}
  <Button variant="quiet" icon={Plus} disabled={isBlankSet(set)} onclick={add}>New Set</Button>
</div>
<div class="editor">
  <div class="names">
    <TextField
      label="Set name"
      bind:value={() => set.name, (name = '') => change({ name: name.trim().replace(/^\$/, '') })}
    />
    <TextField
      label="Set label"
      placeholder="Optional"
      bind:value={() => set.label, (text) => change({ label: text })}
    />
    <IconButton icon={Trash} label="Delete this set" disabled={sets.length === 1 && isBlankSet(set)} onclick={remove} />
  </div>
  <VariableSlot
    label="Variables in the set"
    names={set.variables}
    rules={SET_RULES}
    {data}
    onchange={(variables) => change({ variables })}
  />
  <RadioGroup label="Coding" options={TYPES} value={set.type} onchange={(type) => change({ type })} />
  {#if set.type === 'dichotomy'}
    <div class="names">
      <TextField label="Counted value" bind:value={() => set.counted, (counted) => change({ counted })} />
      <Select
        label="Options are named by"
        options={LABEL_SOURCES}
        value={set.categoryLabels}
        onchange={(categoryLabels) => change({ categoryLabels })}
      />
    </div>
    {#if set.categoryLabels === 'counted-values' && !set.label.trim()}
      <Checkbox
        label="Use the first variable's label as the set's"
        checked={set.labelFromVariable}
        onchange={(labelFromVariable) => change({ labelFromVariable })}
      />
    {/if}
  {/if}
</div>

<style>
  .sets {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
    margin-bottom: var(--space-2);
  }
  .set {
    height: var(--control-height);
    padding: 0 var(--space-3);
    border: 1px solid var(--border);
    border-radius: 14px;
    background: none;
    font-weight: 500;
  }
  .set:hover {
    background: var(--hover);
  }
  .set[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
  .editor {
    display: grid;
    gap: var(--space-3);
    padding: var(--space-3);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
  }
  .names {
    display: grid;
    grid-auto-flow: column;
    grid-template-columns: 150px minmax(0, 1fr);
    align-items: end;
    gap: var(--space-2);
  }
</style>
