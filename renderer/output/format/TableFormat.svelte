<script lang="ts">
  import Transpose from '@lucide/svelte/icons/arrow-right-left';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { textCell, type Cell } from '../../../engine/output/cell';
  import { cellText } from '../../../engine/output/cell-text';
  import type { PivotTable } from '../../../engine/output/pivot-table';
  import { setDecimals, setLook } from '../../../engine/output/table-edits';
  import { runAction } from '../../frame/actions.svelte';
  import Button from '../../ui/Button.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { pickedKeys, setLookOfAll } from '../commands/table-actions';
  import { bodyOf, currentGrid, lengthOf, rangeAt } from '../items/table-window';
  import type { Viewer } from '../model/viewer.svelte';
  import { LOOK_CHOICES } from './choices';
  import PivotTrays from './PivotTrays.svelte';
  import Section from './Section.svelte';

  const DECIMALS = [0, 1, 2, 3, 4];
  const MOST_LISTED_COLUMNS = 100;

  let { viewer, id, table }: { viewer: Viewer; id: number; table: PivotTable } = $props();
  const grid = $derived(currentGrid(table));
  const body = $derived(bodyOf(grid));
  const look = $derived(table.look ?? viewer.document.look);

  const change = (label: string, changed: PivotTable, series?: string): void =>
    viewer.changeItem(label, { id }, changed, series);

  /** Its footnotes stay with the new words. */
  const reworded = (cell: Cell | undefined, text: string): Cell => ({ ...textCell(text), footnotes: cell?.footnotes });

  function columnName(column: number): string {
    const headings = Array.from({ length: grid.headingRows }, (_, row) => grid.cellAt(row, column).text);
    return [...new Set(headings)].filter(Boolean).join(' · ') || `Column ${column - body.columns.from + 1}`;
  }

  const listed = $derived(
    table.allLayers || grid.headingRows === 0 ? 0 : Math.min(lengthOf(body.columns), MOST_LISTED_COLUMNS),
  );
  const scope = $derived.by((): 'table' | 'picked' | number => {
    if (!viewer.cells) return 'table';
    const { rows, columns } = viewer.cells;
    const isColumn = lengthOf(columns) === 1 && lengthOf(rows) === lengthOf(body.rows);
    return isColumn && columns.from - body.columns.from < listed ? columns.from : 'picked';
  });
  const scopes = $derived([
    { value: 'table' as const, label: 'Whole table' },
    ...(scope === 'picked' ? [{ value: scope, label: 'Selected cells' }] : []),
    ...Array.from({ length: listed }, (_, i) => body.columns.from + i).map((value) => ({
      value,
      label: columnName(value),
    })),
  ]);

  function chooseScope(chosen: typeof scope): void {
    if (chosen !== 'picked')
      viewer.cells = chosen === 'table' ? undefined : rangeAt(grid, grid.headingRows - 1, chosen);
  }

  function pivot(changed: PivotTable): void {
    viewer.cells = undefined;
    change('Pivot', changed);
  }
</script>

<Section title="Look">
  <div class="pair">
    <Select
      label="Look"
      hideLabel
      options={LOOK_CHOICES}
      bind:value={() => look, (chosen) => change('Change Look', setLook(table, chosen))}
    />
    <Button title="Give every table this look" onclick={() => setLookOfAll(viewer, look)}>Use for All</Button>
  </div>
</Section>

<Section title="Decimals">
  <Select label="Apply to" hideLabel options={scopes} bind:value={() => scope, chooseScope} />
  <div class="decimals">
    <IconButton icon={Minus} label="Fewer decimals" onclick={() => runAction('table.fewerDecimals')} />
    {#each DECIMALS as decimals (decimals)}
      <Button
        aria-label="{decimals} {decimals === 1 ? 'decimal' : 'decimals'}"
        onclick={() => change('Change Decimals', setDecimals(table, decimals, pickedKeys(viewer, table)))}
      >
        {decimals}
      </Button>
    {/each}
    <IconButton icon={Plus} label="More decimals" onclick={() => runAction('table.moreDecimals')} />
  </div>
  {#if !table.allLayers}<p class="advice">Click a heading or drag over cells to change only those.</p>{/if}
</Section>

<Section title="Arrangement">
  <PivotTrays {table} onchange={pivot} />
  <Button icon={Transpose} onclick={() => runAction('table.transpose')}>Swap Rows and Columns</Button>
</Section>

<Section title="Text">
  <TextField
    label="Title"
    bind:value={
      () => cellText(table.title, table.display),
      (text = '') => change('Edit Title', { ...table, title: reworded(table.title, text) }, 'title')
    }
  />
  <TextField
    label="Note below"
    bind:value={
      () => (table.caption ? cellText(table.caption, table.display) : ''),
      (text) => change('Edit Note', { ...table, caption: text ? reworded(table.caption, text) : undefined }, 'caption')
    }
  />
</Section>

<style>
  .decimals {
    display: grid;
    grid-template-columns: repeat(7, minmax(0, 1fr));
    gap: var(--space-1);
  }
  div.decimals > :global(button) {
    min-width: 0;
    padding: 0;
  }
</style>
