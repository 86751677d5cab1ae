import { actionState } from '../actions/run-action';
import type { Menu, MenuItem } from '../protocol/menus';
import type { AppWindow } from '../windows/app-window';
import { analyzeMenu } from './analyze';
import { dataMenu } from './data';
import { editMenu } from './edit';
import { fileMenu } from './file';
import { graphsMenu } from './graphs';
import { helpMenu } from './help';
import { outputMenu } from './output';
import { runMenu } from './run';
import { SEPARATOR, type ItemTemplate } from './template';
import { transformMenu } from './transform';
import { utilitiesMenu } from './utilities';
import { viewMenu } from './view';
import { windowMenu } from './window';

export const MENU_BAR = [
  fileMenu,
  editMenu,
  viewMenu,
  outputMenu,
  dataMenu,
  transformMenu,
  analyzeMenu,
  graphsMenu,
  utilitiesMenu,
  runMenu,
  windowMenu,
  helpMenu,
];

function withoutIdleSeparators(items: readonly MenuItem[]): MenuItem[] {
  const kept = items.filter((item, i) => item.type !== 'separator' || (i > 0 && items[i - 1].type !== 'separator'));
  return kept.at(-1)?.type === 'separator' ? kept.slice(0, -1) : kept;
}

function resolveItem(template: ItemTemplate, window: AppWindow, onDataset: boolean): MenuItem[] {
  if (template === SEPARATOR) return [{ type: 'separator' }];
  if (typeof template === 'function') return template(window).flatMap((item) => resolveItem(item, window, onDataset));
  if (template.windows && !template.windows.includes(window.kind)) return [];
  if ('items' in template) {
    const inner = template.onDataset ?? onDataset;
    const items = withoutIdleSeparators(template.items.flatMap((item) => resolveItem(item, window, inner)));
    return items.length > 0 ? [{ type: 'menu', label: template.label, items }] : [];
  }
  const { windows: _, ...command } = template;
  const { enabled, checked, label = command.label } = actionState(window, command, onDataset);
  return [{ type: 'command', ...command, label, enabled, checked }];
}

/** The menu bar as a window shows it now. Empty menus are left out. */
export function resolveMenus(window: AppWindow): Menu[] {
  return MENU_BAR.flatMap((menu) => resolveItem(menu, window, false)) as Menu[];
}
