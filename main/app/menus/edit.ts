import { dataEditItems } from './data-editor';
import { syntaxEditItems } from './syntax-editor';
import { outputEditItems } from './output';
import { DOCUMENT_WINDOWS, SEPARATOR, type MenuTemplate } from './template';

export const editMenu: MenuTemplate = {
  label: 'Edit',
  items: [
    { label: 'Undo', action: 'edit.undo', shortcut: 'Mod+Z', windows: DOCUMENT_WINDOWS },
    { label: 'Redo', action: 'edit.redo', shortcut: 'Mod+Shift+Z', windows: DOCUMENT_WINDOWS },
    SEPARATOR,
    { label: 'Cut', action: 'edit.cut', shortcut: 'Mod+X' },
    { label: 'Copy', action: 'edit.copy', shortcut: 'Mod+C' },
    { label: 'Paste', action: 'edit.paste', shortcut: 'Mod+V' },
    dataEditItems,
    syntaxEditItems,
    { label: 'Find…', action: 'edit.find', shortcut: 'Mod+F', windows: ['help'] },
    outputEditItems,
    SEPARATOR,
    { label: 'Preferences…', action: 'preferences.open', shortcut: 'Mod+,', keywords: ['options', 'settings'] },
  ],
};
