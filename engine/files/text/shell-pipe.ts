// File names that begin or end with "|" are shell commands. Their data pass through a temporary file, because the
// engine reads and writes synchronously. The caller must have the user's permission.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { UserError } from '../../values/user-error';
import { builtIn } from '../built-ins';

const MAX_MESSAGE_LENGTH = 500;
const MAX_OUTPUT_BYTES = 1 << 26;

export function temporaryFile(): { readonly file: string; readonly remove: () => void } {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ogive-'));
  return { file: path.join(folder, 'pipe'), remove: () => fs.rmSync(folder, { recursive: true, force: true }) };
}

/** Programs on Windows end their lines in CR LF, and output items know only LF. */
export function withPlainLineEnds(printed: string): string {
  return printed.replaceAll('\r\n', '\n');
}

export interface ShellOptions {
  /** Files to connect to the command. */
  readonly input?: string;
  readonly output?: string;
  readonly directory?: string;
}

/** Runs a command to its end, and returns what it printed unless that went to `output`. */
export function runShell(command: string, { input, output, directory }: ShellOptions): string {
  const descriptors = [input && fs.openSync(input, 'r'), output && fs.openSync(output, 'w')];
  try {
    const { status, stdout, stderr, error } = builtIn('child_process').spawnSync(command, {
      shell: true,
      windowsHide: true,
      cwd: directory,
      encoding: 'utf8',
      maxBuffer: MAX_OUTPUT_BYTES,
      stdio: [descriptors[0] || 'ignore', descriptors[1] || 'pipe', 'pipe'],
    });
    if (status === 0) return withPlainLineEnds(stdout ?? '');
    const detail = stderr?.trim().slice(0, MAX_MESSAGE_LENGTH) || error?.message || `it ended with status ${status}`;
    throw new UserError(`The shell command "${command.trim()}" failed: ${detail}`);
  } finally {
    for (const descriptor of descriptors) if (descriptor) fs.closeSync(descriptor);
  }
}
