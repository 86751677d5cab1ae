import type { MenuTemplate } from './template';

export const helpMenu: MenuTemplate = {
  label: 'Help',
  items: [{ label: 'About Ogive', action: 'help.about', keywords: ['version'] }],
};
