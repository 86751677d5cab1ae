// A shell command that runs while the engine keeps listening for Stop, and that can be ended with all that it started.
import { isUtf8 } from 'node:buffer';
import { spawn, spawnSync } from 'node:child_process';
import { reportProgress } from '../../data/progress';
import { withPlainLineEnds } from '../../files/text/shell-pipe';
import { decodeText } from '../../values/encoding';
import { encodingOfCodePage } from '../../values/encoding-names';

const MAX_OUTPUT_MEGABYTES = 64;
const MILLISECONDS_BETWEEN_LOOKS = 25;

export interface ShellResult {
  /** Its standard output, and then its standard error. */
  readonly printed: string;
  /** How it went wrong, to follow the command in a sentence. */
  readonly fault?: string;
}

/** The shell stays in our process group, so that Ctrl+C at a terminal reaches it. Its offspring must be looked up. */
function endProcessTree(root: number): void {
  if (process.platform === 'win32') {
    spawnSync('taskkill', ['/pid', `${root}`, '/t', '/f'], { windowsHide: true });
    return;
  }
  const listing = spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid='], { encoding: 'utf8' }).stdout ?? '';
  const processes = listing.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const tree = new Set([root]);
  for (const member of tree) for (const [id, parent] of processes) if (parent === member) tree.add(id);
  for (const id of tree) {
    try {
      process.kill(id, 'SIGKILL');
    } catch {
      // It has ended by itself, or belongs to another user.
    }
  }
}

function consoleCodePage(): number | undefined {
  if (process.platform !== 'win32') return undefined;
  const { stdout } = spawnSync('chcp', { shell: true, windowsHide: true, encoding: 'latin1' });
  return Number(stdout?.match(/\d+/g)?.at(-1)) || undefined;
}

/** Windows' own commands print in the console's code page, but many other programs there print UTF-8. */
export function decodePrinted(bytes: Buffer, codePage: () => number | undefined = consoleCodePage): string {
  const encoding = isUtf8(bytes) ? undefined : encodingOfCodePage(codePage() ?? 0);
  return withPlainLineEnds(encoding ? decodeText(bytes, encoding) : bytes.toString());
}

/** `deadline` is a time as `Date.now` gives it. Throws `Interrupted` if the user stops the command. */
export async function runInShell(line: string, directory: string, deadline: number): Promise<ShellResult> {
  const child = spawn(line, { shell: true, cwd: directory, stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true });
  const streams = [child.stdout, child.stderr].map((stream) => ({ stream, parts: [] as Buffer[] }));
  let watch: NodeJS.Timeout | undefined;
  const outcome = new Promise<string | undefined>((resolve, reject) => {
    let size = 0;
    for (const { stream, parts } of streams) {
      stream.on('data', (part: Buffer) => {
        if ((size += part.length) <= MAX_OUTPUT_MEGABYTES << 20) parts.push(part);
        else resolve(`was stopped after printing ${MAX_OUTPUT_MEGABYTES} MB`);
      });
    }
    child.on('error', (error) => resolve(`could not be run: ${error.message}`));
    child.on('close', (status, signal) => {
      if (signal) resolve(`was ended by the signal ${signal}`);
      else resolve(status ? `failed with exit status ${status}` : undefined);
    });
    watch = setInterval(() => {
      if (Date.now() >= deadline) resolve('was stopped at the time limit');
      try {
        reportProgress();
      } catch (interruption) {
        reject(interruption as Error);
      }
    }, MILLISECONDS_BETWEEN_LOOKS);
  });
  const fault = await outcome.finally(() => {
    clearInterval(watch);
    if (child.pid && child.exitCode === null && child.signalCode === null) endProcessTree(child.pid);
    for (const { stream } of streams) stream.destroy();
  });
  return { printed: streams.map(({ parts }) => decodePrinted(Buffer.concat(parts))).join(''), fault };
}
