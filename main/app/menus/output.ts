// The Output menu, and the items that output windows add to the File, Edit and View menus.
import { LOOK_NAMES, TABLE_LOOKS } from '../../../engine/output/table-look';
import { FIND_ITEMS } from './find';
import { inWindows, SEPARATOR, type ItemTemplate, type MenuTemplate } from './template';

const looks = (prefix: string): ItemTemplate[] =>
  LOOK_NAMES.map((look) => ({ label: TABLE_LOOKS[look].label, action: `${prefix}.look.${look}`, keywords: ['style'] }));

export const outputFileItems = inWindows('output', [
  SEPARATOR,
  { label: 'Export…', action: 'output.export', shortcut: 'Mod+E', keywords: ['word', 'excel', 'html', 'latex'] },
  { label: 'Export Selection…', action: 'output.exportSelection' },
  { label: 'Export as PDF…', action: 'output.exportPdf' },
  SEPARATOR,
  { label: 'Page Setup…', action: 'output.pageSetup', keywords: ['paper', 'margins', 'landscape'] },
  { label: 'Print Preview…', action: 'output.preview', shortcut: 'Mod+Alt+P' },
  { label: 'Print Selection…', action: 'output.printSelection' },
  { label: 'Print…', action: 'output.print', shortcut: 'Mod+P' },
]);

export const outputEditItems = inWindows('output', [
  { label: 'Delete', action: 'edit.delete', shortcut: 'Delete' },
  { label: 'Select All', action: 'edit.selectAll', shortcut: 'Mod+A' },
  SEPARATOR,
  { label: 'Rename', action: 'edit.rename', shortcut: 'F2' },
  { label: 'Hide', action: 'output.hide', keywords: ['show'] },
  { label: 'Move Up', action: 'edit.moveUp', shortcut: 'Alt+Shift+Up' },
  { label: 'Move Down', action: 'edit.moveDown', shortcut: 'Alt+Shift+Down' },
  SEPARATOR,
  ...FIND_ITEMS,
]);

export const outputViewItems = inWindows('output', [
  { label: 'Outline', action: 'view.outline' },
  {
    label: 'Format Pane',
    action: 'view.format',
    shortcut: 'Mod+Shift+F',
    keywords: ['pivot', 'edit chart', 'colours'],
  },
  SEPARATOR,
  { label: 'Collapse All', action: 'output.collapseAll' },
  { label: 'Expand All', action: 'output.expandAll' },
]);

export const outputMenu: MenuTemplate = {
  label: 'Output',
  windows: ['output'],
  items: [
    { label: 'Add Note', action: 'output.addNote', shortcut: 'Mod+Shift+M', keywords: ['text', 'comment'] },
    { label: 'Add Page Break', action: 'output.addPageBreak' },
    SEPARATOR,
    { label: 'Edit Analysis…', action: 'output.reopen', keywords: ['reopen', 'run again'] },
    { label: 'Show Syntax', action: 'output.syntax' },
    SEPARATOR,
    { label: 'Transpose', action: 'table.transpose', shortcut: 'Mod+T', keywords: ['swap rows and columns'] },
    { label: 'More Decimals', action: 'table.moreDecimals', shortcut: 'Mod+]' },
    { label: 'Fewer Decimals', action: 'table.fewerDecimals', shortcut: 'Mod+[' },
    { label: 'Look of Selected Tables', items: looks('table') },
    { label: 'Look of All Tables', items: looks('output') },
    SEPARATOR,
    { label: 'Save Chart…', action: 'chart.save', keywords: ['png', 'svg', 'picture'] },
  ],
};
