// A file is written as a hidden draft beside its target. A process that is killed cannot remove its draft, so the name
// says which process on which machine made it, and a later save can tell an abandoned draft from one in use.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { errorCode } from './file-fault';

/** Leaves room for the rest of a draft's name within the 255 bytes that file systems allow. */
const MAX_STEM_CHARACTERS = 40;
const DRAFT_ENDING = /^(\d+)-[\da-z]+\.tmp$/;

let machine: string | undefined;

/** Linux containers may share their host's name and still number their processes apart. */
function processNamespace(): string {
  try {
    return process.platform === 'linux' ? fs.readlinkSync('/proc/self/ns/pid') : '';
  } catch {
    return '';
  }
}

/** Computers share folders, and a process's number means nothing on another. The hash is FNV-1a. */
function machineTag(): string {
  const bytes = Buffer.from(os.hostname() + processNamespace());
  return bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193) >>> 0, 0x811c9dc5).toString(36);
}

function draftPrefix(target: string): string {
  const stem = [...path.basename(target)].slice(0, MAX_STEM_CHARACTERS).join('');
  return `.${stem}.ogive-${(machine ??= machineTag())}-`;
}

export function newDraftPath(target: string): string {
  const unique = Math.floor(Math.random() * 2 ** 40).toString(36);
  return path.join(path.dirname(target), `${draftPrefix(target)}${process.pid}-${unique}.tmp`);
}

/** Signal 0 only asks, on every system. Another user's process gives EPERM, and is alive. */
function isGone(processId: number): boolean {
  try {
    process.kill(processId, 0);
    return false;
  } catch (error) {
    return errorCode(error) === 'ESRCH';
  }
}

/** The drafts of a file that were left by processes of this machine which have ended. */
export function abandonedDrafts(target: string): string[] {
  const [folder, prefix] = [path.dirname(target), draftPrefix(target)];
  const isAbandoned = (name: string): boolean => {
    const match = name.startsWith(prefix) ? DRAFT_ENDING.exec(name.slice(prefix.length)) : null;
    return match !== null && isGone(Number(match[1]));
  };
  return fs
    .readdirSync(folder)
    .filter(isAbandoned)
    .map((name) => path.join(folder, name));
}
