// The items that dataset windows add to the Edit and View menus.
import { FIND_ITEMS, REPLACE_ITEM } from './find';
import { inWindows, SEPARATOR } from './template';

export const dataEditItems = inWindows('dataset', [
  { label: 'Copy with Variable Names', action: 'edit.copyWithNames', keywords: ['headings'] },
  { label: 'Paste with Variable Names', action: 'edit.pasteWithNames', keywords: ['headings'] },
  { label: 'Clear', action: 'edit.clear', keywords: ['empty'] },
  { label: 'Fill Down', action: 'edit.fillDown', shortcut: 'Mod+D' },
  { label: 'Select All', action: 'edit.selectAll', shortcut: 'Mod+A' },
  SEPARATOR,
  { label: 'Insert Case', action: 'edit.insertCases', shortcut: 'Mod+I', keywords: ['add row'] },
  { label: 'Insert Variable', action: 'edit.insertVariables', shortcut: 'Mod+Shift+I', keywords: ['add column'] },
  { label: 'Delete Case', action: 'edit.deleteCases', keywords: ['remove row', 'clear cases'] },
  { label: 'Delete Variable', action: 'edit.deleteVariables', keywords: ['remove column', 'clear variables'] },
  {
    label: 'Move',
    items: [
      { label: 'Up', action: 'edit.moveUp', shortcut: 'Alt+Shift+Up' },
      { label: 'Down', action: 'edit.moveDown', shortcut: 'Alt+Shift+Down' },
      { label: 'Left', action: 'edit.moveLeft', shortcut: 'Alt+Shift+Left' },
      { label: 'Right', action: 'edit.moveRight', shortcut: 'Alt+Shift+Right' },
    ],
  },
  { label: 'Sort Ascending', action: 'edit.sortAscending' },
  { label: 'Sort Descending', action: 'edit.sortDescending' },
  { label: 'Copy Properties…', action: 'edit.copyProperties', keywords: ['value labels', 'missing values'] },
  SEPARATOR,
  ...FIND_ITEMS,
  REPLACE_ITEM,
  { label: 'Go to Case…', action: 'edit.goToCase', shortcut: 'Mod+G', keywords: ['row'] },
  { label: 'Go to Variable…', action: 'edit.goToVariable', shortcut: 'Mod+Shift+G', keywords: ['column'] },
]);

export const dataViewItems = inWindows('dataset', [
  { label: 'Data View', action: 'view.data' },
  { label: 'Variable View', action: 'view.variables', keywords: ['define', 'properties'] },
  { label: 'Switch View', action: 'view.switch', shortcut: 'Mod+T' },
  SEPARATOR,
  { label: 'Value Labels', action: 'view.valueLabels', shortcut: 'Mod+L' },
  { label: 'Variable Summary', action: 'view.summary', keywords: ['distribution'] },
  { label: 'Grid Lines', action: 'view.gridLines' },
  { label: 'Status Bar', action: 'view.statusBar' },
  { label: 'Font…', action: 'view.font' },
  SEPARATOR,
  { label: 'Freeze Columns up to Here', action: 'view.freeze', keywords: ['pin'] },
  { label: 'Fit Column to Contents', action: 'view.fitColumn', keywords: ['width', 'resize'] },
  { label: 'Split Top and Bottom', action: 'view.splitRows' },
  { label: 'Split Side by Side', action: 'view.splitColumns' },
]);
