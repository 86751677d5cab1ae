// Turns DO IF and LOOP into jumps within one flat list of steps, so that running a program needs no recursion.
import { reportProgress } from '../../../data/progress';
import type { Cursor } from '../../../syntax/cursor';
import type { ScriptCommand } from '../../../syntax/script';
import { countOf } from '../../../values/count-of';
import { UserError } from '../../../values/user-error';
import { compileExpression, type Expression } from './expressions';
import { toInteger, toScalar } from './operand';
import type { Program, Slot } from './program';

/** A place among the steps, which may be filled in after the jumps to it are made. */
export interface Label {
  step: number;
}

export interface Step {
  readonly source: ScriptCommand;
  /** Returns where to go, unless that is the next step. */
  readonly run: () => Label | void | Promise<void>;
  /** Where to go if it fails: past a block whose condition has no value. */
  readonly escape?: Label;
}

/** DO IF, LOOP and their partners do not match up, so no part of the program can be trusted. */
export class StructureError extends UserError {}

interface Block {
  readonly source: ScriptCommand;
  readonly end: Label;
}

interface Choice extends Block {
  readonly kind: 'DO IF';
  /** Where a false condition leads. Absent after ELSE. */
  otherwise?: Label;
}

interface Loop extends Block {
  readonly kind: 'LOOP';
  readonly top: Label;
}

interface IndexClause {
  readonly slot: Slot;
  readonly bounds: readonly [first: Expression, last: Expression, step: Expression];
}

const MAX_BLOCK_NESTING = 1000;
const MILLISECONDS_BETWEEN_REPORTS = 20;
const MAX_TURNS_BETWEEN_LOOKS = 256;
const CLOSERS = { 'DO IF': 'END IF', LOOP: 'END LOOP' } as const;

export class Flow {
  readonly steps: Step[] = [];
  private readonly open: (Choice | Loop)[] = [];

  constructor(private readonly program: Program) {}

  doIf(cursor: Cursor, source: ScriptCommand): void {
    this.branch(cursor, source, this.enter<Choice>({ kind: 'DO IF', source, end: { step: 0 } }));
  }

  elseIf(cursor: Cursor, source: ScriptCommand): void {
    this.branch(cursor, source, this.endBranch(source));
  }

  otherwise(source: ScriptCommand): void {
    this.endBranch(source);
  }

  endIf(source: ScriptCommand): void {
    const { end, otherwise } = this.innermost('DO IF', source) as Choice;
    this.open.pop();
    for (const label of [end, otherwise]) if (label) label.step = this.steps.length;
  }

  loop(cursor: Cursor, source: ScriptCommand): void {
    const { end, top } = this.enter<Loop>({ kind: 'LOOP', source, end: { step: 0 }, top: { step: 0 } });
    this.guard(source, end, () => {
      const index = cursor.is('=', 1) ? this.indexClause(cursor) : undefined;
      const condition = cursor.match('IF') ? this.condition(cursor) : undefined;
      cursor.expectEnd();
      const { start, turn } = this.counter(source, index, condition);
      this.steps.push({ source, escape: end, run: start });
      top.step = this.steps.length;
      this.steps.push({ source, escape: end, run: () => (turn() ? undefined : end) });
    });
  }

  endLoop(cursor: Cursor, source: ScriptCommand): void {
    const { end, top } = this.innermost('LOOP', source) as Loop;
    this.open.pop();
    end.step = this.steps.length + 1;
    this.guard(source, end, () => {
      const condition = cursor.match('IF') ? this.condition(cursor) : undefined;
      this.steps.push({ source, run: () => (condition?.() ? end : top) });
    });
  }

  leaveLoop(cursor: Cursor, source: ScriptCommand): void {
    const loop =
      this.open.filter(({ kind }) => kind === 'LOOP').at(-1) ?? cursor.fail('BREAK belongs inside a LOOP.', 0);
    this.steps.push({ source, run: () => loop.end });
  }

  expectClosed(): void {
    const block = this.open.at(-1);
    if (block) throw new StructureError(`This ${block.kind} has no ${CLOSERS[block.kind]}.`, block.source.location);
  }

  private enter<Kind extends Choice | Loop>(block: Kind): Kind {
    if (this.open.push(block) <= MAX_BLOCK_NESTING) return block;
    throw new StructureError(`DO IF and LOOP can be nested at most ${MAX_BLOCK_NESTING} deep.`, block.source.location);
  }

  private innermost(kind: keyof typeof CLOSERS, { location }: ScriptCommand): Choice | Loop {
    const block = this.open.at(-1);
    if (block?.kind === kind) return block;
    if (!block) throw new StructureError(`There is no ${kind} for this to belong to.`, location);
    const { line } = block.source.location;
    throw new StructureError(
      `The ${block.kind} on line ${line} needs its ${CLOSERS[block.kind]} before this.`,
      location,
    );
  }

  /** If a block's own statement cannot be compiled, the rest of the block is jumped over. */
  private guard(source: ScriptCommand, end: Label, compile: () => void): void {
    try {
      compile();
    } catch (error) {
      this.steps.push({ source, run: () => end });
      throw error;
    }
  }

  private condition(cursor: Cursor): () => boolean {
    const expression = compileExpression(cursor, this.program);
    cursor.expectEnd();
    return () => toScalar(expression(), 'The condition') > 0;
  }

  private branch(cursor: Cursor, source: ScriptCommand, block: Choice): void {
    const otherwise = (block.otherwise = { step: 0 });
    this.guard(source, block.end, () => {
      const condition = this.condition(cursor);
      this.steps.push({ source, escape: block.end, run: () => (condition() ? undefined : otherwise) });
    });
  }

  private endBranch(source: ScriptCommand): Choice {
    const block = this.innermost('DO IF', source) as Choice;
    if (!block.otherwise) throw new StructureError('Only END IF can follow the ELSE of a DO IF.', source.location);
    block.otherwise.step = this.steps.push({ source, run: () => block.end });
    block.otherwise = undefined;
    return block;
  }

  private indexClause(cursor: Cursor): IndexClause {
    const slot = this.program.slot(cursor.name('a name for the index'));
    cursor.expect('=');
    const first = compileExpression(cursor, this.program);
    cursor.expect('TO');
    const last = compileExpression(cursor, this.program);
    return { slot, bounds: [first, last, cursor.match('BY') ? compileExpression(cursor, this.program) : () => 1] };
  }

  /** `turn` sets the index and says whether the body is to run again. */
  private counter(
    source: ScriptCommand,
    index?: IndexClause,
    condition?: () => boolean,
  ): { start(): void; turn(): boolean } {
    const { session } = this.program;
    const { maxLoops } = session.settings;
    const keepAlive = progressReporter();
    let [first, step, count, turns, hasWarned] = [0, 0, Infinity, 0, false];
    return {
      start() {
        turns = 0;
        if (!index) return;
        first = toInteger(index.bounds[0](), 'The first value of the index');
        const last = toInteger(index.bounds[1](), 'The last value of the index');
        step = toInteger(index.bounds[2](), 'The step of the index');
        count = step ? Math.floor((last - first) / step) + 1 : 0;
      },
      turn() {
        if (turns >= count) return false;
        if (turns >= maxLoops) {
          if (hasWarned || (!index && condition?.() === false)) return false;
          hasWarned = true;
          const text = `This LOOP was cut off after ${countOf(turns, 'turn')}, so its results may be incomplete. Raise the limit with SET MXLOOPS before MATRIX.`;
          session.warn(text, source.location);
          return false;
        }
        keepAlive();
        if (index) index.slot.value = first + turns * step;
        turns++;
        return condition?.() ?? true;
      },
    };
  }
}

/** Reports progress at every turn of a slow loop, and rarely in a quick one. */
function progressReporter(): () => void {
  let [interval, left, last] = [1, 1, 0];
  return () => {
    if (--left) return;
    const now = Date.now();
    left = interval = now - last > MILLISECONDS_BETWEEN_REPORTS ? 1 : Math.min(MAX_TURNS_BETWEEN_LOOKS, interval * 2);
    last = now;
    reportProgress();
  };
}
