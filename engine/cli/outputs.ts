// Sends output to every device that the command line asks for.
import fs from 'node:fs';
import type { OutputDriver } from '../output/drivers/driver';
import { withFile } from '../output/drivers/file-fault';
import { OUTPUT_FORMATS } from '../output/drivers/formats';
import { openDriver } from '../output/drivers/open-driver';
import { StandardOutput } from '../output/drivers/standard-output';
import { describeMessage, type OutputItem, type OutputOrigin, type OutputSink, type Routing } from '../output/item';
import type { CommandLine, OutputRequest } from './options';

interface Device {
  readonly driver: OutputDriver;
  readonly type: string;
  readonly isStandardOutput: boolean;
}

function messageDevice(file: string): Device {
  const terminal = file === '-' ? new StandardOutput() : undefined;
  const append = (text: string): void => {
    if (!terminal) return withFile('write', file, () => fs.appendFileSync(file, text));
    terminal.write(text);
    terminal.flush();
  };
  append('');
  const write = (item: OutputItem): void => void (item.kind === 'message' && append(`${describeMessage(item)}\n`));
  return {
    driver: { write, close: async () => {} },
    type: terminal ? 'terminal' : 'listing',
    isStandardOutput: !!terminal,
  };
}

async function outputDevice({ file: named, options }: OutputRequest, warn: (text: string) => void): Promise<Device> {
  const format = OUTPUT_FORMATS.find(({ name, extensions }) => [name, ...extensions].includes(options.format));
  const file = named ?? (format && !format.streams ? `ogive.${format.extensions[0]}` : '-');
  const driver = await openDriver({ file, options }, warn);
  return { driver, type: options.device ?? (file === '-' ? 'terminal' : 'listing'), isStandardOutput: file === '-' };
}

export class Outputs implements OutputSink {
  /** Called before anything is written, so that a progress line can get out of the way. */
  beforeWrite?: () => void;

  private constructor(private readonly devices: readonly Device[]) {}

  static async open({ outputs, errorFiles, noOutput }: CommandLine, warn: (text: string) => void): Promise<Outputs> {
    const devices: Device[] = [];
    for (const request of outputs.length || noOutput ? outputs : [{ options: {} }]) {
      devices.push(await outputDevice(request, warn));
    }
    const messagesShow = devices.some((device) => device.isStandardOutput);
    const files = errorFiles.length || messagesShow ? errorFiles : ['-'];
    return new Outputs([...devices, ...files.filter((file) => file !== 'none').map(messageDevice)]);
  }

  write(item: OutputItem, origin: OutputOrigin | undefined, routing: Routing): void {
    this.beforeWrite?.();
    for (const { driver, type } of this.devices) if (routing === 'both' || routing === type) driver.write(item, origin);
  }

  /** Closes every device, and gives the faults of those that failed. */
  async close(): Promise<unknown[]> {
    const faults: unknown[] = [];
    for (const { driver } of this.devices) await driver.close().catch((error: unknown) => faults.push(error));
    return faults;
  }
}
