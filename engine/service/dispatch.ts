import { UserError } from '../values/user-error';
import type { Check } from './checks';
import type { ParamsOf, ResultOf } from './protocol/call';

export interface Handler<Params, Result, Context> {
  readonly params: Check<Params>;
  handle(params: Params, context: Context): Result | Promise<Result>;
}

/** A handler for each request of a table. */
export type Handlers<Calls, Context> = {
  readonly [Name in keyof Calls]: Handler<ParamsOf<Calls[Name]>, ResultOf<Calls[Name]>, Context>;
};

/** Runs a request's handler, once its name and parameters have passed their checks. */
export function dispatch<Calls, Context>(
  handlers: Handlers<Calls, Context>,
  name: string,
  params: unknown,
  context: Context,
): unknown {
  if (!Object.hasOwn(handlers, name)) throw new UserError(`The request "${name}" is not known here.`);
  const handler = handlers[name as keyof Calls];
  if (!handler.params(params)) throw new UserError(`The request "${name}" is malformed.`);
  return handler.handle(params, context);
}
