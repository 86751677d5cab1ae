// The extension records that hold text with a grammar of its own: attributes, response sets and variable sets.
import type { MultipleResponseSet, VariableGroup } from '../../data/dictionary';
import { foldName, isNamePart } from '../../values/names';
import { trimPadding } from '../../values/value';
import type { Attributes, Variable } from '../../values/variable';
import type { TextContext } from '../binary/assemble';

type Lookup = (name: string) => Variable | undefined;

class Scanner {
  private position = 0;

  constructor(private readonly text: string) {}

  /** Takes what a sticky pattern matches here. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text);
    if (found) this.position = pattern.lastIndex;
    return found;
  }

  /** A length, a space and that many characters. */
  counted(): string | undefined {
    const length = this.match(/ ?(\d+) /y)?.[1];
    if (length === undefined) return undefined;
    return this.text.slice(this.position, (this.position += Number(length)));
  }

  get atEnd(): boolean {
    return /^[\s\0]*$/.test(this.text.slice(this.position));
  }
}

/** `name('value'\n'value'\n)`, any number of times. */
function scanAttributes(scanner: Scanner): Attributes {
  const attributes = new Map<string, string[]>();
  for (let name; (name = scanner.match(/\n?([^(/\n]+)\(/y)?.[1]);) {
    const values: string[] = [];
    for (let line; !scanner.match(/\)/y) && (line = scanner.match(/([^\n]*)\n/y));) {
      values.push(line[1].replace(/^'(.*)'$/s, '$1'));
    }
    if (values.length) attributes.set(name, values);
  }
  return attributes;
}

export function parseFileAttributes(text: string, { warn }: TextContext): Attributes {
  const scanner = new Scanner(text);
  const attributes = scanAttributes(scanner);
  if (!scanner.atEnd) warn("The file's attributes are damaged, so some may be missing.");
  return attributes;
}

export function parseVariableAttributes(text: string, { warn }: TextContext): [string, Attributes][] {
  const scanner = new Scanner(text);
  const entries: [string, Attributes][] = [];
  for (let name; (name = scanner.match(/\/?([^:/\n]+):/y)?.[1]);) entries.push([name, scanAttributes(scanner)]);
  scanner.match(/\//y);
  if (!scanner.atEnd) warn("The variables' attributes are damaged, so some may be missing.");
  return entries;
}

function membersOf(names: string, set: string, lookup: Lookup, { warn }: TextContext): Variable[] {
  const members = new Set<Variable>();
  for (const name of names.split(/[ \r\0]+/).filter(Boolean)) {
    const variable = lookup(name);
    if (variable) members.add(variable);
    else warn(`The set ${set} lists "${name}", which is not a variable.`);
  }
  return [...members];
}

/** Takes a byte string, since the lengths in it count bytes. */
export function parseResponseSets(text: string, lookup: Lookup, context: TextContext): MultipleResponseSet[] {
  const { decode, warn } = context;
  const scanner = new Scanner(text);
  const sets = new Map<string, MultipleResponseSet>();
  for (let head; (head = scanner.match(/\n*([^=\n]+)=(?:(C)|D|E (\d+))/y));) {
    const [, rawName, isCategory, labelSource] = head;
    const stored = decode(rawName.startsWith('$') ? rawName : `$${rawName}`);
    // Dialogs write the name into syntax, where anything else would be more than a name.
    const name = [...stored].map((character) => (isNamePart(character) ? character : '_')).join('');
    if (name !== stored) warn(`A multiple response set has no valid name, so it is now ${name}.`);
    const [counted, label] = [isCategory ? '' : scanner.counted(), scanner.counted()];
    if (counted === undefined || label === undefined) break;
    const members = membersOf(decode(scanner.match(/[^\n]*/y)?.[0] ?? ''), name, lookup, context);
    if (members.length < 2) continue;
    const isString = members[0].width > 0;
    if (members.some(({ width }) => width > 0 !== isString)) {
      warn(`The set ${name} mixes numbers and strings, and was left out.`);
      continue;
    }
    const common = { name, ...(label && { label: decode(label) }), variables: members.map(({ id }) => id) };
    const dichotomy = {
      countedValue: isString ? trimPadding(decode(counted)) : Number(counted),
      categoryLabels: labelSource ? 'counted-values' : 'variable-labels',
      labelFromVariable: labelSource === '11',
    } as const;
    sets.set(
      foldName(name),
      isCategory ? { ...common, type: 'category' } : { ...common, type: 'dichotomy', ...dichotomy },
    );
  }
  if (!scanner.atEnd) warn('The multiple response sets are damaged, so some may be missing.');
  return [...sets.values()];
}

export function parseVariableSets(text: string, lookup: Lookup, context: TextContext): VariableGroup[] {
  return text.split('\n').flatMap((line) => {
    const equals = line.lastIndexOf('=');
    if (equals < 0) return [];
    const name = line.slice(0, equals);
    return [{ name, variables: membersOf(line.slice(equals + 1), name, lookup, context).map(({ id }) => id) }];
  });
}
