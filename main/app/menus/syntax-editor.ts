// The items that syntax windows add to the Edit menu.
import { FIND_ITEMS, REPLACE_ITEM } from './find';
import { inWindows, SEPARATOR } from './template';

export const syntaxEditItems = inWindows('syntax', [
  { label: 'Select All', action: 'edit.selectAll', shortcut: 'Mod+A' },
  SEPARATOR,
  ...FIND_ITEMS,
  REPLACE_ITEM,
  { label: 'Go to Line…', action: 'edit.goToLine', shortcut: 'Mod+G' },
  { label: 'Go to Next Problem', action: 'edit.nextProblem', shortcut: 'F8', keywords: ['error', 'warning'] },
  SEPARATOR,
  { label: 'Show Completions', action: 'edit.complete', keywords: ['suggest'] },
  { label: 'Comment or Uncomment', action: 'edit.toggleComment', shortcut: 'Mod+/' },
]);
