/**
 * For keying the rows or columns in view. It gives a number to subtract from their indexes, which stays the same while
 * the view slides, so elements keep their content, and follows a jump, so they are refilled and not made anew.
 */
export function keyShifter(): (start: number, end: number) => number {
  let [lastStart, shift] = [0, 0];
  return (start, end) => {
    if (Math.abs(start - lastStart) * 2 > end - start) shift += start - lastStart;
    lastStart = start;
    return shift;
  };
}

interface Place {
  readonly index: number;
  readonly key: number | string;
}

/** Gives back the earlier object for each place that is as it was, so that nothing in its element is looked at again. */
export function placeKeeper(): (places: readonly Place[]) => Place[] {
  let earlier = new Map<Place['key'], Place>();
  return (places) => {
    const kept = places.map((place) =>
      earlier.get(place.key)?.index === place.index ? earlier.get(place.key)! : place,
    );
    earlier = new Map(kept.map((place) => [place.key, place]));
    return kept;
  };
}
