const MAX_SHOWN = 20;
const MAX_KINDS_LISTED = 10;
const MAX_TEXT_QUOTED = 40;

/** A cell's text in quotes, short enough for a message. */
export function quoteCell(text: string): string {
  const printable = text.trim().replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd');
  return `"${printable.length > MAX_TEXT_QUOTED ? `${printable.slice(0, MAX_TEXT_QUOTED)}…` : printable}"`;
}

/** Warns of the first faults in a file and counts the rest, so that one bad column does not bury the output. */
export class Faults {
  private shown = 0;
  private readonly unshown = new Map<string, number>();

  /** `placeOf` words a line or a row: `Line 12 of "survey.csv"`. */
  constructor(
    private readonly warn: (text: string) => void,
    private readonly placeOf: (row: number) => string,
  ) {}

  /** `kind` names the fault in the count of those not shown: `invalid values of age`. */
  add(row: number, kind: string, text: string): void {
    if (this.shown++ < MAX_SHOWN) this.warn(`${this.placeOf(row)}: ${text}`);
    else this.unshown.set(kind, (this.unshown.get(kind) ?? 0) + 1);
  }

  finish(): void {
    if (!this.unshown.size) return;
    const counts = [...this.unshown].slice(0, MAX_KINDS_LISTED).map(([kind, count]) => `${kind} (${count})`);
    if (this.unshown.size > MAX_KINDS_LISTED) counts.push('and others');
    this.warn(`Further warnings were not shown: ${counts.join(', ')}.`);
  }
}
