/** A file and how its records are laid out: what FILE HANDLE declares, or the defaults for a file named directly. */
export interface FileHandle {
  /** How messages and table titles name it: the handle's name, or the file's name in quotes. */
  readonly title: string;
  /** Absolute. For a pipe, the shell command. */
  readonly path: string;
  readonly isPipe?: boolean;
  readonly mode?: 'character' | 'image' | 'binary' | '360-fixed' | '360-variable' | '360-spanned';
  readonly recordLength?: number;
  readonly tabWidth?: number;
  readonly lineEnds?: 'lf' | 'crlf';
  readonly encoding?: string;
}
