<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Save from '@lucide/svelte/icons/save';
  import Undo from '@lucide/svelte/icons/undo-2';
  import type { Page } from '../../engine/service/protocol/data';
  import { displayValue } from '../../engine/values/format-value';
  import ActionButton from '../frame/ActionButton.svelte';
  import { callEngine } from '../frame/bridge';
  import { dataset } from '../frame/dataset.svelte';
  import RunStatus from '../frame/RunStatus.svelte';
  import MeasureIcon from '../ui/MeasureIcon.svelte';
  import StatusBar from '../ui/StatusBar.svelte';
  import StatusItem from '../ui/StatusItem.svelte';
  import Toolbar from '../ui/Toolbar.svelte';
  import ToolbarSeparator from '../ui/ToolbarSeparator.svelte';

  const FIRST_CASES = 100;

  let page = $state.raw<Page>();

  $effect(() => {
    if (!dataset.summary) return;
    const variables = dataset.variables.map(({ id }) => id);
    void callEngine('data.page', { start: 0, count: FIRST_CASES, variables }).then((fetched) => (page = fetched));
  });
</script>

<Toolbar label="Data">
  <ActionButton action="file.open" icon={FolderOpen} />
  <ActionButton action="file.save" icon={Save} />
  <ToolbarSeparator />
  <ActionButton action="edit.undo" icon={Undo} />
  <ActionButton action="edit.redo" icon={Redo} />
</Toolbar>
<div class="sheet">
  <table role="grid" aria-label="Data" tabindex="0">
    <thead>
      <tr>
        {#each dataset.variables as variable (variable.id)}
          <th><MeasureIcon {variable} decorative /> {variable.name}</th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each { length: page?.version === dataset.summary?.version ? (page?.count ?? 0) : 0 }, row}
        <tr>
          {#each dataset.variables as variable, column (variable.id)}
            <td role="gridcell">{displayValue(page?.columns[column]?.[row] ?? '', variable.print, dataset.formats)}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
<StatusBar>
  <StatusItem>{dataset.caseCount.toLocaleString('en')} cases</StatusItem>
  {#if dataset.summary?.pending}<StatusItem tone="warning">Transformations pending</StatusItem>{/if}
  {#snippet end()}<RunStatus />{/snippet}
</StatusBar>

<style>
  .sheet {
    flex: 1;
    overflow: auto;
  }
  th,
  td {
    padding: 2px var(--space-2);
    text-align: right;
  }
</style>
