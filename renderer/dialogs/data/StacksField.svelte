<!-- The groups of variables that each become one variable. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import Button from '../../ui/Button.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import TextField from '../../ui/TextField.svelte';
  import VariableSlot from '../components/VariableSlot.svelte';
  import type { CustomProps } from '../framework/fields';
  import { stackName, STACK_RULES, type Stack } from './stacks';

  let { label, value: stacks, onchange, data }: CustomProps<readonly Stack[]> = $props();

  function set(at: number, change: Partial<Stack>): void {
    onchange(stacks.map((stack, i) => (i === at ? { ...stack, ...change } : stack)));
  }
</script>

{#each stacks as stack, at (at)}
  <div class="stack">
    <VariableSlot
      label={at ? `${label}, group ${at + 1}` : label}
      names={stack.variables}
      rules={STACK_RULES}
      {data}
      onchange={(variables) => set(at, { variables })}
    >
      {#if at}<IconButton
          icon={X}
          label="Remove group {at + 1}"
          onclick={() => onchange(stacks.filter((_, i) => i !== at))}
        />{/if}
    </VariableSlot>
    <div class="result">
      <TextField
        label="New variable"
        placeholder={stackName(stack, data)}
        bind:value={() => stack.name, (name) => set(at, { name })}
      />
      <TextField
        label="Label"
        placeholder="Optional"
        bind:value={() => stack.label, (text) => set(at, { label: text })}
      />
    </div>
  </div>
{/each}
<div class="more">
  <Button icon={Plus} onclick={() => onchange([...stacks, { name: '', label: '', variables: [] }])}>Add Group</Button>
</div>

<style>
  .stack {
    margin-bottom: var(--space-3);
  }
  .result {
    display: grid;
    grid-template-columns: 140px minmax(0, 1fr);
    gap: var(--space-2);
    margin: var(--space-2) 0 0 32px;
  }
  .more {
    margin-left: 32px;
  }
</style>
