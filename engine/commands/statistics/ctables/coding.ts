// Turns a batch of cases into the codes of their categories, once for all the sections that use them.
import type { Factor } from '../../../runtime/cases/factor';
import type { Categories } from './categories';

export interface Codes {
  /** One for each case, unless there are `starts`. */
  readonly codes: Int32Array;
  /** For a set: where the codes of each case start, and after the last, where they end. */
  readonly starts?: Int32Array;
  /** For a set: how many responses each code stands for. */
  readonly responses?: Int32Array;
}

/** Takes the scanned factors of a subject's variables. What it returns holds until its next call. */
export type Coder = (columns: readonly Float64Array[], length: number) => Codes;

/** The array itself if it is long enough, or else a longer copy. */
export function withRoom<Numbers extends Int32Array | Float64Array>(array: Numbers, length: number): Numbers {
  if (array.length >= length) return array;
  const longer = new (array.constructor as new (length: number) => Numbers)(Math.max(length, 2 * array.length));
  longer.set(array);
  return longer;
}

/** For each variable, the code of each level of its factor. */
function codeTables(categories: Categories, factors: readonly Factor[]): Int32Array[] {
  const { levels, subject, missingCode, leftOutCode } = categories;
  const codes = new Map(levels.included.map(({ value }, code) => [value, code]));
  return factors.map((factor, place) =>
    Int32Array.from(factor.levels, (value) => {
      if (subject.set?.type !== 'dichotomy')
        return codes.get(value) ?? (levels.isMissing(value) ? missingCode : leftOutCode);
      return value === subject.set.countedValue ? (codes.get(place) ?? leftOutCode) : missingCode;
    }),
  );
}

function variableCoder({ missingCode }: Categories, table: Int32Array): Coder {
  let codes = new Int32Array(0);
  return ([column], length) => {
    const target = (codes = withRoom(codes, length));
    for (let i = 0; i < length; i++) target[i] = column[i] === column[i] ? table[column[i] | 0] : missingCode;
    return { codes };
  };
}

class SetCoder {
  private codes = new Int32Array(0);
  private responses = new Int32Array(0);
  private starts = new Int32Array(0);
  private used = 0;
  /** For each level, the units that an answer adds to: the level itself and its groups. */
  private readonly unitsOf: readonly Int32Array[];
  private readonly isValid: readonly boolean[];
  /** Of the case in hand: the units that it is in, and its responses and valid responses in each. */
  private readonly units: Int32Array;
  private readonly counts: Int32Array;
  private readonly validCounts: Int32Array;

  constructor(
    private readonly categories: Categories,
    private readonly tables: readonly Int32Array[],
    private readonly countDuplicates: boolean,
  ) {
    const { levels, groups, unitCount } = categories;
    const unitsOf = levels.included.map((_, level) => [level]);
    groups.forEach(({ members }, group) => members.forEach((level) => unitsOf[level].push(unitsOf.length + group)));
    this.unitsOf = unitsOf.map((units) => Int32Array.from(units));
    this.isValid = levels.included.map(({ isMissing }) => !isMissing);
    [this.units, this.counts, this.validCounts] = [0, 1, 2].map(() => new Int32Array(unitCount));
  }

  encode(columns: readonly Float64Array[], length: number): Codes {
    const { tables, units, counts, validCounts, unitsOf, isValid, countDuplicates } = this;
    const { missingCode, leftOutCode } = this.categories;
    const starts = (this.starts = withRoom(this.starts, length + 1));
    this.used = 0;
    for (let i = 0; i < length; i++) {
      let found = 0;
      let codeIfNone = missingCode;
      for (let k = 0; k < tables.length; k++) {
        const value = columns[k][i];
        const level = value === value ? tables[k][value | 0] : missingCode;
        if (level === leftOutCode) codeIfNone = leftOutCode;
        if (level >= missingCode || (counts[level] && !countDuplicates)) continue;
        const own = unitsOf[level];
        for (let u = 0; u < own.length; u++) {
          if (counts[own[u]]++ === 0) units[found++] = own[u];
          if (isValid[level]) validCounts[own[u]]++;
        }
      }
      if (found) this.emitUnits(found);
      else this.emit(codeIfNone, 0);
      starts[i + 1] = this.used;
    }
    return { codes: this.codes, starts, responses: this.responses };
  }

  private emit(code: number, responses: number): void {
    if (this.used === this.codes.length) {
      this.codes = withRoom(this.codes, this.used + 1);
      this.responses = withRoom(this.responses, this.used + 1);
    }
    this.codes[this.used] = code;
    this.responses[this.used++] = responses;
  }

  private emitUnits(found: number): void {
    const { units, counts, validCounts, categories } = this;
    const levelCount = this.unitsOf.length;
    for (let a = 0; a < found; a++) {
      const unit = units[a];
      const code = unit < levelCount ? unit : categories.groupCode(unit - levelCount) + (validCounts[unit] ? 0 : 1);
      this.emit(code, counts[unit]);
      counts[unit] = validCounts[unit] = 0;
      for (let b = 0; categories.countsOverlaps && b < a; b++) {
        const pair = Math.min(unit, units[b]) * counts.length + Math.max(unit, units[b]);
        this.emit(categories.firstOverlapCode + pair, 1);
      }
    }
  }
}

export function coderOf(categories: Categories, factors: readonly Factor[], countDuplicates: boolean): Coder {
  const tables = codeTables(categories, factors);
  if (!categories.subject.set) return variableCoder(categories, tables[0]);
  const coder = new SetCoder(categories, tables, countDuplicates);
  return (columns, length) => coder.encode(columns, length);
}
