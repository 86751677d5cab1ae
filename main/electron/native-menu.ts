import { Menu as NativeMenu, type ContextMenuParams, type MenuItemConstructorOptions } from 'electron';
import type { ActionCall, Menu, MenuItem } from '../app/protocol/menus';

type Choose = (call: ActionCall) => void;

function toTemplate(item: MenuItem, choose: Choose): MenuItemConstructorOptions {
  if (item.type === 'separator') return { type: 'separator' };
  // A single ampersand would mark an access key.
  const label = item.label.replaceAll('&', '&&');
  if (item.type === 'menu') return { label, submenu: item.items.map((child) => toTemplate(child, choose)) };
  return {
    label,
    type: item.checked === undefined ? 'normal' : 'checkbox',
    checked: item.checked,
    enabled: item.enabled,
    accelerator: item.shortcut?.replace('Mod', 'CommandOrControl'),
    // The page handles the keys, since it knows whether a text field or a dialog has the focus.
    registerAccelerator: false,
    click: (clicked) => {
      // Electron flips the mark by itself, but only the action's state may.
      clicked.checked = item.checked ?? false;
      choose({ action: item.action, argument: item.argument });
    },
  };
}

/** The context menu of text, where the page shows none of its own. */
export function textMenu({ isEditable, selectionText, editFlags }: ContextMenuParams): NativeMenu | undefined {
  if (!isEditable) return selectionText ? NativeMenu.buildFromTemplate([{ role: 'copy' }]) : undefined;
  return NativeMenu.buildFromTemplate([
    { role: 'cut', enabled: editFlags.canCut },
    { role: 'copy', enabled: editFlags.canCopy },
    { role: 'paste', enabled: editFlags.canPaste },
    { type: 'separator' },
    { role: 'selectAll' },
  ]);
}

export function buildNativeMenu(menus: readonly Menu[], choose: Choose): NativeMenu {
  const template = menus.map((menu) => toTemplate(menu, choose));
  if (process.platform === 'darwin') return NativeMenu.buildFromTemplate([{ role: 'appMenu' }, ...template]);
  return NativeMenu.buildFromTemplate(template.map((menu) => ({ ...menu, label: `&${menu.label}` })));
}
