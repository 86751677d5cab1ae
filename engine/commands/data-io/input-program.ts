// An input program is a list of transformations that runs again and again, making cases until something ends the file.
import { Dictionary } from '../../data/dictionary';
import { activeDataset, noActiveDataset } from '../../runtime/active-dataset';
import { command, transformation } from '../../runtime/command';
import { runInputProgram } from '../../runtime/input-program';
import type { Session } from '../../runtime/session';
import { UserError } from '../../values/user-error';
import { isScratch } from '../../values/variable';
import { changeInputProgram, inputProgramOf, type InputProgramBlock } from './input-state';
import { readingFrom } from './reading/data-file';
import { inheritFilesWritten } from './writing/destination';

export const inputProgram = command({
  name: 'INPUT PROGRAM',
  kind: 'definition',
  summary: 'Starts a program of transformations and DATA LIST commands that builds the cases of a new dataset.',
  example: 'INPUT PROGRAM.\nLOOP id = 1 TO 100.\nEND CASE.\nEND LOOP.\nEND FILE.\nEND INPUT PROGRAM.',
  parse() {},
  execute(_, session) {
    session.openData(Dictionary.of([], { encoding: session.settings.encoding }));
    const location = session.command?.location;
    const block: InputProgramBlock = {
      command: 'INPUT PROGRAM',
      closer: 'END INPUT PROGRAM',
      location,
      files: [],
      canEnd: false,
    };
    session.active = { ...session.active, blocks: [block] };
  },
});

function finishInputProgram(session: Session): void {
  const { dictionary, transformations, blocks, name } = session.active;
  const { files, canEnd } = inputProgramOf(session);
  const open = blocks.slice(1).at(-1);
  if (open) throw new UserError(`A ${open.command} in the input program is still open. Add ${open.closer}.`);
  if (!canEnd) throw new UserError('The input program would never end. It needs a DATA LIST or an END FILE.');
  if (dictionary.variables.every(isScratch)) throw new UserError('The input program creates no variables.');
  const inline = files.find((file) => !file.handle);
  const source = readingFrom(inline, (limit) => runInputProgram(transformations, dictionary, limit));
  inheritFilesWritten(source, transformations);
  session.active = activeDataset(dictionary, source, name);
}

export const endInputProgram = command({
  name: 'END INPUT PROGRAM',
  kind: 'input',
  summary: 'Ends an input program, which runs when the data are first needed.',
  parse() {},
  execute: (_, session) => finishInputProgram(session),
  recover(session) {
    if (session.inInputProgram) session.active = noActiveDataset(session.settings.encoding, session.active.name);
  },
});

export const endCase = transformation({
  name: 'END CASE',
  kind: 'input',
  summary:
    'Adds the current values to the dataset as a case. An input program without it makes one case each time through.',
  parse: () => (program) => program.add(program.endCase()),
});

export const endFile = transformation({
  name: 'END FILE',
  kind: 'input',
  summary: 'Stops an input program from making more cases.',
  parse(_, session) {
    changeInputProgram(session, { canEnd: true });
    return (program) => program.add(program.endFile());
  },
});
