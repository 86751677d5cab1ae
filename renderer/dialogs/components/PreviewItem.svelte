<!-- One item of a preview. A table is drawn smaller than in the output, and smaller still if that makes it fit. -->
<script lang="ts">
  import type { OutputItem } from '../../../engine/output/item';
  import ItemView from '../../output/ItemView.svelte';

  const LARGEST_ZOOM = 0.92;
  const SMALLEST_ZOOM = 0.7;
  /** Text does not shrink in exact proportion. */
  const MARGIN = 0.97;

  /** `room` is the width of the pane. */
  let { item, room }: { item: OutputItem; room: number } = $props();
  let element: HTMLElement;

  $effect(() => {
    element.style.setProperty('zoom', item.kind === 'chart' ? '1' : `${LARGEST_ZOOM}`);
    const table = room > 0 && element.querySelector('table');
    if (!table || table.offsetWidth <= element.clientWidth) return;
    const fitting = (MARGIN * LARGEST_ZOOM * element.clientWidth) / table.offsetWidth;
    element.style.setProperty('zoom', `${Math.max(SMALLEST_ZOOM, fitting)}`);
  });
</script>

<div class="item" bind:this={element}><ItemView {item} /></div>

<style>
  .item {
    flex: none;
    scroll-margin: var(--space-4);
  }
</style>
