// Requests, replies and events over any link that carries plain data in order: between a window and main, main and an
// engine, or an engine and its worker. It uses nothing from Node, since windows' bridges include it.
import { Interrupted } from '../data/progress';
import { UserError } from '../values/user-error';
import type { ParamsOf, ResultOf } from './protocol/call';

export type Envelope =
  | { readonly type: 'request'; readonly id: number; readonly name: string; readonly body: unknown }
  | { readonly type: 'reply'; readonly id: number; readonly body: unknown }
  | { readonly type: 'failure'; readonly id: number; readonly body: string }
  | { readonly type: 'event'; readonly name: string; readonly body: unknown };

export interface Receiver {
  request(name: string, params: unknown): unknown;
  event?(name: string, payload: unknown): void;
}

/** A listener for each event of a table. */
export type Listeners<Events> = { [Name in keyof Events]: (payload: Events[Name]) => void };

export function listenWith<Events>(listeners: Listeners<Events>): Receiver['event'] {
  return (name, payload) => listeners[name as keyof Events](payload as Events[keyof Events]);
}

/** What to tell the user about an error. The stack of a bug goes to the console alone. */
export function describeFailure(error: unknown): string {
  if (error instanceof UserError) return error.message;
  if (error instanceof Interrupted) return 'Stopped.';
  console.error(error);
  return `Ogive met an internal error: ${error instanceof Error ? error.message : String(error)}`;
}

function isEnvelope(message: unknown): message is Envelope {
  if (typeof message !== 'object' || message === null) return false;
  const { type, id, name, body } = message as Record<string, unknown>;
  if (type === 'event') return typeof name === 'string';
  if (typeof id !== 'number') return false;
  if (type === 'request') return typeof name === 'string';
  return type === 'reply' || (type === 'failure' && typeof body === 'string');
}

/** `Calls` and `Events` are the tables of what this end sends. */
export class Channel<Calls, Events> {
  private nextId = 1;
  private readonly waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  private closedBecause: string | undefined;

  constructor(
    private readonly post: (envelope: Envelope) => void,
    private readonly receiver: Receiver,
  ) {}

  request<Name extends keyof Calls & string>(
    name: Name,
    params: ParamsOf<Calls[Name]>,
  ): Promise<ResultOf<Calls[Name]>> {
    return new Promise((resolve, reject) => {
      if (this.closedBecause !== undefined) throw new UserError(this.closedBecause);
      const id = this.nextId++;
      this.post({ type: 'request', id, name, body: params });
      this.waiting.set(id, { resolve, reject });
    });
  }

  emit<Name extends keyof Events & string>(name: Name, payload: Events[Name]): void {
    this.postIfOpen({ type: 'event', name, body: payload });
  }

  /** Takes a message from the other end. Anything that is not an envelope is dropped. */
  receive(message: unknown): void {
    if (this.closedBecause !== undefined || !isEnvelope(message)) return;
    if (message.type === 'event') return this.receiver.event?.(message.name, message.body);
    if (message.type === 'request') return void this.answer(message.id, message.name, message.body);
    const waiter = this.waiting.get(message.id);
    this.waiting.delete(message.id);
    if (message.type === 'reply') waiter?.resolve(message.body);
    else waiter?.reject(new UserError(message.body));
  }

  /** Fails every open and later request. */
  close(reason: string): void {
    this.closedBecause ??= reason;
    for (const waiter of this.waiting.values()) waiter.reject(new UserError(reason));
    this.waiting.clear();
  }

  private async answer(id: number, name: string, params: unknown): Promise<void> {
    try {
      this.postIfOpen({ type: 'reply', id, body: await this.receiver.request(name, params) });
    } catch (error) {
      this.postIfOpen({ type: 'failure', id, body: describeFailure(error) });
    }
  }

  private postIfOpen(envelope: Envelope): void {
    if (this.closedBecause === undefined) this.post(envelope);
  }
}
