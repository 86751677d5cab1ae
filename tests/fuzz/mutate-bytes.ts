// Damages files. A compressed file is mostly damaged inside its wrapping, or nothing would get past the checksum.
import { gunzipSync, gzipSync, unzipSync, zipSync } from 'fflate';
import type { Dice } from './dice';
import { NUMBERS } from './mutate-syntax';

const INTEGERS = [0, 1, 2, -1, -2, 8, 127, 128, 255, 256, 32767, 32768, 65535, 1e6, 1e8, 2 ** 31 - 1, -(2 ** 31)];
const DOUBLES = [NaN, Infinity, -Infinity, Number.MAX_VALUE, -Number.MAX_VALUE, Number.MIN_VALUE, 1e18, -0.5];
const TEXTS = [
  '',
  '"',
  '\r',
  '\n',
  '\0',
  ',',
  ';',
  '<',
  '&#0;',
  '\xff\xfe',
  '\xe2\x82',
  'constructor',
  '__proto__',
  'null',
  '[]',
  '{}',
  'ZZZZ9999999',
];

function replacePattern(bytes: Buffer, pattern: RegExp, dice: Dice, replacement: (found: string) => string) {
  const text = bytes.toString('latin1');
  const found = dice.pick([...text.matchAll(pattern)]);
  if (!found) return bytes;
  const changed = text.slice(0, found.index) + replacement(found[0]) + text.slice(found.index + found[0].length);
  return Buffer.from(changed, 'latin1');
}

function changeOnce(bytes: Buffer, dice: Dice): Buffer {
  // Headers and dictionaries come first, and a run of padding is dull.
  let at = dice.below(dice.oneIn(2) ? bytes.length : Math.min(bytes.length, 2500));
  for (let tries = 0; tries < 3 && bytes[at] === bytes[at + 3]; tries++) at = dice.below(bytes.length);
  const length = dice.pick([1, 2, 4, 8, 32, 200]);
  const overwrite = (part: Buffer, place = at) => (part.copy(bytes, place), bytes);
  const ordered = (array: Int32Array | Float64Array) =>
    dice.oneIn(6) ? Buffer.from(array.buffer).reverse() : Buffer.from(array.buffer);
  const splice = (removed: number, added: Buffer) =>
    Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
  const inText = [
    () => replacePattern(bytes, /\d+(\.\d+)?/g, dice, () => dice.pick(NUMBERS)),
    () =>
      replacePattern(bytes, /(?<=[=:]")[^"]*|(?<=>)[^<]+|(?<=":)[\w.]+/g, dice, () =>
        dice.pick(dice.pick([TEXTS, NUMBERS])),
      ),
    () =>
      replacePattern(bytes, /<[^<>]*>| [\w:-]+="[^"]*"|"\w+":[^,{}[\]]*,|^.*\n/gm, dice, (found) =>
        found.repeat(dice.pick([0, 0, 2, 400])),
      ),
    () => splice(dice.below(2), Buffer.from(dice.pick(TEXTS), 'latin1')),
  ];
  const inBinary = [
    () => overwrite(Buffer.of(bytes[at] ^ (1 << dice.below(8)))),
    () => overwrite(Buffer.of(dice.below(256))),
    () => overwrite(ordered(Int32Array.of(dice.pick(INTEGERS))), at & ~3),
    () => overwrite(ordered(Int32Array.of(dice.pick(INTEGERS)))),
    () => overwrite(ordered(Float64Array.of(dice.pick(DOUBLES))), at & ~3),
    () => splice(dice.oneIn(3) ? bytes.length : length, Buffer.alloc(0)),
    () => splice(0, bytes.subarray(at, at + length)),
  ];
  return dice.pick(bytes.includes(0) || dice.oneIn(4) ? inBinary : inText)();
}

export function mutateBytes(original: Uint8Array, dice: Dice) {
  let bytes: Buffer = Buffer.from(original);
  for (let count = dice.changes(); count > 0; count--) bytes = changeOnce(bytes, dice);
  return bytes;
}

export function mutateFile(bytes: Buffer, dice: Dice): Uint8Array {
  if (dice.oneIn(6)) return mutateBytes(bytes, dice);
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return gzipSync(mutateBytes(gunzipSync(bytes), dice), { level: 1 });
  if (bytes.toString('latin1', 0, 2) !== 'PK') return mutateBytes(bytes, dice);
  const members = unzipSync(bytes);
  const names = Object.keys(members);
  const main = names.filter((name) => /sheet\d|content|Strings|\.bin$|\.json$/.test(name));
  const name = dice.pick(main.length && dice.oneIn(2) ? main : names);
  if (dice.oneIn(20)) delete members[name];
  else members[name] = mutateBytes(members[name], dice);
  return zipSync(members, { level: 0 });
}
