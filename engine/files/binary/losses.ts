import { byteLength, cutString } from '../../values/encoding';
import { listSome } from '../data-file';

/** Collects what a format cannot hold, to give one warning for each kind of loss. */
export class Losses {
  private readonly subjects = new Map<string, Set<string>>();

  /** `what` is a sentence without its period. `subject` is where it happened, such as a variable's name. */
  add(what: string, subject?: string): void {
    const subjects = this.subjects.get(what) ?? new Set();
    this.subjects.set(what, subject === undefined ? subjects : subjects.add(subject));
  }

  /** Cuts a text to the bytes that its field has. `kind` is a plural, such as "Value labels". */
  cut(text: string, maxBytes: number, encoding: string, kind: string, subject?: string): string {
    if (byteLength(text, encoding) <= maxBytes) return text;
    this.add(`${kind} were cut to ${maxBytes} bytes`, subject);
    return cutString(text, maxBytes, encoding);
  }

  report(file: string, warn: (text: string) => void): void {
    for (const [what, subjects] of this.subjects) {
      warn(`In "${file}": ${what}${subjects.size ? `: ${listSome([...subjects])}` : ''}.`);
    }
  }
}
