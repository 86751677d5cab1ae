import { EMPTY_DOCUMENT, type OutputDocument } from '../../../engine/output/document';
import { packGroup, unpackGroup } from '../../../engine/output/packed-table';
import type { Application } from '../application';
import { OUTPUT_FILES } from '../file-kinds';
import type { DocumentContent, DocumentUpdate, OutputContent } from '../protocol/documents';
import type { Backup } from '../recovery/backup-store';
import { ContentWindow } from './content-window';
import type { WindowOptions } from './document-window';

function documentOf(content: DocumentContent | undefined): OutputDocument {
  const { state, parts } = (content as OutputContent | undefined) ?? { state: EMPTY_DOCUMENT, parts: [] };
  return { ...state, groups: parts.map(unpackGroup) };
}

export class OutputWindow extends ContentWindow {
  protected readonly saveFilters = [OUTPUT_FILES];
  /** Its name in syntax. */
  name: string;
  /** Whether it has unsaved changes that running syntax again would not make again. */
  hasHandwork = false;
  private showsName: boolean;

  constructor(application: Application, options: WindowOptions & { readonly name?: string } = {}) {
    super(application, 'output', application.newName('Output'), options);
    this.name = options.name ?? this.defaultName();
    this.showsName = options.name !== undefined;
  }

  static allIn({ windows }: Application): OutputWindow[] {
    return windows.filter((window): window is OutputWindow => window instanceof OutputWindow && !window.closed);
  }

  override get title(): string {
    return this.showsName ? `${this.fileName} [${this.name}]` : this.fileName;
  }

  private defaultName(): string {
    return this.application.outputNames.next(OutputWindow.allIn(this.application).map(({ name }) => name));
  }

  rename(name: string | undefined): void {
    this.name = name ?? this.defaultName();
    this.showsName = name !== undefined;
    this.application.refresh();
  }

  loadDocument(file: string, { groups, ...state }: OutputDocument, detached: boolean): void {
    this.load(file, { state, parts: groups.map(packGroup) } satisfies OutputContent, detached);
  }

  override restore(backup: Backup): Promise<void> {
    this.hasHandwork = true;
    return super.restore(backup);
  }

  override update(update: DocumentUpdate): void {
    this.hasHandwork ||= update.byHand ?? false;
    super.update(update);
  }

  /** The document with all the output that has been sent to the page, which may still be loading. */
  async read(): Promise<OutputDocument> {
    await this.whenReady();
    await this.settle();
    return documentOf(this.store.content);
  }

  async saveFromSyntax(file: string): Promise<void> {
    await this.read();
    await this.saveTo(file);
  }

  protected async writeContent(file: string, content: DocumentContent | undefined): Promise<void> {
    const warnings = await this.application
      .spareEngine()
      .request('saveOutput', { path: file, document: documentOf(content) });
    this.hasHandwork &&= content?.state !== this.store.content?.state;
    for (const warning of warnings) this.notify('warning', warning);
  }
}
