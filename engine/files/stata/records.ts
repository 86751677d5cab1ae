// Reads all of a Stata file but its cases, in every release from 102 to 121. Text is left as byte strings.
import { UserError } from '../../values/user-error';
import { beforeNull, ByteReader } from '../binary/byte-reader';
import type { ByteSource } from '../binary/byte-source';
import { MAX_ROW_BYTES, ROW_TOO_LONG } from '../binary/fixed-rows';

export const NUMBER_TYPES = ['double', 'float', 'long', 'int', 'byte'] as const;
export type NumberType = (typeof NUMBER_TYPES)[number];
export const NUMBER_SIZES: Readonly<Record<NumberType, number>> = { double: 8, float: 4, long: 4, int: 2, byte: 1 };

/** The type codes from release 117 on. */
export const MAX_FIXED_STRING = 2045;
export const LONG_STRING_CODE = 32768;
const ALIAS_CODE = 65525;
export const DOUBLE_CODE = 65526;

const FIRST_TAGGED_RELEASE = 117;
const LAST_RELEASE = 121;

interface Storage {
  /** A long string's cell points into a table after the cases. An alias points into another file, and has no cell. */
  readonly type: NumberType | 'string' | 'long-string' | 'alias';
  readonly size: number;
}

export interface Column extends Storage {
  readonly offset: number;
  readonly name: string;
  readonly format: string;
  readonly labelSet: string;
  readonly label: string;
}

export interface Characteristic {
  /** `_dta` for the file itself. */
  readonly owner: string;
  readonly name: string;
  readonly content: string;
}

export interface StataFile {
  readonly release: number;
  readonly littleEndian: boolean;
  readonly caseCount: number;
  readonly label: string;
  readonly created: string;
  readonly columns: readonly Column[];
  readonly characteristics: readonly Characteristic[];
  readonly dataOffset: number;
  readonly rowLength: number;
  /** By the variable and the case where each first occurs, as `variable,case`. */
  readonly longStrings: Map<string, Uint8Array>;
  readonly labelSets: Map<string, Map<number, string>>;
  /** Why the parts after the cases could not all be read. */
  tailFault?: string;
}

/** The lengths of the text fields, with their closing nulls. */
export function fieldSizes(release: number): { name: number; format: number; label: number } {
  if (release > FIRST_TAGGED_RELEASE) return { name: 129, format: 57, label: 321 };
  return {
    name: release < 110 ? 9 : 33,
    format: release < 105 ? 7 : release < 114 ? 12 : 49,
    label: release < 108 ? 32 : 81,
  };
}

export function hasWideCounts(release: number): boolean {
  return release === 119 || release === 121;
}

function storageOf(code: number, release: number): Storage | undefined {
  const number = (type: NumberType | undefined): Storage | undefined => type && { type, size: NUMBER_SIZES[type] };
  const string = (size: number): Storage | undefined => (size > 0 ? { type: 'string', size } : undefined);
  if (release < 111)
    return code > 0x7f ? string(code - 0x7f) : number(NUMBER_TYPES['dflib'.indexOf(String.fromCharCode(code))]);
  if (release < FIRST_TAGGED_RELEASE) return code <= 244 ? string(code) : number(NUMBER_TYPES[255 - code]);
  if (code === LONG_STRING_CODE) return { type: 'long-string', size: 8 };
  if (code === ALIAS_CODE) return { type: 'alias', size: 0 };
  return code <= MAX_FIXED_STRING ? string(code) : number(NUMBER_TYPES[code - DOUBLE_CODE]);
}

class StataReader {
  private readonly reader: ByteReader;
  private readonly isTagged: boolean;
  private release = 0;

  constructor(source: ByteSource) {
    this.reader = new ByteReader(source);
    this.isTagged = this.matches('<stata_dta>');
  }

  read(): StataFile {
    const { reader } = this;
    const { variableCount, ...header } = this.isTagged ? this.taggedHeader() : this.plainHeader();
    reader.part = 'its variables';
    const columns = this.columns(variableCount);
    const rowLength = columns.reduce((total, { size }) => total + size, 0);
    if (rowLength > MAX_ROW_BYTES) reader.fail(ROW_TOO_LONG);
    reader.part = 'its notes';
    const characteristics = this.section('characteristics', () => this.characteristics());
    this.tag('<data>');
    const { release } = this;
    const layout = { release, littleEndian: reader.littleEndian, dataOffset: reader.position, rowLength };
    const file: StataFile = {
      ...header,
      ...layout,
      columns,
      characteristics,
      longStrings: new Map(),
      labelSets: new Map(),
    };
    try {
      this.tail(file);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      file.tailFault = error.message;
    }
    return file;
  }

  private matches(text: string): boolean {
    const { reader } = this;
    if (reader.remaining < text.length) return false;
    if (reader.byteString(text.length) === text) return true;
    reader.position -= text.length;
    return false;
  }

  private tag(text: string): void {
    if (!this.isTagged) return;
    this.reader.require(text.length);
    if (!this.matches(text)) this.reader.fail(`the mark ${text} should be here`);
  }

  private section<Result>(name: string, read: () => Result): Result {
    this.tag(`<${name}>`);
    const result = read();
    this.tag(`</${name}>`);
    return result;
  }

  private text(size: number): string {
    return beforeNull(this.reader.byteString(size));
  }

  private plainHeader(): { variableCount: number; caseCount: number; label: string; created: string } {
    const { reader } = this;
    const release = (this.release = reader.unsigned(1));
    reader.littleEndian = reader.unsigned(1) !== 1;
    reader.skip(2);
    const [variableCount, caseCount] = [reader.unsigned(2), reader.unsigned(release === 102 ? 2 : 4)];
    return {
      variableCount,
      caseCount,
      label: this.text(fieldSizes(release).label),
      created: this.text(release < 105 ? 0 : 18),
    };
  }

  private taggedHeader(): ReturnType<StataReader['plainHeader']> {
    const { reader } = this;
    this.tag('<header>');
    const release = (this.release = Number(this.section('release', () => reader.byteString(3))));
    if (!(release >= FIRST_TAGGED_RELEASE && release <= LAST_RELEASE)) {
      throw new UserError(
        `"${reader.source.path}" is in a release of Stata's format that Ogive does not know. Use saveold in Stata.`,
      );
    }
    const isUnicode = release > FIRST_TAGGED_RELEASE;
    reader.littleEndian = this.section('byteorder', () => reader.byteString(3)) === 'LSF';
    const variableCount = this.section('K', () => reader.unsigned(hasWideCounts(release) ? 4 : 2));
    const caseCount = this.section('N', () => reader.unsigned(isUnicode ? 8 : 4));
    const label = this.section('label', () => this.text(reader.unsigned(isUnicode ? 2 : 1)));
    const created = this.section('timestamp', () => this.text(reader.unsigned(1)));
    this.tag('</header>');
    this.section('map', () => reader.skip(14 * 8));
    return { variableCount, caseCount, label, created };
  }

  private columns(count: number): Column[] {
    const { reader, release } = this;
    const sizes = fieldSizes(release);
    reader.require(count * (sizes.name + sizes.format + sizes.label));
    const each = <Item>(name: string, read: () => Item): Item[] =>
      this.section(name, () => Array.from({ length: count }, read));
    const storages = each('variable_types', () => {
      const code = reader.unsigned(this.isTagged ? 2 : 1);
      return storageOf(code, release) ?? reader.fail(`there is no type of variable numbered ${code}`);
    });
    const names = each('varnames', () => this.text(sizes.name));
    this.section('sortlist', () => reader.skip((count + 1) * (hasWideCounts(release) ? 4 : 2)));
    const formats = each('formats', () => this.text(sizes.format));
    const labelSets = each('value_label_names', () => this.text(sizes.name));
    const labels = each('variable_labels', () => this.text(sizes.label));
    let end = 0;
    return storages.map((storage, i) => {
      const offset = (end += storage.size) - storage.size;
      return { ...storage, offset, name: names[i], format: formats[i], labelSet: labelSets[i], label: labels[i] };
    });
  }

  private characteristics(): Characteristic[] {
    const { reader, release } = this;
    const size = fieldSizes(release).name;
    const found: Characteristic[] = [];
    while (this.isTagged ? this.matches('<ch>') : release >= 105) {
      const kind = this.isTagged ? 1 : reader.unsigned(1);
      const length = reader.unsigned(release < 110 ? 2 : 4);
      if (!kind) break;
      if (kind !== 1 || length < 2 * size) reader.skip(length);
      else found.push({ owner: this.text(size), name: this.text(size), content: this.text(length - 2 * size) });
      this.tag('</ch>');
    }
    return found;
  }

  private tail({ caseCount, rowLength, longStrings, labelSets }: StataFile): void {
    const { reader, release } = this;
    reader.part = 'its cases';
    reader.skip(caseCount * rowLength);
    this.tag('</data>');
    reader.part = 'its long strings';
    this.section('strls', () => {
      while (this.isTagged && this.matches('GSO')) {
        const key = [reader.unsigned(4), reader.unsigned(release > FIRST_TAGGED_RELEASE ? 8 : 4)].join();
        reader.skip(1);
        longStrings.set(key, reader.bytes(reader.count(1)));
      }
    });
    reader.part = 'its value labels';
    this.section('value_labels', () => {
      while (this.isTagged ? this.matches('<lbl>') : reader.remaining > 0) {
        labelSets.set(...(release < 108 ? this.earlyLabelSet() : this.labelSet()));
        this.tag('</lbl>');
      }
    });
  }

  private earlyLabelSet(): [string, Map<number, string>] {
    const [count, name] = [this.reader.unsigned(2), this.text(10)];
    const values = Array.from({ length: count }, () => (this.reader.unsigned(2) << 16) >> 16);
    return [name, new Map(values.map((value) => [value, this.text(8)]))];
  }

  private labelSet(): [string, Map<number, string>] {
    const { reader } = this;
    const [length, name] = [reader.count(1), this.text(fieldSizes(this.release).name)];
    reader.skip(3);
    const end = reader.position + length;
    const [count, textLength] = [reader.count(8), reader.count(1)];
    const [starts, values] = [0, 1].map(() => Array.from({ length: count }, () => reader.int32()));
    const text = reader.byteString(textLength);
    reader.position = Math.max(end, reader.position);
    return [name, new Map(values.map((value, i) => [value, beforeNull(text.slice(starts[i]))]))];
  }
}

export function readStataRecords(source: ByteSource): StataFile {
  return new StataReader(source).read();
}
