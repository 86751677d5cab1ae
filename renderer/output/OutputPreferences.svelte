<!-- The preferences for the tables of new output. -->
<script lang="ts">
  import { setPreferences, windowState } from '../frame/window-state.svelte';
  import Select from '../ui/Select.svelte';
  import { LOOK_CHOICES } from './format/choices';

  const DECIMALS = [
    { value: 'auto' as const, label: 'As each analysis gives them' },
    ...[0, 1, 2, 3, 4, 5, 6].map((value) => ({ value, label: String(value) })),
  ];
</script>

<Select
  label="Look of new tables"
  options={LOOK_CHOICES}
  value={windowState.preferences.outputLook}
  onchange={(outputLook) => setPreferences({ outputLook })}
/>
<Select
  label="Decimals in new tables"
  hint="Counts, percentages, significances and data keep their own."
  options={DECIMALS}
  value={windowState.preferences.outputDecimals}
  onchange={(outputDecimals) => setPreferences({ outputDecimals })}
/>
