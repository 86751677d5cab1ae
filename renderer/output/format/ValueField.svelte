<!-- A field for a value that not every text stands for. What is typed stays, with its fault, until it is mended. -->
<script lang="ts">
  import TextField from '../../ui/TextField.svelte';

  interface Props {
    label: string;
    text: string;
    placeholder?: string;
    /** Takes the value, or gives the reason why not. */
    accept: (text: string) => string | undefined;
  }

  let { label, text, placeholder, accept }: Props = $props();
  let typed = $state<string>();
  let error = $state<string>();

  function type(latest = ''): void {
    typed = latest;
    error = accept(latest.trim());
  }

  // Undo and the other controls change the value from outside.
  let element = $state<HTMLInputElement>();
  $effect(() => {
    void text;
    if (document.activeElement !== element) typed = error = undefined;
  });
</script>

<TextField
  {label}
  {placeholder}
  {error}
  bind:element
  bind:value={() => typed ?? text, type}
  onblur={() => !error && (typed = undefined)}
/>
