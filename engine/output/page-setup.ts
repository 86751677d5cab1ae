// Paper, margins and running heads. Lengths are in points, 72 to the inch.

export interface PaperSize {
  readonly width: number;
  readonly height: number;
}

export interface PageSetup {
  /** Upright, whatever the orientation. */
  readonly paper: PaperSize;
  readonly orientation: 'portrait' | 'landscape';
  readonly margins: { readonly top: number; readonly right: number; readonly bottom: number; readonly left: number };
  /** Whether TITLE and SUBTITLE head each page. */
  readonly headers: boolean;
  readonly pageNumbers: boolean;
}

export const POINTS_PER_UNIT = { pt: 1, px: 0.75, in: 72, mm: 72 / 25.4, cm: 72 / 2.54 } as const;

const millimetres = (width: number, height: number): PaperSize => ({
  width: width * POINTS_PER_UNIT.mm,
  height: height * POINTS_PER_UNIT.mm,
});

export const PAPER_SIZES = {
  a3: millimetres(297, 420),
  a4: millimetres(210, 297),
  a5: millimetres(148, 210),
  b4: millimetres(250, 353),
  b5: millimetres(176, 250),
  letter: { width: 612, height: 792 },
  legal: { width: 612, height: 1008 },
  executive: { width: 522, height: 756 },
  tabloid: { width: 792, height: 1224 },
} as const satisfies Record<string, PaperSize>;

export const DEFAULT_PAGE_SETUP: PageSetup = {
  paper: PAPER_SIZES.a4,
  orientation: 'portrait',
  margins: { top: 36, right: 36, bottom: 36, left: 36 },
  headers: true,
  pageNumbers: true,
};

/** The least room within the margins, and the largest page that PDF allows. */
const MIN_CONTENT_POINTS = 108;
const MAX_PAGE_POINTS = 14400;

/** The page as it is read. */
export function pageSize({ paper, orientation }: PageSetup): PaperSize {
  return orientation === 'portrait' ? paper : { width: paper.height, height: paper.width };
}

/** The room within the margins. */
export function contentSize(setup: PageSetup): PaperSize {
  const { width, height } = pageSize(setup);
  const { top, right, bottom, left } = setup.margins;
  return { width: width - left - right, height: height - top - bottom };
}

/** Why nothing can be printed with a set-up, or undefined. */
export function pageSetupFault(setup: PageSetup): string | undefined {
  const { width, height } = contentSize(setup);
  if (Math.max(setup.paper.width, setup.paper.height) > MAX_PAGE_POINTS) return 'Paper may be at most 200 inches long.';
  if (Object.values(setup.margins).some((margin) => margin < 0)) return 'A margin cannot be negative.';
  if (Math.min(width, height) >= MIN_CONTENT_POINTS) return undefined;
  return 'The margins must leave at least 1.5 inches (38 mm) of the paper each way.';
}

/** Reads `20mm`, `1in` or `36pt`. A bare number below 50 is in inches, and otherwise in millimetres. */
export function parseLength(text: string): number | undefined {
  const match = /^(\d+\.?\d*|\.\d+)\s*(pt|px|in|mm|cm)?$/.exec(text.trim().toLowerCase());
  if (!match) return undefined;
  const value = Number(match[1]);
  return value * POINTS_PER_UNIT[(match[2] as keyof typeof POINTS_PER_UNIT) ?? (value < 50 ? 'in' : 'mm')];
}

/** Reads `a4`, `210x297` or `8.5x11in`. */
export function parsePaperSize(text: string): PaperSize | undefined {
  const name = text.trim().toLowerCase();
  if (Object.hasOwn(PAPER_SIZES, name)) return PAPER_SIZES[name as keyof typeof PAPER_SIZES];
  const match = /^([\d.]+)\s*([a-z]{2})?\s*x\s*([\d.]+)\s*([a-z]{2})?$/.exec(name);
  if (!match) return undefined;
  const unit = match[4] ?? match[2] ?? (Math.max(Number(match[1]), Number(match[3])) < 50 ? 'in' : 'mm');
  const [width, height] = [parseLength(match[1] + (match[2] ?? unit)), parseLength(match[3] + unit)];
  return width && height ? { width, height } : undefined;
}
