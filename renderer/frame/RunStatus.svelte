<!-- For a status bar: the progress of each engine that is at work, with its Stop button. -->
<script lang="ts">
  import Square from '@lucide/svelte/icons/square';
  import StatusItem from '../ui/StatusItem.svelte';
  import { runAction } from './actions.svelte';
  import { windowState } from './window-state.svelte';

  const busy = $derived(
    windowState.datasets.filter(
      ({ window, progress }) => progress && (windowState.kind !== 'dataset' || window === windowState.id),
    ),
  );
</script>

{#each busy as { window, title, progress } (window)}
  {@const fraction = progress?.fraction}
  <div class="run" {title}>
    <span>{progress?.task}…</span>
    <div
      class="track"
      role="progressbar"
      aria-label={progress?.task}
      aria-valuenow={fraction === undefined ? undefined : Math.round(fraction * 100)}
    >
      <div class="fill" class:unknown={fraction === undefined} style:width="{(fraction ?? 0.3) * 100}%"></div>
    </div>
    <StatusItem icon={Square} tone="warning" onclick={() => runAction('run.stop', window)}>Stop</StatusItem>
  </div>
{/each}

<style>
  /* Most commands are over before it shows. */
  .run {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    animation: wait 250ms step-end;
  }
  .track {
    width: 110px;
    height: 4px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--border);
  }
  .fill {
    height: 100%;
    border-radius: 2px;
    background: var(--accent);
  }
  .unknown {
    animation: sweep 1.3s ease-in-out infinite;
  }
  @keyframes wait {
    from {
      visibility: hidden;
    }
  }
  @keyframes sweep {
    from {
      transform: translateX(-100%);
    }
    to {
      transform: translateX(340%);
    }
  }
</style>
