import path from 'node:path';
import { LOOK_NAMES } from '../../engine/output/table-look';
import { flag, oneOf, text, type Check, type FieldChecks } from '../../engine/service/checks';
import type { Preferences } from './protocol/preferences';
import { readStoredFile, writeStoredFile, type StoredFields } from './stored-file';

const FORMAT_VERSION = 1;

export const ZOOM_STEPS = [80, 90, 100, 110, 125, 150, 175, 200];

const DEFAULTS: Preferences = {
  theme: 'system',
  zoom: 100,
  raiseOutput: true,
  outputLook: 'default',
  outputDecimals: 'auto',
  valueLabels: false,
  gridLines: true,
  statusBar: true,
  variableSummary: true,
  gridFont: '',
  gridFontSize: 13,
  variableOrder: 'file',
  labelsFirst: false,
  syntaxMode: 'auto',
  syntaxHelp: true,
};

const CHECKS: FieldChecks<Preferences> = {
  theme: oneOf('system', 'light', 'dark'),
  zoom: oneOf(...ZOOM_STEPS),
  raiseOutput: flag,
  outputLook: oneOf(...LOOK_NAMES),
  outputDecimals: oneOf<number | 'auto'>('auto', 0, 1, 2, 3, 4, 5, 6),
  valueLabels: flag,
  gridLines: flag,
  statusBar: flag,
  variableSummary: flag,
  gridFont: text,
  gridFontSize: oneOf(11, 12, 13, 14, 16, 18, 20, 24),
  variableOrder: oneOf('file', 'name', 'measure'),
  labelsFirst: flag,
  syntaxMode: oneOf('auto', 'batch', 'interactive'),
  syntaxHelp: flag,
};

function isPreference([name, value]: [string, unknown]): boolean {
  return Object.hasOwn(CHECKS, name) && CHECKS[name as keyof Preferences](value);
}

export const somePreferences: Check<Partial<Preferences>> = (value): value is Partial<Preferences> =>
  typeof value === 'object' && value !== null && Object.entries(value).every(isPreference);

export class PreferenceStore {
  private readonly file: string;
  private stored: StoredFields;
  current: Preferences;

  constructor(folder: string) {
    this.file = path.join(folder, 'preferences.json');
    this.stored = readStoredFile(this.file) ?? {};
    this.current = { ...DEFAULTS, ...Object.fromEntries(Object.entries(this.stored).filter(isPreference)) };
  }

  change(changes: Partial<Preferences>): void {
    this.current = { ...this.current, ...changes };
    this.stored = { ...this.stored, ...changes };
    writeStoredFile(this.file, FORMAT_VERSION, this.stored);
  }
}
