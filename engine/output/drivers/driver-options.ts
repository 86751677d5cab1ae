import { listAlternatives } from '../../syntax/keywords';
import { UserError } from '../../values/user-error';
import type { LayerChoice } from '../layout';

const TRUE_WORDS = ['true', 'on', 'yes', 'enable', '1'];
const FALSE_WORDS = ['false', 'off', 'no', 'disable', '0'];

/** The `-O` options of one output. It remembers which were asked for, so that the rest can be refused. */
export class DriverOptions {
  private readonly known = new Set<string>();

  constructor(
    private readonly format: string,
    private readonly given: Readonly<Record<string, string>>,
  ) {}

  text(name: string): string | undefined {
    this.known.add(name);
    return Object.hasOwn(this.given, name) ? this.given[name] : undefined;
  }

  /** Reads an option through `parse`, which returns undefined for what it cannot read. */
  parsed<T>(name: string, expected: string, parse: (text: string) => T | undefined): T | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = parse(text.trim());
    if (value === undefined) throw new UserError(`The output option ${name} must be ${expected}, not "${text}".`);
    return value;
  }

  boolean(name: string, otherwise: boolean): boolean {
    const parse = (text: string): boolean | undefined =>
      TRUE_WORDS.includes(text.toLowerCase()) ? true : FALSE_WORDS.includes(text.toLowerCase()) ? false : undefined;
    return this.parsed(name, 'true or false', parse) ?? otherwise;
  }

  choice<T extends string>(name: string, choices: readonly T[], otherwise: T): T {
    const expected = listAlternatives(choices);
    return this.parsed(name, expected, (text) => choices.find((each) => each === text.toLowerCase())) ?? otherwise;
  }

  integer(name: string, min: number, max: number): number | undefined {
    return this.parsed(name, `a whole number from ${min} to ${max}`, (text) =>
      /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined,
    );
  }

  layers(otherwise: LayerChoice = 'all'): LayerChoice {
    return this.choice('layers', ['all', 'current'], otherwise);
  }

  refuseUnknown(): void {
    const unknown = Object.keys(this.given).find((name) => !this.known.has(name));
    if (unknown === undefined) return;
    const names = [...this.known].sort().join(', ');
    throw new UserError(`The ${this.format} output format has no option "${unknown}". Its options are: ${names}.`);
  }
}
