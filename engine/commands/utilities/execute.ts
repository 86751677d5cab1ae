import { command } from '../../runtime/command';

export const execute = command({
  name: 'EXECUTE',
  kind: 'procedure',
  summary: 'Reads the data and runs the pending transformations.',
  parse: () => undefined,
  execute: (_, session) => void session.runPass(),
});
