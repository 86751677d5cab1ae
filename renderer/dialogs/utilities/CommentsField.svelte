<script lang="ts">
  import { onMount } from 'svelte';
  import TextArea from '../../ui/TextArea.svelte';
  import type { CustomProps } from '../framework/fields';

  let { label, value, onchange }: CustomProps<string> = $props();
  let element = $state<HTMLTextAreaElement>();

  onMount(() => element?.focus());
</script>

<TextArea
  {label}
  rows={11}
  monospace
  hint="Lines break after 80 characters, and today's date is added."
  bind:element
  bind:value={() => value, (typed) => onchange(typed ?? '')}
/>
