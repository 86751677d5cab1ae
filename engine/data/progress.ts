// Long loops report here, about once per chunk. That drives progress bars, and is where a stopped command ends.
import { duringLongWork } from '../numerics/long-work';

/** Thrown through a command that the user stopped. */
export class Interrupted extends Error {}

/** It may throw `Interrupted`. The fraction is of the current pass, and undefined when the end is not known. */
export type ProgressListener = (fraction: number | undefined) => void;

let listener: ProgressListener | undefined;

export function setProgressListener(next: ProgressListener | undefined): void {
  listener = next;
  duringLongWork(next && reportProgress);
}

export function reportProgress(fraction?: number): void {
  listener?.(fraction);
}
