// Sums over columns of doubles, two cases at a time. A missing value is NaN. Weights at address 0 are all 1.

function total(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

function weightsAt(weights: usize, offset: usize): v128 {
  return weights ? v128.load(weights + offset) : f64x2.splat(1);
}

/**
 * Writes seven doubles: the total weight, the sum of the values less `origin`, the sums of the second, third and fourth
 * powers of their deviations from the mean, the minimum and the maximum.
 */
export function sumMoments(values: usize, weights: usize, length: usize, origin: f64, results: usize): void {
  const bytes = length * 8;
  store<f64>(values + bytes, NaN);
  const origins = f64x2.splat(origin);
  let weight = f64x2.splat(0);
  let shifted = weight;
  let least = f64x2.splat(Infinity);
  let most = f64x2.splat(-Infinity);
  for (let i: usize = 0; i < bytes; i += 16) {
    const pair = v128.load(values + i);
    const valid = f64x2.eq(pair, pair);
    const own = weightsAt(weights, i);
    weight = f64x2.add(weight, v128.and(own, valid));
    shifted = f64x2.add(shifted, v128.and(f64x2.mul(own, f64x2.sub(pair, origins)), valid));
    least = f64x2.pmin(least, pair);
    most = f64x2.pmax(most, pair);
  }
  const centre = f64x2.splat(total(shifted) / total(weight));
  let second = f64x2.splat(0);
  let third = second;
  let fourth = second;
  for (let i: usize = 0; i < bytes; i += 16) {
    const pair = f64x2.sub(f64x2.sub(v128.load(values + i), origins), centre);
    const valid = f64x2.eq(pair, pair);
    const deviation = v128.and(pair, valid);
    const square = f64x2.mul(f64x2.mul(v128.and(weightsAt(weights, i), valid), deviation), deviation);
    const cube = f64x2.mul(square, deviation);
    second = f64x2.add(second, square);
    third = f64x2.add(third, cube);
    fourth = f64x2.add(fourth, f64x2.mul(cube, deviation));
  }
  store<f64>(results, total(weight));
  store<f64>(results, total(shifted), 8);
  store<f64>(results, total(second), 16);
  store<f64>(results, total(third), 24);
  store<f64>(results, total(fourth), 32);
  store<f64>(results, min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1)), 40);
  store<f64>(results, max(f64x2.extract_lane(most, 0), f64x2.extract_lane(most, 1)), 48);
}

/**
 * Replaces values by their deviations from `centre`, and missing ones by zero. It lists the missing rows as words and
 * returns their number, and writes two doubles: the weight of the rest, and their weighted sum.
 */
export function centreColumn(
  values: usize,
  weights: usize,
  length: usize,
  centre: f64,
  gaps: usize,
  results: usize,
): usize {
  store<f64>(values + length * 8, NaN);
  let weight = f64x2.splat(0);
  let sum = weight;
  let gap = gaps;
  for (let row: usize = 0; row < length; row += 2) {
    const pair = f64x2.sub(v128.load(values + row * 8), f64x2.splat(centre));
    const valid = f64x2.eq(pair, pair);
    const deviations = v128.and(pair, valid);
    const own = v128.and(weightsAt(weights, row * 8), valid);
    v128.store(values + row * 8, deviations);
    weight = f64x2.add(weight, own);
    sum = f64x2.add(sum, f64x2.mul(own, deviations));
    const present = i64x2.bitmask(valid);
    if (present == 3) continue;
    if (!(present & 1)) store<usize>((gap += 4) - 4, row);
    if (!(present & 2) && row + 1 < length) store<usize>((gap += 4) - 4, row + 1);
  }
  store<f64>(results, total(weight));
  store<f64>(results, total(sum), 8);
  return (gap - gaps) / 4;
}

export function weighColumn(values: usize, weights: usize, length: usize, target: usize): void {
  for (let i: usize = 0; i < length * 8; i += 16) {
    v128.store(target + i, f64x2.mul(v128.load(values + i), v128.load(weights + i)));
  }
  store<f64>(target + length * 8, 0);
}

function addTo(at: usize, pair: v128): void {
  store<f64>(at, load<f64>(at) + total(pair));
}

/** Three columns by three, whose sums stay in registers. */
// prettier-ignore
function multiplyTile(left: usize, right: usize, stride: usize, bytes: usize, sums: usize, side: usize): void {
  let ax = f64x2.splat(0), ay = ax, az = ax, bx = ax, by = ax, bz = ax, cx = ax, cy = ax, cz = ax;
  for (const end = left + bytes; left < end; left += 16, right += 16) {
    const x = v128.load(right), y = v128.load(right + stride), z = v128.load(right + 2 * stride);
    const a = v128.load(left);
    ax = f64x2.add(ax, f64x2.mul(a, x)); ay = f64x2.add(ay, f64x2.mul(a, y)); az = f64x2.add(az, f64x2.mul(a, z));
    const b = v128.load(left + stride);
    bx = f64x2.add(bx, f64x2.mul(b, x)); by = f64x2.add(by, f64x2.mul(b, y)); bz = f64x2.add(bz, f64x2.mul(b, z));
    const c = v128.load(left + 2 * stride);
    cx = f64x2.add(cx, f64x2.mul(c, x)); cy = f64x2.add(cy, f64x2.mul(c, y)); cz = f64x2.add(cz, f64x2.mul(c, z));
  }
  const second = sums + side * 8, third = sums + side * 16;
  addTo(sums, ax); addTo(sums + 8, ay); addTo(sums + 16, az);
  addTo(second, bx); addTo(second + 8, by); addTo(second + 16, bz);
  addTo(third, cx); addTo(third + 8, cy); addTo(third + 16, cz);
}

/** So many bytes of each column are multiplied at a time, which keeps those of a tile in the nearest cache. */
const STRIP_BYTES: usize = 2048;

/**
 * Fills the lower triangle of a square of `side`, a multiple of three, with the sums of products of two sets of columns,
 * which lie `stride` bytes apart. A zero must follow each column.
 */
export function multiplyColumns(
  left: usize,
  right: usize,
  stride: usize,
  length: usize,
  side: usize,
  sums: usize,
): void {
  memory.fill(sums, 0, side * side * 8);
  for (let start: usize = 0; start < length * 8; start += STRIP_BYTES) {
    const bytes = min(STRIP_BYTES, length * 8 - start);
    for (let i: usize = 0; i < side; i += 3) {
      for (let j: usize = 0; j <= i; j += 3) {
        multiplyTile(
          left + i * stride + start,
          right + j * stride + start,
          stride,
          bytes,
          sums + (i * side + j) * 8,
          side,
        );
      }
    }
  }
}
