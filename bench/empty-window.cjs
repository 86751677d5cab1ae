// The least that an Electron application can do, to compare start-up with.
const { app, BrowserWindow } = module.require('electron');

void app.whenReady().then(() => new BrowserWindow().loadURL('data:text/html,<h1>Empty</h1>'));
