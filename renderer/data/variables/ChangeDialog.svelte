<!-- A dialog that makes one change. If that is refused, the dialog stays open with the reason and all that was typed. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';

  interface Props {
    title: string;
    width?: number;
    height?: number;
    accept?: string;
    disabled?: boolean;
    /** Gives whether the change was made, or throws why not. */
    change: () => Promise<boolean>;
    onclose: () => void;
    oncancel?: () => void;
    children: Snippet;
  }

  let { title, width, height, accept = 'OK', disabled, change, onclose, oncancel, children }: Props = $props();
  let fault = $state<string>();

  async function onsubmit(): Promise<void> {
    fault = undefined;
    try {
      if (await change()) onclose();
    } catch (error) {
      fault = (error as Error).message;
    }
  }
</script>

<Dialog {title} {width} {height} onclose={oncancel ?? onclose} {onsubmit}>
  <div role="presentation" oninput={() => (fault = undefined)}>{@render children()}</div>
  {#if fault}<Banner severity="error">{fault}</Banner>{/if}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" {disabled}>{accept}</Button>
  {/snippet}
</Dialog>

<style>
  div {
    display: contents;
  }
</style>
