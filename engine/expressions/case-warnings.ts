// A fault that lies in the data may recur in a million cases. Each place in the syntax reports its first, with a count.
import { describeLocation, type SourceLocation } from '../values/user-error';
import type { CaseProgram } from './case-program';
import { perProgram, sharedConstant } from './source';
import type { ExpressionContext } from './tree';

/** Notes a problem in the current case, and returns the system-missing value for the caller to pass on. */
export type Warn = (problem: string) => number;

class WarningSite {
  private caseNumber = 0;
  private count = 0;
  private first = '';

  private readonly warn: Warn = (problem) => {
    if (this.count++ === 0) this.first = `in case ${this.caseNumber}: ${problem}`;
    return NaN;
  };

  inCase(caseNumber: number): Warn {
    this.caseNumber = caseNumber;
    return this.warn;
  }

  message(subject: string): string | undefined {
    const repeats = this.count > 1 ? ` There were ${this.count} problems here in all.` : '';
    return this.count ? `${subject}, ${this.first}${repeats}` : undefined;
  }
}

const sitesOf = perProgram(() => new Map<string, WarningSite>());

/** Source for a `Warn`. The message, which starts with `subject`, comes after the last case. */
export function warnSource(
  program: CaseProgram,
  context: ExpressionContext,
  location: SourceLocation,
  subject: string,
): string {
  const sites = sitesOf(program);
  const key = `${describeLocation(location)} ${subject}`;
  const site = sites.get(key) ?? new WarningSite();
  if (!sites.has(key)) {
    sites.set(key, site);
    program.onEnd((completed) => {
      const message = site.message(subject);
      if (completed && message) context.warn(message, location);
    });
  }
  return `${sharedConstant(program, site)}.inCase(${program.caseNumber})`;
}
