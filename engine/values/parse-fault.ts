/** Why a field is not a value of its format, as a sentence. */
export interface ParseFault {
  readonly fault: string;
}

export function isParseFault(result: number | string | ParseFault): result is ParseFault {
  return typeof result === 'object';
}
