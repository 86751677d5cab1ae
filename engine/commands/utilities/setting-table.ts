// Every setting that SET takes and SHOW lists, declared once.
import { parseCurrencySpec } from '../../values/currency-spec';
import { Random } from '../../numerics/random';
import type { Show } from '../../output/cell';
import type { Routing } from '../../output/item';
import type { LookName } from '../../output/pivot-table';
import type { Session } from '../../runtime/session';
import type { Settings } from '../../runtime/settings';
import type { Cursor, NumberRange } from '../../syntax/cursor';
import type { SubcommandDescription } from '../../syntax/subcommands';
import { parseFormat } from '../../syntax/value-syntax';
import { canonicalEncoding } from '../../values/encoding';
import { isStringFormat } from '../../values/format';
import type { Currency, CurrencyType, FormatSettings } from '../../values/format-settings';
import { formatToString } from '../../values/format-spec';
import { UserError } from '../../values/user-error';

export interface Setting extends SubcommandDescription {
  set(cursor: Cursor, session: Session): void;
  /** Absent when there is nothing to show. */
  show?(settings: Settings): string;
}

type KeysOfType<Type> = { [Key in keyof Settings]-?: Settings[Key] extends Type ? Key : never }[keyof Settings];

const SWITCH = { ON: true, OFF: false, YES: true, NO: false };
const ROUTES = {
  BOTH: 'both',
  NONE: 'none',
  TERMINAL: 'terminal',
  LISTING: 'listing',
  ON: 'both',
  YES: 'both',
  OFF: 'none',
  NO: 'none',
} as const;
const INTEGER_LAYOUTS = { LSBFIRST: 'LSBFIRST', MSBFIRST: 'MSBFIRST', VAX: 'VAX', NATIVE: 'LSBFIRST' } as const;
const FLOAT_LAYOUTS = {
  IDL: 'IDL',
  IDB: 'IDB',
  ISL: 'ISL',
  ISB: 'ISB',
  VF: 'VF',
  VD: 'VD',
  VG: 'VG',
  ZS: 'ZS',
  ZL: 'ZL',
  NATIVE: 'IDL',
} as const;

function changeFormats(session: Session, changes: Partial<FormatSettings>): void {
  session.changeSettings({ formats: { ...session.settings.formats, ...changes } });
}

/** A setting with named values. SHOW gives the first name of the current one. */
function choice<Value>(
  summary: string,
  values: Readonly<Record<string, Value>>,
  get: (settings: Settings) => Value,
  set: (value: Value, session: Session) => void,
): Setting {
  const keywords = Object.keys(values);
  return {
    summary,
    keywords,
    set: (cursor, session) => set(values[cursor.keyword(keywords)], session),
    show: (settings) => keywords.find((keyword) => values[keyword] === get(settings))!,
  };
}

function plain<Key extends keyof Settings>(key: Key, summary: string, values: Record<string, Settings[Key]>): Setting {
  return choice(
    summary,
    values,
    (settings) => settings[key],
    (value, session) => session.changeSettings({ [key]: value }),
  );
}

function formatting<Key extends keyof FormatSettings>(
  key: Key,
  summary: string,
  values: Record<string, FormatSettings[Key]>,
): Setting {
  return choice(
    summary,
    values,
    ({ formats }) => formats[key],
    (value, session) => changeFormats(session, { [key]: value }),
  );
}

function route(key: keyof Settings['routing'], what: string): Setting {
  return choice<Routing>(
    `Where ${what} go.`,
    ROUTES,
    ({ routing }) => routing[key],
    (value, session) => session.changeSettings({ routing: { ...session.settings.routing, [key]: value } }),
  );
}

function count(key: KeysOfType<number>, summary: string, range: NumberRange = { min: 1 }): Setting {
  return {
    summary,
    usage: 'number',
    set: (cursor, session) => session.changeSettings({ [key]: cursor.integer(range) }),
    show: (settings) => `${settings[key]}`,
  };
}

function parseCurrency(cursor: Cursor): Currency {
  const start = cursor.position;
  const parsed = parseCurrencySpec(cursor.string());
  if (parsed) return parsed;
  cursor.fail("A custom currency has four parts, separated by three commas or three periods, as in '-,$,,'.", start);
}

function currency(type: CurrencyType): Setting {
  return {
    summary: `The texts around numbers in the ${type} format. Periods as separators make the decimal mark a comma.`,
    usage: "'negative prefix,prefix,suffix,negative suffix'",
    set: (cursor, session) =>
      changeFormats(session, { currencies: { ...session.settings.formats.currencies, [type]: parseCurrency(cursor) } }),
    show({ formats }) {
      const { negativePrefix = '-', prefix, suffix, negativeSuffix, decimal } = formats.currencies[type] ?? {};
      return [negativePrefix, prefix, suffix, negativeSuffix].join(decimal === ',' ? '.' : ',');
    },
  };
}

const seed: Setting = {
  summary: 'Starts the random numbers from a given number, so that results repeat.',
  usage: 'number | RANDOM',
  keywords: ['RANDOM'],
  set(cursor, session) {
    session.random = new Random(cursor.match('RANDOM') ? Math.floor(Math.random() * 2 ** 32) : cursor.number());
  },
};

const journal: Setting = {
  summary: 'Appends each command and its messages to a file, by default ogive.jnl.',
  usage: "ON | OFF | 'file'",
  keywords: ['ON', 'OFF'],
  set(cursor, session) {
    const state = cursor.matchKeyword(Object.keys(SWITCH) as (keyof typeof SWITCH)[]);
    const named = cursor.isString() || !state ? cursor.string('ON, OFF or a file name') : undefined;
    const file = session.resolvePath(named ?? session.settings.journal?.file ?? 'ogive.jnl');
    session.changeSettings({ journal: { file, enabled: SWITCH[state ?? 'ON'] } });
  },
  show: (settings) => (settings.journal?.enabled ? `ON (${settings.journal.file})` : 'OFF'),
};

/** A setting of SPSS's that is accepted with a note. `harmless` values ask for what Ogive does anyway. */
function unused(reason: string, harmless: readonly string[] = []): Setting {
  return {
    summary: `Accepted, without effect: ${reason}.`,
    set(cursor, session) {
      const name = cursor.peek(cursor.is('=', -1) ? -2 : -1).value;
      if (cursor.matchKeyword(harmless)) return;
      if (cursor.isNumber()) cursor.number();
      else if (cursor.isString() || cursor.token.type === 'word') cursor.next();
      else cursor.expected('a value');
      session.note(`SET ${name} has no effect: ${reason}.`);
    },
  };
}

const shown = (value: string): Record<string, Show> => ({ [value]: 'value', LABELS: 'label', BOTH: 'both' });
const LOOKS: Record<string, LookName | undefined> = {
  NONE: undefined,
  DEFAULT: 'default',
  COMPACT: 'compact',
  APA: 'apa',
};
const PAGES = 'pages are set up when output is exported or printed';

export const SETTINGS: Readonly<Record<string, Setting>> = {
  BLANKS: {
    summary: 'What a blank numeric field reads as.',
    usage: 'SYSMIS | number',
    keywords: ['SYSMIS'],
    set(cursor, session) {
      const isPeriod = cursor.token.value === '.' && cursor.next();
      changeFormats(session, { blanks: isPeriod || cursor.match('SYSMIS') ? undefined : cursor.number() });
    },
    show: ({ formats }) => `${formats.blanks ?? 'SYSMIS'}`,
  },
  CCA: currency('CCA'),
  CCB: currency('CCB'),
  CCC: currency('CCC'),
  CCD: currency('CCD'),
  CCE: currency('CCE'),
  DECIMAL: formatting('decimal', 'The decimal mark, for reading and showing numbers.', { DOT: '.', COMMA: ',' }),
  EPOCH: {
    summary: 'The first year of the century that two-digit years fall in; by default 69 years ago.',
    usage: 'AUTOMATIC | year',
    keywords: ['AUTOMATIC'],
    set: (cursor, session) =>
      changeFormats(session, {
        epoch: cursor.match('AUTOMATIC') ? undefined : cursor.integer({ min: 1500, max: 9900 }),
      }),
    show: ({ formats }) => `${formats.epoch ?? 'AUTOMATIC'}`,
  },
  ERRORS: route('errors', 'errors and warnings'),
  FORMAT: {
    summary: 'The format of new numeric variables and of most statistics.',
    usage: 'format',
    set(cursor, session) {
      const start = cursor.position;
      const defaultFormat = parseFormat(cursor, 'output');
      if (isStringFormat(defaultFormat)) cursor.fail('Expected a numeric format such as F8.2.', start);
      session.changeSettings({ defaultFormat });
    },
    show: ({ defaultFormat }) => formatToString(defaultFormat),
  },
  FUZZBITS: count('fuzzBits', 'How many bits of error RND and TRUNC forgive.', { min: 0, max: 20 }),
  JOURNAL: journal,
  LEADZERO: formatting('leadingZero', 'Whether a half shows as 0.5 and not as .5.', SWITCH),
  LOCALE: {
    summary: 'The character encoding of new datasets and of files that declare none.',
    usage: "'encoding or locale'",
    set(cursor, session) {
      const start = cursor.position;
      const name = cursor.isString() ? cursor.string() : cursor.name('an encoding or locale in quotes');
      const encoding = canonicalEncoding(name) ?? cursor.fail(`"${name}" is not a known encoding or locale.`, start);
      session.changeSettings({ encoding });
    },
    show: ({ encoding }) => encoding,
  },
  LOG: { ...journal, summary: 'The same as JOURNAL.', show: undefined },
  MDISPLAY: plain('matrixDisplay', 'Whether MATRIX prints text or tables.', { TEXT: 'text', TABLES: 'tables' }),
  MESSAGES: route('messages', 'notes'),
  MEXPAND: plain('expandMacros', 'Whether macros are expanded.', SWITCH),
  MITERATE: count('maxMacroIterations', 'The most turns of a !DO loop.'),
  MNEST: count('maxMacroNesting', 'How deeply macros may call macros.', { min: 1, max: 500 }),
  MPRINT: plain('printMacros', 'Whether the expansions of macros are shown.', SWITCH),
  MTINDEX: { ...seed, summary: "The same as SEED. The numbers drawn are not SPSS's." },
  MXERRS: count('maxErrors', 'How many errors stop a run.'),
  MXLOOPS: count('maxLoops', 'The most turns of a LOOP without an index, and of any LOOP in MATRIX.'),
  MXWARNS: {
    ...count('maxWarnings', 'How many warnings and errors stop a run. 0 hides warnings.'),
    set(cursor, session) {
      const maxWarnings = cursor.integer({ min: 0 });
      if (!maxWarnings) session.warn('No more warnings will be given, even about data that cannot be read.');
      session.changeSettings({ maxWarnings });
    },
  },
  PRINTBACK: route('printback', 'copies of the commands'),
  RESULTS: route('results', 'tables, charts and text'),
  RIB: formatting('inputIntegers', 'The byte order for reading IB and PIB.', INTEGER_LAYOUTS),
  RRB: formatting('inputFloats', 'The floating-point layout for reading RB.', FLOAT_LAYOUTS),
  SAFER: choice(
    'Forbids HOST, ERASE, PERMISSIONS and pipes. It cannot be turned off again.',
    SWITCH,
    ({ safer }) => safer,
    (safer, session) => {
      if (!safer && session.settings.safer) throw new UserError('SAFER cannot be turned off once it is on.');
      session.changeSettings({ safer });
    },
  ),
  SCALEMIN: count('scaleMinimum', 'How many distinct values make a new variable a scale.', { min: 2 }),
  SCOMPRESSION: plain('compressFiles', 'Whether SAVE compresses by default.', SWITCH),
  SEED: seed,
  SMALL: {
    summary: 'Statistics nearer to zero than this are shown in scientific notation.',
    usage: 'number',
    set: (cursor, session) => session.changeSettings({ small: cursor.number({ min: 0 }) }),
    show: ({ small }) => `${small}`,
  },
  TLOOK: {
    ...plain('look', 'The look of later tables. TableLook files are not read.', LOOKS),
    set(cursor, session) {
      if (!cursor.isString()) return session.changeSettings({ look: LOOKS[cursor.keyword(Object.keys(LOOKS))] });
      session.note(`The TableLook file "${cursor.string()}" was not read. Ogive's looks are DEFAULT, COMPACT and APA.`);
    },
  },
  TNUMBERS: plain('showValues', 'Whether tables show values, their labels or both.', shown('VALUES')),
  TVARS: plain('showVariables', "Whether tables show variables' names, their labels or both.", shown('NAMES')),
  UNDEFINED: plain('warnOnBadData', 'Whether a field that is no valid value gives a warning.', {
    WARN: true,
    NOWARN: false,
  }),
  UNICODE: choice(
    'Whether new datasets are in UTF-8 or in windows-1252. Setting it ON also hides padding from string functions.',
    SWITCH,
    ({ encoding }) => encoding === 'UTF-8',
    (unicode, session) =>
      session.changeSettings({ encoding: unicode ? 'UTF-8' : 'windows-1252', trimStrings: unicode }),
  ),
  WIB: formatting('outputIntegers', 'The byte order for writing IB and PIB.', INTEGER_LAYOUTS),
  WIDTH: {
    ...count('textWidth', 'The width, in characters, at which MATRIX wraps what it prints as text.'),
    usage: 'NARROW | WIDE | number',
    keywords: ['NARROW', 'WIDE'],
    set(cursor, session) {
      const named = cursor.matchKeyword(['NARROW', 'WIDE']);
      session.changeSettings({ textWidth: named ? { NARROW: 79, WIDE: 131 }[named] : cursor.integer({ min: 40 }) });
    },
  },
  WORKSPACE: count(
    'workspaceKilobytes',
    'How many kilobytes of data stay in memory before the rest go to a temporary file.',
  ),
  WRB: formatting('outputFloats', 'The floating-point layout for writing RB.', FLOAT_LAYOUTS),

  BASETEXTDIRECTION: unused('text follows the direction of its script', ['AUTOMATIC']),
  BLOCK: unused('charts are not drawn in characters'),
  BOX: unused('the text driver has its own box option'),
  CACHE: unused('data are always read just once'),
  CELLSBREAK: unused('tables of any size are shown whole'),
  CMPTRANS: unused('transformations are always compiled', ['ON', 'YES']),
  COMPRESSION: unused('data in memory are always kept narrow', ['ON', 'YES']),
  CTEMPLATE: unused('chart templates are not read', ['NONE']),
  DIGITGROUPING: unused('use the COMMA or DOT format to group digits', ['NO', 'OFF']),
  HEADERS: unused(PAGES),
  LENGTH: unused(PAGES, ['NONE']),
  MORE: unused('output never pauses', ['OFF', 'NO']),
  MXCELLS: unused('tables of any size are shown whole', ['AUTOMATIC']),
  OLANG: unused('output is always in English', ['ENGLISH']),
  ONUMBERS: unused('the outline follows TNUMBERS'),
  OVARS: unused('the outline follows TVARS'),
  RNG: unused('random numbers always come from the Mersenne Twister', ['MT']),
  SORT: unused('there is one sorting method', ['INTERNAL']),
  TFIT: unused('columns always fit their contents', ['BOTH']),
  THREADS: unused('results never depend on threads', ['AUTO']),
};
