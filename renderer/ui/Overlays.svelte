<script lang="ts">
  import Notices from './Notices.svelte';
  import { overlays } from './overlays.svelte';
</script>

{#each overlays.dialogs as dialog (dialog)}
  <dialog.component {...dialog.props} />
{/each}
{#each overlays.contextMenu ? [overlays.contextMenu] : [] as menu (menu)}
  {#await import('./ContextMenu.svelte') then { default: ContextMenu }}
    <ContextMenu {menu} />
  {/await}
{/each}
<Notices />
