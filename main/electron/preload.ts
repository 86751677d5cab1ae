import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { createBridge } from '../app/bridge';
import { IPC_CHANNEL } from './ipc-channel';

/** Older runtimes have no `webUtils`, and put the path on the file itself. */
function pathOf(file: File): string | undefined {
  return (webUtils ? webUtils.getPathForFile(file) : (file as File & { path?: string }).path) || undefined;
}

const { bridge, channel } = createBridge((envelope) => ipcRenderer.send(IPC_CHANNEL, envelope), pathOf);
ipcRenderer.on(IPC_CHANNEL, (_event, message: unknown) => channel.receive(message));
contextBridge.exposeInMainWorld('ogive', bridge);
