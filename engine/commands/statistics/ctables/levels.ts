// Which values of a variable, or variables of a dichotomy set, are categories, and what part of a list claims each.
import { textCell, valueCell, variableCell, type Cell } from '../../../output/cell';
import type { FormatSettings } from '../../../values/format-settings';
import { formatFamily } from '../../../values/format-spec';
import { isUserMissing } from '../../../values/missing';
import { foldName } from '../../../values/names';
import { parseValue } from '../../../values/parse-value';
import { UserError, type SourceLocation } from '../../../values/user-error';
import { compareValues, trimPadding, type Value } from '../../../values/value';
import { isNumeric, type Variable } from '../../../values/variable';
import type { CategoryOptions, ListEntry, Literal, Selector, Subject } from './options';

export interface Level {
  /** For a dichotomy set, the place of a variable in it. */
  readonly value: Value;
  readonly label: Cell;
  readonly isMissing: boolean;
  /** Its place in the list of categories. */
  readonly entry: number;
}

export function isSelector(entry: ListEntry): entry is Selector {
  return entry.type !== 'subtotal' && entry.type !== 'computed';
}

export class Levels {
  /** The categories that are analysed, in ascending order. */
  readonly included: readonly Level[];
  /** Undefined where no list was given. */
  private readonly tests?: readonly ((value: Value) => boolean)[];
  private readonly isDichotomy: boolean;

  constructor(
    private readonly subject: Subject,
    private readonly options: CategoryOptions,
    observed: readonly Value[],
    private readonly formats: FormatSettings,
  ) {
    const { list } = options;
    this.isDichotomy = subject.set?.type === 'dichotomy';
    this.tests = list?.map((entry) => (isSelector(entry) ? this.testOf(entry) : () => false));
    const listed = (list ?? []).flatMap((entry) =>
      entry.type === 'value' ? [this.valueOf(entry.value, entry.location)] : [],
    );
    const candidates = this.isDichotomy
      ? subject.variables.map((_, i) => i)
      : [...observed, ...listed, ...subject.variables.flatMap((variable) => [...variable.valueLabels.keys()])];
    this.included = [...new Set(candidates)].sort(compareValues).flatMap((value) => {
      const entry = value === value ? this.entryOf(value) : -1;
      return entry < 0 ? [] : [{ value, entry, label: this.labelOf(value), isMissing: this.isMissing(value) }];
    });
  }

  isMissing(value: Value): boolean {
    return !this.isDichotomy && this.subject.variables.some(({ missing }) => isUserMissing(missing, value));
  }

  /** The last entry of the list that covers a value, or -1 if the value is left out. */
  entryOf(value: Value): number {
    const { tests, options } = this;
    if (!tests) return options.includeMissing || !this.isMissing(value) ? 0 : -1;
    for (let entry = tests.length - 1; entry >= 0; entry--) if (tests[entry](value)) return entry;
    return this.isMissing(value) ? -1 : options.list!.map(({ type }) => type).lastIndexOf('OTHERNM');
  }

  /** OTHERNM passes nothing here, as it takes only what all the others leave. */
  testOf(selector: Selector): (value: Value) => boolean {
    const { location } = selector;
    if (selector.type === 'value') {
      const wanted = this.valueOf(selector.value, location);
      return (value) => value === wanted;
    }
    if (selector.type !== 'range') return (value) => selector.type === 'MISSING' && this.isMissing(value);
    const [low, high] = [selector.low, selector.high].map((end) =>
      end === undefined ? end : this.valueOf(end, location),
    );
    if (low !== undefined && high !== undefined && compareValues(low, high) > 0) {
      throw new UserError('The range runs backwards. Write its lower end first.', location);
    }
    return (value) =>
      (low === undefined || compareValues(low, value) <= 0) && (high === undefined || compareValues(value, high) <= 0);
  }

  valueOf(literal: Literal, location: SourceLocation): Value {
    const { name, variables } = this.subject;
    const fail = (message: string): never => {
      throw new UserError(message, location);
    };
    if (this.isDichotomy) {
      const place = variables.findIndex((variable) => foldName(variable.name) === foldName(`${literal}`));
      return place >= 0
        ? place
        : fail(`The categories of ${name} are its variables, and "${literal}" is not among them.`);
    }
    const [variable] = variables;
    if (!isNumeric(variable)) {
      return typeof literal === 'string'
        ? trimPadding(literal)
        : fail(`"${name}" is a string, so put its values in quotes.`);
    }
    if (typeof literal === 'number') return literal;
    if (!['date', 'time', 'date-part'].includes(formatFamily(variable.print.type))) {
      return fail(`"${name}" is numeric, so "${literal}" cannot be one of its categories.`);
    }
    const parsed = parseValue(literal, variable.print, this.formats);
    return typeof parsed === 'object' ? fail(`"${literal}" is not a value of "${name}". ${parsed.fault}`) : parsed;
  }

  private labelOf(value: Value): Cell {
    const { variables, set } = this.subject;
    const labelled = (variable: Variable): boolean => variable.valueLabels.has(value);
    if (!this.isDichotomy) return valueCell(variables.find(labelled) ?? variables[0], value);
    const variable = variables[value as number];
    const counted = set!.categoryLabels === 'counted-values' && variable.valueLabels.get(set!.countedValue!);
    return counted ? textCell(counted) : variableCell(variable);
  }
}
