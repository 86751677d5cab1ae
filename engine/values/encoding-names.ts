// One name for each character encoding, from the many that files, locales and users give it.

export const DEFAULT_ENCODING = 'UTF-8';

/** Keyed by the name in capitals without punctuation. */
const ALIASES: Readonly<Record<string, string>> = {
  UTF8: 'UTF-8',
  UNICODE: 'UTF-8',
  UTF16: 'UTF-16',
  UTF16LE: 'UTF-16LE',
  UTF16BE: 'UTF-16BE',
  UTF32: 'UTF-32',
  UTF32LE: 'UTF-32LE',
  UTF32BE: 'UTF-32BE',
  ASCII: 'US-ASCII',
  USASCII: 'US-ASCII',
  ANSIX341968: 'US-ASCII',
  LATIN1: 'ISO-8859-1',
  LATIN2: 'ISO-8859-2',
  LATIN3: 'ISO-8859-3',
  LATIN4: 'ISO-8859-4',
  LATIN5: 'ISO-8859-9',
  LATIN6: 'ISO-8859-10',
  LATIN7: 'ISO-8859-13',
  LATIN8: 'ISO-8859-14',
  LATIN9: 'ISO-8859-15',
  KOI8R: 'KOI8-R',
  KOI8U: 'KOI8-U',
  MACINTOSH: 'macintosh',
  MACROMAN: 'macintosh',
  TIS620: 'windows-874',
  SHIFTJIS: 'Shift_JIS',
  SJIS: 'Shift_JIS',
  WINDOWS31J: 'Shift_JIS',
  EUCJP: 'EUC-JP',
  EUCKR: 'EUC-KR',
  KSC56011987: 'EUC-KR',
  GBK: 'GBK',
  GB2312: 'GBK',
  EUCCN: 'GBK',
  GB18030: 'GB18030',
  BIG5: 'Big5',
  BIG5HKSCS: 'Big5',
  EBCDIC: 'IBM037',
  EBCDICUS: 'IBM037',
  EBCDICCPUS: 'IBM037',
};

const NAMED_CODE_PAGES: Readonly<Record<number, string>> = {
  37: 'IBM037',
  932: 'Shift_JIS',
  936: 'GBK',
  949: 'EUC-KR',
  950: 'Big5',
  1200: 'UTF-16LE',
  1201: 'UTF-16BE',
  10000: 'macintosh',
  20127: 'US-ASCII',
  20866: 'KOI8-R',
  20932: 'EUC-JP',
  21866: 'KOI8-U',
  51932: 'EUC-JP',
  51949: 'EUC-KR',
  54936: 'GB18030',
  65001: 'UTF-8',
};

const IBM_CODE_PAGES = [
  437, 500, 720, 737, 775, 850, 852, 855, 857, 858, 860, 861, 862, 863, 864, 865, 866, 869, 1047, 1140,
];

/** The code page that Windows uses for each language, for locale names that do not give an encoding. */
const LANGUAGES: Readonly<Record<number, string>> = {
  874: 'th thai',
  932: 'ja japanese',
  936: 'zh chinese schinese',
  949: 'ko korean',
  950: 'zh_tw zh_hk tchinese',
  1250: 'cs hr hu pl ro sk sl sq czech croatian hungarian polish romanian slovak slovenian',
  1251: 'be bg mk ru sr uk bulgarian russian ukrainian',
  1252: 'af ca da de en es eu fi fr ga gl id is it nb nl nn no pt sv danish dutch english finnish french german italian norwegian portuguese spanish swedish',
  1253: 'el greek',
  1254: 'tr turkish',
  1255: 'he hebrew',
  1256: 'ar fa ur arabic',
  1257: 'et lt lv estonian latvian lithuanian',
  1258: 'vi vietnamese',
};

function isoPart(part: number): string | undefined {
  return part >= 1 && part <= 16 && part !== 12 ? `ISO-8859-${part}` : undefined;
}

/** The encoding that a Windows code page number stands for. */
export function encodingOfCodePage(page: number): string | undefined {
  if (page === 874 || (page >= 1250 && page <= 1258)) return `windows-${page}`;
  if (IBM_CODE_PAGES.includes(page)) return `IBM${page}`;
  return NAMED_CODE_PAGES[page] ?? isoPart(page - 28590);
}

function encodingOfLocale(locale: string): string | undefined {
  const [language, codeSet] = locale.replace(/@.*/, '').split('.');
  if (codeSet) return canonicalEncoding(codeSet);
  if (language === 'C' || language === 'POSIX') return DEFAULT_ENCODING;
  const full = language.toLowerCase().replace('-', '_');
  for (const name of [full, full.split('_')[0]]) {
    const page = Object.keys(LANGUAGES).find((key) => LANGUAGES[Number(key)].split(' ').includes(name));
    if (page) return encodingOfCodePage(Number(page));
  }
  return undefined;
}

/** The usual name of an encoding such as "cp1252" or of a locale's such as "ru_RU.KOI8-R"; undefined if unknown. */
export function canonicalEncoding(name: string): string | undefined {
  const key = name.toUpperCase().replace(/[^A-Z0-9]/g, '');
  if (Object.hasOwn(ALIASES, key)) return ALIASES[key];
  const iso = /^(?:ISO)?8859(\d\d?)$/.exec(key);
  if (iso) return isoPart(Number(iso[1]));
  const page = /^(?:WINDOWS|WIN|CP|IBM|MS)?(\d+)$/.exec(key);
  return page ? encodingOfCodePage(Number(page[1])) : encodingOfLocale(name.trim());
}

export function isEbcdic(encoding: string): boolean {
  return /^IBM(037|500|1047|1140)$/.test(encoding);
}

/** The bytes in one code unit: 2 for UTF-16, 4 for UTF-32, else 1. */
export function codeUnitSize(encoding: string): 1 | 2 | 4 {
  return encoding.startsWith('UTF-16') ? 2 : encoding.startsWith('UTF-32') ? 4 : 1;
}

export function isMultiByteCodePage(encoding: string): boolean {
  return /^(Shift_JIS|EUC-|GB|Big5)/.test(encoding);
}
