<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import type { MenuCommand } from '../../main/app/protocol/menus';
  import MenuItems from './MenuItems.svelte';
  import { overlays, type OpenContextMenu } from './overlays.svelte';

  let { menu }: { menu: OpenContextMenu } = $props();
  const opener = document.activeElement;
  // Whatever lies outside an open dialog is inert.
  const layer = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body;
  const anchor = $derived.by(() => {
    const point = new DOMRect(menu.x, menu.y, 0, 0);
    return { getBoundingClientRect: () => point };
  });

  function close(): void {
    overlays.contextMenu = undefined;
  }

  /** The command runs once the focus is back, since clipboard commands act on what has it. */
  function choose({ argument }: MenuCommand): void {
    const command = menu.commands[Number(argument)];
    close();
    setTimeout(() => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
      command();
    });
  }
</script>

<DropdownMenu.Root open onOpenChange={close}>
  <DropdownMenu.Portal to={layer}>
    <DropdownMenu.Content
      class="menu"
      aria-label="Context menu"
      customAnchor={anchor}
      align="start"
      strategy="fixed"
      preventScroll={false}
    >
      <MenuItems items={menu.items} onchoose={choose} />
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>
