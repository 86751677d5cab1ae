import path from 'node:path';
import { UserError } from '../../../values/user-error';
import { contentSize } from '../../page-setup';
import { blockDriver } from '../block-driver';
import type { DriverContext, OutputDriver } from '../driver';
import { readPageSetup } from '../page-options';
import { PageComposer, type Page } from './composer';
import { parseColor } from './drawing';
import { FontBook } from './fonts';

/** A page must hold at least this many points of text each way. */
const MIN_SCALED_CONTENT = 100;
const COLOR_EXPECTED = 'a colour such as black or #336699';

export interface PageWriter {
  add(page: Page): void;
  close(): void | Promise<void>;
}

export interface PageFormat {
  readonly fontResolution?: number;
  /** Whether the reader's own fonts draw the text, so that those missing here do not matter. */
  readonly readerHasFonts?: boolean;
}

export function pageDriver(context: DriverContext, writer: PageWriter, format: PageFormat = {}): OutputDriver {
  const { options, warn } = context;
  const setup = readPageSetup(context);
  const fontSize = (options.integer('font-size', 2000, 72_000) ?? 10_000) / 10_000;
  const scale = (fontSize * (options.integer('font-resolution', 18, 1200) ?? format.fontResolution ?? 72)) / 72;
  if (Math.min(...Object.values(contentSize(setup))) / scale < MIN_SCALED_CONTENT) {
    throw new UserError(
      'The text is too large for the page. Lower font-size or font-resolution, or choose larger paper.',
    );
  }
  const fonts = new FontBook();
  const family = options.text('prop-font');
  if (family !== undefined && !fonts.useFamily(family.trim()))
    warn(`The font "${family}" is not installed, so Arimo is used.`);
  const foreground = options.parsed('foreground-color', COLOR_EXPECTED, parseColor);
  const composer = new PageComposer({ setup, scale, foreground, trim: options.boolean('trim', false) }, fonts, (page) =>
    writer.add(page),
  );
  return blockDriver(context, {
    add: (block) => composer.add(block),
    async close() {
      composer.close();
      await writer.close();
      const warning = fonts.warning();
      if (warning && !format.readerHasFonts) warn(warning);
    },
  });
}

/** For formats with one page to a file: the second goes to `NAME-2.EXT`, and so on. */
export function filePerPage(context: DriverContext, encode: (page: Page) => string | Uint8Array): PageWriter {
  const { file } = context;
  let count = 0;
  return {
    add(page) {
      if (++count === 1) return context.output.write(encode(page));
      if (file === undefined)
        throw new UserError('Standard output can take only one page in this format. Name a file with -o.');
      const extension = path.extname(file);
      context.writeExtraFile(`${file.slice(0, file.length - extension.length)}-${count}${extension}`, encode(page));
    },
    close() {},
  };
}
