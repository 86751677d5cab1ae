import { SEPARATOR, type MenuTemplate } from './template';

export const runMenu: MenuTemplate = {
  label: 'Run',
  windows: ['syntax'],
  items: [{ label: 'All', action: 'run.all' }, SEPARATOR, { label: 'Stop', action: 'run.stop', shortcut: 'Mod+.' }],
};
