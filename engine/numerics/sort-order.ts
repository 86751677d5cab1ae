// Stable sorting of row numbers by numeric keys, in linear time.

const RADIX_THRESHOLD = 600;
const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

export function identityOrder(length: number): Uint32Array {
  const order = new Uint32Array(length);
  for (let i = 0; i < length; i++) order[i] = i;
  return order;
}

/** Unsigned words whose order is that of the keys, least significant first. NaN is lowest. */
function keyWords(keys: Float64Array): Uint32Array[] {
  const low = new Uint32Array(keys.length);
  let min = Infinity;
  let max = -Infinity;
  let whole = true;
  for (let i = 0; i < keys.length && whole; i++) {
    const key = keys[i];
    if (key !== key) continue;
    if (key < min) min = key;
    if (key > max) max = key;
    whole = Math.floor(key) === key;
  }
  if (whole && !(max - min >= 2 ** 32 - 2) && !(max > 2 ** 53 || min < -(2 ** 53))) {
    for (let i = 0; i < keys.length; i++) low[i] = keys[i] === keys[i] ? keys[i] - min + 1 : 0;
    return [low];
  }
  const high = new Uint32Array(keys.length);
  const bits = new Int32Array(keys.buffer, keys.byteOffset, keys.length * 2);
  for (let i = 0; i < keys.length; i++) {
    if (keys[i] !== keys[i]) continue;
    // Flipping every bit of a negative double, and the sign of any other, makes its bits sort like its value.
    const negative = keys[i] < 0 ? -1 : 0;
    low[i] = bits[2 * i] ^ negative;
    high[i] = negative ? ~bits[2 * i + 1] : bits[2 * i + 1] | 0x80000000;
  }
  return [low, high];
}

function sortByWord(order: Uint32Array, word: Uint32Array, descending: boolean): Uint32Array {
  const { length } = order;
  let keys = new Uint32Array(length);
  let differing = 0;
  for (let i = 0; i < length; i++) {
    keys[i] = descending ? ~word[order[i]] : word[order[i]];
    differing |= keys[i] ^ keys[0];
  }
  let spareKeys = new Uint32Array(length);
  let spareOrder: Uint32Array = new Uint32Array(length);
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    if (!((differing >>> shift) & DIGIT_MASK)) continue;
    const starts = new Uint32Array(DIGIT_MASK + 2);
    for (let i = 0; i < length; i++) starts[((keys[i] >>> shift) & DIGIT_MASK) + 1]++;
    for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
    for (let i = 0; i < length; i++) {
      const to = starts[(keys[i] >>> shift) & DIGIT_MASK]++;
      spareKeys[to] = keys[i];
      spareOrder[to] = order[i];
    }
    [keys, spareKeys, order, spareOrder] = [spareKeys, keys, spareOrder, order];
  }
  return order;
}

/**
 * The indexes of the keys in sorted order, with NaN lowest. Ties keep the order given, which this may overwrite: to sort
 * by several keys, sort by the last one first.
 */
export function sortOrder(keys: Float64Array, descending = false, order = identityOrder(keys.length)): Uint32Array {
  if (order.length >= RADIX_THRESHOLD) {
    return keyWords(keys).reduce((sorted, word) => sortByWord(sorted, word, descending), order);
  }
  const rank = (index: number): number => (keys[index] === keys[index] ? keys[index] : -Infinity);
  const sign = descending ? -1 : 1;
  return Uint32Array.from([...order].sort((a, b) => (rank(a) < rank(b) ? -sign : rank(a) > rank(b) ? sign : 0)));
}
