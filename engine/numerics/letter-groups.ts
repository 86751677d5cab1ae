/**
 * Groups of the numbers below `count` such that two share a group just when they do not differ, by the insert and
 * absorb method of Piepho (2004). `differ` is given the lower number first.
 */
export function letterGroups(count: number, differ: (first: number, second: number) => boolean): number[][] {
  const all = Array.from({ length: count }, (_, i) => i);
  let groups = [all];
  for (const first of all) {
    for (const second of all.slice(first + 1)) {
      if (!differ(first, second)) continue;
      const split = groups.flatMap((group) =>
        group.includes(first) && group.includes(second)
          ? [second, first].map((out) => group.filter((member) => member !== out))
          : [group],
      );
      const absorbs = (other: number[], k: number, group: number[], i: number): boolean =>
        (other.length > group.length || k < i) && group.every((member) => other.includes(member));
      groups = split.filter((group, i) => !split.some((other, k) => absorbs(other, k, group, i)));
    }
  }
  return groups.sort((a, b) => a[0] - b[0]);
}
