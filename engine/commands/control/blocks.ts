// Opening and closing DO IF and LOOP. When one of a block's own commands fails, the whole block is left out: running its
// body without its condition would change cases that the user meant to spare.
import type { Transformation } from '../../expressions/case-program';
import type { OpenBlock } from '../../runtime/active-dataset';
import type { Session } from '../../runtime/session';
import type { Cursor } from '../../syntax/cursor';

const MAX_BLOCK_DEPTH = 100;
const CLOSERS = { 'DO IF': 'END IF', LOOP: 'END LOOP' } as const;

export type BlockCommand = keyof typeof CLOSERS;

export interface ControlBlock extends OpenBlock {
  /** How many transformations came before it. */
  readonly start: number;
  readonly failed?: boolean;
  readonly hasElse?: boolean;
  /** For a LOOP: whether applying MXLOOPS is left to END LOOP. */
  readonly needsLimit?: boolean;
}

type Details = Partial<Omit<ControlBlock, keyof OpenBlock | 'start'>>;

function setBlocks(session: Session, blocks: readonly OpenBlock[]): void {
  session.active = { ...session.active, blocks };
}

export function openBlock(session: Session, command: BlockCommand, details: Details = {}): void {
  const { blocks, transformations } = session.active;
  const location = session.command?.location;
  const block: ControlBlock = {
    command,
    closer: CLOSERS[command],
    location,
    start: transformations.length,
    ...details,
  };
  setBlocks(session, [...blocks, block]);
}

export function checkDepth(cursor: Cursor, session: Session): void {
  if (session.active.blocks.length >= MAX_BLOCK_DEPTH)
    cursor.fail(`DO IF and LOOP can nest at most ${MAX_BLOCK_DEPTH} deep.`, 0);
}

function innermostBlock(session: Session, command: BlockCommand): ControlBlock | undefined {
  const block = session.active.blocks.at(-1);
  return block?.command === command ? (block as ControlBlock) : undefined;
}

/** The innermost block, which must have been opened by a certain command. */
export function requireBlock(cursor: Cursor, session: Session, command: BlockCommand): ControlBlock {
  const block = innermostBlock(session, command);
  if (block) return block;
  const { blocks } = session.active;
  if (!blocks.some((open) => open.command === command)) cursor.fail(`There is no ${command} for this to belong to.`, 0);
  const { command: inner, closer, location } = blocks.at(-1)!;
  return cursor.fail(`The ${inner} on line ${location?.line} is still open. Put ${closer} before this.`, 0);
}

export function updateBlock(session: Session, command: BlockCommand, details: Details): void {
  const block = innermostBlock(session, command);
  if (block) setBlocks(session, [...session.active.blocks.slice(0, -1), { ...block, ...details }]);
}

/** Ends the innermost block with a last transformation. Without one, or after a failure, the block is left out. */
export function closeBlock(session: Session, command: BlockCommand, ending?: Transformation): void {
  const block = innermostBlock(session, command);
  if (!block) return;
  setBlocks(session, session.active.blocks.slice(0, -1));
  if (ending && !block.failed) return session.addTransformation(ending);
  session.active = { ...session.active, transformations: session.active.transformations.slice(0, block.start) };
  session.note(`Because of the error, nothing from the ${command} on line ${block.location?.line} to here will run.`);
}
