// Stable sorting of row numbers by numeric keys, in linear time.

const RADIX_THRESHOLD = 600;
const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

export function identityOrder(length: number): Uint32Array {
  const order = new Uint32Array(length);
  for (let i = 0; i < length; i++) order[i] = i;
  return order;
}

/** Writes, for some keys, one of the unsigned words that sort as the keys do, with NaN lowest. */
export type WordEncoder = (keys: Float64Array, words: Uint32Array) => void;

/** Flipping every bit of a negative double, and the sign of any other, makes its bits sort like its value. */
function halfOfDouble(half: 0 | 1): WordEncoder {
  const sign = half << 31;
  return (keys, words) => {
    const bits = new Int32Array(keys.buffer, keys.byteOffset, keys.length * 2);
    for (let i = 0; i < keys.length; i++)
      words[i] = keys[i] < 0 ? ~bits[2 * i + half] : keys[i] >= 0 ? bits[2 * i + half] | sign : 0;
  };
}

/** Looks at keys, in any number of parts, to choose the fewest words that order them. */
export class KeyRange {
  private min = Infinity;
  private max = -Infinity;
  isWhole = true;

  add(keys: Float64Array): void {
    let { min, max } = this;
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      if (key < min) min = key;
      if (key > max) max = key;
      if ((key | 0) !== key && key === key) return void (this.isWhole = false);
    }
    [this.min, this.max] = [min, max];
  }

  /** Least significant first. */
  encoders(): WordEncoder[] {
    if (!this.isWhole || this.max - this.min >= 2 ** 32 - 1) return [halfOfDouble(0), halfOfDouble(1)];
    const offset = 1 - this.min;
    return [
      (keys, words) => {
        for (let i = 0; i < keys.length; i++) words[i] = keys[i] === keys[i] ? keys[i] + offset : 0;
      },
    ];
  }
}

function scatter(
  keys: Uint32Array,
  order: Uint32Array,
  shift: number,
  toKeys: Uint32Array,
  toOrder: Uint32Array,
): void {
  const starts = new Uint32Array(DIGIT_MASK + 2);
  for (let i = 0; i < keys.length; i++) starts[((keys[i] >>> shift) & DIGIT_MASK) + 1]++;
  for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
  for (let i = 0; i < keys.length; i++) {
    const to = starts[(keys[i] >>> shift) & DIGIT_MASK]++;
    toKeys[to] = keys[i];
    toOrder[to] = order[i];
  }
}

/** Copies the words in the given order, and gives the bits in which they differ; none if they are sorted already. */
function gatherWords(words: Uint32Array, order: Uint32Array, flip: number, keys: Uint32Array): number {
  let [differing, descents] = [0, 0];
  for (let i = 0; i < order.length; i++) {
    keys[i] = words[order[i]] ^ flip;
    differing |= keys[i] ^ keys[0];
    if (i && keys[i] < keys[i - 1]) descents = -1;
  }
  return differing & descents;
}

/** Sorts by one word at a time, the least significant first, in four arrays of the keys' length. */
export class RadixSorter {
  /** Fill this, by row, before each call of `sortByWords`, which overwrites it. */
  words: Uint32Array;
  private keys: Uint32Array;
  private spareOrder: Uint32Array;

  constructor(public order: Uint32Array) {
    [this.words, this.keys, this.spareOrder] = [0, 0, 0].map(() => new Uint32Array(order.length));
  }

  /** An order that holds only some of the rows needs words of its own, since `words` is too short for all. */
  sortByWords(descending = false, words = this.words): void {
    const differing = gatherWords(words, this.order, descending ? -1 : 0, this.keys);
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      if (!((differing >>> shift) & DIGIT_MASK)) continue;
      scatter(this.keys, this.order, shift, this.words, this.spareOrder);
      [this.keys, this.words, this.order, this.spareOrder] = [this.words, this.keys, this.spareOrder, this.order];
    }
  }
}

/**
 * The indexes of the keys in sorted order, with NaN lowest. Ties keep the order given, which this may overwrite: to sort
 * by several keys, sort by the last one first.
 */
export function sortOrder(keys: Float64Array, descending = false, order = identityOrder(keys.length)): Uint32Array {
  if (order.length < RADIX_THRESHOLD) {
    const rank = (index: number): number => (keys[index] === keys[index] ? keys[index] : -Infinity);
    const sign = descending ? -1 : 1;
    return Uint32Array.from([...order].sort((a, b) => (rank(a) < rank(b) ? -sign : rank(a) > rank(b) ? sign : 0)));
  }
  const [range, sorter] = [new KeyRange(), new RadixSorter(order)];
  range.add(keys);
  const words = new Uint32Array(keys.length);
  for (const encode of range.encoders()) {
    encode(keys, words);
    sorter.sortByWords(descending, words);
  }
  return sorter.order;
}
