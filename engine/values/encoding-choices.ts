const LANGUAGES = {
  'UTF-8': 'Unicode',
  'windows-1252': 'Western European',
  'ISO-8859-15': 'Western European',
  macintosh: 'Western European',
  'windows-1250': 'Central European',
  'ISO-8859-2': 'Central European',
  'windows-1257': 'Baltic',
  'windows-1251': 'Cyrillic',
  'KOI8-R': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-874': 'Thai',
  'windows-1258': 'Vietnamese',
  GBK: 'Simplified Chinese',
  Big5: 'Traditional Chinese',
  Shift_JIS: 'Japanese',
  'EUC-JP': 'Japanese',
  'EUC-KR': 'Korean',
};

/** The encodings that old data and syntax files are likely to be in. */
export const ENCODING_CHOICES = Object.entries(LANGUAGES).map(([value, language]) => ({
  value,
  label: `${language} (${value})`,
}));
