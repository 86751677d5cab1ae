import { utilityProcess, type UtilityProcess } from 'electron';
import type { Envelope } from '../../engine/service/channel';
import type { Child, ChildListener } from '../app/shell';

/** An engine says nothing until it is asked, so its listener may be set some time after it has started. */
export class EngineProcess implements Child {
  private readonly process: UtilityProcess;

  constructor(
    script: string,
    public listener: ChildListener,
  ) {
    this.process = utilityProcess.fork(script, [], { serviceName: 'Ogive engine', stdio: 'inherit' });
    this.process.on('message', (message: unknown) => this.listener.message(message));
    this.process.on('exit', () => this.listener.exited());
  }

  send(envelope: Envelope): void {
    this.process.postMessage(envelope);
  }

  kill(): void {
    const { process } = this;
    // A process cannot be killed before it has started.
    if (process.pid === undefined) process.once('spawn', () => process.kill());
    else process.kill();
  }
}
