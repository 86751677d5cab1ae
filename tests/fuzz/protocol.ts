// What the fuzzer's supervisor and its worker share. A case is made from its number alone, so it can be made again.

/** Cases take the targets in this order, over and over. Syntax has the most to cover, so it comes most often. */
export const TARGETS = ['syntax', 'expressions', 'syntax', 'macros', 'files', 'syntax', 'matrix', 'formats', 'files'];

/** Runs the samples of `corpus/extremes.sps` in turn, unchanged. */
export const EXTREMES = 'extremes';

/** Places in the shared array: the case being run, and a count that rises whenever Stop could have been heard. */
export const [CURRENT, HEARTBEAT] = [0, 1];

export interface Job {
  readonly targets: readonly string[];
  readonly first: number;
  readonly end: number;
  readonly scratch: string;
  readonly corpus: string;
  /** A folder of more data files and syntax to mutate. */
  readonly samples?: string;
  readonly state: Int32Array;
}

export interface Case {
  readonly input: string | Uint8Array;
  readonly extension: string;
  /** Throws on a fault. Resolves to whether the input was accepted without an error. */
  run(): Promise<boolean> | boolean;
}

export type Report =
  | ({ type: 'start' } & Omit<Case, 'run'>)
  | { type: 'pass'; target: string; accepted: boolean }
  | { type: 'fault'; text: string };

export function processorSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}
