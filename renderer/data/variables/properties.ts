// The columns of Variable View: how each property is shown, typed and copied.
import { quoted, type CellContext } from '../../../engine/values/cell-text';
import { format } from '../../../engine/values/format';
import type { FormatSettings } from '../../../engine/values/format-settings';
import { formatFault, formatToString, parseFormatSpec, takesDecimals } from '../../../engine/values/format-spec';
import { NO_MISSING_VALUES } from '../../../engine/values/missing';
import { UserError } from '../../../engine/values/user-error';
import type { Alignment, Variable } from '../../../engine/values/variable';
import { MAX_DISPLAY_WIDTH, newNameFault, type VariableChange } from '../../../engine/values/variable-change';
import { capitalized } from '../../ui/text';
import type { CellView, EditChoice } from '../grid/sheet';
import { kindOf, TYPE_KINDS } from './type-names';
import { labelsText, missingText, readLabels, readMissing } from './value-lists';

export type PropertyKey = Exclude<keyof VariableChange, 'format'>;

export interface Property {
  readonly key: PropertyKey;
  readonly title: string;
  /** In characters. */
  readonly size: number;
  readonly align?: Alignment;
  /** What is edited and copied. */
  text(variable: Variable, formats: FormatSettings): string;
  /** Where the cell shows more, or something else. */
  view?(variable: Variable): Partial<CellView>;
  /** Throws the reason if the text will not do. */
  read(text: string, variable: Variable, context: CellContext): VariableChange;
  /** The change that gives another variable this property. */
  take(variable: Variable): VariableChange;
  /** For a property that can be cleared. */
  readonly blank?: VariableChange;
  choices?(variable: Variable): readonly EditChoice[];
}

function refuseIf(fault: string | undefined): void {
  if (fault) throw new UserError(fault);
}

function wholeNumber(text: string, least: number, most: number): number {
  const number = /^\s*\d+\s*$/.test(text) ? Number(text) : NaN;
  if (number >= least && number <= most) return number;
  throw new UserError(`${quoted(text)} is not a whole number from ${least} to ${most}.`);
}

function readType(text: string): VariableChange {
  const kind = TYPE_KINDS.find(({ name }) => name.toLowerCase() === text.trim().toLowerCase());
  const spec = kind ? format(kind.types[0], 0) : parseFormatSpec(text);
  if (!spec)
    throw new UserError(`${quoted(text)} is not a type. Give one such as String, or a format such as F8.2 or A20.`);
  if (!spec.width) return { type: spec.type };
  refuseIf(formatFault(spec, 'output'));
  return { format: spec };
}

/** A property that is one of a few words. */
function choice<Key extends 'alignment' | 'measure' | 'role'>(
  key: Key,
  title: string,
  size: number,
  wordsFor: (variable: Variable) => readonly Variable[Key][],
): Property {
  return {
    key,
    title,
    size,
    text: (variable) => capitalized(variable[key]),
    read(text, variable) {
      const words = wordsFor(variable);
      const word = [...words, variable[key]].find((each) => each === text.trim().toLowerCase());
      if (!word) throw new UserError(`${quoted(text)} is not among the choices: ${words.map(capitalized).join(', ')}.`);
      return { [key]: word };
    },
    take: (variable) => ({ [key]: variable[key] }),
    choices: (variable) => wordsFor(variable).map((word) => ({ text: capitalized(word) })),
  };
}

const NUMBER = format('F', 8);
const levelIcon = (measure: Variable['measure']): CellView['icon'] => ({ measure, width: 0, print: NUMBER });
const levelsFor = ({ width }: Variable): Variable['measure'][] => [
  'nominal',
  'ordinal',
  ...(width ? [] : ['scale' as const]),
];

export const PROPERTIES: readonly Property[] = [
  {
    key: 'name',
    title: 'Name',
    size: 14.5,
    text: ({ name }) => name,
    view: (variable) => ({ tone: 'strong', icon: variable }),
    read(text) {
      refuseIf(newNameFault(text.trim()));
      return { name: text.trim() };
    },
    take: ({ name }) => ({ name }),
  },
  {
    key: 'type',
    title: 'Type',
    size: 8.5,
    text: ({ print }) => formatToString(print),
    view: ({ print }) => ({ text: kindOf(print.type).name, description: formatToString(print) }),
    read: readType,
    take: ({ print }) => ({ format: print }),
    choices: () => TYPE_KINDS.slice(0, -1).map(({ name }) => ({ text: name })),
  },
  {
    key: 'width',
    title: 'Width',
    size: 5,
    align: 'right',
    text: ({ print }) => `${print.width}`,
    read(text, { print }) {
      const width = wholeNumber(text, 1, 65534);
      refuseIf(formatFault(format(print.type, width), 'output'));
      return { width };
    },
    take: ({ print }) => ({ width: print.width }),
  },
  {
    key: 'decimals',
    title: 'Decimals',
    size: 7.5,
    align: 'right',
    text: ({ print }) => `${print.decimals}`,
    view: ({ print }) => (takesDecimals(print.type) ? {} : { text: '–', tone: 'faint' }),
    read: (text) => ({ decimals: wholeNumber(text, 0, 16) }),
    take: ({ print }) => ({ decimals: print.decimals }),
  },
  {
    key: 'label',
    title: 'Label',
    size: 23,
    text: ({ label }) => label ?? '',
    read: (text) => ({ label: text.trim() }),
    take: ({ label }) => ({ label: label ?? '' }),
    blank: { label: '' },
  },
  {
    key: 'valueLabels',
    title: 'Value Labels',
    size: 15,
    text: labelsText,
    read: (text, variable, context) => ({ valueLabels: readLabels(text, variable, context) }),
    take: ({ valueLabels }) => ({ valueLabels }),
    blank: { valueLabels: new Map() },
  },
  {
    key: 'missing',
    title: 'Missing',
    size: 7,
    text: missingText,
    read: (text, variable, context) => ({ missing: readMissing(text, variable, context) }),
    take: ({ missing }) => ({ missing }),
    blank: { missing: NO_MISSING_VALUES },
  },
  {
    ...choice('measure', 'Measure', 11, levelsFor),
    view: ({ measure }) => ({ icon: levelIcon(measure), tone: measure === 'unknown' ? 'faint' : undefined }),
    choices: (variable) => levelsFor(variable).map((level) => ({ text: capitalized(level), icon: levelIcon(level) })),
  },
  choice('role', 'Role', 8.5, () => ['input', 'target', 'both', 'none', 'partition', 'split']),
  {
    key: 'displayWidth',
    title: 'Columns',
    size: 7,
    align: 'right',
    text: ({ displayWidth }) => `${displayWidth}`,
    read: (text) => ({ displayWidth: wholeNumber(text, 1, MAX_DISPLAY_WIDTH) }),
    take: ({ displayWidth }) => ({ displayWidth }),
  },
  choice('alignment', 'Align', 7.5, () => ['left', 'right', 'center']),
];
