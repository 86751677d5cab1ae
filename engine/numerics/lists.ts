// Small operations on lists of numbers.

export function sumOf(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

export function sumOver<Item>(items: readonly Item[], term: (item: Item, index: number) => number): number {
  return items.reduce((sum, item, index) => sum + term(item, index), 0);
}

/** The whole numbers from `from` up to but not including `to`. */
export function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, i) => from + i);
}

/** Orders lists of equal length by the first place in which they differ. */
export function compareCodes(a: readonly number[], b: readonly number[]): number {
  const first = a.findIndex((code, i) => code !== b[i]);
  return first < 0 ? 0 : a[first] - b[first];
}

/** Every way to take one item from each list, the last list changing fastest. */
export function combinations<Item>(lists: readonly (readonly Item[])[]): Item[][] {
  return lists.reduce<Item[][]>((heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])), [[]]);
}
