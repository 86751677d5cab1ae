import type { Application } from '../application';
import { AppWindow } from './app-window';

export class HelpWindow extends AppWindow {
  readonly title = 'Help';

  constructor(application: Application) {
    super(application, 'help');
  }
}
