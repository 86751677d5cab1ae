import type { Emitter, Emitters } from '../compiler';
import { positiveLogGamma, roundAt } from '../functions/numbers';

/** A function of one number. `write` gets an identifier or a literal. */
export function formula(write: (x: string) => string): Emitter {
  return (call, compiler) => compiler.bind([compiler.value(call.arguments[0])], write);
}

/** A function of one number, computed by one of ours. */
export function applying(action: (x: number) => number): Emitter {
  return (call, compiler) => compiler.invoke(action, compiler.value(call.arguments[0]));
}

function rounding(threshold: number): Emitter {
  return (call, compiler) => {
    const [value, multiple = 1, fuzzBits = compiler.context.settings.fuzzBits] = compiler.values(call);
    return compiler.invoke(roundAt, threshold, value, multiple, fuzzBits);
  };
}

export const NUMBER_EMITTERS: Emitters = {
  ABS: formula((x) => `Math.abs(${x})`),
  EXP: (call, compiler) => compiler.finite(`Math.exp(${compiler.values(call)})`),
  LG10: formula((x) => `${x} > 0 ? Math.log10(${x}) : NaN`),
  LN: formula((x) => `${x} > 0 ? Math.log(${x}) : NaN`),
  LNGAMMA: applying(positiveLogGamma),
  MOD: (call, compiler) => compiler.bind(compiler.values(call), (a, b) => `${a} === 0 && ${b} !== 0 ? 0 : ${a} % ${b}`),
  MOD10: formula((x) => `${x} % 10`),
  RND: rounding(0.5),
  SQRT: formula((x) => `Math.sqrt(${x})`),
  TRUNC: rounding(1),
  ARCOS: formula((x) => `Math.acos(${x})`),
  ARSIN: formula((x) => `Math.asin(${x})`),
  ARTAN: formula((x) => `Math.atan(${x})`),
  COS: formula((x) => `Math.cos(${x})`),
  SIN: formula((x) => `Math.sin(${x})`),
  TAN: formula((x) => `Math.tan(${x})`),
};
