import { dataViewItems } from './data-editor';
import { outputViewItems } from './output';
import { SEPARATOR, type MenuTemplate } from './template';

export const viewMenu: MenuTemplate = {
  label: 'View',
  items: [
    { label: 'Find a Command…', action: 'palette.open', shortcut: 'Mod+K' },
    SEPARATOR,
    dataViewItems,
    { label: 'Command Help', action: 'view.syntaxHelp', windows: ['syntax'] },
    outputViewItems,
    SEPARATOR,
    {
      label: 'Theme',
      items: [
        { label: 'Match the System', action: 'view.theme', argument: 'system' },
        { label: 'Light', action: 'view.theme', argument: 'light' },
        { label: 'Dark', action: 'view.theme', argument: 'dark' },
      ],
    },
    // A browser has a zoom of its own.
    ({ frame }) =>
      frame.native
        ? [
            { label: 'Zoom In', action: 'view.zoom', argument: 1, shortcut: 'Mod+=' },
            { label: 'Zoom Out', action: 'view.zoom', argument: -1, shortcut: 'Mod+-' },
            { label: 'Actual Size', action: 'view.zoom', argument: 0, shortcut: 'Mod+0' },
          ]
        : [],
  ],
};
