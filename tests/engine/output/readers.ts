// Just enough of each format to get its text back, written from the formats' specifications.
import { unzipSync } from 'fflate';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { inflateSync } from 'node:zlib';
import { SaxesParser } from 'saxes';
import { afterAll } from 'vitest';
import { addGroup, EMPTY_DOCUMENT } from '../../../engine/output/document';
import { exportDocument } from '../../../engine/output/drivers/export-document';
import type { OutputItem } from '../../../engine/output/item';

/** Gives paths in a folder that is removed after the file's tests. */
export function scratchFolder() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ogive-output-'));
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
  return (name = '') => path.join(folder, name);
}

export async function exportItems(items: OutputItem[], file: string, options: Record<string, string> = {}) {
  await exportDocument(addGroup(EMPTY_DOCUMENT, items), file, undefined, options);
  return fs.readFileSync(file);
}

/** The text of each element of a name. It throws unless the XML is well formed. */
export function xmlTexts(xml: string | Uint8Array, name: string) {
  const texts: string[] = [];
  let depth = 0;
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', (tag) => void (tag.name === name && !depth++ && texts.push('')));
  parser.on('closetag', (tag) => void (tag.name === name && depth--));
  parser.on('text', (text) => void (depth && (texts[texts.length - 1] += text)));
  parser.write(Buffer.from(xml).toString()).close();
  return texts;
}

export function zipEntries(file: string) {
  return Object.fromEntries(
    Object.entries(unzipSync(fs.readFileSync(file))).map(([name, data]) => [name, Buffer.from(data)]),
  );
}

export function pngSize(png: Buffer) {
  if (png.toString('latin1', 1, 4) !== 'PNG') throw new Error('It is not a PNG file.');
  return [png.readUInt32BE(16), png.readUInt32BE(20)];
}

/** Each page's pieces of text, decoded through the fonts' ToUnicode maps as a viewer's Copy would. */
export function pdfPages(pdf: Buffer) {
  const objects = new Map(
    [...pdf.toString('latin1').matchAll(/^(\d+) 0 obj\n([^]*?)\nendobj/gm)].map((match) => [match[1], match[2]]),
  );
  const referred = (from: string, key: string) => objects.get(new RegExp(`/${key} (\\d+) 0 R`).exec(from)![1])!;
  const stream = (object: string) =>
    inflateSync(Buffer.from(/stream\n([^]*)\nendstream/.exec(object)![1], 'latin1')).toString('latin1');
  const characters = (font: string) =>
    [...stream(referred(font, 'ToUnicode')).matchAll(/\[([^\]]*)\]/g)]
      .flatMap((range) => [...range[1].matchAll(/<([^>]*)>/g)])
      .map((code) => Buffer.from(code[1].replaceAll(' ', ''), 'hex').swap16().toString('utf16le'));
  const pages = [...objects.values()].filter((object) => /\/Type \/Page\n/.test(object));
  return pages.map((page) => {
    const maps: Record<string, string[]> = {};
    return [...stream(referred(page, 'Contents')).matchAll(/\/(F\d+) [\d.]+ Tf\n([^]*?)ET/g)].map(([, font, shown]) => {
      maps[font] ??= characters(referred(referred(page, 'Resources'), font));
      const codes = [...shown.matchAll(/<([\da-f]*)>/g)].flatMap((hex) => hex[1].match(/..../g) ?? []);
      return codes.map((code) => maps[font][parseInt(code, 16)]).join('');
    });
  });
}

/** Pieces of text, decoded through the glyph names of the fonts' encodings. */
export function postScriptTexts(code: string) {
  const encodings = Object.fromEntries(
    [...code.matchAll(/^\/(OgiveGlyphs\d+) \[([^\]]*)\]/gm)].map(([, name, glyphs]) => [
      name,
      [...glyphs.matchAll(/\/uni([\dA-F]{4})/g)].map((glyph) => String.fromCharCode(parseInt(glyph[1], 16))),
    ]),
  );
  return [...code.matchAll(/\/(OgiveGlyphs\d+) [\d.]+ Tf\n<([^>]*)> show/g)].map(([, font, hex]) =>
    [...Buffer.from(hex.replaceAll('\n', ''), 'hex')].map((byte) => encodings[font][byte]).join(''),
  );
}
