<!-- The data editor: Data View and Variable View, which keep their places while the other is shown. -->
<script lang="ts">
  import InsertRow from '@lucide/svelte/icons/between-horizontal-start';
  import InsertColumn from '@lucide/svelte/icons/between-vertical-start';
  import Command from '@lucide/svelte/icons/command';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import List from '@lucide/svelte/icons/list';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Save from '@lucide/svelte/icons/save';
  import SearchIcon from '@lucide/svelte/icons/search';
  import Table from '@lucide/svelte/icons/table-2';
  import Tag from '@lucide/svelte/icons/tag';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { tick } from 'svelte';
  import ActionButton from '../frame/ActionButton.svelte';
  import { registerActions } from '../frame/actions.svelte';
  import { DATASET_ACTIONS } from '../frame/dataset-actions';
  import { dataset } from '../frame/dataset.svelte';
  import { beforeSave } from '../frame/document';
  import { windowState } from '../frame/window-state.svelte';
  import { isDialogOpen, prompt, showDialog } from '../ui/overlays.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import Toolbar from '../ui/Toolbar.svelte';
  import ToolbarSeparator from '../ui/ToolbarSeparator.svelte';
  import { CaseSheet } from './cases/case-sheet.svelte';
  import DataView from './cases/DataView.svelte';
  import { Search } from './cases/search.svelte';
  import DataStatus from './DataStatus.svelte';
  import { editsSettled } from './edits';
  import FontDialog from './FontDialog.svelte';
  import GoToVariableDialog from './GoToVariableDialog.svelte';
  import { GridState } from './grid/grid-state.svelte';
  import { preferenceToggle } from './menus';
  import { VariableSheet } from './variables/variable-sheet.svelte';
  import VariableView from './variables/VariableView.svelte';

  type View = 'data' | 'variables';

  const TABS = [
    { value: 'data', label: 'Data View', icon: Table },
    { value: 'variables', label: 'Variable View', icon: List },
  ] as const;

  const [cases, variables] = [new CaseSheet(), new VariableSheet()];
  const grids = { data: new GridState(cases), variables: new GridState(variables) };
  const search = new Search(grids.data);
  grids.variables.columns.freeze(1);

  let view = $state<View>('data');
  const grid = $derived(grids[view]);
  const progress = $derived(windowState.datasets.find(({ window }) => window === windowState.id)?.progress);
  const awaitsFirstCases = $derived(progress?.task === 'Opening' && dataset.variables.length === 0);

  function goToVariable(position: number): void {
    const { active } = grid.selection;
    if (view === 'variables' && !variables.positions.includes(position)) variables.search = '';
    if (view === 'data') grid.jumpTo({ ...active, column: position });
    else grid.jumpTo({ ...active, row: variables.growsDown ? position : variables.positions.indexOf(position) });
  }

  /** The other view opens on the same variable. */
  async function show(next: View, { focus = true } = {}): Promise<void> {
    if (!grid.commit()) return;
    if (next !== view) {
      const { row, column } = grid.selection.active;
      const position = view === 'data' ? column : variables.positionOf(row);
      view = next;
      await tick();
      if (position < dataset.variables.length) goToVariable(position);
    }
    if (focus) grid.focus();
  }

  async function goToCase(): Promise<void> {
    const { caseCount } = dataset;
    const question = {
      title: 'Go to Case',
      label: `Case number (1 to ${caseCount.toLocaleString('en')})`,
      accept: 'Go',
    };
    for (
      let value: string | undefined = '', error: string | undefined;
      ;
      error = 'There is no case with that number.'
    ) {
      value = await prompt({ ...question, value, error });
      if (value === undefined) return;
      const number = Number(value.replace(/[\s,]/g, ''));
      if (!Number.isInteger(number) || number < 1 || number > caseCount) continue;
      await show('data');
      return grid.jumpTo({ ...grid.selection.active, row: number - 1 });
    }
  }

  async function chooseVariable(): Promise<void> {
    const position = await showDialog(GoToVariableDialog, {});
    if (position !== undefined) goToVariable(position);
    await show(view);
  }

  async function browseVariables(): Promise<void> {
    const { default: VariablesDialog } = await import('../dialogs/utilities/VariablesDialog.svelte');
    const position = isDialogOpen() ? undefined : await showDialog(VariablesDialog, {});
    if (position !== undefined) goToVariable(position);
  }

  const undo = DATASET_ACTIONS['edit.undo'];

  registerActions({
    // What is being typed is the latest change, and the first to be taken back.
    'edit.undo': {
      ...undo,
      enabled: () => grid.edit !== undefined || undo.enabled!(),
      run: () => (grid.edit ? grid.closeEditor() : undo.run()),
    },
    'view.data': { run: () => show('data') },
    'view.variables': { run: () => show('variables') },
    'view.switch': { run: () => show(view === 'data' ? 'variables' : 'data') },
    'view.valueLabels': preferenceToggle('valueLabels'),
    'view.gridLines': preferenceToggle('gridLines'),
    'view.statusBar': preferenceToggle('statusBar'),
    'view.font': { run: () => showDialog(FontDialog, {}) },
    'edit.goToCase': { enabled: () => dataset.caseCount > 0, run: () => grid.commit() && goToCase() },
    'edit.goToVariable': { enabled: () => dataset.variables.length > 0, run: () => grid.commit() && chooseVariable() },
    'utilities.variables': {
      enabled: () => dataset.variables.length > 0,
      run: () => grid.commit() && browseVariables(),
    },
  });

  $effect(() =>
    beforeSave(() => {
      if (grid.commit()) return editsSettled();
      throw new Error(`The cell being edited must be corrected or cancelled first. ${grid.edit?.refusal?.reason}`);
    }),
  );
</script>

<Toolbar label="Data editor">
  <!-- A click on a tab hands the keys to its sheet; the arrow keys stay among the tabs. -->
  <span role="presentation" onclick={(event) => event.detail > 0 && show(view)}>
    <Tabs label="View" tabs={TABS} bind:value={() => view, (next) => void show(next, { focus: false })} />
  </span>
  <ToolbarSeparator />
  <ActionButton action="file.open" icon={FolderOpen} />
  <ActionButton action="file.save" icon={Save} />
  <ToolbarSeparator />
  <ActionButton action="edit.undo" icon={Undo} />
  <ActionButton action="edit.redo" icon={Redo} />
  <ToolbarSeparator />
  <ActionButton action="edit.find" icon={SearchIcon} />
  <ActionButton action="edit.insertVariables" icon={view === 'data' ? InsertColumn : InsertRow} />
  {#if view === 'data'}
    <ActionButton action="edit.insertCases" icon={InsertRow} />
    <ToolbarSeparator />
    <ActionButton action="view.valueLabels" icon={Tag} showLabel />
  {/if}
  {#snippet end()}<ActionButton action="palette.open" icon={Command} showLabel />{/snippet}
</Toolbar>
<div class="view" role="tabpanel" aria-label={view === 'data' ? 'Data View' : 'Variable View'}>
  {#if awaitsFirstCases}
    <!-- An empty sheet would only delay the full one. -->
  {:else if view === 'data'}
    <DataView grid={grids.data} sheet={cases} {search} ondefine={() => show('variables')} />
  {:else}
    <VariableView grid={grids.variables} sheet={variables} onvalues={() => show('data')} />
  {/if}
</div>
<!-- Stop is in the status bar, so a hidden one comes back while there is work. -->
{#if windowState.preferences.statusBar || progress}<DataStatus selection={grid.selection} />{/if}

<style>
  span {
    display: flex;
  }
  .view {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
</style>
