import type { Dataset } from '../data/dataset';
import { DatasetBuilder } from '../data/dataset-builder';
import type { Dictionary } from '../data/dictionary';
import type { Transformation } from '../expressions/case-program';
import { isNumeric } from '../values/variable';
import { blankSource, ProgramWriter } from './program-writer';

/** Makes cases by running transformations over and over, until one ends the file or `limit` cases are made. */
export function runInputProgram(
  transformations: readonly Transformation[],
  dictionary: Dictionary,
  limit: number,
): Dataset {
  const program = new ProgramWriter(dictionary);
  for (const transformation of transformations) transformation(program);

  const builder = new DatasetBuilder(dictionary);
  const target = program.constant(builder);
  const stores = dictionary.variables.map((variable, i) => {
    const buffer = program.constant(isNumeric(variable) ? builder.numbers[i] : builder.strings[i]);
    return `${buffer}[${target}.row] = ${program.read(variable)};`;
  });
  const resets = [...program.slots.values()]
    .filter((slot) => !program.persists(slot))
    .map(({ identifier, variable }) => `${identifier} = ${blankSource(variable)};`)
    .join(' ');
  const endCase = `{
    ${stores.join(' ')} ${target}.endCase();
    ${program.keepCaseSource()}
    if (kept >= ${limit}) break cases;
    ${resets}
  }`;
  // With END CASE, a case may be built over several turns of the loop, so only ending it clears the variables.
  program.run(`
    cases: for (;;) {
      ${program.heartbeat()}
      ${program.endsCases ? '' : resets}
      ${program.bodySource(endCase)}
      ${program.endsCases ? '' : endCase}
    }`);
  return builder.finish();
}
