<!-- One item of output. It needs only `item`; the output window passes the rest. -->
<script lang="ts">
  import type { OutputItem } from '../../engine/output/item';
  import type { LookName } from '../../engine/output/pivot-table';
  import type { SourceLocation } from '../../engine/values/user-error';
  import MessageView from './items/MessageView.svelte';
  import ChartView from './items/ChartView.svelte';
  import TableView from './items/TableView.svelte';
  import TextView from './items/TextView.svelte';
  import type { CellPicker } from './items/table-window';

  interface Props {
    item: OutputItem;
    /** For a table that has none of its own. */
    look?: LookName;
    /** Lower-case text that a long table or log scrolls to. */
    sought?: string;
    picker?: CellPicker;
    /** Without it, the choice of a layer lasts only as long as this view. */
    onchange?: (item: OutputItem) => void;
    onreveal?: (location: SourceLocation) => void;
  }

  let { item, look = 'default', sought = '', picker, onchange, onreveal }: Props = $props();
</script>

{#if item.kind === 'table'}
  <TableView table={item} {look} {sought} {picker} {onchange} />
{:else if item.kind === 'chart'}
  <ChartView chart={item} />
{:else if item.kind === 'message'}
  <MessageView message={item} {onreveal} />
{:else}
  <TextView {item} {sought} />
{/if}
