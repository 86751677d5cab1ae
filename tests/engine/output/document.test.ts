import { expect, test } from 'vitest';
import {
  addGroup,
  addNote,
  EMPTY_DOCUMENT,
  groupLabel,
  itemLabel,
  moveEntry,
  moveGroup,
  remove,
  rename,
  select,
} from '../../../engine/output/document';
import { logText } from '../../../engine/output/item';

const logs = (...labels: string[]) => labels.map((label) => logText('', label));
// The groups have the ids 1 and 4, and their entries 2, 3 and 5.
const document = addGroup(addGroup(EMPTY_DOCUMENT, logs('a', 'b'), { command: 'T-TEST', syntax: '' }), logs('c'), {
  command: 'ONEWAY',
  syntax: '',
});
const outline = ({ groups }) =>
  groups.map((group) => `${groupLabel(group)}: ${group.entries.map(({ item }) => itemLabel(item)).join(' ')}`);

test.each([
  ['nothing', document, ['T-Test: a b', 'One-Way ANOVA: c']],
  ['a note after an entry', addNote(document, 'x', 2), ['T-Test: a Note b', 'One-Way ANOVA: c']],
  ['a note after a group', addNote(document, 'x', 1), ['T-Test: a b', 'Note: Note', 'One-Way ANOVA: c']],
  ['renaming', rename(rename(document, 4, 'Pay'), 3, 'z'), ['T-Test: a z', 'Pay: c']],
  ['removing', remove(document, new Set([2, 5])), ['T-Test: b']],
  ['selecting', select(document, new Set([3, 4])), ['T-Test: b', 'One-Way ANOVA: c']],
  ['moving a group', moveGroup(document, 1, 1), ['One-Way ANOVA: c', 'T-Test: a b']],
  ['moving an entry', moveEntry(document, 2, 1, 1), ['T-Test: b a', 'One-Way ANOVA: c']],
  ["moving a group's last entry", moveEntry(document, 5, 1, 1), ['T-Test: a c b']],
])('the outline after %s', (_name, changed, expected) => expect(outline(changed)).toEqual(expected));
