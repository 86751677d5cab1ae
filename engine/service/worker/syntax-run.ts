// One run of syntax in the worker. After each command it reports what changed, so the serving thread always knows the
// data as they were before the running command.
//
// Pending transformations are functions, which cannot leave this thread. They are kept as the commands that made them,
// and each run begins by quietly repeating those. So undo, a killed worker and another window's engine all keep them.
import { COMMANDS } from '../../commands/registry';
import { Dataset } from '../../data/dataset';
import { Dictionary } from '../../data/dictionary';
import { setProgressListener } from '../../data/progress';
import type { OutputItem, OutputOrigin, Routing } from '../../output/item';
import { activeDataset, noActiveDataset, type ActiveDataset } from '../../runtime/active-dataset';
import type { Environment } from '../../runtime/environment';
import { runSyntax } from '../../runtime/interpreter';
import { remoteOutputs } from '../../runtime/output-directory';
import { Session } from '../../runtime/session';
import { commandNameOf } from '../../syntax/script';
import { isScratch } from '../../values/variable';
import { collectDataset } from '../snapshot';
import type { Link } from './link';
import type { SlotReport, WorkerRun } from './protocol';
import { WindowDirectory, type Slot } from './window-directory';

function isPending({ source, transformations, blocks, permanent, dictionary }: ActiveDataset): boolean {
  if (transformations.length > 0 || blocks.length > 0 || permanent) return true;
  return source ? !(source instanceof Dataset) : dictionary.variables.length > 0;
}

function dataOf({ source }: ActiveDataset, dictionary: Dictionary): Dataset {
  return source instanceof Dataset ? source.withDictionary(dictionary) : new Dataset(dictionary);
}

function shownWhilePending(active: ActiveDataset): Dataset {
  const dictionary = active.permanent?.dictionary ?? active.dictionary;
  return dataOf(active, dictionary.remove(dictionary.variables.filter(isScratch)));
}

export class SyntaxRun {
  private readonly directory: WindowDirectory;
  private readonly session: Session;
  private readonly originIds = new Map<OutputOrigin, number>();
  private repeating = false;
  /** Set when the running command has started on other data. */
  private opened?: { readonly path?: string };
  private seen: { active: ActiveDataset; environment: Environment };

  constructor(
    private readonly order: WorkerRun,
    private readonly link: Link,
  ) {
    const own: Slot = { ...order.self, dataset: link.mirror.unpack(order.dataset), pending: [...order.pending] };
    this.directory = new WindowDirectory(
      own,
      order.others,
      () => this.session.active.name,
      async (window) => collectDataset(await link.channel.request('borrow', window)),
    );
    this.session = new Session(
      {
        output: { write: (item, origin, routing) => this.write(item, origin, routing) },
        datasets: this.directory,
        outputs: remoteOutputs((call) => link.channel.request('outputs', call)),
        opened: (path) => (this.opened = { path }),
        confirm: (action) => this.repeating || link.confirm(action),
      },
      order.environment,
    );
    this.seen = { active: this.session.active, environment: order.environment };
  }

  /** Gives whether the user stopped it. */
  async run(): Promise<boolean> {
    if (!(await this.resume())) return false;
    const { session, link } = this;
    setProgressListener((fraction) => link.progress(session.origin?.command ?? 'Running', fraction));
    try {
      const afterCommand = (): void => {
        this.checkpoint();
        link.progress('Running', undefined);
      };
      const { interrupted } = await runSyntax(session, COMMANDS, this.order.syntax, { afterCommand });
      this.checkpoint();
      return interrupted;
    } finally {
      setProgressListener(undefined);
    }
  }

  /** Sets the session up with the window's data and their pending transformations. False if those no longer work. */
  private async resume(): Promise<boolean> {
    const { session, order } = this;
    const dataset = this.directory.active.dataset!;
    const isEmpty = dataset.dictionary.variables.length === 0;
    session.active = isEmpty ? noActiveDataset(session.settings.encoding) : activeDataset(dataset.dictionary, dataset);
    if (order.pending.length > 0) {
      this.repeating = true;
      session.script.insert(order.pending);
      const { errors } = await runSyntax(session, COMMANDS, { text: '', file: order.syntax.file });
      this.repeating = false;
      if (errors > 0) {
        const text =
          'The pending transformations no longer work, so nothing was run. Discard them in the Transform menu.';
        this.write({ kind: 'message', severity: 'error', text }, undefined, 'both');
        return false;
      }
    }
    this.opened = undefined;
    session.environment = order.environment;
    this.seen.active = session.active = { ...session.active, name: order.self.name };
    return true;
  }

  private write(item: OutputItem, origin: OutputOrigin | undefined, routing: Routing): void {
    const isError = item.kind === 'message' && item.severity === 'error';
    if (routing === 'none' || (this.repeating && !isError)) return;
    if (origin && !this.originIds.has(origin)) this.originIds.set(origin, this.originIds.size);
    this.link.channel.emit('output', { item, origin: origin && { ...origin, id: this.originIds.get(origin)! } });
  }

  /** Records the last command's effect on the active dataset. Gives how many pending commands were there before. */
  private recordActive(): number {
    const { session, directory, opened } = this;
    const { active, command } = session;
    const before = this.seen.active;
    this.opened = undefined;
    directory.followActive();
    const slot = directory.active;
    const kept = opened ? 0 : slot.pending.length;
    const fields = ['dictionary', 'source', 'transformations', 'permanent', 'blocks'] as const;
    if (fields.every((field) => active[field] === before[field])) return kept;

    if (!isPending(active)) directory.store(slot, dataOf(active, active.dictionary));
    else if (command) {
      if (opened) directory.store(slot, new Dataset(Dictionary.of()));
      // Its macros are expanded already, and it is not to be echoed again.
      slot.pending.push({ ...command, isExpanded: true });
      slot.replacement &&= { ...slot.replacement, changed: true };
      directory.changed.add(slot);
    }
    if (opened) slot.replacement = { path: opened.path, changed: !opened.path && active.source !== undefined };
    return kept;
  }

  private checkpoint(): void {
    const { session, directory } = this;
    const kept = this.recordActive();
    const slots = directory.slots.map((slot, index) => this.report(slot, index, kept));
    const environment = session.environment === this.seen.environment ? undefined : session.environment;
    directory.changed.clear();
    this.seen = { active: session.active, environment: session.environment };
    this.link.channel.emit('checkpoint', { slots, environment });
  }

  private report(slot: Slot, index: number, kept: number): SlotReport {
    const { window, name, closed = false, show, replacement, pending } = slot;
    const fate = { slot: index, window, name, closed, show, replacement, active: slot === this.directory.active };
    if (!this.directory.changed.has(slot)) return fate;
    const { mirror } = this.link;
    const dataset = mirror.pack(slot.dataset ?? new Dataset(Dictionary.of()));
    const waiting =
      pending.length > 0
        ? { kept, added: pending.slice(kept), shown: mirror.pack(shownWhilePending(this.session.active)) }
        : undefined;
    const command = (this.session.command && commandNameOf(this.session.command)) ?? 'Syntax';
    return { ...fate, data: { command, dataset, pending: waiting } };
  }
}
