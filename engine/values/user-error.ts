/** A place in a syntax or data file. Lines and columns count from 1, and the end is inclusive. */
export interface SourceLocation {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  readonly endLine?: number;
  readonly endColumn?: number;
  /** For text that a macro produced: the calls that led to it, innermost first. */
  readonly expandedFrom?: readonly { readonly macro: string; readonly location: SourceLocation }[];
}

/** A fault in what the user gave us. Its message is shown as it is, so it says the cause and the way out. */
export class UserError extends Error {
  constructor(
    message: string,
    readonly location?: SourceLocation,
  ) {
    super(message);
  }
}

/** Writes a location as compilers do: `survey.sps:12.24-12.28`. */
export function describeLocation({ file, line, column, endLine, endColumn }: SourceLocation): string {
  if (line === undefined) return file;
  if (column === undefined) return `${file}:${line}${endLine && endLine !== line ? `-${endLine}` : ''}`;
  const spansMore = endColumn !== undefined && ((endLine ?? line) !== line || endColumn > column);
  return `${file}:${line}.${column}${spansMore ? `-${endLine ?? line}.${endColumn}` : ''}`;
}
