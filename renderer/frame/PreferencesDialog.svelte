<script lang="ts">
  import OutputPreferences from '../output/OutputPreferences.svelte';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Fieldset from '../ui/Fieldset.svelte';
  import RadioGroup from '../ui/RadioGroup.svelte';
  import { setPreferences, windowState } from './window-state.svelte';

  const THEMES = [
    { value: 'system', label: 'Match the system' },
    { value: 'light', label: 'Light' },
    { value: 'dark', label: 'Dark' },
  ] as const;

  let { onclose }: { onclose: () => void } = $props();
  const preferences = $derived(windowState.preferences);
</script>

<Dialog title="Preferences" width={480} {onclose} onsubmit={onclose}>
  <RadioGroup
    label="Theme"
    inline
    options={THEMES}
    value={preferences.theme}
    onchange={(theme) => setPreferences({ theme })}
  />
  <Fieldset legend="Output">
    <OutputPreferences />
    <Checkbox
      label="Bring the output window to the front when results arrive"
      checked={preferences.raiseOutput}
      onchange={(raiseOutput) => setPreferences({ raiseOutput })}
    />
  </Fieldset>
  {#snippet footer()}
    <Button type="submit" variant="primary">Done</Button>
  {/snippet}
</Dialog>
