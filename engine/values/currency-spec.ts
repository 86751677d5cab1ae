// A custom currency as SET CCA and viewer files spell it: `-,$,,`. An apostrophe makes the separator or apostrophe
// after it an ordinary character.
import type { Currency } from './format-settings';

export function parseCurrencySpec(text: string): Currency | undefined {
  for (const separator of [',', '.']) {
    const parts = [''];
    for (let i = 0; i < text.length; i++) {
      if (text[i] === separator) parts.push('');
      else parts[parts.length - 1] += text[i] === "'" && [separator, "'"].includes(text[i + 1]) ? text[++i] : text[i];
    }
    if (parts.length !== 4) continue;
    const [negativePrefix, prefix, suffix, negativeSuffix] = parts;
    return { negativePrefix, prefix, suffix, negativeSuffix, decimal: separator === ',' ? '.' : ',' };
  }
  return undefined;
}

export function currencySpec({ negativePrefix, prefix, suffix, negativeSuffix, decimal }: Currency): string {
  const separator = decimal === '.' ? ',' : '.';
  const escaped = (part: string): string => part.replaceAll("'", "''").replaceAll(separator, `'${separator}`);
  return [negativePrefix, prefix, suffix, negativeSuffix].map(escaped).join(separator);
}
