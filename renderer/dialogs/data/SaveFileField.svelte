<script lang="ts">
  import { request } from '../../frame/bridge';
  import Button from '../../ui/Button.svelte';
  import type { CustomProps } from '../framework/fields';

  let { value, onchange }: CustomProps<string> = $props();

  async function choose(): Promise<void> {
    const filters = [{ name: 'SPSS data', extensions: ['sav', 'zsav'] }];
    const path = await request('files.choose', {
      mode: 'save',
      title: 'Write Data File',
      filters,
      suggestion: value || 'aggregated.sav',
    });
    if (path) onchange(path);
  }
</script>

<div><Button onclick={choose}>Choose File…</Button><span class="selectable">{value}</span></div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  span {
    color: var(--text-muted);
    overflow-wrap: anywhere;
  }
</style>
