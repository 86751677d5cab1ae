// Transformations that drop cases.
import type { Transformation } from '../../expressions/case-program';
import { parseTest } from '../../expressions/expression';
import { transformation } from '../../runtime/command';
import type { Session } from '../../runtime/session';

export const selectIf = transformation({
  name: 'SELECT IF',
  summary: 'Keeps the cases in which a condition is true and deletes the rest, for good unless it follows TEMPORARY.',
  usage: 'condition',
  example: 'SELECT IF age >= 18 AND NOT MISSING(income).',
  async parse(cursor, session) {
    const condition = await parseTest(cursor, session);
    return (program) => program.add(`if (!${condition(program)}) ${program.dropCase()}`);
  },
});

function sampleFraction(session: Session, fraction: number): Transformation {
  return (program) =>
    program.add(`if (${program.constant(session.random)}.uniform() > ${fraction}) ${program.dropCase()}`);
}

/** Knuth's selection sampling: each case is taken with the chance wanted / remaining. */
function sampleExactly(session: Session, size: number, population: number): Transformation {
  return (program) => {
    const [wanted, remaining] = [program.local(String(size)), program.local(String(population))];
    const draw = `${program.constant(session.random)}.uniform()`;
    program.add(`if (${wanted} === 0 || ${remaining}-- * ${draw} >= ${wanted}) ${program.dropCase()} ${wanted}--;`);
  };
}

export const sample = transformation({
  name: 'SAMPLE',
  summary: 'Keeps a random sample: about a fraction of the cases, or exactly so many of the first so many.',
  usage: 'fraction | size FROM count',
  keywords: ['FROM'],
  example: 'SET SEED=2024.\nSAMPLE 50 FROM 200.',
  parse(cursor, session) {
    if (!cursor.is('FROM', 1)) return sampleFraction(session, cursor.number({ above: 0, below: 1 }));
    const size = cursor.integer({ min: 1 });
    cursor.expect('FROM');
    return sampleExactly(session, size, cursor.integer({ min: size }));
  },
});
