// A topic's id is a command's name, or a function's name with `()` after it.

/** The matrix language has statements and functions with the names of others. */
export function matrixTopicId(name: string): string {
  return `MATRIX: ${name}`;
}
