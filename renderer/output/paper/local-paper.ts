// The paper and the unit of length that people use where the interface's language is set.
import { PAPER_SIZES } from '../../../engine/output/page-setup';

const LETTER_REGIONS = /-(US|CA|MX|CL|CO|CR|GT|PA|PH|PR|SV|VE)\b/;

/** English of the United States is the language of many computers elsewhere, so the time zone must agree. */
const usesLetter =
  LETTER_REGIONS.test(navigator.language) &&
  /^(America\/|Asia\/Manila|Pacific\/Honolulu)/.test(Intl.DateTimeFormat().resolvedOptions().timeZone ?? '');

export const LOCAL_PAPER = usesLetter ? PAPER_SIZES.letter : PAPER_SIZES.a4;
export const LOCAL_UNIT = usesLetter ? 'in' : 'mm';
