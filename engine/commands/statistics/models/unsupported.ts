import type { Cursor } from '../../../syntax/cursor';

/** Fails at the first of some of SPSS's subcommands that Ogive does not run. Each comes with the way out, if there is one. */
export function refuseSubcommands(cursor: Cursor, advice: Readonly<Record<string, string>>): void {
  for (let ahead = 0; cursor.position + ahead < cursor.tokens.length; ahead++) {
    const name = cursor.is('/', ahead) && Object.keys(advice).find((other) => cursor.is(other, ahead + 1));
    if (name) cursor.fail(`Ogive does not support /${name} here. ${advice[name]}`.trim(), cursor.position + ahead + 1);
  }
}
