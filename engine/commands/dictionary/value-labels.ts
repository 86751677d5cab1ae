import { immediate, type Command } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';
import { cutString, fitString } from '../../values/encoding';
import { trimPadding, type Value } from '../../values/value';
import { isNumeric, type Variable } from '../../values/variable';
import { changeVariables } from './variable-properties';
import { parseNumberFor } from './written-value';

/** The most that a .sav file holds. */
const MAX_LABEL_BYTES = 255;

function parseLabels(cursor: Cursor, session: Session, first: Variable): [Value, string][] {
  const labels: [Value, string][] = [];
  while (cursor.isString() || cursor.isNumber()) {
    // SPSS takes an unquoted number for a string variable as its digits.
    const value = isNumeric(first)
      ? parseNumberFor(cursor, first, session.settings.formats)
      : trimPadding(cursor.isString() ? cursor.string() : String(cursor.number()));
    cursor.match(',');
    const start = cursor.position;
    const label = cursor.isName() ? cursor.name() : cursor.string('a quoted label');
    const kept = cutString(label, MAX_LABEL_BYTES, session.dictionary.encoding);
    if (kept !== label) session.warn(`This label was cut to ${MAX_LABEL_BYTES} bytes.`, cursor.location(start));
    labels.push([value, kept]);
    cursor.match(',');
  }
  return labels;
}

function labelsCommand(name: string, summary: string, keepOld: boolean): Command {
  return immediate({
    name,
    kind: 'transformation',
    summary,
    usage: "var_list value 'label' ... [/var_list value 'label' ...] ...",
    example: `${name} sex 1 'Male' 2 'Female'.`,
    run(cursor, session) {
      const { encoding } = session.dictionary;
      const parseChange = ([first]: readonly Variable[]) => {
        const labels = parseLabels(cursor, session, first);
        return (variable: Variable) => {
          const valueLabels = new Map(keepOld ? variable.valueLabels : []);
          for (const [value, label] of labels) {
            valueLabels.set(typeof value === 'string' ? fitString(value, variable.width, encoding) : value, label);
          }
          return { valueLabels };
        };
      };
      changeVariables(cursor, session, parseChange, { type: 'same' });
    },
  });
}

export const valueLabels = labelsCommand(
  'VALUE LABELS',
  'Gives values the descriptions that tables show in their place, replacing any that the variables had.',
  false,
);

export const addValueLabels = labelsCommand(
  'ADD VALUE LABELS',
  'Adds or changes value labels, keeping the others.',
  true,
);
