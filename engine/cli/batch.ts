// Runs what the command line of `ogive` names.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { COMMANDS } from '../commands/registry';
import { setProgressListener } from '../data/progress';
import { decodeSyntax, readSyntaxFile, type SyntaxFile } from '../files/syntax-file';
import { runSyntax } from '../runtime/interpreter';
import { Session } from '../runtime/session';
import type { SyntaxText } from '../syntax/script';
import { UserError } from '../values/user-error';
import { complainAs } from './flags';
import { parseCommandLine, type CommandLine } from './options';
import { Outputs } from './outputs';
import { ProgressLine } from './progress-line';

/** Asks without loading Node's terminal streams unless it has to, since they slow the start. */
async function isTerminal(descriptor: number): Promise<boolean> {
  try {
    return fs.fstatSync(descriptor).isCharacterDevice() && (await import('node:tty')).isatty(descriptor);
  } catch {
    return false;
  }
}

async function readStandardInput(): Promise<Buffer> {
  const parts: Buffer[] = [];
  for await (const part of process.stdin) parts.push(part as Buffer);
  return Buffer.concat(parts);
}

class Batch {
  failed = false;
  private readonly session: Session;
  private readonly progress = new ProgressLine();

  constructor(
    private readonly line: CommandLine,
    private readonly outputs: Outputs,
  ) {
    this.session = new Session({ output: outputs });
    this.session.changeSettings({ ...line.settings, includePath: line.includePath });
  }

  async runAll(): Promise<void> {
    const { line, session } = this;
    if (await isTerminal(2)) {
      setProgressListener((fraction) => this.progress.update(session.origin?.command ?? '', fraction));
      this.outputs.beforeWrite = () => this.progress.clear();
    }
    for (const note of line.notes) session.note(note);
    const startupFiles = line.noStartupFile ? [] : line.includePath.map((folder) => path.join(folder, 'rc'));
    const startup = startupFiles.filter((file) => fs.existsSync(file) && fs.statSync(file).isFile()).slice(0, 1);
    // A later file may save the output of an earlier one.
    if (line.files.length > 1) this.keepAllOutput();
    for (const file of [...startup, ...(line.files.length ? line.files : ['-'])]) {
      await (file === '-' && (await isTerminal(0)) ? this.converse() : this.runFile(file));
      if (session.finished) break;
    }
  }

  private keepAllOutput(): void {
    this.session.keptOutputs!.keepsAll = true;
  }

  private async run(syntax: SyntaxText, file?: string): Promise<void> {
    const afterCommand = (): void => this.progress.restart();
    afterCommand();
    const { errors } = await runSyntax(this.session, COMMANDS, syntax, { afterCommand, path: file });
    this.failed ||= errors > 0;
  }

  private async runFile(file: string): Promise<void> {
    const { session } = this;
    const options = { encoding: session.settings.syntaxEncoding, localeEncoding: session.settings.encoding };
    let syntax: SyntaxFile;
    try {
      syntax =
        file === '-'
          ? decodeSyntax(await readStandardInput(), 'standard input', options)
          : await readSyntaxFile(file, options);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.failed = true;
      return session.error(error.message);
    }
    if (syntax.note) session.note(syntax.note);
    await this.run({ text: syntax.text, file }, path.resolve(file));
  }

  private async converse(): Promise<void> {
    const { session } = this;
    if (!session.settings.journal)
      session.changeSettings({ journal: { file: path.resolve('ogive.jnl'), enabled: true } });
    this.keepAllOutput();
    const { prompt } = await import('./prompt');
    await prompt(session, (syntax) => this.run(syntax));
  }
}

const complain = (fault: unknown): void => complainAs('ogive', fault);

/** Gives the exit status. */
export async function runCommandLine(args: readonly string[]): Promise<number> {
  try {
    const line = parseCommandLine(args, ['.', path.join(os.homedir(), '.ogive')]);
    if (line.information) {
      const { helpText, versionText } = await import('./help');
      process.stdout.write(line.information === 'help' ? helpText() : versionText());
      return 0;
    }
    const outputs = await Outputs.open(line, (text) => complain(`warning: ${text}`));
    const batch = new Batch(line, outputs);
    await batch.runAll();
    const faults = await outputs.close();
    faults.forEach(complain);
    return batch.failed || faults.length ? 1 : 0;
  } catch (error) {
    complain(error);
    return 1;
  }
}
