<!-- The status bar: the size of the data, and every setting that changes what analyses see. -->
<script lang="ts">
  import Funnel from '@lucide/svelte/icons/funnel';
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import Scale from '@lucide/svelte/icons/scale';
  import Split from '@lucide/svelte/icons/split';
  import { countOf } from '../../engine/values/count-of';
  import { actionMenu } from '../frame/action-menu';
  import { dataset } from '../frame/dataset.svelte';
  import RunStatus from '../frame/RunStatus.svelte';
  import { showContextMenu } from '../ui/overlays.svelte';
  import StatusBar from '../ui/StatusBar.svelte';
  import StatusItem from '../ui/StatusItem.svelte';
  import { runSyntax } from './edits';
  import type { Selection } from './grid/selection.svelte';

  let { selection }: { selection: Selection } = $props();

  const settings = $derived.by(() => {
    const { filterId, weightId, splitIds = [] } = dataset.dictionary?.properties ?? {};
    const namesOf = (ids: readonly (number | undefined)[]): string =>
      ids.flatMap((id) => dataset.variables.find((variable) => variable.id === id)?.name ?? []).join(', ');
    return [
      { noun: 'Filter', icon: Funnel, names: namesOf([filterId]), off: 'FILTER OFF.', dialog: 'dialog.selectCases' },
      { noun: 'Weight', icon: Scale, names: namesOf([weightId]), off: 'WEIGHT OFF.', dialog: 'dialog.weightCases' },
      { noun: 'Split', icon: Split, names: namesOf(splitIds), off: 'SPLIT FILE OFF.', dialog: 'dialog.splitFile' },
    ];
  });

  function pointAbove(): { x: number; y: number } {
    const { left, top } = document.activeElement!.getBoundingClientRect();
    return { x: left, y: top };
  }

  function offer({ noun, names, off, dialog }: (typeof settings)[number]): void {
    showContextMenu(pointAbove(), [
      ...actionMenu([[dialog]]),
      { label: `Turn ${noun} Off`, enabled: names !== '', run: () => runSyntax(off) },
    ]);
  }
</script>

<StatusBar>
  <StatusItem>{countOf(dataset.caseCount, 'case')}</StatusItem>
  <StatusItem>{countOf(dataset.variables.length, 'variable')}</StatusItem>
  {#if !selection.isSingle}
    {@const { top, bottom, left, right } = selection.range}
    <StatusItem>{countOf(bottom - top, 'row')} × {countOf(right - left, 'column')} selected</StatusItem>
  {/if}
  {#snippet end()}
    <RunStatus />
    <div class="settings">
      {#if dataset.summary?.pending}
        <StatusItem
          icon={Hourglass}
          tone="warning"
          title="Their results show once they have been run"
          onclick={() =>
            showContextMenu(pointAbove(), actionMenu([['transform.runPending', 'transform.discardPending']]))}
        >
          Transformations pending
        </StatusItem>
      {/if}
      {#each settings as setting (setting.noun)}
        {@const { noun, icon, names } = setting}
        <StatusItem {icon} tone={names ? 'accent' : 'plain'} onclick={() => offer(setting)}>
          {names ? `${noun} by ${names}` : `${noun} off`}
        </StatusItem>
      {/each}
    </div>
  {/snippet}
</StatusBar>

<style>
  .settings {
    display: flex;
    gap: var(--space-1);
    min-width: 0;
  }
</style>
