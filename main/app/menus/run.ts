import { SEPARATOR, type MenuTemplate } from './template';

export const runMenu: MenuTemplate = {
  label: 'Run',
  windows: ['syntax'],
  items: [
    { label: 'All', action: 'run.all', shortcut: 'Mod+Shift+R' },
    { label: 'Selection', action: 'run.selection', shortcut: 'Mod+R' },
    { label: 'Current Command', action: 'run.current', shortcut: 'Mod+Enter', keywords: ['line'] },
    { label: 'To End', action: 'run.toEnd', shortcut: 'Mod+Shift+Enter' },
    SEPARATOR,
    {
      label: 'Syntax Mode',
      items: [
        { label: 'Auto', action: 'run.mode.auto' },
        { label: 'Interactive', action: 'run.mode.interactive' },
        { label: 'Batch', action: 'run.mode.batch' },
      ],
    },
    SEPARATOR,
    { label: 'Stop', action: 'run.stop', shortcut: 'Mod+.' },
  ],
};
