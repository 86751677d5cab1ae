// Collects the source that transformations emit, and wraps it in a loop over cases. The current case lives in two
// arrays, so that the statements can be spread over short functions: V8 takes seconds to optimise one long function,
// starts again whenever a rare branch is first taken, and gives up beyond a few hundred commands.
import type { Dictionary } from '../data/dictionary';
import { reportProgress } from '../data/progress';
import type { CaseProgram } from '../expressions/case-program';
import { isNumeric, isScratch, type Variable, type VariableId } from '../values/variable';

/** A variable that the program uses. */
export interface Slot {
  readonly variable: Variable;
  readonly identifier: string;
  written: boolean;
}

const HEARTBEAT_MASK = 0xfffff;
/** The characters of source after which a function ends, as soon as no block is open. */
const ROUTINE_LENGTH = 1500;

export const blankSource = (variable: Variable): string => (isNumeric(variable) ? 'NaN' : "''");

export class ProgramWriter implements CaseProgram {
  readonly slots = new Map<VariableId, Slot>();
  readonly caseNumber: string;
  dropsCases = false;
  endsCases = false;
  private readonly constants: unknown[] = [];
  private readonly declarations: string[] = [];
  private readonly body: string[] = [];
  private readonly routines: string[] = [];
  private readonly lagUpdates: string[] = [];
  private readonly lags = new Map<string, string>();
  private readonly startActions: (() => void)[] = [];
  private readonly endActions: ((completed: boolean) => void)[] = [];

  /** The loop around the body must keep `kept` and `seen`, the counts of earlier cases, and label itself `cases`. */
  constructor(
    private readonly dictionary: Dictionary,
    numberCasesBy: 'kept' | 'seen' = 'kept',
  ) {
    this.caseNumber = `(${numberCasesBy} + 1)`;
  }

  private slot(variable: Variable): Slot {
    let slot = this.slots.get(variable.id);
    if (!slot) {
      slot = {
        variable: this.latest(variable),
        identifier: `${isNumeric(variable) ? 'numbers' : 'strings'}[${this.slots.size}]`,
        written: false,
      };
      this.slots.set(variable.id, slot);
    }
    return slot;
  }

  read(variable: Variable): string {
    return this.slot(variable).identifier;
  }

  write(variable: Variable): string {
    const slot = this.slot(variable);
    slot.written = true;
    return slot.identifier;
  }

  lag(variable: Variable, distance: number): string {
    const key = `${variable.id} ${distance}`;
    let source = this.lags.get(key);
    if (!source) {
      // Each entry of the ring is read just before it is overwritten, `distance` cases after it was stored.
      source =
        distance === 1
          ? this.local(blankSource(variable))
          : `${this.local(`new Array(${distance}).fill(${blankSource(variable)})`)}[kept % ${distance}]`;
      this.lagUpdates.push(`${source} = ${this.read(variable)};`);
      this.lags.set(key, source);
    }
    return source;
  }

  latest(variable: Variable): Variable {
    return this.dictionary.byId(variable.id) ?? variable;
  }

  constant(value: unknown): string {
    const index = this.constants.push(value) - 1;
    this.declarations.push(`const k${index} = constants[${index}];`);
    return `k${index}`;
  }

  local(initial = '0'): string {
    const identifier = `t${this.declarations.length}`;
    this.declarations.push(`let ${identifier} = ${initial};`);
    return identifier;
  }

  temporary(index: number): string {
    return `u${index}`;
  }

  add(source: string): void {
    this.body.push(source);
  }

  dropCase(): string {
    this.dropsCases = true;
    return 'continue cases;';
  }

  heartbeat(): string {
    return `if (((beats = (beats + 1) | 0) & ${HEARTBEAT_MASK}) === 0) reportProgress();`;
  }

  endCase(): string {
    this.endsCases = true;
    return END_CASE_MARK;
  }

  endFile(): string {
    return 'break cases;';
  }

  onStart(action: () => void): void {
    this.startActions.push(action);
  }

  onEnd(action: (completed: boolean) => void): void {
    this.endActions.push(action);
  }

  /** Whether a variable that is not read from the data keeps its value between cases. */
  persists({ variable }: Slot): boolean {
    return isScratch(variable) || variable.leave === true;
  }

  /** The statements of the transformations, with `endCase` where they asked for it. */
  bodySource(endCase: string): string {
    return this.body.join('\n').replaceAll(END_CASE_MARK, () => endCase);
  }

  /**
   * Puts the statements of the transformations, with others before and after, in functions of their own, and returns the
   * calls. The statements can use the caller's `row` and `count`.
   */
  routineCalls(before: readonly string[], after: readonly string[]): string {
    const calls = groupStatements([...before, ...this.body, ...after]).map((statements) => {
      const name = `routine${this.routines.length}`;
      const body = `${declareTemporaries(statements)} cases: do { ${statements} return true; } while (false); return false;`;
      this.routines.push(`const ${name} = (row, count) => { ${body} };`);
      return `if (!${name}(row, count)) continue cases;`;
    });
    return calls.join('\n');
  }

  /** The statements that finish a case that is kept. */
  keepCaseSource(): string {
    return `${this.lagUpdates.join(' ')} kept++;`;
  }

  /** Compiles and runs a loop, which can use the constants, the locals and the variables' identifiers. */
  run(loop: string): void {
    const slots = [...this.slots.values()];
    const numbers = Float64Array.from(slots, (slot) => (this.persists(slot) ? 0 : NaN));
    const arrays = `const numbers = ${this.constant(numbers)}, strings = ${this.constant(slots.map(() => ''))};`;
    const counters = "'use strict'; let kept = 0, seen = 0, beats = 0;";
    const source = [counters, ...this.declarations, arrays, ...this.routines, declareTemporaries(loop), loop];
    const compiled = new Function('constants', 'reportProgress', source.join('\n'));
    let completed = false;
    try {
      for (const action of this.startActions) action();
      compiled(this.constants, reportProgress);
      completed = true;
    } finally {
      finishAll(this.endActions, completed);
    }
  }
}

function declareTemporaries(source: string): string {
  const used = new Set(source.match(/\bu\d+\b/g));
  return used.size ? `let ${[...used].join(', ')};` : '';
}

/** Joins statements into runs of about `ROUTINE_LENGTH`. Braces can be counted, since no user's text is in the source. */
function groupStatements(statements: readonly string[]): string[] {
  const groups = [''];
  let depth = 0;
  for (const statement of statements) {
    if (depth === 0 && groups.at(-1)!.length > ROUTINE_LENGTH) groups.push('');
    groups[groups.length - 1] += `${statement}\n`;
    depth += statement.split('{').length - statement.split('}').length;
  }
  return groups;
}

/** Stands for the statements of END CASE until all the variables are known. */
const END_CASE_MARK = '/*end case*/';

/** Calls every action even when one fails, so that none leaves a file open. */
function finishAll(actions: readonly ((completed: boolean) => void)[], completed: boolean): void {
  const faults: unknown[] = [];
  for (const action of actions) {
    try {
      action(completed && !faults.length);
    } catch (error) {
      faults.push(error);
    }
  }
  if (completed && faults.length) throw faults[0];
}
