// Makes a dictionary from a system file's records. A fault in anything but the variables themselves is a warning.
import { Dictionary } from '../../data/dictionary';
import { fitString } from '../../values/encoding';
import { readFloat } from '../../values/floats';
import type { Format } from '../../values/format';
import { NO_MISSING_VALUES, type MissingValues } from '../../values/missing';
import { foldName } from '../../values/names';
import { UserError } from '../../values/user-error';
import type { Value } from '../../values/value';
import { createVariable, type Variable } from '../../values/variable';
import type { TextContext } from '../binary/assemble';
import { ByteReader, withoutFill } from '../binary/byte-reader';
import { memorySource } from '../binary/byte-source';
import { acceptNames } from '../binary/variable-names';
import type { CaseLayout, Field } from './fields';
import { ALIGNMENTS, EXTENSION, LOWEST, MEASURES, ROLE_ATTRIBUTE, ROLES, unpackFormat } from './layout';
import {
  parseFileAttributes,
  parseResponseSets,
  parseVariableAttributes,
  parseVariableSets,
} from './read-text-records';
import {
  byteStringOf,
  extensionIntegers,
  extensionPairs,
  extensionsOf,
  extensionTexts,
  originalByteString,
  shortNameKey,
  type SavRecords,
} from './records';

type Draft = { -readonly [Key in keyof Variable]: Variable[Key] } & { valueLabels: Map<Value, string> };

const MAX_DISPLAY_WIDTH = 32767;

class DictionaryReader {
  private readonly context: TextContext;
  private readonly drafts: Draft[];
  private readonly numericFormats = new Map<number, Format | undefined>();
  private readonly bySlot = new Map<number, Draft>();
  /** By the names in the file, which differ from the variables' where those had to be changed. */
  private readonly byLongName = new Map<string, Draft>();
  private readonly byShortName = new Map<string, Draft>();

  constructor(
    private readonly records: SavRecords,
    private readonly layout: CaseLayout,
    context: TextContext,
  ) {
    this.context = { ...context, decode: (text) => context.decode(originalByteString(text, records.header)) };
    const stated = this.statedNames();
    const names = acceptNames(stated, context.warn);
    this.drafts = layout.fields.map((field, i) => this.draftOf(field, names[i]));
    for (let i = this.drafts.length - 1; i >= 0; i--) {
      const { slot, record } = layout.fields[i];
      this.bySlot.set(slot + 1, this.drafts[i]);
      this.byLongName.set(foldName(stated[i]), this.drafts[i]);
      this.byShortName.set(foldName(this.context.decode(record.name)), this.drafts[i]);
    }
  }

  read(): Dictionary {
    const { records, context } = this;
    const { decode } = context;
    this.layout.faults.forEach((fault) => context.warn(decode(fault)));
    this.readDisplay();
    this.readValueLabels();
    this.readLongStringRecords(EXTENSION.longStringLabels, 'value labels', (...args) => this.readLongLabels(...args));
    this.readLongStringRecords(EXTENSION.longStringMissing, 'missing values', (...args) =>
      this.readLongMissing(...args),
    );
    this.readAttributes();
    const texts = (subtype: number): string => extensionTexts(records, subtype).join('\n');
    const byShortName = (name: string): Draft | undefined => this.byShortName.get(foldName(name)) ?? this.find(name);
    const responseSets = `${texts(EXTENSION.responseSets)}\n${texts(EXTENSION.countedResponseSets)}`;
    return Dictionary.of(this.drafts, {
      fileLabel: decode(records.header.label).replace(/\r\n?/g, '\n') || undefined,
      documents: records.documents.map(decode),
      weightId: this.weight()?.id,
      attributes: parseFileAttributes(decode(texts(EXTENSION.fileAttributes)), context),
      responseSets: parseResponseSets(responseSets, byShortName, context),
      variableSets: parseVariableSets(decode(texts(EXTENSION.variableSets)), (name) => this.find(name), context),
    });
  }

  private find(name: string): Draft | undefined {
    return this.byLongName.get(foldName(name)) ?? this.byShortName.get(foldName(name));
  }

  /** A file without long names has its names in capitals, which read better in lower case. */
  private statedNames(): string[] {
    const longNames = extensionPairs(this.records, EXTENSION.longNames);
    return this.layout.fields.map(({ record }) => {
      const name = this.context.decode(withoutFill(longNames.get(shortNameKey(record.name))?.shift() || record.name));
      const whole = name.replace(/[\udc80-\udcff]+$/u, '');
      return longNames.size ? whole : whole.toLowerCase();
    });
  }

  private format(packed: number, width: number): Format | undefined {
    if (width) return unpackFormat(packed, width);
    if (!this.numericFormats.has(packed)) this.numericFormats.set(packed, unpackFormat(packed, 0));
    return this.numericFormats.get(packed);
  }

  private draftOf(field: Field, name: string): Draft {
    const { record, width } = field;
    const print = this.format(record.print, width);
    if (!print && record.print) this.context.warn(`The format of ${name} is not valid, so it has the default one.`);
    const draft = createVariable(name, width, print && { print }) as Draft;
    if (record.write !== record.print) draft.write = this.format(record.write, width) ?? draft.print;
    if (record.label !== undefined) draft.label = this.context.decode(record.label);
    draft.missing = this.missingOf(field, name);
    draft.valueLabels = new Map();
    return draft;
  }

  private text(bytes: Buffer): string {
    return this.context.decode(withoutFill(byteStringOf(bytes, this.records.header)));
  }

  private value(bytes: Buffer, width: number): Value {
    if (width) return fitString(this.text(bytes), width, this.context.encoding);
    return readFloat(bytes, 0, this.records.header.floatLayout);
  }

  private missingOf({ record, width }: Field, name: string): MissingValues {
    if (!record.missing.length) return NO_MISSING_VALUES;
    const all = record.missing.map((bytes) => this.value(bytes, width));
    const values = all.slice(record.hasMissingRange ? 2 : 0).filter((value) => value === value);
    if (!record.hasMissingRange) return { values };
    if (width) {
      this.context.warn(`The string ${name} has a range of missing values, which was left out.`);
      return { values };
    }
    const [low, high] = all as number[];
    return { values, range: [low > LOWEST ? low : -Infinity, high < Number.MAX_VALUE ? high : Infinity] };
  }

  private weight(): Draft | undefined {
    const { weightSlot } = this.records.header;
    const weight = this.bySlot.get(weightSlot);
    if (!weightSlot || weight?.width === 0) return weight;
    this.context.warn('The weight is not one of the numeric variables, so the cases are not weighted.');
    return undefined;
  }

  private readDisplay(): void {
    const numbers = extensionIntegers(this.records, EXTENSION.display);
    if (!numbers.length) return;
    const { fields, segmentCount } = this.layout;
    const isBySegment = [2, 3].includes(numbers.length / segmentCount);
    const each = numbers.length / (isBySegment ? segmentCount : fields.length);
    if (each !== 2 && each !== 3) {
      return this.context.warn('The measurement levels and column widths do not fit the variables and were left out.');
    }
    this.drafts.forEach((draft, i) => {
      const at = (isBySegment ? fields[i].segment : i) * each;
      draft.measure = MEASURES[numbers[at] || 1] ?? draft.measure;
      if (each === 3 && numbers[at + 1] > 0) draft.displayWidth = Math.min(numbers[at + 1], MAX_DISPLAY_WIDTH);
      draft.alignment = ALIGNMENTS[numbers[at + each - 1]] ?? draft.alignment;
    });
  }

  private addLabel(draft: Draft, bytes: Buffer, label: string): void {
    const value = this.value(bytes, draft.width);
    if (!draft.valueLabels.has(value)) draft.valueLabels.set(value, label);
  }

  private readValueLabels(): void {
    for (const { labels, slots, offset } of this.records.valueLabels) {
      const texts = labels.map(([, label]) => this.context.decode(label));
      for (const slot of new Set(slots)) {
        const draft = this.bySlot.get(slot);
        if (draft) labels.forEach(([bytes], i) => this.addLabel(draft, bytes, texts[i]));
        else this.context.warn(`The value labels at offset ${offset} are for a variable that does not exist.`);
      }
    }
  }

  /** These records list string variables by name, each followed by what `readEntry` reads. */
  private readLongStringRecords(
    subtype: number,
    what: string,
    readEntry: (reader: ByteReader, draft: Draft | undefined) => void,
  ): void {
    for (const data of extensionsOf(this.records, subtype)) {
      const reader = new ByteReader(memorySource(data, ''));
      reader.littleEndian = this.records.header.littleEndian;
      try {
        while (reader.remaining) {
          const name = this.text(reader.bytes(reader.count(1)));
          const draft = this.find(name);
          if (!draft?.width) this.context.warn(`There are ${what} for "${name}", which is not a string variable.`);
          readEntry(reader, draft?.width ? draft : undefined);
        }
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        this.context.warn(`The ${what} of long strings are damaged, so some may be missing.`);
      }
    }
  }

  private readLongLabels(reader: ByteReader, draft: Draft | undefined): void {
    reader.skip(4);
    for (let count = reader.count(8); count > 0; count--) {
      const [value, label] = [reader.bytes(reader.count(1)), reader.bytes(reader.count(1))];
      if (draft) this.addLabel(draft, value, this.text(label));
    }
  }

  private readLongMissing(reader: ByteReader, draft: Draft | undefined): void {
    const [count, length] = [reader.unsigned(1), reader.count(1)];
    const values = Array.from({ length: count }, (_, i) => {
      // SPSS gives the length once. Older versions of PSPP repeat it before each value.
      if (i && reader.int32() !== length) reader.position -= 4;
      return reader.bytes(length);
    });
    if (draft) draft.missing = { values: values.slice(0, 3).map((bytes) => this.value(bytes, draft.width)) };
  }

  private readAttributes(): void {
    const { decode, warn } = this.context;
    for (const text of extensionTexts(this.records, EXTENSION.variableAttributes)) {
      for (const [name, attributes] of parseVariableAttributes(decode(text), this.context)) {
        const draft = this.find(name);
        if (!draft) {
          warn(`There are attributes for "${name}", which is not a variable.`);
          continue;
        }
        if (attributes.size > Number(attributes.has(ROLE_ATTRIBUTE))) {
          draft.attributes = new Map([...draft.attributes, ...attributes].filter(([key]) => key !== ROLE_ATTRIBUTE));
        }
        const code = attributes.get(ROLE_ATTRIBUTE)?.[0] ?? ROLES.indexOf(draft.role);
        if (ROLES[Number(code)]) draft.role = ROLES[Number(code)];
        else warn(`The role of ${draft.name} is not a known one, so it is Input.`);
      }
    }
  }
}

export function readDictionary(records: SavRecords, layout: CaseLayout, context: TextContext): Dictionary {
  return new DictionaryReader(records, layout, context).read();
}
