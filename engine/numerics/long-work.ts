// Arithmetic that can take minutes counts its work here, so that whoever runs it gets a regular chance to stop it.

const OPERATIONS_BETWEEN_PAUSES = 1e7;

let operations = 0;
let pause: (() => void) | undefined;

/** `action` may throw to abandon the work. */
export function duringLongWork(action: (() => void) | undefined): void {
  pause = action;
}

/** `count` is a rough number of multiplications. */
export function countWork(count: number): void {
  if ((operations += count) < OPERATIONS_BETWEEN_PAUSES) return;
  operations = 0;
  pause?.();
}
