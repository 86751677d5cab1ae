// Where fuzzed syntax runs: with SAFER on, in a scratch folder that no file name can leave, and with no database.
import fs from 'node:fs';
import path from 'node:path';
import { COMMANDS } from '../../engine/commands/registry';
import { Dataset } from '../../engine/data/dataset';
import { reportProgress } from '../../engine/data/progress';
import { describeMessage, type OutputItem } from '../../engine/output/item';
import { defaultEnvironment } from '../../engine/runtime/environment';
import { runSyntax } from '../../engine/runtime/interpreter';
import { Session } from '../../engine/runtime/session';
import { UserError } from '../../engine/values/user-error';
import { Fault, inspectData, inspectItem } from './inspect';

/** A database, or a step up from a file handle's folder. */
export const FORBIDDEN = /PSQ|ODBC|CONNECT|\.\.['"/\\]/i;

const FILES = {
  'numbers.txt': '1 2 3 4\n5 6 7 8\n9 10 11 12\n',
  'people.txt': 'id,name,born\n1,"Ada, L",1990/02/03\n2,Bo,2001/12/31\n',
  'more.sps': 'COMPUTE inserted = 1.\nECHO "inserted".\n',
};

class ConfinedSession extends Session {
  constructor(
    private readonly folder: string,
    items: OutputItem[],
  ) {
    super({ output: { write: (item) => void items.push(item) } }, defaultEnvironment(folder));
    this.changeSettings({ safer: true });
  }

  override resolvePath(name: string) {
    const file = super.resolvePath(name);
    if (file === this.folder || file.startsWith(this.folder + path.sep)) return file;
    throw new UserError('That file is outside the scratch folder.');
  }
}

export class Sandbox {
  /** The files that every case starts with, by name. */
  readonly files = new Map<string, Buffer>();
  private readonly stamps = new Map<string, number>();
  private start!: Pick<Session, 'active' | 'environment'>;

  private constructor(readonly folder: string) {}

  static async create(scratch: string, corpus: string) {
    const sandbox = new Sandbox(fs.mkdtempSync(path.join(scratch, 'files-')));
    for (const [name, text] of Object.entries(FILES)) fs.writeFileSync(path.join(sandbox.folder, name), text);
    const items: OutputItem[] = [];
    const session = new ConfinedSession(sandbox.folder, items);
    const text = fs.readFileSync(path.join(corpus, 'prelude.sps'), 'utf8');
    if ((await runSyntax(session, COMMANDS, { text, file: 'prelude.sps' })).errors) {
      throw new Error(items.flatMap((item) => (item.kind === 'message' ? describeMessage(item) : [])).join('\n'));
    }
    sandbox.start = { active: session.active, environment: session.environment };
    for (const name of fs.readdirSync(sandbox.folder).sort()) {
      sandbox.files.set(name, fs.readFileSync(path.join(sandbox.folder, name)));
    }
    return sandbox;
  }

  /** Undoes what the last case did to the folder. */
  private restoreFiles() {
    const stamp = (file: string) => fs.statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? NaN;
    for (const name of fs.readdirSync(this.folder)) {
      if (!this.files.has(name)) fs.rmSync(path.join(this.folder, name), { force: true });
    }
    for (const [name, bytes] of this.files) {
      const file = path.join(this.folder, name);
      if (stamp(file) === this.stamps.get(name)) continue;
      fs.rmSync(file, { force: true });
      fs.writeFileSync(file, bytes);
      this.stamps.set(name, stamp(file));
    }
  }

  /** Runs syntax on `data`, or else the prelude's, and gives its error messages. Throws on a fault. */
  async run(text: string, data?: Dataset) {
    if (FORBIDDEN.test(text)) throw new UserError('The fuzzer does not run this.');
    this.restoreFiles();
    const items: OutputItem[] = [];
    const session = Object.assign(new ConfinedSession(this.folder, items), this.start);
    if (data) session.replaceData(data);
    // With OGIVE_DEBUG set, the interpreter prints the exception behind a fault of its own.
    const printError = console.error;
    let exception: Error | undefined;
    console.error = (error: Error) => (exception ??= error);
    try {
      await runSyntax(session, COMMANDS, { text, file: 'case.sps' }, { afterCommand: reportProgress });
    } catch (error) {
      throw error instanceof UserError ? new Fault(`An error escaped the interpreter: ${error.message}`) : error;
    } finally {
      console.error = printError;
    }
    if (exception) throw exception;
    if (session.active.source instanceof Dataset) inspectData(session.active.source);
    items.slice(0, 200).forEach(inspectItem);
    return items.flatMap((item) => (item.kind === 'message' && item.severity === 'error' ? describeMessage(item) : []));
  }
}
