// The output windows as the OUTPUT commands of one run see them.
import type { OutputDocument } from '../../engine/output/document';
import type { OutputDirectory, OutputListing } from '../../engine/runtime/output-directory';
import { UserError } from '../../engine/values/user-error';
import type { Application } from './application';
import { OutputWindow } from './windows/output-window';

export class WindowOutputs implements OutputDirectory {
  constructor(
    private readonly application: Application,
    /** Where the run's output goes, once it has any. */
    private readonly run: { output?: OutputWindow },
  ) {}

  private find(name: string): OutputWindow {
    const window = OutputWindow.allIn(this.application).find((other) => other.name === name);
    if (!window) throw new UserError(`The output document ${name} has been closed.`);
    return window;
  }

  async list(): Promise<OutputListing[]> {
    const { application, run } = this;
    const active = run.output?.closed === false ? run.output : application.lastInFront(OutputWindow);
    return OutputWindow.allIn(application).map((window) => ({
      name: window.name,
      file: window.path,
      active: window === active,
    }));
  }

  async create(name?: string, opened?: { document: OutputDocument; file?: string }): Promise<string> {
    const window = new OutputWindow(this.application, { place: 'behind', name });
    if (opened) window.loadDocument(opened.file ?? window.untitled, opened.document, opened.file === undefined);
    await this.activate(window.name);
    return window.name;
  }

  async rename(name: string, newName?: string): Promise<void> {
    this.find(name).rename(newName);
  }

  async activate(name: string): Promise<void> {
    this.run.output = this.find(name);
    this.application.noteFocus(this.run.output);
  }

  /** Syntax that is run again and again closes its own output each time, which needs no question. */
  async close(name: string): Promise<boolean> {
    const window = this.find(name);
    if (window.ready) await window.read();
    if (window.hasHandwork) return window.close();
    await window.destroy('discard');
    return true;
  }

  read(name: string): Promise<OutputDocument> {
    return this.find(name).read();
  }

  /** The window shows any warnings itself. */
  async save(name: string, file: string): Promise<string[]> {
    await this.find(name).saveFromSyntax(file);
    return [];
  }
}
