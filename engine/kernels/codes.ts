// The codes that both the kernels and their callers know. This file is compiled as TypeScript and as AssemblyScript.

/** A byte chunk stores `value + BYTE_BIAS`, as compressed .sav files do, so their bytes can be copied as they are. */
export const BYTE_BIAS = 100;
export const BYTE_MISSING = 255;
export const SHORT_MISSING = -32768;
export const INT_MISSING = -2147483648;

/** The bytecodes of .sav files, and of a matrix of cells, that are not numbers. BYTE_MISSING is one too. */
export const PADDING = 0;
export const END_OF_DATA = 252;
export const LITERAL = 253;
export const SPACES = 254;

/** A .sav file cuts a long string into segments of so many bytes, in so many slots of eight. */
export const SEGMENT_BYTES = 255;
export const SEGMENT_SLOTS = 32;

/** What a byte of delimited text is. Those from DELIMITER on end a field. */
export const DATA = 0;
export const QUOTE = 1;
export const DELIMITER_START = 2;
export const DELIMITER = 3;
export const SPACE_RUN = 4;
export const LINE_END = 5;
