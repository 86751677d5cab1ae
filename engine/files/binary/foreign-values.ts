// What Stata and SAS have in common: dates from 1960, lettered missing values, and formats that set no decimals.
import { decodeNumbers } from '../../data/chunk';
import type { Dataset } from '../../data/dataset';
import { SECONDS_PER_DAY, UNIX_EPOCH_SECONDS } from '../../values/dates';
import { format } from '../../values/format';
import { fixFormat, formatFamily } from '../../values/format-spec';
import { hasMissingValues } from '../../values/missing';
import type { Variable } from '../../values/variable';
import { listSome, type DataFile } from '../data-file';
import type { Losses } from './losses';

/** The date value of 1 January 1960. */
export const EPOCH_1960 = UNIX_EPOCH_SECONDS - 3653 * SECONDS_PER_DAY;

export const fromDays = (days: number): number => days * SECONDS_PER_DAY + EPOCH_1960;
export const toDays = (date: number): number => (date - EPOCH_1960) / SECONDS_PER_DAY;

export function timeKindOf({ print: { type } }: Variable): 'date' | 'moment' | 'duration' | undefined {
  if (type === 'DATETIME' || type === 'YMDHMS') return 'moment';
  const family = formatFamily(type);
  return family === 'date' ? 'date' : family === 'time' ? 'duration' : undefined;
}

/** Whether every valid value of a numeric variable passes a test. */
export function everyNumber(dataset: Dataset, variable: Variable, test: (value: number) => boolean): boolean {
  return dataset.blockLengths.every((length, block) => {
    const values = new Float64Array(length);
    decodeNumbers(dataset.chunk(variable, block), 0, length, values);
    return values.every((value) => value !== value || test(value));
  });
}

/** Gives two decimals to those of some variables, chosen by position, that have values that are not whole. */
export function withFittedDecimals({ dataset, facts }: DataFile, isGeneral: (index: number) => boolean): DataFile {
  const fitted = dataset.dictionary.variables
    .filter((variable, i) => isGeneral(i) && !everyNumber(dataset, variable, Number.isInteger))
    .map((variable) => {
      const print = fixFormat(format(variable.print.type, Math.max(8, variable.print.width), 2));
      return { ...variable, print, write: print };
    });
  return { dataset: dataset.withDictionary(dataset.dictionary.update(fitted)), facts };
}

/** `indexes` are the positions of the variables that had such values. */
export function noteLetteredMissing({ dataset }: DataFile, indexes: Set<number>, note: (text: string) => void): void {
  if (!indexes.size) return;
  const names = dataset.dictionary.variables.filter((_, i) => indexes.has(i)).map(({ name }) => name);
  note(`The missing values .a to .z became system-missing, and so cannot be told apart, in: ${listSome(names)}.`);
}

export function addLossesOfForeignFormat({ dictionary }: Dataset, losses: Losses): void {
  for (const { name, missing } of dictionary.variables) {
    if (hasMissingValues(missing)) losses.add('User-missing values are written as ordinary values', name);
  }
  if (dictionary.weight) losses.add('The format does not record that the cases are weighted', dictionary.weight.name);
}
