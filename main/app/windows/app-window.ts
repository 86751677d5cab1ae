// What all windows share: the link to the page, the state that main keeps it supplied with, and closing.
import { Channel, describeFailure } from '../../../engine/service/channel';
import type { ParamsOf, ResultOf } from '../../../engine/service/protocol/call';
import { UserError } from '../../../engine/values/user-error';
import type { Application } from '../application';
import type { ActionState } from '../protocol/menus';
import type { MainEvents } from '../protocol/messages';
import type { Questions } from '../protocol/questions';
import type { Fault, Notice, WindowId, WindowKind, WindowState } from '../protocol/windows';
import type { Placement, ShellWindow } from '../shell';

let lastId = 0;

export abstract class AppWindow {
  readonly id: WindowId = ++lastId;
  readonly frame: ShellWindow;
  /** The actions that the page has registered. */
  actions: ReadonlyMap<string, ActionState> = new Map();
  fault: Fault | undefined;
  /** Whether the page has mounted its content. */
  ready = false;
  hidden: boolean;
  closed = false;
  private channel = this.newChannel();
  private held: (() => void)[] = [];
  /** The JSON of each field of the state as the page has it. */
  private sent: Map<string, string | undefined> | undefined;
  private closing?: Promise<boolean>;

  abstract get title(): string;

  constructor(
    readonly application: Application,
    readonly kind: WindowKind,
    place: Placement = 'front',
  ) {
    this.frame = application.shell.openWindow(
      { id: this.id, kind, place },
      {
        message: (message) => this.channel.receive(message),
        menuChosen: (call) => this.attempt(() => application.runAction(this, call)),
        focused: () => application.noteFocus(this),
        closeRequested: () => this.attempt(() => this.close()),
        pageLost: () => this.pageLost(),
        vanished: () => void this.destroy('keep'),
      },
    );
    this.hidden = place === 'hidden';
    application.add(this, place === 'front');
  }

  get path(): string | undefined {
    return undefined;
  }

  get dirty(): boolean {
    return false;
  }

  private newChannel(): Channel<Questions, MainEvents> {
    return new Channel((envelope) => this.frame.send(envelope), {
      request: (name, params) => this.application.answerRequest(this, name, params),
    });
  }

  private pageLost(): void {
    this.channel.close('The window stopped responding.');
    this.channel = this.newChannel();
    this.ready = false;
    this.sent = undefined;
  }

  greet(): WindowState {
    this.ready = false;
    this.sent = new Map();
    return this.stateChanges() as WindowState;
  }

  markReady(): void {
    this.ready = true;
    this.sendState();
    for (const deliver of this.held.splice(0)) deliver();
  }

  private stateChanges(): Partial<WindowState> {
    const changes = Object.entries(this.application.windowState(this)).filter(([field, value]) => {
      const json = JSON.stringify(value);
      const isNew = !this.sent?.has(field) || this.sent.get(field) !== json;
      this.sent?.set(field, json);
      return isNew;
    });
    const state: Partial<WindowState> = Object.fromEntries(changes);
    if (state.menus) this.frame.native?.setMenus(state.menus);
    if (state.dirty !== undefined) this.frame.native?.setEdited(state.dirty);
    return state;
  }

  sendState(): void {
    if (!this.sent || this.closed) return;
    const changes = this.stateChanges();
    if (Object.keys(changes).length > 0) this.channel.emit('window.state', new Map(Object.entries(changes)));
  }

  /** Events wait until the page is ready for them. */
  emit<Name extends keyof MainEvents>(name: Name, payload: MainEvents[Name]): void {
    if (this.ready) this.channel.emit(name, payload);
    else if (!this.closed) this.held.push(() => this.emit(name, payload));
  }

  async ask<Name extends keyof Questions>(
    name: Name,
    params: ParamsOf<Questions[Name]>,
  ): Promise<ResultOf<Questions[Name]>> {
    await this.whenReady();
    const answer = await this.channel.request(name, params);
    if (answer !== undefined && typeof answer !== 'string') throw new UserError('The window gave a malformed answer.');
    return answer;
  }

  /** It also resolves when the window is closed. */
  async whenReady(): Promise<void> {
    if (!this.ready && !this.closed) await new Promise<void>((resolve) => this.held.push(resolve));
  }

  notify(severity: Notice['severity'], text: string): void {
    this.emit('window.notice', { severity, text });
  }

  /** Runs work that nobody waits for, and shows its failure in this window. */
  attempt(work: () => unknown): void {
    void (async () => work())().catch((error: unknown) => this.notify('error', describeFailure(error)));
  }

  bringToFront(): void {
    if (this.closed) return;
    this.hidden = false;
    this.frame.focus();
    this.application.noteFocus(this);
  }

  /** Asks about unsaved work first. Gives false if the user keeps the window open. */
  close(): Promise<boolean> {
    const askAndClose = async (): Promise<boolean> => {
      if (!this.closed && !(await this.mayClose())) return false;
      await this.destroy('discard');
      return true;
    };
    return (this.closing ??= askAndClose().finally(() => (this.closing = undefined)));
  }

  protected async mayClose(): Promise<boolean> {
    return true;
  }

  /** Closes without asking. */
  async destroy(backup: 'keep' | 'discard'): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    this.channel.close('The window is closed.');
    try {
      await this.release(backup);
    } finally {
      this.frame.destroy();
      this.application.remove(this);
      for (const deliver of this.held.splice(0)) deliver();
    }
  }

  protected async release(_backup: 'keep' | 'discard'): Promise<void> {}
}
