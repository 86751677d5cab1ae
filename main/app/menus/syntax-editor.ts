// The items that syntax windows add to the Edit menu.
import { SEPARATOR, type ItemTemplate } from './template';

const ITEMS: ItemTemplate[] = [
  { label: 'Select All', action: 'edit.selectAll', shortcut: 'Mod+A' },
  SEPARATOR,
  { label: 'Find…', action: 'edit.find', shortcut: 'Mod+F', keywords: ['search'] },
  { label: 'Find Next', action: 'edit.findNext', shortcut: 'F3' },
  { label: 'Find Previous', action: 'edit.findPrevious', shortcut: 'Shift+F3' },
  { label: 'Replace…', action: 'edit.replace', shortcut: process.platform === 'darwin' ? 'Mod+Shift+H' : 'Mod+H' },
  { label: 'Go to Line…', action: 'edit.goToLine', shortcut: 'Mod+G' },
  { label: 'Go to Next Problem', action: 'edit.nextProblem', shortcut: 'F8', keywords: ['error', 'warning'] },
  SEPARATOR,
  { label: 'Show Completions', action: 'edit.complete', keywords: ['suggest'] },
  { label: 'Comment or Uncomment', action: 'edit.toggleComment', shortcut: 'Mod+/' },
];

export const syntaxEditItems: ItemTemplate = ({ kind }) => (kind === 'syntax' ? ITEMS : []);
