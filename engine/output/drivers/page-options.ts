// The options that every format with pages shares.
import fs from 'node:fs';
import { UserError } from '../../values/user-error';
import {
  DEFAULT_PAGE_SETUP,
  PAPER_SIZES,
  pageSetupFault,
  parseLength,
  parsePaperSize,
  type PageSetup,
  type PaperSize,
} from '../page-setup';
import type { DriverContext } from './driver';

/** The territories whose locales use Letter paper. */
const LETTER_LOCALES = /_(US|CA|MX|PH|PR|CL|CO|CR|GT|NI|PA|SV|VE)\b/;

function paperNamedIn(file: string): PaperSize | undefined {
  try {
    return parsePaperSize(/^\s*([^#\s]+)/m.exec(fs.readFileSync(file, 'utf8'))?.[1] ?? '');
  } catch {
    return undefined;
  }
}

/** Windows and macOS keep the user's region outside the environment. */
function systemLocale(platform: string): string {
  if (platform !== 'win32' && platform !== 'darwin') return '';
  return new Intl.DateTimeFormat().resolvedOptions().locale.replaceAll('-', '_');
}

/** The paper that the environment names, else the locale's, else the system's, else A4. */
export function defaultPaper(env = process.env, platform = process.platform): PaperSize {
  const locale = env.LC_ALL || env.LC_PAPER || env.LANG || systemLocale(platform);
  return (
    parsePaperSize(env.PAPERSIZE ?? '') ??
    (env.PAPERCONF ? paperNamedIn(env.PAPERCONF) : undefined) ??
    (LETTER_LOCALES.test(locale) ? PAPER_SIZES.letter : locale.includes('_') ? PAPER_SIZES.a4 : undefined) ??
    paperNamedIn('/etc/papersize') ??
    PAPER_SIZES.a4
  );
}

export function readPageSetup({ options, pageSetup }: DriverContext): PageSetup {
  const base = pageSetup ?? { ...DEFAULT_PAGE_SETUP, paper: defaultPaper() };
  const margin = (side: keyof PageSetup['margins']): number =>
    options.parsed(`${side}-margin`, 'a length such as 20mm, 1in or 36pt', parseLength) ?? base.margins[side];
  const papers = `${Object.keys(PAPER_SIZES).join(', ')} or a size such as 210x297 or 8.5x11in`;
  const setup: PageSetup = {
    paper: options.parsed('paper-size', papers, parsePaperSize) ?? base.paper,
    orientation: options.choice('orientation', ['portrait', 'landscape'], base.orientation),
    margins: { top: margin('top'), right: margin('right'), bottom: margin('bottom'), left: margin('left') },
    headers: options.boolean('headers', base.headers),
    pageNumbers: options.boolean('page-numbers', base.pageNumbers),
  };
  const fault = pageSetupFault(setup);
  if (fault) throw new UserError(fault);
  return setup;
}
