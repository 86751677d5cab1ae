<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import PanelRight from '@lucide/svelte/icons/panel-right';
  import SearchIcon from '@lucide/svelte/icons/search';
  import { untrack } from 'svelte';
  import { countOf } from '../../../engine/values/count-of';
  import ActionButton from '../../frame/ActionButton.svelte';
  import { actionMenu, CLIPBOARD_ITEMS } from '../../frame/action-menu';
  import { registerActions } from '../../frame/actions.svelte';
  import { dataset } from '../../frame/dataset.svelte';
  import { windowState } from '../../frame/window-state.svelte';
  import { showDialog } from '../../ui/overlays.svelte';
  import { edit } from '../edits';
  import { gridAction, hasRows } from '../grid/commands';
  import type { GridState } from '../grid/grid-state.svelte';
  import Grid from '../grid/Grid.svelte';
  import type { MenuMaker } from '../grid/sheet';
  import { countedLabel, preferenceToggle } from '../menus';
  import CopyPropertiesDialog from './CopyPropertiesDialog.svelte';
  import { PROPERTIES } from './properties';
  import SummaryPane from './SummaryPane.svelte';
  import type { VariableSheet } from './variable-sheet.svelte';

  interface Props {
    grid: GridState;
    sheet: VariableSheet;
    /** Shows the active variable in Data View. */
    onvalues: () => void;
  }

  let props: Props = $props();
  const { grid, sheet, onvalues } = untrack(() => props);
  const { selection } = grid;
  let searchField: HTMLInputElement;

  const variable = $derived(sheet.variableAt(selection.active.row));
  const isByRows = $derived(selection.span === 'cells' || selection.span === 'rows');
  const rowCount = $derived(isByRows ? selection.range.bottom - selection.range.top : 1);
  const menu: MenuMaker = () =>
    actionMenu([
      CLIPBOARD_ITEMS,
      ['edit.clear', 'edit.fillDown', 'edit.copyProperties'],
      ['edit.insertVariables', 'edit.deleteVariables'],
      ['view.data'],
    ]);

  function copyProperties(): unknown {
    const selected = PROPERTIES.slice(selection.range.left, selection.range.right).map(({ key }) => key);
    return showDialog(CopyPropertiesDialog, { source: variable!, selected });
  }

  function setSearch(text: string): void {
    const position = sheet.positionOf(selection.active.row);
    sheet.search = text;
    grid.jumpTo({ ...selection.active, row: text.trim() ? 0 : (position ?? 0) });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Escape') setSearch('');
    if (!['Escape', 'Enter', 'ArrowDown'].includes(event.key) || event.isComposing) return;
    event.preventDefault();
    grid.focus();
  }

  registerActions({
    'edit.insertVariables': gridAction(
      grid,
      () => edit('edit.insertVariables', { before: selection.range.top, count: rowCount }),
      { enabled: () => sheet.growsDown, label: () => countedLabel('Insert', rowCount, 'Variable') },
    ),
    'edit.deleteVariables': gridAction(grid, () => sheet.deleteRows(selection.filled), {
      enabled: () => hasRows(grid) && selection.span !== 'columns',
      label: () => countedLabel('Delete', selection.filled.bottom - selection.filled.top, 'Variable'),
    }),
    'edit.copyProperties': gridAction(grid, copyProperties, {
      enabled: () => variable !== undefined && dataset.variables.length > 1,
    }),
    'edit.find': gridAction(grid, () => (searchField.focus(), searchField.select())),
    'view.summary': preferenceToggle('variableSummary'),
  });
</script>

<div class="bar screen-only">
  <span class="search">
    <SearchIcon size={14} />
    <input
      class="control"
      type="search"
      aria-label="Search variables"
      placeholder="Search names and labels"
      spellcheck="false"
      readonly={grid.edit !== undefined}
      bind:this={searchField}
      bind:value={() => sheet.search, setSearch}
      {onkeydown}
    />
  </span>
  <span class="found" role="status">
    {#if !sheet.growsDown}{sheet.rowCount} of {countOf(dataset.variables.length, 'variable')}{/if}
  </span>
  <ActionButton action="edit.copyProperties" icon={Copy} showLabel />
  <ActionButton action="view.summary" icon={PanelRight} />
</div>
<div class="body">
  <Grid {grid} {menu} onheader={(_, span) => span === 'rows' && onvalues()} />
  {#if windowState.preferences.variableSummary}<SummaryPane {variable} />{/if}
</div>

<style>
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    height: 32px;
    padding-right: var(--space-2);
    border-bottom: 1px solid var(--border);
  }
  .search {
    display: flex;
    flex: 1;
    align-items: center;
    max-width: 340px;
    padding-left: var(--space-3);
    color: var(--text-muted);
  }
  .search:focus-within {
    color: var(--focus);
  }
  .search input,
  .search input:focus-visible {
    flex: 1;
    border: 0;
    outline: 0;
    color: var(--text);
  }
  .found {
    flex: 1;
    color: var(--text-muted);
    white-space: nowrap;
  }
  .body {
    display: flex;
    flex: 1;
    min-height: 0;
  }
</style>
