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
