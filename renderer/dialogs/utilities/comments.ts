import { dialog } from '../framework/dialog';
import { custom, flag, type CustomField, type DataContext } from '../framework/fields';
import { command, commands, listing, quote, type Part } from '../framework/syntax';

const component: CustomField['component'] = () => import('./CommentsField.svelte');
const linesOf = (comments: string): string[] => (comments.trim() ? comments.trimEnd().split(/\r\n?|\n/) : []);
const storedComments = ({ dictionary }: DataContext): string => dictionary.properties.documents.join('\n');

/** Lines added at the end get their own date. Any other change writes all the comments anew. */
function commentChanges(comments: string, data: DataContext): Part[] {
  const [before, after] = [linesOf(storedComments(data)), linesOf(comments)];
  const onlyAdds = before.every((line, i) => line === after[i]);
  const added = onlyAdds ? after.slice(before.length) : after;
  return [!onlyAdds && 'DROP DOCUMENTS.', added.length > 0 && listing('ADD DOCUMENT', added.map(quote))];
}

function changes(
  { title, comments, display }: { title: string; comments: string; display: boolean },
  data: DataContext,
): string {
  return commands(
    title !== (data.dictionary.properties.fileLabel ?? '') &&
      command(['FILE LABEL', quote(title.replace(/\s+/g, ' '))]),
    commentChanges(comments, data),
    display && 'DISPLAY DOCUMENTS.',
  );
}

export default dialog({
  title: 'Data File Comments',
  summary: 'Notes that are saved with the data, such as where they came from and what was cleaned.',
  command: 'ADD DOCUMENT',
  formWidth: 680,
  variableList: false,
  fields: {
    title: custom('File label', { initial: '', component, props: { oneLine: true } }),
    comments: custom('Comments', { initial: '', component }),
    display: flag('Show the comments in the output'),
  },
  current: (data) => ({ title: data.dictionary.properties.fileLabel ?? '', comments: storedComments(data) }),
  fault: (state, data) => !changes(state, data) && 'Nothing has been changed.',
  syntax: changes,
});
