export type Measure = (text: string) => number;

const IDEOGRAPHIC = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}';
/** A line may break after spaces, after a hyphen or slash within a word, and before an ideograph. */
const breaksAmong = (letter: string, ideograph: string): RegExp =>
  new RegExp(`(?<= )(?=[^ ])|(?<=${letter}{2}[-/])(?=${letter}{2})|(?=[${ideograph}])`, 'u');
const ASCII_BREAKS = breaksAmong('[A-Za-z]', '');
/** Made on first use, since Unicode's classes take milliseconds to compile. */
let allBreaks: RegExp | undefined;
/** Measured widths are sums of fractions. */
const SLACK = 1e-6;

/** The pieces of a line that stay together, each with the spaces after it. */
export function words(line: string): string[] {
  if (!/[^!-,.0-~]/.test(line)) return [line];
  return line.split(/[^ -~]/.test(line) ? (allBreaks ??= breaksAmong('\\p{L}', IDEOGRAPHIC)) : ASCII_BREAKS);
}

/** Cuts anywhere but before a combining mark. Each line has at least one character. */
export function cutToWidth(line: string, width: number, measure: Measure): string[] {
  if (measure(line) <= width + SLACK) return [line];
  const lines = [''];
  let used = 0;
  for (const character of line.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []) {
    const needed = measure(character);
    if (used > 0 && used + needed > width + SLACK) {
      lines.push('');
      used = 0;
    }
    lines[lines.length - 1] += character;
    used += needed;
  }
  return lines;
}

/** Breaks text into lines no wider than `width`: between words where it can, and within a word where it must. */
export function wrapText(text: string, width: number, measure: Measure): string[] {
  if (text.includes('\n')) return text.split('\n').flatMap((line) => wrapText(line, width, measure));
  if (measure(text) <= width + SLACK) return [text];
  const lines: string[] = [];
  let line = '';
  for (const word of words(text)) {
    const bare = word.trimEnd();
    if (measure(line + bare) <= width + SLACK) {
      line += word;
      continue;
    }
    if (line.trim()) lines.push(line.trimEnd());
    const pieces = cutToWidth(bare, width, measure);
    line = pieces.pop() + word.slice(bare.length);
    for (const piece of pieces) lines.push(piece);
  }
  return [...lines, line.trimEnd()];
}

export function expandTabs(line: string): string {
  return line.includes('\t')
    ? line.split('\t').reduce((done, next) => done + ' '.repeat(8 - (done.length % 8)) + next)
    : line;
}
