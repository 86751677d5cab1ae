/** Numbers the distinct fields of a column by their bytes, so that each is decoded and judged only once. */
export class FieldTable {
  size = 0;
  /** Each slot holds a field's number plus one, or 0. */
  private slots = new Int32Array(16);
  private hashes = new Int32Array(8);
  /** Field `i` lies in the pool from `bounds[i]` to `bounds[i + 1]`. */
  private bounds = new Int32Array(9);
  private pool = new Uint8Array(64);

  /** The field's number. A new field gets what `size` was before the call. */
  add(bytes: Uint8Array, start: number, end: number): number {
    let hash = 0x811c9dc5 | 0;
    for (let i = start; i < end; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
    hash ^= hash >>> 15;
    const { slots, bounds, pool } = this;
    const mask = slots.length - 1;
    const length = end - start;
    let slot = hash & mask;
    for (; slots[slot]; slot = (slot + 1) & mask) {
      const code = slots[slot] - 1;
      const from = bounds[code];
      if (this.hashes[code] !== hash || bounds[code + 1] - from !== length) continue;
      let same = 0;
      while (same < length && pool[from + same] === bytes[start + same]) same++;
      if (same === length) return code;
    }
    const code = this.size++;
    const from = bounds[code];
    if (from + length > pool.length) (this.pool = new Uint8Array((from + length) * 2)).set(pool);
    for (let i = 0; i < length; i++) this.pool[from + i] = bytes[start + i];
    bounds[code + 1] = from + length;
    this.hashes[code] = hash;
    slots[slot] = code + 1;
    if (this.size === this.hashes.length) this.grow();
    return code;
  }

  clear(): void {
    if (this.size) this.slots.fill(0);
    this.size = 0;
  }

  private grow(): void {
    const { hashes, bounds, size } = this;
    (this.hashes = new Int32Array(size * 2)).set(hashes);
    (this.bounds = new Int32Array(size * 2 + 1)).set(bounds);
    const slots = (this.slots = new Int32Array(size * 4));
    for (let code = 0; code < size; code++) {
      let slot = hashes[code] & (slots.length - 1);
      while (slots[slot]) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = code + 1;
    }
  }
}
