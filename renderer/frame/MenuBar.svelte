<!-- The menus of the fallback shell, which has no native ones. -->
<script lang="ts">
  import { Menubar } from 'bits-ui';
  import type { MenuCommand } from '../../main/app/protocol/menus';
  import MenuItems from '../ui/MenuItems.svelte';
  import { chooseAction } from './keyboard';
  import { windowState } from './window-state.svelte';

  let workplace: HTMLElement | undefined;

  /** The action runs once the menu has closed and the focus is back where the user was working. */
  function choose({ action, argument }: MenuCommand): void {
    setTimeout(() => {
      workplace?.focus({ preventScroll: true });
      chooseAction(action, argument);
    });
  }

  function noteFocus({ target }: FocusEvent): void {
    if (target instanceof HTMLElement && !target.closest('[role="menubar"], [role="menu"]')) workplace = target;
  }
</script>

<svelte:document onfocusin={noteFocus} onfocusout={noteFocus} />

<nav class="screen-only" aria-label="Menus">
  <Menubar.Root>
    {#each windowState.menus as menu (menu.label)}
      <Menubar.Menu>
        <Menubar.Trigger>{menu.label}</Menubar.Trigger>
        <Menubar.Portal>
          <Menubar.Content
            class="menu"
            align="start"
            sideOffset={2}
            onCloseAutoFocus={(event) => {
              event.preventDefault();
              if (document.activeElement === document.body) workplace?.focus({ preventScroll: true });
            }}
          >
            <MenuItems items={menu.items} onchoose={choose} />
          </Menubar.Content>
        </Menubar.Portal>
      </Menubar.Menu>
    {/each}
  </Menubar.Root>
</nav>

<style>
  nav {
    flex: none;
    padding: 3px 6px;
    border-bottom: 1px solid var(--border-subtle);
    background: var(--surface-chrome);
  }
  nav :global(button) {
    height: 24px;
    padding: 0 var(--space-2);
    border: 0;
    border-radius: var(--radius-small);
    background: none;
  }
  nav :global(button:is(:hover, [data-state='open'])) {
    background: var(--pressed);
  }
</style>
