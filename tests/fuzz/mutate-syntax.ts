// Changes syntax token by token, mostly in ways that keep it valid enough to reach the code behind the parser.
import type { CommandDescription } from '../../engine/syntax/subcommands';
import type { Dice } from './dice';

export const NUMBERS = `0 0 1 1 2 3 -1 -0 .5 -2.5 7 10 40 99 100 101 255 256 1000 32767 32768 65536 1e6 1e9 2147483647
  2147483648 -2147483649 4294967296 9007199254740993 1e18 1e21 1e154 1e308 -1e308 1.7976931348623157e308 1e999 1e-9
  1e-300 5e-324 .999999999999999`.split(/\s+/);
export const VARIABLES = 'id x y z g h b w s t d q1 q2 q3 q4 same none huge tiny'.split(' ');
export const STRINGS = [
  '',
  ' ',
  'a',
  'ab',
  '1',
  '-1e5',
  'é',
  '日本語😀',
  '%s$&\\n',
  '<b>&',
  'x'.repeat(300),
  '__proto__',
  'constructor',
  'days',
  'F8.2',
  'UTF-16',
  'data.sav',
  'people.txt',
].map((text) => `'${text}'`);
export const FORMATS = `F1 F8.2 F40.16 F0 F41 F2.9 E10.3 COMMA9.2 DOT9 DOLLAR12.2 PCT6.1 N4 Z5.1 P4 PK3 IB2 PIB8 PIBHEX4
  RB8 RBHEX16 CCA10.2 DATE11 ADATE8 JDATE7 QYR8 WKYR10 DATETIME23.2 YMDHMS22 TIME11.2 MTIME5 DTIME40.16 WKDAY3 MONTH9 A1
  A8 A32767 A99999 AHEX4`.split(/\s+/);
const OTHERS =
  `( ) / = , . [ ] { } ; : + - * ** > < & | ~ ' " ! ALL TO BY WITH THRU LO HI AND NOT SYSMIS MISSING $CASENUM
  $SYSMIS #scratch fresh constructor toString __proto__ \u0000 \ufeff é`.split(/[ \n]+/);

const TOKEN = /'[^'\n]*'|"[^"\n]*"|\d*\.?\d+(?:e[-+]?\d+)?|[!$#@a-z_](?:[\w.]*\w)?|\s+|[^]/gi;
const isSpace = (token: string) => !token.trim();

export class SyntaxMutator {
  constructor(
    private readonly samples: readonly string[],
    private readonly commands: readonly CommandDescription[],
    private readonly moreWords: readonly string[] = [],
  ) {}

  mutate(dice: Dice) {
    let text = dice.pick(this.samples);
    if (dice.oneIn(6)) text = `${dice.pick(this.samples)}\n${text}`;
    const present = this.commands.filter(({ name }) => `\n${text}`.includes(`\n${name}`));
    const command = dice.pick(present.length ? present : this.commands);
    for (let count = dice.oneIn(8) ? 0 : dice.changes(); count > 0; count--) {
      text = dice.oneIn(4) ? this.addSubcommand(text, command, dice) : this.changeToken(text, command, dice);
    }
    return text;
  }

  private addSubcommand(text: string, command: CommandDescription, dice: Dice) {
    const [name, { keywords = [], usage = '' } = {}] = dice.pick(Object.entries(command.subcommands ?? {})) ?? [];
    const words = [...keywords, ...(usage.match(/\b[A-Z]\w+/g) ?? [])];
    const value = () => dice.pick(dice.pick([NUMBERS, NUMBERS, VARIABLES]));
    const word = () => (words.length ? dice.pick(words) + (dice.oneIn(5) ? `(${value()})` : '') : value());
    const added = ` /${name}=${word()}${dice.oneIn(3) ? ` ${word()}` : ''}`;
    const start = Math.max(0, text.indexOf(command.name));
    return name ? text.slice(0, start) + text.slice(start).replace(/\.$/m, () => `${added}.`) : text;
  }

  private changeToken(text: string, command: CommandDescription, dice: Dice) {
    const tokens = text.match(TOKEN) ?? [''];
    const places = tokens.flatMap((token, index) => (isSpace(token) ? [] : index));
    const values = places.filter((index) => /^['".]?\d|^'/.test(tokens[index]) || VARIABLES.includes(tokens[index]));
    if (values.length && !dice.oneIn(3)) {
      const place = dice.pick(values);
      tokens[place] = this.ofSameKind(tokens[place], command, dice);
      return tokens.join('');
    }
    const [place, length] = [dice.pick(places) ?? 0, dice.pick([1, 1, 2, 3, 6, 12])];
    const donor = dice.pick(this.samples).match(TOKEN)!;
    const from = dice.below(donor.length);
    dice.pick([
      () => (tokens[place] = this.ofSameKind(tokens[place], command, dice)),
      () => (tokens[place] = this.ofSameKind(tokens[place], command, dice)),
      () => (tokens[place] += ` ${this.ofSameKind(tokens[place], command, dice)}`),
      () => tokens.splice(place, dice.below(2), ` ${dice.pick(dice.pick([OTHERS, NUMBERS, STRINGS]))} `),
      () => tokens.splice(place, length),
      () => tokens.splice(place, 0, ...donor.slice(from, from + length)),
      () =>
        tokens.splice(
          place,
          0,
          `${tokens.slice(place, place + length).join('')} `.repeat(dice.pick([1, 1, 2, 30, 5000])),
        ),
      () => tokens.splice(place),
    ])();
    return tokens.join('');
  }

  private ofSameKind(token: string, command: CommandDescription, dice: Dice) {
    if (/^\.?\d/.test(token)) return dice.pick(NUMBERS);
    if (/^['"]/.test(token)) return dice.pick(STRINGS);
    if (VARIABLES.includes(token)) return dice.oneIn(12) ? 'ALL' : dice.pick(VARIABLES);
    if (/^[A-Z]+\d/.test(token)) return dice.pick(FORMATS);
    if (!/^[!\w]/.test(token)) return dice.pick(OTHERS);
    if (this.moreWords.length && dice.oneIn(2)) return dice.pick(this.moreWords);
    const lists = Object.values(command.subcommands ?? {}).map(({ keywords = [] }) => keywords);
    const siblings = lists.find((list) => list.includes(token));
    return dice.pick(
      siblings ?? [...lists.flat(), ...Object.keys(command.subcommands ?? {}), ...(command.keywords ?? []), 'ALL'],
    );
  }
}
