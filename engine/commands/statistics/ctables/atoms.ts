// The loops over cases. The cases of a section that have the same codes make an atom, and every cell, total and base
// is later put together from atoms. An atom's key has a digit for each variable's code, and a last one for the state.
import { GroupedMoments } from '../../../numerics/moments';
import { UserError } from '../../../values/user-error';
import { withRoom, type Codes } from './coding';

/** Up to this many possible keys, an atom's number is its key. Beyond, numbers are given out as keys turn up. */
const MAX_DENSE_KEYS = 4096;
const MAX_ATOMS = 4_000_000;

export const STATE = { valid: 0, scaleMissing: 1, badWeight: 2 } as const;
const STATE_COUNT = 3;

/** What is added up for each atom. `squares` are those of the adjusted weights. */
export const SUMS = {
  unweighted: 0,
  frequency: 1,
  adjusted: 2,
  squares: 3,
  responses: 4,
  unweightedResponses: 5,
} as const;
const STRIDE = 6;

export interface SectionBatch {
  readonly length: number;
  readonly codes: readonly Codes[];
  /** Undefined when all are valid. */
  readonly states?: Int32Array;
  readonly values?: Float64Array;
  readonly frequencies: Float64Array;
  readonly adjusted: Float64Array;
  readonly isWeighted: boolean;
}

export interface Needs {
  readonly moments: boolean;
  readonly unweightedMoments: boolean;
  readonly order: boolean;
}

/** A batch's cases, each as many times as the sets of a section put it into atoms. */
class Entries {
  length = 0;
  keys = new Float64Array(0);
  cases = new Int32Array(0);
  responses = new Float64Array(0);

  reserve(length: number): this {
    this.length = length;
    this.keys = withRoom(this.keys, length);
    this.cases = withRoom(this.cases, length);
    this.responses = withRoom(this.responses, length);
    return this;
  }

  /** Becomes the entries of another, each repeated for every code that its case has in a set. */
  expand(source: Entries, { codes, starts, responses }: Required<Codes>, stride: number): this {
    let length = 0;
    for (let i = 0; i < source.length; i++) length += starts[source.cases[i] + 1] - starts[source.cases[i]];
    const { keys, cases, responses: products } = this.reserve(length);
    for (let i = 0, at = 0; i < source.length; i++) {
      const own = source.cases[i];
      for (let k = starts[own]; k < starts[own + 1]; k++, at++) {
        keys[at] = source.keys[i] + codes[k] * stride;
        cases[at] = own;
        products[at] = source.responses[i] * responses[k];
      }
    }
    return this;
  }
}

/** Working space that the sections of a scan share. */
export class Workspace {
  readonly entries = [new Entries(), new Entries()];
  private readonly gathered = [0, 1, 2].map(() => new Float64Array(0));
  private unit = new Float64Array(0);

  ones(length: number): Float64Array {
    if (this.unit.length < length) this.unit = new Float64Array(2 * length).fill(1);
    return this.unit;
  }

  gather(buffer: number, source: Float64Array, { cases, length }: Entries): Float64Array {
    const target = (this.gathered[buffer] = withRoom(this.gathered[buffer], length));
    for (let i = 0; i < length; i++) target[i] = source[cases[i]];
    return target;
  }
}

function addDigits(keys: Float64Array, codes: Int32Array, stride: number, length: number): void {
  for (let i = 0; i < length; i++) keys[i] += codes[i] * stride;
}

function addCases(sums: Float64Array, atoms: Float64Array, length: number): void {
  for (let i = 0; i < length; i++) sums[(atoms[i] | 0) * STRIDE]++;
}

function addWeight(sums: Float64Array, at: number, frequency: number, adjusted: number): void {
  sums[at]++;
  sums[at + SUMS.frequency] += frequency;
  sums[at + SUMS.adjusted] += adjusted;
  sums[at + SUMS.squares] += adjusted * adjusted;
}

function addWeights(
  sums: Float64Array,
  atoms: Float64Array,
  frequencies: Float64Array,
  adjusted: Float64Array,
  length: number,
): void {
  for (let i = 0; i < length; i++) addWeight(sums, (atoms[i] | 0) * STRIDE, frequencies[i], adjusted[i]);
}

/** One variable against another is most of a survey report, so it skips the keys. Strides count places in `sums`. */
function addCrossed(
  sums: Float64Array,
  { length, codes: [{ codes: first }, { codes: second }], isWeighted, frequencies, adjusted }: SectionBatch,
  firstStride: number,
  secondStride: number,
): void {
  if (!isWeighted) {
    for (let i = 0; i < length; i++) sums[first[i] * firstStride + second[i] * secondStride]++;
    return;
  }
  for (let i = 0; i < length; i++)
    addWeight(sums, first[i] * firstStride + second[i] * secondStride, frequencies[i], adjusted[i]);
}

function addResponses(sums: Float64Array, { keys: atoms, responses, length }: Entries, adjusted: Float64Array): void {
  for (let i = 0; i < length; i++) {
    const at = (atoms[i] | 0) * STRIDE;
    sums[at + SUMS.responses] += responses[i] * adjusted[i];
    sums[at + SUMS.unweightedResponses] += responses[i];
  }
}

export class Atoms {
  readonly moments?: GroupedMoments;
  readonly unweightedMoments?: GroupedMoments;
  /** For order statistics: the atoms of all cases in turn, and with sets, where those of each case end. */
  atomsOfCases = new Int32Array(0);
  ends?: Int32Array;
  private readonly strides: number[] = [];
  private readonly numbers?: Map<number, number>;
  private readonly keys: number[] = [];
  private sums = new Float64Array(0);
  private entryCount = 0;
  private caseCount = 0;
  private isWeighted = false;
  private hasSets = false;
  count = 0;

  constructor(
    private readonly codeCounts: readonly number[],
    private readonly needs: Needs,
  ) {
    let keyCount = STATE_COUNT;
    for (const count of codeCounts) {
      this.strides.push(keyCount);
      keyCount *= count;
    }
    if (keyCount > Number.MAX_SAFE_INTEGER) throw tooManyCombinations();
    if (keyCount > MAX_DENSE_KEYS) this.numbers = new Map();
    else this.count = keyCount;
    if (needs.moments) this.moments = new GroupedMoments();
    if (needs.unweightedMoments) this.unweightedMoments = new GroupedMoments();
  }

  add(batch: SectionBatch, space: Workspace): void {
    const { codes, states } = batch;
    this.isWeighted = batch.isWeighted;
    this.hasSets = codes.some(({ starts }) => starts);
    if (codes.length === 2 && !this.hasSets && !this.numbers && !states && !batch.values) {
      this.sums = withRoom(this.sums, this.count * STRIDE);
      return addCrossed(this.sums, batch, this.strides[0] * STRIDE, this.strides[1] * STRIDE);
    }
    const entries = this.keysOf(batch, space);
    const { keys: atoms, length } = entries;
    if (this.numbers) this.number(entries, this.numbers);
    const ofEntries = (buffer: number, source: Float64Array): Float64Array =>
      this.hasSets ? space.gather(buffer, source, entries) : source;
    const sums = (this.sums = withRoom(this.sums, this.count * STRIDE));
    const adjusted = batch.isWeighted ? ofEntries(0, batch.adjusted) : space.ones(length);
    if (batch.isWeighted) addWeights(sums, atoms, ofEntries(1, batch.frequencies), adjusted, length);
    else addCases(sums, atoms, length);
    if (this.hasSets) addResponses(sums, entries, adjusted);
    if (!batch.values) return;
    const values = ofEntries(2, batch.values);
    this.moments?.growTo(this.count).add(values, atoms, adjusted, length);
    this.unweightedMoments?.growTo(this.count).add(values, atoms, space.ones(length), length);
    if (this.needs.order) this.remember(entries, batch.length);
  }

  sum(atom: number, which: number): number {
    const isResponses = which >= SUMS.responses;
    const plain = which === SUMS.unweightedResponses || !this.isWeighted ? SUMS.unweighted : SUMS.adjusted;
    const stored = isResponses ? (this.hasSets ? which : plain) : this.isWeighted ? which : SUMS.unweighted;
    return this.sums[atom * STRIDE + stored] ?? 0;
  }

  stateOf(atom: number): number {
    return (this.numbers ? this.keys[atom] : atom) % STATE_COUNT;
  }

  codeOf(atom: number, variable: number): number {
    return Math.floor((this.numbers ? this.keys[atom] : atom) / this.strides[variable]) % this.codeCounts[variable];
  }

  private keysOf({ length, codes, states }: SectionBatch, space: Workspace): Entries {
    let [entries, spare] = space.entries;
    const { keys, cases, responses } = entries.reserve(length);
    if (states) keys.set(states.subarray(0, length));
    else keys.fill(0, 0, length);
    codes.forEach((each, k) => each.starts || addDigits(keys, each.codes, this.strides[k], length));
    if (!this.hasSets) return entries;
    for (let i = 0; i < length; i++) cases[i] = i;
    responses.fill(1, 0, length);
    codes.forEach((each, k) => {
      if (each.starts) [entries, spare] = [spare.expand(entries, each as Required<Codes>, this.strides[k]), entries];
    });
    return entries;
  }

  /** Replaces keys with the numbers of their atoms. */
  private number({ keys, length }: Entries, numbers: Map<number, number>): void {
    for (let i = 0; i < length; i++) {
      let atom = numbers.get(keys[i]);
      if (atom === undefined) {
        if (this.count === MAX_ATOMS) throw tooManyCombinations();
        numbers.set(keys[i], (atom = this.count++));
        this.keys.push(keys[i]);
      }
      keys[i] = atom;
    }
  }

  private remember({ keys: atoms, cases, length }: Entries, caseCount: number): void {
    this.atomsOfCases = withRoom(this.atomsOfCases, this.entryCount + length);
    this.atomsOfCases.set(atoms.subarray(0, length), this.entryCount);
    if (this.hasSets) {
      const ends = (this.ends = withRoom(this.ends ?? new Int32Array(0), this.caseCount + caseCount));
      for (let i = 0; i < length; i++) ends[this.caseCount + cases[i]] = this.entryCount + i + 1;
    }
    this.entryCount += length;
    this.caseCount += caseCount;
  }
}

function tooManyCombinations(): UserError {
  return new UserError(
    'The table has too many combinations of categories. Nest fewer variables, or group their values.',
  );
}
