import { Dictionary } from '../../data/dictionary';
import { command } from '../../runtime/command';

export const newFile = command({
  name: 'NEW FILE',
  kind: 'definition',
  summary: 'Starts afresh with no variables and no cases. A dataset that has a name stays open under it.',
  parse() {},
  execute: (_, session) => session.openData(Dictionary.of([], { encoding: session.settings.encoding })),
});
