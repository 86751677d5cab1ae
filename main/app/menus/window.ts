import { SEPARATOR, type MenuTemplate } from './template';

export const windowMenu: MenuTemplate = {
  label: 'Window',
  items: [
    { label: 'Start Window', action: 'window.start', keywords: ['recover', 'backup', 'restore'] },
    ({ frame }) => (frame.native ? [{ label: 'Minimize All', action: 'window.minimizeAll' }] : []),
    SEPARATOR,
    ({ application }) =>
      application.windows
        .filter(({ kind }) => kind !== 'start')
        .map(({ id, title }) => ({ label: title, action: 'window.show', argument: id })),
  ],
};
