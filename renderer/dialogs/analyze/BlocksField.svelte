<!-- The predictors of a regression, in blocks that enter one after another. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import Button from '../../ui/Button.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Select from '../../ui/Select.svelte';
  import { choicesOf } from '../../ui/choice';
  import VariableSlot from '../components/VariableSlot.svelte';
  import type { CustomProps } from '../framework/fields';
  import { blockLabel, type Block, type BlockSettings } from './regression-fields';

  let { label, value, onchange, data, methods, type }: CustomProps<readonly Block[]> & BlockSettings = $props();
  const options = $derived(choicesOf(methods));

  function change(index: number, changes: Partial<Block>): void {
    onchange(value.map((block, i) => (i === index ? { ...block, ...changes } : block)));
  }
</script>

<div class="blocks">
  {#each value as { variables, method }, i (i)}
    {@const name = blockLabel(label, i, value.length)}
    <VariableSlot
      label={name}
      names={variables}
      rules={{ min: 1, type, rows: value.length > 1 ? 2 : 3, shared: method === 'REMOVE' }}
      {data}
      onchange={(names) => change(i, { variables: names })}
    >
      <Select
        label="Method for {name}"
        hideLabel
        {options}
        value={method}
        onchange={(chosen) => change(i, { method: chosen })}
      />
      {#if value.length > 1}
        <IconButton
          icon={Trash}
          label="Delete {name}"
          onclick={() => onchange(value.filter((_, other) => other !== i))}
        />
      {/if}
    </VariableSlot>
  {/each}
</div>
<div class="more">
  <Button variant="quiet" icon={Plus} onclick={() => onchange([...value, { variables: [], method: 'ENTER' }])}>
    Add Block
  </Button>
</div>

<style>
  .blocks {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-2);
  }
  .more {
    margin: var(--space-1) 0 calc(-1 * var(--space-2)) 32px;
    color: var(--accent);
  }
</style>
