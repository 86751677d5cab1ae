<!-- Text that needs the dialog's whole width. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import TextArea from '../../ui/TextArea.svelte';
  import TextField from '../../ui/TextField.svelte';
  import type { CustomProps } from '../framework/fields';

  const HINT = "Lines break after 80 characters, and today's date is added.";

  let { label, value, onchange, oneLine }: CustomProps<string> & { oneLine?: boolean } = $props();
  let element = $state<HTMLTextAreaElement>();

  const write = (typed = ''): void => onchange(typed);

  onMount(() => element?.focus());
</script>

{#if oneLine}
  <TextField {label} bind:value={() => value, write} />
{:else}
  <TextArea {label} rows={10} monospace hint={HINT} bind:element bind:value={() => value, write} />
{/if}
