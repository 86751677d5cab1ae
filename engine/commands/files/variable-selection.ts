// /DROP, /KEEP, /RENAME and /MAP, which the commands that read and write files share.
import type { Dataset } from '../../data/dataset';
import type { Dictionary } from '../../data/dictionary';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { parseRenames } from '../../syntax/renames';
import type { SubcommandHandlers, Subcommands } from '../../syntax/subcommands';
import { parseVariables } from '../../syntax/variable-lists';
import { isScratch } from '../../values/variable';
import { variableMapTable } from '../dictionary/modify-variables';

export const SELECTION_SUBCOMMANDS = {
  DROP: { usage: 'var_list', summary: 'Leaves variables out.' },
  KEEP: { usage: 'var_list', summary: 'Takes only these variables, in this order.' },
  RENAME: { usage: '(old_names = new_names) ...', summary: 'Gives variables other names.' },
  MAP: { summary: 'Lists the variables with their old and new names.' },
} as const satisfies Subcommands;

/** The subcommands act from left to right, each on what those before it left. */
export class VariableSelection {
  dictionary: Dictionary;
  private readonly original: Dictionary;
  private wantsMap = false;

  constructor(dictionary: Dictionary) {
    this.dictionary = this.original = dictionary.remove(dictionary.variables.filter(isScratch));
  }

  /** Spread these among a command's own, for `parseSubcommands`. */
  handlers(cursor: Cursor): SubcommandHandlers<typeof SELECTION_SUBCOMMANDS> {
    return {
      DROP: () => {
        const start = cursor.position;
        this.dictionary = this.dictionary.remove(parseVariables(cursor, this.dictionary));
        if (!this.dictionary.variables.length) cursor.fail('DROP would leave no variables.', start);
      },
      KEEP: () => (this.dictionary = this.dictionary.withVariables(parseVariables(cursor, this.dictionary))),
      RENAME: () => (this.dictionary = this.dictionary.update(parseRenames(cursor, this.dictionary))),
      MAP: () => (this.wantsMap = true),
    };
  }

  /** The chosen variables as a later version of the dictionary describes them, under their new names. */
  applyToDictionary(latest: Dictionary): Dictionary {
    if (this.dictionary === this.original) return latest.remove(latest.variables.filter(isScratch));
    const { variables } = this.dictionary;
    return latest.withVariables(
      variables.map((chosen) => ({ ...(latest.byId(chosen.id) ?? chosen), name: chosen.name })),
    );
  }

  apply(dataset: Dataset): Dataset {
    return dataset.withDictionary(this.applyToDictionary(dataset.dictionary));
  }

  /** Shows the table that /MAP asked for, if it did. */
  emitMap(session: Session): void {
    if (this.wantsMap) session.emit(variableMapTable(this.original, this.dictionary));
  }
}
