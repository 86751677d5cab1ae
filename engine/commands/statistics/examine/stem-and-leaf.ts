// Tukey's stem-and-leaf display. Leaves are cut, not rounded, and values beyond the box plot's fences are only counted.
import { sumOf } from '../../../numerics/lists';
import type { Distribution } from '../../../numerics/percentiles';
import { fencesOf } from '../describe/box';

const MAX_LEAVES = 60;
const MAX_LINES = 30;
/** The unit of a narrower line could underflow to zero. */
const LEAST_WIDTH = 1e-300;

interface Scale {
  /** What one step of a leaf digit is worth. */
  readonly unit: number;
  /** How many of the ten digits share a line. */
  readonly digitsPerLine: number;
}

/** The finest scale that needs no more than 10 log10(n) lines (Dixon and Kronmal 1965). */
function chooseScale(values: Float64Array, total: number): Scale {
  const [low, high] = [values[0], values[values.length - 1]];
  const lines = Math.max(4, Math.min(MAX_LINES, 10 * Math.log10(total)));
  const finest = values.every(Number.isInteger) ? 1 : Math.max(Math.abs(low), Math.abs(high)) * 1e-9;
  const width = Math.max(finest, LEAST_WIDTH, high / lines - low / lines || Math.abs(low) / lines);
  const power = 10 ** Math.floor(Math.log10(width));
  const digits = [1, 2, 5, 10].find((candidate) => candidate * power >= width * (1 - 1e-9)) ?? 10;
  return digits === 1 ? { unit: power / 10, digitsPerLine: 10 } : { unit: power, digitsPerLine: digits };
}

const shortNumber = (value: number): string => String(Number(value.toPrecision(10)));
const frequencyText = (weight: number): string => weight.toFixed(2).padStart(10);

/** The weight of each leaf digit on each line. Lines below zero are numbered from -1 down. */
function countLeaves(
  values: Float64Array,
  weights: Float64Array,
  { unit, digitsPerLine }: Scale,
): Map<number, number[]> {
  const lines = new Map<number, number[]>();
  values.forEach((value, i) => {
    const steps = Math.floor((Math.abs(value) / unit) * (1 + 1e-13));
    const line = value < 0 ? -Math.floor(steps / digitsPerLine) - 1 : Math.floor(steps / digitsPerLine);
    if (!lines.has(line)) lines.set(line, new Array<number>(10).fill(0));
    lines.get(line)![steps % 10] += weights[i];
  });
  return lines;
}

/** The distribution must have values. */
export function stemAndLeaf(distribution: Distribution, title: string): string {
  const { values, weights, total } = distribution;
  const [low, high] = fencesOf(distribution, 1.5);
  let from = values.filter((value) => value < low).length;
  let to = values.filter((value) => value <= high).length;
  if (from === to) [from, to] = [0, values.length];
  const scale = chooseScale(values.subarray(from, to), total);
  const lines = countLeaves(values.subarray(from, to), weights.subarray(from, to), scale);
  const casesPerLeaf = Math.ceil(Math.max(...[...lines.values()].map(sumOf)) / MAX_LEAVES);

  const text = [title, '', ' Frequency    Stem &  Leaf', ''];
  if (from)
    text.push(`${frequencyText(sumOf(weights.subarray(0, from)))} Extremes   (=<${shortNumber(values[from - 1])})`);
  for (let line = Math.min(...lines.keys()); line <= Math.max(...lines.keys()); line++) {
    const counts = lines.get(line) ?? [];
    const stem = (line < 0 ? '-' : '') + Math.floor(((line < 0 ? -line - 1 : line) * scale.digitsPerLine) / 10);
    const leaves = counts.map((count, digit) => String(digit).repeat(Math.round(count / casesPerLeaf)));
    const rest = counts.some((count, digit) => count && !leaves[digit]) ? '&' : '';
    text.push(`${frequencyText(sumOf(counts))}${stem.padStart(8)} .  ${leaves.join('')}${rest}`.trimEnd());
  }
  if (to < values.length)
    text.push(`${frequencyText(sumOf(weights.subarray(to)))} Extremes   (>=${shortNumber(values[to])})`);
  const hasRest = text.slice(4).some((line) => line.endsWith('&'));
  text.push(
    '',
    ` Stem width:  ${shortNumber(10 * scale.unit)}`,
    ` Each leaf:   ${casesPerLeaf} ${casesPerLeaf === 1 ? 'case' : 'cases'}`,
  );
  if (hasRest) text.push(' & stands for less than half a leaf.');
  return text.join('\n');
}
