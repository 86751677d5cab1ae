<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { actionMenu, CLIPBOARD_ITEMS } from '../../frame/action-menu';
  import { registerActions, type Action } from '../../frame/actions.svelte';
  import { dataset } from '../../frame/dataset.svelte';
  import { deleteVariables, edit, runSyntax } from '../edits';
  import { gridAction, hasColumns, hasRows } from '../grid/commands';
  import type { GridState } from '../grid/grid-state.svelte';
  import Grid from '../grid/Grid.svelte';
  import type { MenuMaker } from '../grid/sheet';
  import { countedLabel } from '../menus';
  import type { CaseSheet } from './case-sheet.svelte';
  import CellBar from './CellBar.svelte';
  import FindBar from './FindBar.svelte';
  import type { Search } from './search.svelte';

  const CASE_ITEMS = ['edit.insertCases', 'edit.deleteCases'];
  const VARIABLE_ITEMS = ['edit.insertVariables', 'edit.deleteVariables'];
  const SORT_ITEMS = ['edit.sortAscending', 'edit.sortDescending'];
  const MENUS = {
    cells: [CLIPBOARD_ITEMS, ['edit.clear', 'edit.fillDown'], CASE_ITEMS, VARIABLE_ITEMS],
    rows: [CLIPBOARD_ITEMS, ['edit.clear'], CASE_ITEMS],
    columns: [
      SORT_ITEMS,
      [...CLIPBOARD_ITEMS, 'edit.clear'],
      VARIABLE_ITEMS,
      ['view.freeze', 'view.fitColumn', 'view.variables'],
    ],
    all: [CLIPBOARD_ITEMS, ['edit.copyWithNames', 'edit.pasteWithNames'], ['edit.clear']],
  };

  interface Props {
    grid: GridState;
    sheet: CaseSheet;
    search: Search;
    /** Shows the active variable in Variable View. */
    ondefine: () => void;
  }

  let props: Props = $props();
  const { grid, sheet, search, ondefine } = untrack(() => props);
  const { selection, columns } = grid;
  let findBar = $state<FindBar>();

  const selected = $derived(dataset.variables.slice(selection.range.left, selection.range.right));
  /** Selecting whole columns is no wish for as many new cases, nor whole rows for new variables. */
  const rowCount = $derived(
    ['cells', 'rows'].includes(selection.span) ? selection.range.bottom - selection.range.top : 1,
  );
  const columnCount = $derived(
    ['cells', 'columns'].includes(selection.span) ? selection.range.right - selection.range.left : 1,
  );
  const menu: MenuMaker = (span) => actionMenu(MENUS[span]);

  async function openSearch(mode: 'find' | 'replace'): Promise<void> {
    search.mode = mode;
    await tick();
    findBar?.focus();
  }

  function sort(direction: 'A' | 'D'): Action {
    const run = (): unknown => runSyntax(`SORT CASES BY ${selected.map(({ name }) => name).join(' ')} (${direction}).`);
    return gridAction(grid, run, { enabled: () => selected.length > 0 && dataset.caseCount > 1 });
  }

  const findAgain = (backward: boolean): Action => ({
    enabled: () => search.query.text !== '',
    run: () => Promise.all([search.mode === 'closed' && (search.mode = 'find'), search.find(backward)]),
  });

  registerActions({
    'edit.insertCases': gridAction(
      grid,
      () => edit('edit.insertCases', { before: selection.range.top, count: rowCount }),
      {
        enabled: () => dataset.variables.length > 0,
        label: () => countedLabel('Insert', rowCount, 'Case'),
      },
    ),
    'edit.deleteCases': gridAction(grid, () => sheet.deleteRows(selection.filled), {
      enabled: () => hasRows(grid) && selection.span !== 'columns',
      label: () =>
        countedLabel(
          'Delete',
          selection.span === 'columns' ? 1 : selection.filled.bottom - selection.filled.top,
          'Case',
        ),
    }),
    'edit.insertVariables': gridAction(
      grid,
      () => edit('edit.insertVariables', { before: selection.range.left, count: columnCount }),
      { label: () => countedLabel('Insert', columnCount, 'Variable') },
    ),
    'edit.deleteVariables': gridAction(grid, () => deleteVariables(selected), {
      enabled: () => hasColumns(grid) && selection.span !== 'rows',
      label: () => countedLabel('Delete', selection.span === 'rows' ? 1 : selected.length, 'Variable'),
    }),
    'edit.sortAscending': sort('A'),
    'edit.sortDescending': sort('D'),
    'edit.find': gridAction(grid, () => openSearch('find')),
    'edit.replace': gridAction(grid, () => openSearch('replace')),
    'edit.findNext': findAgain(false),
    'edit.findPrevious': findAgain(true),
    'view.freeze': gridAction(grid, () => columns.freeze(columns.frozen ? 0 : selection.active.column + 1), {
      enabled: () => columns.frozen > 0 || selection.active.column < columns.count,
      label: () => (columns.frozen ? 'Unfreeze Columns' : 'Freeze Columns up to Here'),
    }),
  });

  $effect(() => {
    void dataset.summary;
    void sheet.cache.load();
  });
</script>

{#if search.mode !== 'closed'}
  <FindBar bind:this={findBar} {search} variableName={dataset.variables[selection.active.column]?.name} />
{/if}
<CellBar {grid} {sheet} />
<div class="sheet">
  <Grid {grid} {menu} onheader={(_, span) => span === 'columns' && ondefine()} />
  {#if dataset.summary && !dataset.variables.length && !grid.edit}
    <div class="hint">
      <p class="title">Start typing, or paste from a spreadsheet</p>
      <p>Each row is a case and each column a variable. Variable View gives them names and labels.</p>
    </div>
  {/if}
</div>

<style>
  .sheet {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .hint {
    position: absolute;
    top: 42%;
    left: 50%;
    max-width: 380px;
    padding: var(--space-4) var(--space-5);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface-raised);
    color: var(--text-muted);
    text-align: center;
    transform: translate(-50%, -50%);
    pointer-events: none;
  }
  .title {
    margin-bottom: var(--space-1);
    color: var(--text);
    font-size: var(--text-large);
    font-weight: 600;
  }
</style>
