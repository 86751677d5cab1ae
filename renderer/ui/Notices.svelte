<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import Banner from './Banner.svelte';
  import Button from './Button.svelte';
  import IconButton from './IconButton.svelte';
  import { dismissNotice, overlays, type ShownNotice } from './overlays.svelte';

  let stack: HTMLElement;

  function accept(notice: ShownNotice): void {
    overlays.notices.filter(({ severity }) => severity === 'note').forEach(dismissNotice);
    notice.offer?.run();
  }

  // Shown anew for each notice, which puts it above any dialog that has opened since.
  $effect(() => {
    if (stack.matches(':popover-open')) stack.hidePopover();
    if (overlays.notices.length > 0) stack.showPopover();
  });
</script>

<div class="stack screen-only" popover="manual" bind:this={stack}>
  {#each overlays.notices as notice (notice)}
    <div class="notice">
      <Banner severity={notice.severity}>
        {notice.text}
        {#snippet actions()}
          {#if notice.offer}<Button onclick={() => accept(notice)}>{notice.offer.label}</Button>{/if}
          <IconButton icon={X} label="Dismiss" onclick={() => dismissNotice(notice)} />{/snippet}
      </Banner>
    </div>
  {/each}
</div>

<style>
  .stack {
    inset: auto var(--space-4) 44px auto;
    width: min(440px, 100vw - 32px);
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    color: var(--text);
  }
  .notice {
    margin-top: var(--space-2);
    border: 1px solid var(--border);
    border-radius: 7px;
    box-shadow: var(--shadow-menu);
  }
</style>
