// Writes commands. Absent parts are false, undefined or empty, so that a condition can stand before each.
import { quoteString } from '../../../engine/syntax/lexer';
import type { Value } from '../../../engine/values/value';

export type Part = string | number | false | undefined | readonly Part[];

const LINE_WIDTH = 72;
const WORD = /(?:'[^']*'|"[^"]*"|\S)+/g;

export const quote = quoteString;

/** A number, or a string in quotes. */
export function literal(value: Value | undefined): string {
  return typeof value === 'string' ? quote(value) : String(value);
}

function present(parts: readonly Part[]): string[] {
  return parts.flatMap((part) => {
    if (typeof part === 'object') return present(part);
    return part === false || part === undefined || part === '' ? [] : String(part);
  });
}

export function words(...parts: Part[]): string {
  return present(parts).join(' ');
}

/** `NAME=a b`, or nothing if no part is present. */
export function sub(name: string, ...parts: Part[]): string {
  const content = words(...parts);
  return content && `${name}=${content}`;
}

/** `NAME(a b)`, or nothing if no part is present. */
export function call(name: string, ...parts: Part[]): string {
  const content = words(...parts);
  return content && `${name}(${content})`;
}

/** `BY a b`, or nothing if no part is present. */
export function after(keyword: string, ...parts: Part[]): string {
  const content = words(...parts);
  return content && `${keyword} ${content}`;
}

/** A period at the end of a line would end the command, and a variable's name may end in one. */
function lineBreak(before: string, indent: string): string {
  return before.endsWith('.') ? ' ' : `\n${indent}`;
}

function wrap(line: string): string {
  const [first = '', ...rest] = line.match(WORD) ?? [];
  const pieces = [first];
  let width = first.length;
  for (const word of rest) {
    const gap = width + word.length < LINE_WIDTH ? ' ' : lineBreak(pieces[pieces.length - 1], '    ');
    width = (gap === ' ' ? width + 1 : gap.length) + word.length;
    pieces.push(gap, word);
  }
  return pieces.join('');
}

/** One command with its period. Each item gets a line of its own. */
export function listing(head: Part, items: readonly string[]): string {
  const text = items.reduce((before, item) => `${before}${lineBreak(before, '  ')}${wrap(item)}`, wrap(words(head)));
  return text.endsWith('.') ? `${text} .` : `${text}.`;
}

/** One command with its period. Each subcommand gets a slash and a line of its own. */
export function command(head: Part, ...subcommands: Part[]): string {
  return listing(
    head,
    present(subcommands).map((subcommand) => `/${subcommand}`),
  );
}

export function commands(...parts: Part[]): string {
  return present(parts).join('\n');
}

/** Numbers apart by spaces, commas or semicolons. What is no number gives NaN. */
export function parseNumbers(text: string): number[] {
  return text
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map((word) => (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(word) ? Number(word) : NaN));
}

/** A percentage as a proportion, without the noise of binary fractions. */
export function proportion(percent: number): number {
  return Number((percent / 100).toPrecision(12));
}

export function inPairs<Item>(items: readonly Item[]): [Item, Item][] {
  return items.flatMap((item, i) => (i % 2 ? [[items[i - 1], item] as [Item, Item]] : []));
}
