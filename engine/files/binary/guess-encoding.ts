// Guesses the code page of text that declares none, by which reading of it looks most like a language.
import { isUtf8 } from 'node:buffer';
import { byteLength, decodeText, encodeText } from '../../values/encoding';
import '../text/code-pages';

interface Candidate {
  readonly encoding: string;
  /** Latin letters with accents stand among ASCII letters; those of other alphabets do not. */
  readonly script: 'latin' | 'alphabet' | 'east-asian';
  /** The letters outside ASCII that its languages use most. */
  readonly common: RegExp;
}

/** The first of equal scores wins. */
const CANDIDATES: readonly Candidate[] = [
  { encoding: 'windows-1252', script: 'latin', common: /[àáâãäåæçèéêëìíîïñòóôõöøùúûüßœ‘’“”–—€£°¿¡«»]/i },
  { encoding: 'windows-1250', script: 'latin', common: /[áâăäąčćďéęěíîłľńňóôöőřśšşťţúůüűýźżž‘’“”„–—€°]/i },
  { encoding: 'windows-1254', script: 'latin', common: /[âçğıİöşü‘’“”–—€°]/i },
  { encoding: 'windows-1251', script: 'alphabet', common: /[оеаинтсрвлкмдпуяыьі]/ },
  { encoding: 'windows-1253', script: 'alphabet', common: /[αοιετσνηυρπκμλςάέίόή]/ },
  { encoding: 'windows-1255', script: 'alphabet', common: /[יוהלארתבמשנעםד]/ },
  { encoding: 'windows-1256', script: 'alphabet', common: /[اليمونرتبةعدسف]/ },
  { encoding: 'Shift_JIS', script: 'east-asian', common: /[ぁ-んァ-ヶー、。年齢性別男女人日本名前回答問数学生]/ },
  {
    encoding: 'GBK',
    script: 'east-asian',
    common: /[的一是不了在人有我中大为上个国年龄性别男女学生工作意同您数时名收入，。]/,
  },
  {
    encoding: 'Big5',
    script: 'east-asian',
    common: /[的一是不了在人有我中大為上個國年齡性別男女學生工作意同您數時名收入，。]/,
  },
  {
    encoding: 'EUC-KR',
    script: 'east-asian',
    common: /[이다는의에을하가고지한로기서사은도를대자성별남여연령나학교니습]/,
  },
];

/** Those that SPSS/PC+ could have used. */
const DOS_CANDIDATES: readonly Candidate[] = [
  { ...CANDIDATES[0], encoding: 'IBM437' },
  { ...CANDIDATES[0], encoding: 'IBM850' },
  { ...CANDIDATES[1], encoding: 'IBM852' },
  { ...CANDIDATES[3], encoding: 'IBM866' },
];

export const GUESSABLE_ENCODINGS = ['UTF-8', ...[...CANDIDATES, ...DOS_CANDIDATES].map(({ encoding }) => encoding)];

/** The part of each East Asian code page that its standard sets aside for everyday characters, and its least second byte. */
const EVERYDAY_CODES: Readonly<Record<string, readonly [first: number, last: number, leastSecond: number]>> = {
  Shift_JIS: [0x889f, 0x9872, 0x40],
  GBK: [0xb0a1, 0xd7f9, 0xa1],
  Big5: [0xa440, 0xc67e, 0x40],
  'EUC-KR': [0xb0a1, 0xc8fe, 0xa1],
};
/** About what two bytes score in a real alphabet. */
const EVERYDAY_SCORE = 1.5;

function isEveryday(character: string, encoding: string): boolean {
  const [first, last, leastSecond] = EVERYDAY_CODES[encoding];
  const [lead, second = 0] = encodeText(character, encoding);
  return second >= leastSecond && lead * 256 + second >= first && lead * 256 + second <= last;
}

const isAsciiLetter = (character = ''): boolean => /[A-Za-z]/.test(character);

/** Whether the two characters that end at a place are a word, or begin one without ASCII letters. */
function isWordOfTwo(text: string, at: number): boolean {
  return /\p{L}{2}/u.test(text.slice(at - 1, at + 1)) && !isAsciiLetter(text[at - 2]) && !isAsciiLetter(text[at + 1]);
}

function score(text: string, { encoding, script, common }: Candidate): number {
  let total = 0;
  let run = 0;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    run = character < '\x80' ? 0 : run + 1;
    if (!run) continue;
    const touchesAscii = isAsciiLetter(text[i - 1]) || isAsciiLetter(text[i + 1]);
    const isInsideWord = isAsciiLetter(text[i - 1]) && isAsciiLetter(text[i + 1]);
    const standsAlone = run === 1 && !(text[i + 1] >= '\x80');
    if (/[\x80-\x9f\udc80-\udcff]/.test(character)) total -= 5;
    else if (
      script === 'latin'
        ? run > 2 || (run === 2 && isWordOfTwo(text, i))
        : script === 'alphabet'
          ? touchesAscii
          : isInsideWord
    )
      total -= 1;
    else if (isInsideWord && !/[\p{L}’–—]/u.test(character)) total -= 1;
    else if (script === 'alphabet' && standsAlone) continue;
    else if (common.test(character)) total += script === 'east-asian' ? 2 * byteLength(character, encoding) : 1;
    else if (script === 'east-asian' && !standsAlone && isEveryday(character, encoding)) total += EVERYDAY_SCORE;
  }
  return total;
}

/** A string that was cut to its width may end inside a character, which does not count against UTF-8. */
function looksLikeUtf8(samples: readonly Uint8Array[]): boolean {
  let whole = 0;
  for (const sample of samples) {
    if (isUtf8(sample)) whole++;
    else if (![1, 2, 3].some((cut) => sample[sample.length - cut] >= 0xc2 && isUtf8(sample.subarray(0, -cut)))) {
      return false;
    }
  }
  return whole * 2 >= samples.length;
}

/** The samples are pieces of text that each hold something other than ASCII. */
export function guessEncoding(samples: readonly Uint8Array[], { isFromDos = false, fallback = '' } = {}): string {
  if (looksLikeUtf8(samples)) return 'UTF-8';
  if (fallback && !fallback.startsWith('UTF-')) return fallback;
  const bytes = Buffer.concat(samples.flatMap((sample) => [sample, Buffer.from('\n')]));
  const candidates = isFromDos ? DOS_CANDIDATES : CANDIDATES;
  const scores = candidates.map((candidate) => score(decodeText(bytes, candidate.encoding), candidate));
  return candidates[scores.indexOf(Math.max(...scores))].encoding;
}
