import { EMPTY_DOCUMENT, type OutputDocument } from '../../../engine/output/document';
import type { Application } from '../application';
import { OUTPUT_FILES } from '../file-kinds';
import type { DocumentContent, OutputContent } from '../protocol/documents';
import { ContentWindow } from './content-window';
import type { WindowOptions } from './document-window';

export class OutputWindow extends ContentWindow {
  protected readonly saveFilters = [OUTPUT_FILES];

  constructor(application: Application, options?: WindowOptions) {
    super(application, 'output', application.newName('Output'), options);
  }

  loadDocument(file: string, { groups, ...state }: OutputDocument, detached: boolean): void {
    this.load(file, { state, parts: groups } satisfies OutputContent, detached);
  }

  protected async writeContent(file: string, content: DocumentContent | undefined): Promise<void> {
    const { state, parts } = (content as OutputContent | undefined) ?? { state: EMPTY_DOCUMENT, parts: [] };
    const document = { ...state, groups: parts };
    const warnings = await this.application.spareEngine().request('saveOutput', { path: file, document });
    for (const warning of warnings) this.notify('warning', warning);
  }
}
