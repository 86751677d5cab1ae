<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import PanelLeft from '@lucide/svelte/icons/panel-left';
  import Printer from '@lucide/svelte/icons/printer';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Save from '@lucide/svelte/icons/save';
  import Share from '@lucide/svelte/icons/share';
  import Sliders from '@lucide/svelte/icons/sliders-horizontal';
  import Note from '@lucide/svelte/icons/sticky-note';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import ActionButton from '../frame/ActionButton.svelte';
  import Toolbar from '../ui/Toolbar.svelte';
  import ToolbarSeparator from '../ui/ToolbarSeparator.svelte';
</script>

<Toolbar label="Output">
  <ActionButton action="view.outline" icon={PanelLeft} />
  <ToolbarSeparator />
  <ActionButton action="file.open" icon={FolderOpen} />
  <ActionButton action="file.save" icon={Save} />
  <ActionButton action="output.preview" icon={Printer} />
  <ActionButton action="output.export" icon={Share} showLabel />
  <ToolbarSeparator />
  <ActionButton action="edit.undo" icon={Undo} />
  <ActionButton action="edit.redo" icon={Redo} />
  <ToolbarSeparator />
  <ActionButton action="edit.copy" icon={Copy} />
  <ActionButton action="edit.delete" icon={Trash} />
  <ActionButton action="output.addNote" icon={Note} showLabel />
  {#snippet end()}
    <ActionButton action="view.format" icon={Sliders} label="Format" showLabel />
  {/snippet}
</Toolbar>
