import { Channel, listenWith, type Listeners } from '../../engine/service/channel';
import type { ParamsOf, ResultOf } from '../../engine/service/protocol/call';
import type { ControlRequests, EngineEvents, HostRequests } from '../../engine/service/protocol/control';
import { ENGINE_SCRIPT } from './installation';
import type { Child, Shell } from './shell';

export type EngineOwner = Listeners<EngineEvents> & {
  readonly [Name in keyof HostRequests]: (
    params: ParamsOf<HostRequests[Name]>,
  ) => Promise<ResultOf<HostRequests[Name]>>;
} & { crashed(): void };

/** Main's end of one engine process. */
export class EngineClient extends Channel<ControlRequests, unknown> {
  alive = true;
  private readonly child: Child;

  constructor(shell: Shell, owner: Partial<EngineOwner>) {
    super((envelope) => this.child.send(envelope), {
      request: (name, params) => owner[name as keyof HostRequests]?.(params as never),
      event: listenWith<EngineEvents>({ status() {}, progress() {}, output() {}, ...owner }),
    });
    this.child = shell.fork(ENGINE_SCRIPT, {
      message: (message) => this.receive(message),
      exited: () => {
        if (!this.alive) return;
        this.alive = false;
        this.close('The engine has stopped unexpectedly.');
        owner.crashed?.();
      },
    });
  }

  kill(): void {
    this.alive = false;
    this.close('The dataset is closed.');
    this.child.kill();
  }
}
