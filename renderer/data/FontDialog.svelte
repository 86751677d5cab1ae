<!-- Changes show at once in the sheet behind. -->
<script lang="ts">
  import { request } from '../frame/bridge';
  import { windowState } from '../frame/window-state.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import RadioGroup from '../ui/RadioGroup.svelte';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';

  const SIZES = [11, 12, 13, 14, 16, 18, 20, 24].map((value) => ({ value, label: `${value} px` }));
  const FONTS = [
    { value: '', label: 'Standard' },
    { value: 'monospace', label: 'Fixed width' },
    { value: 'other', label: 'Another font' },
  ];

  let { onclose }: { onclose: () => void } = $props();
  const { gridFont } = windowState.preferences;
  const isOwn = gridFont === '' || gridFont === 'monospace';
  let kind = $state(isOwn ? gridFont : 'other');
  let name = $state(isOwn ? '' : gridFont);

  $effect(() => void request('preferences.set', { gridFont: kind === 'other' ? name.trim() : kind }));
</script>

<Dialog title="Font of the Sheets" width={400} {onclose} onsubmit={onclose}>
  <RadioGroup label="Font" inline options={FONTS} bind:value={kind} />
  {#if kind === 'other'}
    <TextField label="Name" hint="A font that is not installed gives the standard one." bind:value={name} />
  {/if}
  <Select
    label="Size"
    options={SIZES}
    value={windowState.preferences.gridFontSize}
    onchange={(gridFontSize) => request('preferences.set', { gridFontSize })}
  />
  {#snippet footer()}<Button type="submit" variant="primary">Done</Button>{/snippet}
</Dialog>
