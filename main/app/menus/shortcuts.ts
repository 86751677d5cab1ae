import type { ShortcutEntry } from '../protocol/menus';
import type { WindowKind } from '../protocol/windows';
import type { AppWindow } from '../windows/app-window';
import { MENU_BAR } from './resolve';
import { DOCUMENT_WINDOWS, SEPARATOR, type ItemTemplate } from './template';

type Found = Omit<ShortcutEntry, 'windows'>;

function shortcutsIn(items: readonly ItemTemplate[], window: AppWindow, menus: readonly string[]): Found[] {
  return items.flatMap((item) => {
    if (typeof item === 'function') return shortcutsIn(item(window), window, menus);
    if (item === SEPARATOR || item.windows?.includes(window.kind) === false) return [];
    const path = [...menus, item.label];
    if ('items' in item) return shortcutsIn(item.items, window, path);
    return item.shortcut ? [{ shortcut: item.shortcut, path }] : [];
  });
}

/** Reads the menus as they would be if the asking window were of each kind in turn. */
export function listShortcuts(asker: AppWindow): ShortcutEntry[] {
  const entries = new Map<string, Found & { windows: WindowKind[] }>();
  for (const kind of DOCUMENT_WINDOWS) {
    const window = Object.create(asker, { kind: { value: kind } }) as AppWindow;
    for (const found of shortcutsIn(MENU_BAR, window, [])) {
      const key = JSON.stringify(found);
      entries.set(key, { ...found, windows: [...(entries.get(key)?.windows ?? []), kind] });
    }
  }
  return [...entries.values()];
}
