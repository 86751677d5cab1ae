// The variables of a dataset and what is known about it as a whole. Every change makes a new dictionary.
import { foldName, nameFault } from '../values/names';
import { UserError } from '../values/user-error';
import type { Value } from '../values/value';
import {
  MAX_VARIABLES,
  NO_ATTRIBUTES,
  TOO_MANY_VARIABLES,
  type Attributes,
  type Variable,
  type VariableId,
} from '../values/variable';

export interface MultipleResponseSet {
  /** With its leading `$`. */
  readonly name: string;
  readonly label?: string;
  readonly type: 'dichotomy' | 'category';
  readonly variables: readonly VariableId[];
  /** The rest are for dichotomies only. */
  readonly countedValue?: Value;
  readonly categoryLabels?: 'variable-labels' | 'counted-values';
  readonly labelFromVariable?: boolean;
}

/** A vector or a variable set. */
export interface VariableGroup {
  readonly name: string;
  readonly variables: readonly VariableId[];
}

export interface DictionaryProperties {
  /** The encoding that string widths are measured in, and that .sav files are written in. */
  readonly encoding: string;
  readonly weightId?: VariableId;
  readonly filterId?: VariableId;
  readonly splitIds: readonly VariableId[];
  readonly splitLayout: 'layered' | 'separate';
  /** N OF CASES, until the next pass over the data. */
  readonly caseLimit?: number;
  readonly fileLabel?: string;
  readonly documents: readonly string[];
  readonly attributes: Attributes;
  readonly responseSets: readonly MultipleResponseSet[];
  readonly variableSets: readonly VariableGroup[];
  /** These last until the next pass over the data. */
  readonly vectors: readonly VariableGroup[];
}

/** A dictionary as it crosses between threads and processes. */
export interface DictionaryData {
  readonly variables: readonly Variable[];
  readonly properties: DictionaryProperties;
}

const DEFAULT_PROPERTIES: DictionaryProperties = {
  encoding: 'UTF-8',
  splitIds: [],
  splitLayout: 'layered',
  documents: [],
  attributes: NO_ATTRIBUTES,
  responseSets: [],
  variableSets: [],
  vectors: [],
};

/**
 * Positions by folded name and by id. Dictionaries that differ only by appended variables share one, each heeding the
 * positions within its own length, so adding variables one at a time does not rebuild it each time.
 */
type Positions = Map<string | VariableId, number>;

function addPositions(positions: Positions, variables: readonly Variable[], from: number): Positions {
  if (variables.length > MAX_VARIABLES) throw new UserError(TOO_MANY_VARIABLES);
  const keys = new Set<string | VariableId>();
  for (let i = from; i < variables.length; i++) {
    const { name, id } = variables[i];
    const key = foldName(name);
    if (positions.has(key) || keys.has(key)) throw new UserError(`There is already a variable "${name}".`);
    if (positions.has(id) || keys.has(id)) throw new Error(`The id of variable ${name} is taken.`);
    keys.add(key).add(id);
  }
  for (let i = from; i < variables.length; i++) positions.set(foldName(variables[i].name), i).set(variables[i].id, i);
  return positions;
}

function withoutLostVariables(
  properties: DictionaryProperties,
  has: (id: VariableId) => boolean,
): DictionaryProperties {
  const keep = (id?: VariableId): VariableId | undefined => (id !== undefined && has(id) ? id : undefined);
  const trim = <Group extends VariableGroup>(group: Group): Group => ({
    ...group,
    variables: group.variables.filter(has),
  });
  return {
    ...properties,
    weightId: keep(properties.weightId),
    filterId: keep(properties.filterId),
    splitIds: properties.splitIds.filter(has),
    responseSets: properties.responseSets.map(trim).filter((set) => set.variables.length >= 2),
    variableSets: properties.variableSets.map(trim),
    vectors: properties.vectors.filter((vector) => vector.variables.every(has)),
  };
}

export class Dictionary implements DictionaryData {
  private constructor(
    readonly variables: readonly Variable[],
    readonly properties: DictionaryProperties,
    private readonly positions: Positions,
  ) {}

  /** Refuses two variables of one name, and drops references to variables that are not there. */
  static of(variables: readonly Variable[] = [], properties: Partial<DictionaryProperties> = {}): Dictionary {
    const positions = addPositions(new Map(), variables, 0);
    const complete = withoutLostVariables({ ...DEFAULT_PROPERTIES, ...properties }, (id) => positions.has(id));
    return new Dictionary(variables, complete, positions);
  }

  static fromData({ variables, properties }: DictionaryData): Dictionary {
    return Dictionary.of(variables, properties);
  }

  toData(): DictionaryData {
    return { variables: this.variables, properties: this.properties };
  }

  private at(key: string | VariableId | undefined): Variable | undefined {
    return key === undefined ? undefined : this.variables[this.positions.get(key) ?? -1];
  }

  lookup(name: string): Variable | undefined {
    return this.at(foldName(name));
  }

  byId(id: VariableId): Variable | undefined {
    return this.at(id);
  }

  /** The position of any version of a variable, or -1. */
  indexOf({ id }: Variable): number {
    return this.at(id) ? this.positions.get(id)! : -1;
  }

  get encoding(): string {
    return this.properties.encoding;
  }

  get weight(): Variable | undefined {
    return this.at(this.properties.weightId);
  }

  get filter(): Variable | undefined {
    return this.at(this.properties.filterId);
  }

  get splits(): Variable[] {
    return this.resolve(this.properties.splitIds);
  }

  /** The variables of ids that this dictionary's own properties hold. */
  resolve(ids: readonly VariableId[]): Variable[] {
    return ids.map((id) => this.at(id)!);
  }

  /** A set's own label, or under LABELSOURCE=VARLABEL the first that one of its variables has. */
  labelOfSet({ label, labelFromVariable, variables }: MultipleResponseSet): string | undefined {
    if (!labelFromVariable) return label;
    return this.resolve(variables).find((variable) => variable.label)?.label;
  }

  with(changes: Partial<DictionaryProperties>): Dictionary {
    return new Dictionary(this.variables, { ...this.properties, ...changes }, this.positions);
  }

  /** Appends variables, refusing a name that is invalid or taken. */
  add(added: readonly Variable[]): Dictionary {
    for (const { name } of added) {
      const fault = nameFault(name);
      if (fault) throw new UserError(fault);
    }
    const variables = this.variables.concat(added);
    const isLatest = this.positions.size === this.variables.length * 2;
    const positions = isLatest
      ? addPositions(this.positions, variables, this.variables.length)
      : addPositions(new Map(), variables, 0);
    return new Dictionary(variables, this.properties, positions);
  }

  /** Puts new versions of variables, such as `{ ...variable, label }`, in place of those with the same ids. */
  update(changed: readonly Variable[]): Dictionary {
    const variables = [...this.variables];
    let renamed = false;
    for (const variable of changed) {
      const index = this.indexOf(variable);
      if (index < 0) throw new Error(`Variable ${variable.name} is not in this dictionary.`);
      renamed ||= variables[index].name !== variable.name;
      variables[index] = variable;
    }
    return renamed ? this.withVariables(variables) : new Dictionary(variables, this.properties, this.positions);
  }

  /** Reorders, drops, inserts and renames in one step. */
  withVariables(variables: readonly Variable[]): Dictionary {
    return Dictionary.of(variables, this.properties);
  }

  remove(removed: readonly Variable[]): Dictionary {
    if (!removed.length) return this;
    const ids = new Set(removed.map((variable) => variable.id));
    return this.withVariables(this.variables.filter((variable) => !ids.has(variable.id)));
  }
}
