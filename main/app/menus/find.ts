import type { ItemTemplate } from './template';

export const FIND_ITEMS: readonly ItemTemplate[] = [
  { label: 'Find…', action: 'edit.find', shortcut: 'Mod+F', keywords: ['search'] },
  { label: 'Find Next', action: 'edit.findNext', shortcut: 'F3' },
  { label: 'Find Previous', action: 'edit.findPrevious', shortcut: 'Shift+F3' },
];

/** On macOS, Command+H hides the application. */
export const REPLACE_ITEM: ItemTemplate = {
  label: 'Replace…',
  action: 'edit.replace',
  shortcut: process.platform === 'darwin' ? 'Mod+Shift+H' : 'Mod+H',
};
