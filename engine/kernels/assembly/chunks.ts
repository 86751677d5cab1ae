// Encoding, decoding and counting the values of chunks.
import { BYTE_BIAS, BYTE_MISSING, INT_MISSING, SHORT_MISSING } from '../codes';

/** Adding this leaves a whole number's two's complement in the low half of the double. */
const TO_LOW_BITS: f64 = 6755399441055744;

function bytesNeeded(values: usize, end: usize): i32 {
  let least = f64x2.splat(0);
  let most = least;
  for (let at = values; at < end; at += 16) {
    const pair = v128.load(at);
    const valid = v128.and(pair, f64x2.eq(pair, pair));
    if (v128.any_true(f64x2.ne(f64x2.nearest(valid), valid))) return 8;
    least = f64x2.pmin(least, valid);
    most = f64x2.pmax(most, valid);
  }
  const low = min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1));
  const high = max(f64x2.extract_lane(most, 0), f64x2.extract_lane(most, 1));
  if (low >= -BYTE_BIAS && high < BYTE_MISSING - BYTE_BIAS) return 1;
  const magnitude = max(-low, high);
  return magnitude < -f64(SHORT_MISSING) ? 2 : magnitude < -f64(INT_MISSING) ? 4 : 8;
}

function blankInfinities(values: usize, end: usize): void {
  for (let at = values; at < end; at += 16) {
    const pair = v128.load(at);
    v128.store(at, v128.bitselect(pair, f64x2.splat(NaN), f64x2.lt(f64x2.abs(pair), f64x2.splat(Infinity))));
  }
}

function narrowToInts(values: usize, end: usize, bias: f64, missing: f64): void {
  const shift = f64x2.splat(TO_LOW_BITS + bias);
  const blank = f64x2.splat(TO_LOW_BITS + missing);
  for (let from = values, to = values; from < end; from += 32, to += 16) {
    const first = v128.load(from);
    const second = v128.load(from, 16);
    const left = v128.bitselect(f64x2.add(first, shift), blank, f64x2.eq(first, first));
    const right = v128.bitselect(f64x2.add(second, shift), blank, f64x2.eq(second, second));
    v128.store(to, v128.shuffle<i32>(left, right, 0, 2, 4, 6));
  }
}

/** Rewrites doubles in place in the narrowest form of chunk that holds them, and returns its bytes for each value. */
export function narrowNumbers(values: usize, length: usize): i32 {
  const end = values + length * 8;
  store<f64>(end, 0);
  const size = bytesNeeded(values, end);
  if (size == 8) {
    blankInfinities(values, end);
    return size;
  }
  narrowToInts(
    values,
    end,
    size == 1 ? BYTE_BIAS : 0,
    size == 1 ? BYTE_MISSING : size == 2 ? SHORT_MISSING : INT_MISSING,
  );
  for (let i: usize = 0; size < 4 && i < length; i += 8) {
    v128.store(values + i * 2, i16x8.narrow_i32x4_s(v128.load(values + i * 4), v128.load(values + i * 4, 16)));
  }
  for (let i: usize = 0; size < 2 && i < length; i += 16) {
    v128.store(values + i, i8x16.narrow_i16x8_u(v128.load(values + i * 2), v128.load(values + i * 2, 16)));
  }
  return size;
}

function widen(pair: v128, missing: f64): v128 {
  const values = f64x2.convert_low_i32x4_s(pair);
  return v128.bitselect(f64x2.splat(NaN), values, f64x2.eq(values, f64x2.splat(missing)));
}

export function widenShorts(shorts: usize, length: usize, target: usize): void {
  for (let i: usize = 0; i < length; i += 2) {
    v128.store(target + i * 8, widen(v128.load16x4_s(shorts + i * 2), SHORT_MISSING));
  }
}

export function widenInts(ints: usize, length: usize, target: usize): void {
  for (let i: usize = 0; i < length; i += 2) v128.store(target + i * 8, widen(v128.load(ints + i * 4), INT_MISSING));
}

/** `table` holds a double for each code. */
export function decodeBytes(codes: usize, length: usize, table: usize, target: usize): void {
  for (const end = codes + length; codes < end; codes += 4, target += 32) {
    store<u64>(target, load<u64>(table + usize(load<u8>(codes)) * 8));
    store<u64>(target, load<u64>(table + usize(load<u8>(codes, 1)) * 8), 8);
    store<u64>(target, load<u64>(table + usize(load<u8>(codes, 2)) * 8), 16);
    store<u64>(target, load<u64>(table + usize(load<u8>(codes, 3)) * 8), 24);
  }
}

/** `rows` are 16-bit. */
export function pickBytes(codes: usize, rows: usize, length: usize, target: usize): void {
  store<u64>(rows + length * 2, 0);
  for (const end = target + length; target < end; target += 4, rows += 8) {
    store<u8>(target, load<u8>(codes + load<u16>(rows)));
    store<u8>(target, load<u8>(codes + load<u16>(rows, 2)), 1);
    store<u8>(target, load<u8>(codes + load<u16>(rows, 4)), 2);
    store<u8>(target, load<u8>(codes + load<u16>(rows, 6)), 3);
  }
}

/** Four tables of 256 that are added up at the end, so that equal neighbours do not wait for each other. */
const TALLIES = memory.data(8192, 16);

function countOneByOne(codes: usize, length: usize, totals: usize): void {
  memory.fill(TALLIES, 0, 4096);
  const end = codes + length;
  for (; codes + 4 <= end; codes += 4) {
    const a = usize(load<u8>(codes)) * 4;
    const b = usize(load<u8>(codes, 1)) * 4;
    const c = usize(load<u8>(codes, 2)) * 4;
    const d = usize(load<u8>(codes, 3)) * 4;
    store<u32>(a, load<u32>(a, TALLIES) + 1, TALLIES);
    store<u32>(b, load<u32>(b, TALLIES + 1024) + 1, TALLIES + 1024);
    store<u32>(c, load<u32>(c, TALLIES + 2048) + 1, TALLIES + 2048);
    store<u32>(d, load<u32>(d, TALLIES + 3072) + 1, TALLIES + 3072);
  }
  for (; codes < end; codes++) {
    const at = TALLIES + usize(load<u8>(codes)) * 4;
    store<u32>(at, load<u32>(at) + 1);
  }
  for (let at = TALLIES; at < TALLIES + 1024; at += 4, totals += 8) {
    const count = load<u32>(at) + load<u32>(at, 1024) + load<u32>(at, 2048) + load<u32>(at, 3072);
    store<f64>(totals, load<f64>(totals) + f64(count));
  }
}

/** A lane of a byte can count matches among so many bytes. */
const STRIP_BYTES: usize = 255 * 16;
/** Up to this many codes, a sweep for each is quicker than counting one by one. */
const MAX_SWEEPS = 24;

function sweepFor(code: i32, codes: usize, end: usize, totals: usize): void {
  const wanted = i8x16.splat(i8(code));
  let sums = i32x4.splat(0);
  while (codes < end) {
    let counts = i8x16.splat(0);
    for (const last = min(end, codes + STRIP_BYTES); codes < last; codes += 48) {
      const matches = i8x16.add(i8x16.eq(v128.load(codes), wanted), i8x16.eq(v128.load(codes, 16), wanted));
      counts = i8x16.sub(counts, i8x16.add(matches, i8x16.eq(v128.load(codes, 32), wanted)));
    }
    sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(counts)));
  }
  const halves = i32x4.add(sums, v128.shuffle<i32>(sums, sums, 2, 3, 0, 1));
  const count = i32x4.extract_lane(halves, 0) + i32x4.extract_lane(halves, 1);
  store<f64>(totals + code * 8, load<f64>(totals + code * 8) + f64(count));
}

/** Adds how often each code occurs to 256 doubles. */
export function countBytes(codes: usize, length: usize, totals: usize): void {
  const end = codes + length - (length % 48);
  let least = i8x16.splat(-1);
  let most = i8x16.splat(0);
  for (let at = codes; at < end; at += 16) {
    least = i8x16.min_u(least, v128.load(at));
    // Adding one takes the missing code round to zero.
    most = i8x16.max_u(most, i8x16.add(v128.load(at), i8x16.splat(1)));
  }
  v128.store(TALLIES, least);
  v128.store(TALLIES, most, 16);
  let first = BYTE_MISSING;
  let limit = 0;
  for (let at = TALLIES; at < TALLIES + 16; at++) {
    first = min(first, i32(load<u8>(at)));
    limit = max(limit, i32(load<u8>(at, 16)));
  }
  if (limit - first > MAX_SWEEPS) {
    countOneByOne(codes, length, totals);
    return;
  }
  for (let code = first; code < limit; code++) sweepFor(code, codes, end, totals);
  sweepFor(BYTE_MISSING, codes, end, totals);
  for (let at = end; at < codes + length; at++) {
    const total = totals + usize(load<u8>(at)) * 8;
    store<f64>(total, load<f64>(total) + 1);
  }
}

/** Adds the weight of each code to 256 doubles. */
export function weighBytes(codes: usize, weights: usize, length: usize, totals: usize): void {
  memory.fill(TALLIES, 0, 8192);
  for (let i: usize = 0; i < length; i++) {
    const at = (i & 3) * 2048 + usize(load<u8>(codes + i)) * 8;
    store<f64>(at, load<f64>(at, TALLIES) + load<f64>(weights + i * 8), TALLIES);
  }
  for (let at = TALLIES; at < TALLIES + 2048; at += 8, totals += 8) {
    const weight = load<f64>(at) + load<f64>(at, 2048) + (load<f64>(at, 4096) + load<f64>(at, 6144));
    store<f64>(totals, load<f64>(totals) + weight);
  }
}

/** Sets to 1 the flag of each code whose bit is set among 256. */
export function flagBytes(codes: usize, length: usize, bits: usize, flags: usize): void {
  const lower = v128.load(bits);
  const upper = v128.load(bits, 16);
  const powers = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 0, 0, 0, 0, 0, 0, 0, 0);
  for (let i: usize = 0; i < length; i += 16) {
    const some = v128.load(codes + i);
    const index = i8x16.shr_u(some, 3);
    // A swizzle gives zero for an index outside its 16 bytes.
    const octets = v128.or(i8x16.swizzle(lower, index), i8x16.swizzle(upper, i8x16.sub(index, i8x16.splat(16))));
    const marks = v128.and(octets, i8x16.swizzle(powers, v128.and(some, i8x16.splat(7))));
    v128.store(flags + i, v128.or(v128.load(flags + i), i8x16.min_u(marks, i8x16.splat(1))));
  }
}

/** Picks eight bytes for each 32-bit row. A row past the end gets all ones: NaN as a double, and eight missing codes. */
export function gatherEights(source: usize, count: u32, rows: usize, length: usize, target: usize): void {
  for (const end = rows + length * 4; rows < end; rows += 4, target += 8) {
    const row = load<u32>(rows);
    store<u64>(target, row < count ? load<u64>(source + usize(row) * 8) : u64.MAX_VALUE);
  }
}
