// A function is declared by its signature, written as the reference shows it. A parameter's name gives its type.

/** All the `same` arguments of a call are numbers or all are strings; `either` ones may be mixed. */
export type ParameterType = 'number' | 'string' | 'same' | 'either' | 'variable' | 'input-format' | 'output-format';
/** A `logical` result is 1, 0 or missing. A `same` result has the type of the first argument. */
export type ResultType = 'number' | 'logical' | 'string' | 'same';

export interface FunctionParameter {
  readonly name: string;
  readonly type: ParameterType;
}

export interface FunctionDeclaration {
  readonly name: string;
  /** Such as `SUBSTR(text, start[, count])`. */
  readonly signature: string;
  readonly group: string;
  readonly summary: string;
  readonly result: ResultType;
  readonly parameters: readonly FunctionParameter[];
  /** How many arguments must be given. */
  readonly required: number;
  /** How many of the last parameters may be given any number of times. Such functions take `a TO z`. */
  readonly repeated: number;
  /** Whether the name may end in the least number of valid arguments, as MEAN.3 does. */
  readonly takesValidCount: boolean;
}

const PARAMETER_TYPES: Readonly<Record<string, ParameterType>> = {
  text: 'string',
  needle: 'string',
  replacement: 'string',
  padding: 'string',
  unit: 'string',
  method: 'string',
  value: 'same',
  candidate: 'same',
  low: 'same',
  high: 'same',
  item: 'either',
  variable: 'variable',
  input_format: 'input-format',
  format: 'output-format',
};

/** `.n` after the name marks a function that takes a count of valid arguments. */
export function declareFunction(
  group: string,
  result: ResultType,
  written: string,
  summary: string,
): FunctionDeclaration {
  const [head, list] = written.split('(');
  const name = head.replace('.n', '');
  const names = list.match(/\w+/g) ?? [];
  const required = list.split('[')[0].match(/\w+/g)?.length ?? 0;
  return {
    name,
    signature: `${name}(${list}`,
    group,
    summary,
    result,
    parameters: names.map((parameter) => ({ name: parameter, type: PARAMETER_TYPES[parameter] ?? 'number' })),
    required,
    repeated: list.includes('...') ? names.length - required : 0,
    takesValidCount: head !== name,
  };
}

export function declareGroup(
  group: string,
  result: ResultType,
  summaries: Record<string, string>,
): FunctionDeclaration[] {
  return Object.entries(summaries).map(([signature, summary]) => declareFunction(group, result, signature, summary));
}

/** The parameter that the argument at an index stands for, or undefined if there are too many. */
export function parameterAt(
  { parameters, required, repeated }: FunctionDeclaration,
  index: number,
): FunctionParameter | undefined {
  return parameters[repeated && index >= required ? required + ((index - required) % repeated) : index];
}
