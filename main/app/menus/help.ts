import { SEPARATOR, type MenuTemplate } from './template';

export const helpMenu: MenuTemplate = {
  label: 'Help',
  items: [
    { label: 'Reference', action: 'help.reference', shortcut: 'F1', keywords: ['manual', 'commands', 'functions'] },
    { label: 'Keyboard Shortcuts', action: 'help.command', argument: 'Keyboard shortcuts', keywords: ['keys'] },
    SEPARATOR,
    { label: 'About Ogive', action: 'help.about', keywords: ['version'] },
  ],
};
