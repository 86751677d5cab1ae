import type { Application } from '../application';
import { AppWindow } from './app-window';

export class StartWindow extends AppWindow {
  readonly title = 'Start';

  constructor(application: Application) {
    super(application, 'start');
  }
}
