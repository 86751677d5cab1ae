// The entry of the Electron application.
import fs from 'node:fs';
import path from 'node:path';
import { app, Menu } from 'electron';
import { listOf, text } from '../../engine/service/checks';
import { Application } from '../app/application';
import { userDataFolder } from '../app/installation';
import { createElectronShell } from './electron-shell';
import { restrictApplication, restrictSession } from './security';

/** Run as `electron . FILE`, the first argument that is no flag or preloaded module is the application itself. */
function filesOnCommandLine(): string[] {
  const words = process.argv.slice(1).filter((word, i, all) => !word.startsWith('-') && all[i - 1] !== '-r');
  return words.slice(process.defaultApp ? 1 : 0).map((file) => path.resolve(file));
}

async function run(files: string[]): Promise<void> {
  let application: Application | undefined = undefined;
  const open = (more: readonly string[]): void => void (application ? application.launch(more) : files.push(...more));
  app.on('second-instance', (_event, _arguments, _folder, handed) => open(listOf(text)(handed) ? handed : []));
  app.on('open-file', (event, file) => {
    event.preventDefault();
    open([file]);
  });
  // The application ends itself, after it has asked about unsaved work.
  app.on('window-all-closed', () => undefined);
  app.on('before-quit', (event) => {
    if (!application) return;
    event.preventDefault();
    void application.quit();
  });
  // Without a listener, Electron would show the user a stack trace.
  process.on('uncaughtException', (error) => (application ? application.report(error) : console.error(error)));

  restrictApplication();
  Menu.setApplicationMenu(null);
  await app.whenReady();
  restrictSession();
  application = new Application(createElectronShell());
  const launching = application.launch(files);
  // Node loads this class on first use, which is slow. Now the page's process is starting, and nothing waits.
  void new Response('');
  await launching;
}

fs.mkdirSync(userDataFolder(), { recursive: true });
app.setPath('userData', userDataFolder());
const files = filesOnCommandLine();
if (app.requestSingleInstanceLock(files)) void run(files);
else app.exit(0);
