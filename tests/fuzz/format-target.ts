// Shows numbers in every format, and reads back the text and the bytes after damaging them.
import { format } from '../../engine/values/format';
import { DEFAULT_FORMAT_SETTINGS as SETTINGS } from '../../engine/values/format-settings';
import { fixFormat, FORMAT_TYPES, formatFamily, formatToString } from '../../engine/values/format-spec';
import { formatValue } from '../../engine/values/format-value';
import { isParseFault, parseValue, parseValueFromBytes } from '../../engine/values/parse-value';
import { formatValueAsBytes } from '../support/field-bytes';
import type { Dice } from './dice';
import { Fault, inspectText } from './inspect';
import { mutateBytes } from './mutate-bytes';
import { NUMBERS } from './mutate-syntax';
import type { Case } from './protocol';

const NUMERIC_TYPES = FORMAT_TYPES.filter((type) => formatFamily(type) !== 'string');

export function formatTarget(dice: Dice): Case {
  const spec = fixFormat(format(dice.pick(NUMERIC_TYPES), 1 + dice.below(40), dice.oneIn(2) ? 0 : dice.below(17)));
  const drawn = dice.oneIn(2) ? Number(dice.pick(NUMBERS)) : (dice.below(2e6) - 1e5) * 10 ** (dice.below(16) - 8);
  const value = Number.isFinite(drawn) ? drawn : NaN;
  const run = () => {
    const text = formatValue(value, spec, SETTINGS);
    inspectText(text);
    if (text.length !== spec.width) throw new Fault(`"${text}" does not fill ${formatToString(spec)}.`);
    const bytes = mutateBytes(Buffer.from(formatValueAsBytes(value, spec, SETTINGS, 'UTF-8')), dice);
    const input = fixFormat(spec, 'input');
    const options = { impliedDecimals: dice.oneIn(2), encoding: 'UTF-8' };
    const results = [
      parseValue(bytes.toString(), input, SETTINGS, options),
      parseValueFromBytes(bytes.subarray(0, input.width), 'UTF-8', input, SETTINGS, options),
    ];
    for (const result of results) {
      if (isParseFault(result)) inspectText(result.fault);
      else if (Math.abs(result as number) === Infinity) throw new Fault(`${input.type} read an infinite number.`);
    }
    return !results.some(isParseFault);
  };
  return { input: `${value} in ${formatToString(spec)}`, extension: 'txt', run };
}
