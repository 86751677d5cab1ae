// The cases that are syntax: commands, expressions, macros and the matrix language.
import fs from 'node:fs';
import { describeCommands } from '../../engine/commands/catalogue';
import { DISTRIBUTION_FUNCTIONS } from '../../engine/syntax/distribution-catalogue';
import { FUNCTIONS } from '../../engine/syntax/function-catalogue';
import type { FunctionDeclaration, ParameterType } from '../../engine/syntax/function-declaration';
import { MATRIX_FUNCTIONS, MATRIX_STATEMENTS } from '../../engine/syntax/matrix-catalogue';
import { filesUnder, readSamples } from './corpus';
import type { Dice } from './dice';
import { FORMATS, NUMBERS, STRINGS, SyntaxMutator } from './mutate-syntax';
import { EXTREMES, type Case, type Job } from './protocol';
import type { Sandbox } from './sandbox';

const MACRO_WORDS =
  `!BLANKS !CONCAT !EVAL !HEAD !INDEX !LENGTH !NULL !QUOTE !SUBSTR !TAIL !UNQUOTE !UPCASE !DO !DOEND !IF
  !THEN !ELSE !IFEND !LET !BREAK !TO !BY !IN !1 !2 !* !a !m !TOKENS !CMDEND !ENCLOSE !CHAREND !DEFAULT !NOEXPAND
  !OFFEXPAND !ONEXPAND !ENDDEFINE`.split(/\s+/);
const MATRICES = `{} {2,1;1,3} {1,2;2,4} {0,0;0,0} {1,2,3} {3;1;2} {1,2,3;4,5,6} {1e308,1;1,-1e308} {1e-300,0;0,1e300}
  {0,1;-1,0} {1:9} IDENT(4) MAKE(0,3,1) 'text'`.split(/\s+/);
const OPERATORS = '+ - * / ** < = AND OR'.split(' ');

function call(functions: readonly FunctionDeclaration[], dice: Dice, argument: (type: ParameterType) => string) {
  const { name, parameters, required, takesValidCount } = dice.pick(functions);
  const given = parameters.slice(0, required + dice.below(parameters.length - required + 1));
  const count = takesValidCount && dice.oneIn(3) ? `.${dice.pick(NUMBERS)}` : '';
  return `${name}${count}(${given.map(({ type }) => argument(type)).join(', ')})`;
}

function expression(dice: Dice, type: ParameterType, depth: number): string {
  if (type.endsWith('format')) return dice.pick(FORMATS);
  if (type === 'variable') return dice.pick(['x', 'g', 's', 'none']);
  const isString = type === 'string';
  if (!depth)
    return dice.pick(
      isString
        ? [...STRINGS, 's', 't']
        : dice.pick([NUMBERS, NUMBERS, ['x', 'g', 'w', 'd', 'huge', 'tiny', '$SYSMIS']]),
    );
  const operand = (wanted: ParameterType) => expression(dice, wanted, dice.oneIn(4) ? depth - 1 : 0);
  if (!isString && dice.oneIn(8)) return `(${operand(type)} ${dice.pick(OPERATORS)} ${operand(type)})`;
  return call(
    FUNCTIONS.filter(({ result }) => (result === 'string') === isString),
    dice,
    operand,
  );
}

function matrixExpression(dice: Dice, depth: number): string {
  if (!depth) return dice.pick(dice.pick([MATRICES, NUMBERS]));
  const operand = () => matrixExpression(dice, dice.oneIn(4) ? depth - 1 : 0);
  if (dice.oneIn(5)) return `(${operand()} ${dice.pick([...OPERATORS, '&*', '&/', '&**'])} ${operand()})`;
  if (dice.oneIn(8))
    return dice.pick([`m(${operand()}, ${operand()})`, `{${operand()}:${operand()}}`, `{${operand()}; ${operand()}}`]);
  return call(dice.oneIn(6) ? DISTRIBUTION_FUNCTIONS : MATRIX_FUNCTIONS, dice, operand);
}

export async function syntaxTargets(sandbox: Sandbox, { corpus, samples }: Job) {
  const commands = (await describeCommands()).flatMap((group) => group.commands);
  const read = (name: string) => readSamples(corpus, name);
  const more = filesUnder(samples).filter((file) => file.endsWith('.sps'));
  const procedures = read('procedures');
  const general = new SyntaxMutator(
    [...read('commands'), ...procedures, ...procedures, ...more.map((file) => fs.readFileSync(file, 'utf8'))],
    commands,
  );
  const situations = read('situations');
  const extremes = read('extremes');
  const macros = new SyntaxMutator(read('macros'), commands, MACRO_WORDS);
  const matrix = new SyntaxMutator(
    read('matrix'),
    MATRIX_STATEMENTS,
    MATRIX_FUNCTIONS.map(({ name }) => name),
  );
  const asCase =
    (write: (dice: Dice, number: number) => string) =>
    (dice: Dice, number: number): Case => {
      const input = `${write(dice, number)}\n`;
      return { input, extension: 'sps', run: async () => !(await sandbox.run(input)).length };
    };
  return {
    syntax: asCase((dice) => `${dice.oneIn(2) ? dice.pick(situations) : ''}\n${general.mutate(dice)}\nEXECUTE.`),
    [EXTREMES]: asCase((_, number) => extremes[number % extremes.length]),
    macros: asCase((dice) => macros.mutate(dice)),
    expressions: asCase((dice) => {
      const [target, type] = dice.oneIn(5) ? (['t', 'string'] as const) : (['x', 'number'] as const);
      const text = `COMPUTE ${target} = ${expression(dice, type, 3)}.`;
      return `N OF CASES 4.\n${dice.oneIn(5) ? new SyntaxMutator([text], commands).mutate(dice) : text}\nLIST ${target}.`;
    }),
    matrix: asCase((dice) =>
      dice.oneIn(2)
        ? matrix.mutate(dice)
        : `MATRIX.\nCOMPUTE m = {1,2;3,4}.\nCOMPUTE r = ${matrixExpression(dice, 3)}.\nDO IF NROW(r) * NCOL(r) < 500.\nPRINT r.\nEND IF.\nEND MATRIX.`,
    ),
  };
}
