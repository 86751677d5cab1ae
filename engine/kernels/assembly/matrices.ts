// Dense matrices of doubles, stored row by row.

/** Each entry is summed in order, four columns at once. What runs past a row is overwritten by the next. */
export function multiplyMatrices(
  left: usize,
  right: usize,
  rows: usize,
  inner: usize,
  columns: usize,
  product: usize,
): void {
  const rowBytes = columns * 8;
  for (const last = product + rows * rowBytes; product < last; left += inner * 8, product += rowBytes) {
    for (let offset: usize = 0; offset < rowBytes; offset += 32) {
      let first = f64x2.splat(0);
      let second = first;
      for (let from = left, at = right + offset; from < left + inner * 8; from += 8, at += rowBytes) {
        const factor = v128.load64_splat(from);
        first = f64x2.add(first, f64x2.mul(factor, v128.load(at)));
        second = f64x2.add(second, f64x2.mul(factor, v128.load(at, 16)));
      }
      v128.store(product + offset, first);
      v128.store(product + offset, second, 16);
    }
  }
}

/** Transposes any eight-byte values. The strides count those. */
export function transposeDoubles(
  source: usize,
  sourceStride: usize,
  rows: usize,
  columns: usize,
  target: usize,
  targetStride: usize,
): void {
  for (let row: usize = 0; row < rows; row++, source += sourceStride * 8, target += 8) {
    for (let from = source, to = target; from < source + columns * 8; from += 8, to += targetStride * 8) {
      store<u64>(to, load<u64>(from));
    }
  }
}
