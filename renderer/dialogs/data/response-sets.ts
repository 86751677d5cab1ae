import { foldName } from '../../../engine/values/names';
import { dialog } from '../framework/dialog';
import { custom, flag, type DataContext } from '../framework/fields';
import { command } from '../framework/syntax';
import { BLANK_SET, draftsOf, isBlankSet, setFault, setSyntax, type SetDraft } from './set-drafts';

/** The subcommands that turn the dataset's sets into these. */
function changes(drafts: readonly SetDraft[], data: DataContext): string[] {
  const [before, after] = [draftsOf(data), drafts.filter((set) => !isBlankSet(set))];
  const unchanged = new Set(before.map((set) => setSyntax(set, data)));
  const removed = before.filter((old) => !after.some(({ name }) => foldName(name) === foldName(old.name)));
  return [
    ...(removed.length ? [`DELETE NAME=[${removed.map(({ name }) => `$${name}`).join(' ')}]`] : []),
    ...after.map((set) => setSyntax(set, data)).filter((definition) => !unchanged.has(definition)),
  ];
}

export default dialog({
  title: 'Define Multiple Response Sets',
  summary: 'Groups the variables of a question that allows several answers, for tables.',
  command: 'MRSETS',
  formWidth: 560,
  height: 760,
  fields: {
    sets: custom<readonly SetDraft[]>('Sets', { initial: [BLANK_SET], component: () => import('./SetsField.svelte') }),
    display: flag('List the sets in the output', true),
  },
  current: (data) => ({ sets: data.dictionary.properties.responseSets.length ? draftsOf(data) : [BLANK_SET] }),
  fault({ sets, display }, data) {
    const defined = sets.filter((set) => !isBlankSet(set));
    const fault = defined.map((set) => setFault(set, data)).find(Boolean);
    if (fault) return fault;
    if (new Set(defined.map(({ name }) => foldName(name))).size < defined.length) return 'Two sets have the same name.';
    if (changes(sets, data).length > 0) return undefined;
    return defined.length ? !display && 'No set has been changed.' : setFault(BLANK_SET, data);
  },
  syntax: ({ sets, display }, data) =>
    command('MRSETS', changes(sets, data), display && !sets.every(isBlankSet) && 'DISPLAY NAME=ALL'),
});
