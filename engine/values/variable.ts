import { DEFAULT_FORMAT, format, type Format } from './format';
import { NO_MISSING_VALUES, type MissingValues } from './missing';
import type { Value } from './value';

export type Measure = 'unknown' | 'nominal' | 'ordinal' | 'scale';
export type Role = 'input' | 'target' | 'both' | 'none' | 'partition' | 'split';
export type Alignment = 'left' | 'right' | 'center';
export type Attributes = ReadonlyMap<string, readonly string[]>;

/** Names a variable's column. It survives renaming and reordering, and is unique within a dataset. */
export type VariableId = number;

/** A variable's description, as immutable plain data that crosses between processes unchanged. */
export interface Variable {
  readonly id: VariableId;
  readonly name: string;
  /** 0 for a number, else the bytes that a string holds in its dictionary's encoding. */
  readonly width: number;
  readonly label?: string;
  readonly print: Format;
  readonly write: Format;
  readonly valueLabels: ReadonlyMap<Value, string>;
  readonly missing: MissingValues;
  readonly measure: Measure;
  readonly role: Role;
  readonly alignment: Alignment;
  /** The width of its column in the data editor, in characters. */
  readonly displayWidth: number;
  readonly attributes: Attributes;
  /** Whether transformations keep its value from one case to the next (LEAVE). */
  readonly leave?: boolean;
}

export type VariableProperties = Partial<Omit<Variable, 'id' | 'name' | 'width'>>;

export const MAX_STRING_WIDTH = 32767;
export const MAX_VARIABLES = 1_000_000;
export const TOO_MANY_VARIABLES = `A dataset can have at most ${MAX_VARIABLES} variables.`;

const NO_LABELS: ReadonlyMap<Value, string> = new Map();
export const NO_ATTRIBUTES: Attributes = new Map();

// Variables move between threads and processes, so each one counts from its own random start.
let nextId = Math.floor(Math.random() * 2 ** 24) * 2 ** 28;

export function newVariableId(): VariableId {
  return nextId++;
}

export function defaultDisplayWidth(width: number): number {
  return width ? Math.min(width, 32) : 8;
}

/** Makes a variable with the defaults of its width. `print` alone sets both formats. */
export function createVariable(name: string, width = 0, properties: VariableProperties = {}): Variable {
  const print = properties.print ?? (width ? format('A', width) : DEFAULT_FORMAT);
  return {
    id: newVariableId(),
    name,
    width,
    print,
    write: print,
    valueLabels: NO_LABELS,
    missing: NO_MISSING_VALUES,
    measure: width ? 'nominal' : 'unknown',
    role: 'input',
    alignment: width ? 'left' : 'right',
    displayWidth: defaultDisplayWidth(width),
    attributes: NO_ATTRIBUTES,
    ...properties,
  };
}

export function isNumeric(variable: Variable): boolean {
  return variable.width === 0;
}

export function isScratch(variable: Variable): boolean {
  return variable.name.startsWith('#');
}

/** What a cell holds before anything is put in it. */
export function blankValue(variable: Variable): Value {
  return variable.width ? '' : NaN;
}

/** A string variable at another width, with formats to match. */
export function withWidth(variable: Variable, width: number): Variable {
  if (width === variable.width) return variable;
  const resize = ({ type }: Format): Format => format(type, type === 'AHEX' ? width * 2 : width);
  return { ...variable, width, print: resize(variable.print), write: resize(variable.write) };
}
