// Finds installed fonts, for characters that the bundled fonts lack and for a font chosen by name. Font files are read
// only when one is needed, the likeliest first.
import { create, type Font } from 'fontkit';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const MAX_FOLDER_DEPTH = 6;
/** File names of fonts with wide coverage that suit Arimo, best first. */
const LIKELY_FILES =
  /^(dejavusans\.|notosans(cjk|sc|jp|kr)|segoeui\.|seguisym|msyh\.|yugoth|malgun\.|nirmala\.|leelawui|arial unicode|hiragino sans|pingfang|applesdgothic|droidsansfallback|wqy|notosans[a-z]*-regular)/i;

function fontFolders(): string[] {
  const { env, platform } = process;
  const home = os.homedir();
  if (platform === 'win32') {
    return [
      path.join(env.WINDIR ?? 'C:\\Windows', 'Fonts'),
      path.join(env.LOCALAPPDATA ?? home, 'Microsoft/Windows/Fonts'),
    ];
  }
  if (platform === 'darwin') return ['/System/Library/Fonts', '/Library/Fonts', path.join(home, 'Library/Fonts')];
  const userData = env.XDG_DATA_HOME || path.join(home, '.local/share');
  return ['/usr/share/fonts', '/usr/local/share/fonts', path.join(userData, 'fonts'), path.join(home, '.fonts')];
}

function fontFilesIn(folder: string, depth = 0): string[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return depth < MAX_FOLDER_DEPTH ? fontFilesIn(file, depth + 1) : [];
      return /\.(ttf|otf|ttc)$/i.test(entry.name) ? file : [];
    });
  } catch {
    return [];
  }
}

/** The fonts of a file that can be embedded: not bitmaps or colour emoji, and not those whose licence forbids it. */
function openFonts(file: string): Font[] {
  try {
    const opened = create(fs.readFileSync(file));
    return ('fonts' in opened ? opened.fonts : [opened]).filter((font) => {
      const { tables } = (font as unknown as { directory: { tables: Record<string, unknown> } }).directory;
      const outlined = (tables.glyf || tables['CFF ']) && !tables.sbix && !tables.CBDT && !tables.COLR;
      return (
        outlined &&
        !font['OS/2']?.fsType.noEmbedding &&
        !/lastresort/i.test(font.postscriptName ?? '') &&
        font.characterSet
      );
    });
  } catch {
    return [];
  }
}

interface Installed {
  readonly family: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly characters: Uint32Array;
  readonly open: () => Font;
}

export class SystemFonts {
  private unread: string[] | undefined;
  /** Only what is needed to choose is kept, since a system's fonts together can take a gigabyte. */
  private readonly installed: Installed[] = [];

  constructor(private readonly folders = fontFolders()) {}

  withCharacter(codePoint: number): Font | undefined {
    const has = (font: Installed): boolean =>
      font.characters.includes(codePoint) && font.open().hasGlyphForCodePoint(codePoint);
    return (this.find((font) => !font.bold && !font.italic && has(font)) ?? this.find(has))?.open();
  }

  named(family: string, bold: boolean, italic: boolean): Font | undefined {
    const name = family.toLowerCase();
    return this.find((font) => font.family === name && font.bold === bold && font.italic === italic)?.open();
  }

  private find(suits: (font: Installed) => boolean): Installed | undefined {
    const likely = (file: string): number => (LIKELY_FILES.test(path.basename(file)) ? 0 : 1);
    this.unread ??= this.folders.flatMap((folder) => fontFilesIn(folder).sort()).sort((a, b) => likely(a) - likely(b));
    for (let i = 0; ; i++) {
      while (i >= this.installed.length && this.unread.length) this.read(this.unread.shift()!);
      if (i >= this.installed.length) return undefined;
      if (suits(this.installed[i])) return this.installed[i];
    }
  }

  private read(file: string): void {
    for (const [index, font] of openFonts(file).entries()) {
      this.installed.push({
        family: String(font.familyName).toLowerCase(),
        bold: (font['OS/2']?.usWeightClass ?? 400) >= 600,
        italic: font.italicAngle !== 0,
        characters: Uint32Array.from(font.characterSet),
        open: opener(file, index),
      });
    }
  }
}

function opener(file: string, index: number): () => Font {
  let font: Font | undefined;
  return () => (font ??= openFonts(file)[index]);
}
