// The cases of .sav files. Compressed ones are groups of eight bytecodes, each followed by its literals.
import { BYTE_BIAS, BYTE_MISSING, END_OF_DATA, LITERAL, PADDING, SEGMENT_BYTES, SEGMENT_SLOTS, SPACES } from '../codes';

const EIGHT_SPACES: u64 = 0x2020202020202020;

/** A bit for each of a group's bytecodes that is the given one. */
function placesOf(group: v128, code: i32): i32 {
  return i8x16.bitmask(i8x16.eq(group, i8x16.splat(i8(code)))) & 255;
}

/** Whether two groups hold no padding, literal or end. */
function areSmallNumbers(groups: v128): bool {
  const endsOrLiterals = i8x16.eq(v128.or(groups, i8x16.splat(i8(END_OF_DATA ^ LITERAL))), i8x16.splat(i8(LITERAL)));
  return i8x16.all_true(v128.andnot(groups, endsOrLiterals));
}

/**
 * Reads bytecodes into `codes`, case after case, and literals into their cells, until there are `wanted` codes or the
 * next group begins after `lastGroup`. Returns the code at which the data ended, or 0 if they have not.
 *
 * `state` holds three words: the address of the next bytecode, which is a multiple of 8 between groups; that of the
 * next literal or group; and the number of codes so far.
 */
export function expandCells(
  state: usize,
  lastGroup: usize,
  end: usize,
  wanted: usize,
  slots: usize,
  stride: usize,
  codes: usize,
  literals: usize,
): i32 {
  let codeAt = load<usize>(state);
  let position = load<usize>(state, 4);
  let count = load<usize>(state, 8);
  // The slot of the code `count` is `count - caseStart`, once the cases that have ended are taken off.
  let caseStart = count - (count % slots);
  literals += (count / slots) * 8;
  let ending = 0;
  while (count < wanted) {
    let step: usize = 1;
    let places = 0;
    if (!(codeAt & 7)) {
      for (; count + 16 < wanted && position + 8 <= lastGroup && areSmallNumbers(v128.load(position)); count += 16) {
        v128.store(codes + count, v128.load(position));
        position += 16;
      }
      if (position > lastGroup) break;
      codeAt = position;
      position += 8;
      const group = v128.load(codeAt);
      if (count + 8 <= wanted && position + 64 <= end && !(placesOf(group, PADDING) | placesOf(group, END_OF_DATA))) {
        step = 8;
        places = placesOf(group, LITERAL);
      }
    }
    store<u64>(codes + count, load<u64>(codeAt));
    if (step == 1) {
      const code = i32(load<u8>(codeAt));
      if (code == END_OF_DATA || (code == LITERAL && position + 8 > end)) {
        ending = code;
        break;
      }
      if (code == PADDING) count--;
      places = i32(code == LITERAL);
    }
    for (; places; places &= places - 1, position += 8) {
      const cell = count + ctz(places);
      for (; cell - caseStart >= slots; caseStart += slots) literals += 8;
      store<u64>(literals + (cell - caseStart) * stride * 8, load<u64>(position));
    }
    codeAt += step;
    count += step;
  }
  store<usize>(state, codeAt);
  store<usize>(state, position, 4);
  store<usize>(state, count, 8);
  return ending;
}

/** The reverse, for `total` codes. `state` holds the first two of the same words, for the output. */
export function compressCells(
  state: usize,
  total: usize,
  slots: usize,
  stride: usize,
  codes: usize,
  literals: usize,
): void {
  let codeAt = load<usize>(state);
  let position = load<usize>(state, 4);
  for (let count: usize = 0, caseStart: usize = 0; count < total;) {
    const step: usize = codeAt & 7 || count + 8 > total ? 1 : 8;
    if (!(codeAt & 7)) {
      codeAt = position;
      position += 8;
    }
    if (step == 8) store<u64>(codeAt, load<u64>(codes + count));
    else store<u8>(codeAt, load<u8>(codes + count));
    let places = placesOf(v128.load(codes + count), LITERAL) & ((1 << i32(step)) - 1);
    for (; places; places &= places - 1, position += 8) {
      const cell = count + ctz(places);
      for (; cell - caseStart >= slots; caseStart += slots) literals += 8;
      store<u64>(position, load<u64>(literals + (cell - caseStart) * stride * 8));
    }
    codeAt += step;
    count += step;
  }
  store<usize>(state, codeAt);
  store<usize>(state, position, 4);
}

/** Gives each of a column's numbers its bytecode, and turns NaN into the format's missing value. */
export function cellsOfNumbers(codes: usize, literals: usize, length: usize): void {
  for (const end = codes + length; codes < end; codes++, literals += 8) {
    const value = load<f64>(literals);
    let code = LITERAL;
    if (value != value) {
      code = BYTE_MISSING;
      store<f64>(literals, -f64.MAX_VALUE);
    } else if (nearest(value) == value && value > -BYTE_BIAS && value < END_OF_DATA - BYTE_BIAS) {
      code = i32(value) + BYTE_BIAS;
    }
    store<u8>(codes, code);
  }
}

/** Where in its string a slot's bytes begin. A segment's last slot overlaps the next segment by a byte. */
function offsetOfSlot(slot: usize): usize {
  return (slot / SEGMENT_SLOTS) * SEGMENT_BYTES + (slot % SEGMENT_SLOTS) * 8;
}

/** The first so many bytes of eight, as a mask. */
function firstBytes(count: usize): u64 {
  return count >= 8 ? u64.MAX_VALUE : (u64(1) << u64(count * 8)) - 1;
}

/** Spreads a text chunk's strings over the slots that they reach. The cells start as spaces. */
export function cellsOfStrings(
  entries: usize,
  ends: usize,
  characters: usize,
  rows: usize,
  width: usize,
  stride: usize,
  codes: usize,
  literals: usize,
): void {
  for (let row: usize = 0; row < rows; row++) {
    const entry = usize(load<u16>(entries + row * 2));
    const start = entry ? load<usize>(ends + entry * 4 - 4) : 0;
    const length = min(width, load<usize>(ends + entry * 4) - start);
    for (let slot: usize = 0, cell = row; offsetOfSlot(slot) < length; slot++, cell += stride) {
      const offset = offsetOfSlot(slot);
      const mask = firstBytes(min(length, offsetOfSlot(slot + 1)) - offset);
      store<u8>(codes + cell, LITERAL);
      store<u64>(literals + cell * 8, (load<u64>(characters + start + offset) & mask) | (EIGHT_SPACES & ~mask));
    }
  }
}

function hashOf(text: usize, length: usize): u32 {
  let hash: u64 = 0;
  for (let i: usize = 0; i < length; i += 8) {
    hash = (rotl(hash, 29) ^ (load<u64>(text + i) & firstBytes(length - i))) * 0x9e3779b97f4a7c15;
  }
  return u32(((hash ^ (hash >> 32)) * 0x9e3779b97f4a7c15) >> 40);
}

function areEqual(left: usize, right: usize, length: usize): bool {
  for (let i: usize = 0; i < length; i += 8) {
    if ((load<u64>(left + i) ^ load<u64>(right + i)) & firstBytes(length - i)) return false;
  }
  return true;
}

/**
 * Makes the parts of a text chunk from a string's slots, and returns how many distinct strings there are. Spaces and
 * nulls at their ends are dropped. `table` has a power of two of 16-bit places, at least twice the rows, and `ends` is
 * preceded by a zero.
 */
export function internStrings(
  codes: usize,
  literals: usize,
  stride: usize,
  rows: usize,
  width: usize,
  slots: usize,
  codeOfZero: i32,
  space: u8,
  table: usize,
  places: usize,
  entries: usize,
  ends: usize,
  characters: usize,
): usize {
  memory.fill(table, 0, places * 2);
  const spaces = u64(space) * 0x0101010101010101;
  let count: usize = 0;
  let text = characters;
  for (let row: usize = 0; row < rows; row++) {
    let used = slots;
    while (used && load<u8>(codes + row + (used - 1) * stride) == SPACES) used--;
    for (let slot: usize = 0, cell = row; slot < used; slot++, cell += stride) {
      const code = i32(load<u8>(codes + cell));
      // The code for the number zero stands for eight nulls.
      const eight = code == LITERAL ? load<u64>(literals + cell * 8) : code == codeOfZero ? 0 : spaces;
      store<u64>(text + offsetOfSlot(slot), eight);
    }
    let length = min(width, offsetOfSlot(used));
    while (length && (load<u8>(text + length - 1) == space || !load<u8>(text + length - 1))) length--;
    // Each place holds an entry's number plus one, or zero.
    let place = usize(hashOf(text, length));
    let found: usize;
    for (; (found = load<u16>(table + (place &= places - 1) * 2)); place++) {
      const start = load<usize>(ends + found * 4 - 8);
      if (load<usize>(ends + found * 4 - 4) - start == length && areEqual(characters + start, text, length)) break;
    }
    if (!found) {
      text += length;
      store<usize>(ends + count * 4, text - characters);
      store<u16>(table + place * 2, (found = ++count));
    }
    store<u16>(entries + row * 2, found - 1);
  }
  return count;
}
