import { writeBinaryNumber } from '../../engine/values/binary-formats';
import { encodeText } from '../../engine/values/encoding';
import { formatFamily } from '../../engine/values/format-spec';
import { formatValue } from '../../engine/values/format-value';

/** A value as WRITE puts it in a file of some encoding. Binary formats are the same in every encoding. */
export function formatValueAsBytes(value, format, settings, encoding: string) {
  if (formatFamily(format.type) === 'binary') return writeBinaryNumber(value, format, settings);
  return encodeText(formatValue(value, format, settings, encoding), encoding);
}
