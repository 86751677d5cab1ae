// What main asks of a window. Every prompt is drawn by the window, so it is the same in both shells.
import type { Call } from '../../../engine/service/protocol/call';
import type { FileChoice } from './files';

export interface ConfirmButton {
  readonly id: string;
  readonly label: string;
  readonly variant?: 'primary' | 'danger';
}

export interface Confirmation {
  readonly title: string;
  readonly message: string;
  /** Shown verbatim in a box, such as a command or a path. */
  readonly detail?: string;
  /** A Cancel button is added to these. The primary one has the focus; without one, Cancel has. */
  readonly buttons: readonly ConfirmButton[];
}

export interface Prompt {
  readonly title: string;
  readonly message?: string;
  readonly label: string;
  readonly value?: string;
  readonly error?: string;
  readonly secret?: boolean;
  /** Offers these in place of free text. */
  readonly choices?: readonly { readonly value: string; readonly label: string }[];
  readonly accept: string;
}

/** Each gives undefined when the user cancels. */
export interface Questions {
  'ask.confirm': Call<Confirmation, string | undefined>;
  'ask.text': Call<Prompt, string | undefined>;
  'ask.file': Call<FileChoice & { readonly folder: string }, string | undefined>;
  /** Has the window hand over what it still holds (text being typed, a cell being edited) before a save or a close. */
  'window.settle': Call<void>;
}
