import os from 'node:os';
import { writeFileAtomically } from '../../../engine/output/drivers/atomic-file';
import type { Application } from '../application';
import { SYNTAX_FILES } from '../file-kinds';
import type { DocumentContent, SyntaxState } from '../protocol/documents';
import { ContentWindow } from './content-window';
import type { WindowOptions } from './document-window';

/** The comment in which SPSS names a file's encoding. */
const DECLARATION = /^(\*\s*Encoding:\s*)[\w-]+/i;

export class SyntaxWindow extends ContentWindow {
  protected readonly saveFilters = [SYNTAX_FILES];
  private lineEnd = os.EOL;

  constructor(application: Application, options?: WindowOptions) {
    super(application, 'syntax', application.newName('Syntax'), options);
  }

  loadText(file: string, text: string, detached: boolean): void {
    this.lineEnd = /\r?\n/.exec(text)?.[0] ?? os.EOL;
    const state: SyntaxState = { text: text.replace(/\r\n?/g, '\n') };
    this.load(file, { state, parts: [] }, detached);
  }

  /** Always in UTF-8, which holds whatever was typed. SPSS takes a file for that only if it has a byte-order mark. */
  protected writeContent(file: string, content: DocumentContent | undefined): void {
    const text = ((content?.state as SyntaxState | undefined)?.text ?? '').replace(DECLARATION, '$1UTF-8');
    const mark = /[\u0080-\uffff]/.test(text) ? '\ufeff' : '';
    writeFileAtomically(file, mark + text.replaceAll('\n', this.lineEnd));
  }
}
