// The statements and functions of the language between MATRIX and END MATRIX. The parser, the editor's completion and
// the reference all read these declarations.
import { DISTRIBUTION_FUNCTIONS } from './distribution-catalogue';
import { declareGroup, type FunctionDeclaration } from './function-declaration';
import type { CommandDescription } from './subcommands';

const TARGET = 'name[(index[, index])]';
const FIELD = {
  usage: 'first TO last [BY width]',
  summary: 'The columns that hold the values, and the width of each.',
};
const FIELD_FORMAT = { usage: "format | 'count type'", summary: "The format of each value, as in F8.2, A8 or '4F'." };
const SAVED_TYPES = ['COV', 'CORR', 'MEAN', 'STDDEV', 'N', 'COUNT'] as const;

export const MATRIX_STATEMENT = {
  COMPUTE: {
    usage: `${TARGET} = expression`,
    summary: 'Sets a matrix, or some of its elements.',
    example: 'COMPUTE b = INV(SSCP(x)) * T(x) * y.',
  },
  CALL: {
    usage: 'EIGEN(matrix, vectors, values) | SVD(matrix, u, s, v) | SETDIAG(name, values)',
    keywords: ['EIGEN', 'SVD', 'SETDIAG'],
    summary: 'Finds eigenvalues and eigenvectors, or a singular value decomposition, or replaces a diagonal.',
    example: 'CALL EIGEN(r, vectors, values).',
  },
  PRINT: {
    usage: '[expression]',
    summary: 'Shows a matrix, or only a title.',
    example: "PRINT {b, se} /FORMAT=F10.4 /CLABELS='B', 'SE'.",
    subcommands: {
      FORMAT: { usage: 'format', summary: 'The format of each element. Strings need an A format.' },
      TITLE: { usage: "'text'", summary: 'The heading, in place of the expression.' },
      SPACE: {
        usage: 'NEWPAGE | lines',
        keywords: ['NEWPAGE'],
        summary: 'What comes before the title in text output.',
      },
      RLABELS: { usage: 'label, ...', summary: 'A label for each row.' },
      RNAMES: { usage: 'expression', summary: 'A vector of strings that label the rows.' },
      CLABELS: { usage: 'label, ...', summary: 'A label for each column.' },
      CNAMES: { usage: 'expression', summary: 'A vector of strings that label the columns.' },
    },
  },
  'DO IF': { usage: 'condition', summary: 'Runs the statements that follow if a scalar is positive.' },
  'ELSE IF': { usage: 'condition', summary: 'Tries another condition when those before it were false.' },
  ELSE: { summary: 'Runs the statements that follow when every condition was false.' },
  'END IF': { summary: 'Ends a DO IF.' },
  LOOP: {
    usage: '[name = first TO last [BY step]] [IF condition]',
    keywords: ['TO', 'BY', 'IF'],
    summary: 'Repeats the statements up to END LOOP, at most as often as SET MXLOOPS allows.',
  },
  'END LOOP': {
    usage: '[IF condition]',
    keywords: ['IF'],
    summary: 'Ends a LOOP, and leaves it if the condition is true.',
  },
  BREAK: { summary: 'Leaves the innermost LOOP.' },
  READ: {
    usage: TARGET,
    summary: 'Reads a matrix from a text file.',
    subcommands: {
      FILE: { usage: "'file'", summary: 'The file. By default it is that of the READ before.' },
      FIELD,
      FORMAT: FIELD_FORMAT,
      SIZE: { usage: 'rows | {rows, columns}', summary: 'The size of the matrix.' },
      MODE: {
        keywords: ['RECTANGULAR', 'SYMMETRIC'],
        summary: 'Whether the file has all elements, or the lower triangle.',
      },
      REREAD: { summary: 'Starts on the line that was read last.' },
    },
  },
  WRITE: {
    usage: 'expression',
    summary: 'Writes a matrix to a text file.',
    subcommands: {
      OUTFILE: { usage: "'file'", summary: 'The file. By default it is that of the WRITE before.' },
      FIELD,
      FORMAT: FIELD_FORMAT,
      MODE: {
        keywords: ['RECTANGULAR', 'TRIANGULAR'],
        summary: 'Whether to write all elements, or the lower triangle.',
      },
      HOLD: { summary: 'Lets the next WRITE continue the last line.' },
    },
  },
  GET: {
    usage: TARGET,
    summary: 'Reads cases into the rows of a matrix.',
    example: 'GET x /VARIABLES=age TO income /NAMES=names /MISSING=OMIT.',
    subcommands: {
      FILE: { usage: "'file' | dataset | *", summary: 'The data. By default they are the active dataset.' },
      VARIABLES: { usage: 'var_list', summary: 'The variables that become columns. By default all do.' },
      NAMES: { usage: 'name', summary: "A row vector to receive the variables' names." },
      MISSING: {
        usage: 'ACCEPT | OMIT | number',
        keywords: ['ACCEPT', 'OMIT'],
        summary: 'Keeps user-missing values, drops cases with missing values, or replaces those values.',
      },
      SYSMIS: {
        usage: 'OMIT | number',
        keywords: ['OMIT'],
        summary: 'Drops cases with system-missing values, or replaces those values.',
      },
    },
  },
  SAVE: {
    usage: 'expression',
    summary: 'Saves the rows of a matrix as cases. Later SAVEs to the same place add cases.',
    subcommands: {
      OUTFILE: {
        usage: "'file' | dataset | *",
        summary: 'Where they go. By default it is the place of the SAVE before.',
      },
      VARIABLES: { usage: 'names', summary: 'Names for the columns, in place of COL1, COL2 and so on.' },
      NAMES: { usage: 'expression', summary: 'A vector of strings that name the columns.' },
      STRINGS: { usage: 'names', summary: 'The columns that hold strings.' },
    },
  },
  MGET: {
    summary: 'Makes a matrix of each matrix and vector in a matrix file, under names such as CR, MN and SD.',
    subcommands: {
      FILE: { usage: "'file' | dataset | *", summary: 'The matrix file. By default it is the active dataset.' },
      TYPE: { keywords: SAVED_TYPES, summary: 'The row types to read. By default all are read.' },
    },
  },
  MSAVE: {
    usage: 'expression',
    summary: 'Adds a matrix to a matrix file.',
    subcommands: {
      TYPE: { keywords: SAVED_TYPES, summary: 'The row type.' },
      OUTFILE: { usage: "'file' | dataset | *", summary: 'The matrix file, which the first MSAVE names.' },
      VARIABLES: { usage: 'names', summary: 'Names for the columns.' },
      SNAMES: { usage: 'names', summary: 'Names for the split variables.' },
      SPLIT: { usage: 'expression', summary: 'The values of the split variables.' },
      FNAMES: { usage: 'names', summary: 'Names for the factors.' },
      FACTOR: { usage: 'expression', summary: 'The values of the factors.' },
    },
  },
  DISPLAY: {
    usage: '[DICTIONARY | STATUS]',
    keywords: ['DICTIONARY', 'STATUS'],
    summary: 'Lists the matrices and their sizes.',
  },
  RELEASE: { usage: 'name, ...', summary: 'Forgets some matrices and frees their memory.' },
  'END MATRIX': { summary: 'Ends the program, writes its files and forgets its matrices.' },
} as const satisfies Record<string, Omit<CommandDescription, 'name'>>;

export type MatrixStatementName = keyof typeof MATRIX_STATEMENT;

export const MATRIX_STATEMENTS: readonly CommandDescription[] = Object.entries(MATRIX_STATEMENT).map(
  ([name, description]) => ({ name, ...description }),
);

export const MATRIX_FUNCTIONS: readonly FunctionDeclaration[] = [
  ...declareGroup('Each element', 'number', {
    'ABS(matrix)': 'The absolute values.',
    'ARSIN(matrix)': 'The inverse sines, in radians.',
    'ARTAN(matrix)': 'The inverse tangents, in radians.',
    'COS(matrix)': 'The cosines of angles in radians.',
    'EXP(matrix)': 'e raised to each element.',
    'LG10(matrix)': 'The logarithms to base 10.',
    'LN(matrix)': 'The natural logarithms.',
    'MOD(matrix, divisor)': 'The remainders, each with the sign of its element.',
    'RND(matrix)': 'The nearest whole numbers. A half goes to the even one.',
    'SIN(matrix)': 'The sines of angles in radians.',
    'SQRT(matrix)': 'The square roots.',
    'TRUNC(matrix)': 'The elements without their fractions.',
  }),
  ...declareGroup('Building matrices', 'number', {
    'BLOCK(matrix[, matrix]...)': 'The matrices along a diagonal, with zeros elsewhere.',
    'DESIGN(matrix)': 'An indicator column for each distinct value of each column, in ascending order of the values.',
    'DIAG(matrix)': 'The main diagonal, as a column.',
    'IDENT(rows[, columns])': 'Ones on the main diagonal and zeros elsewhere.',
    'MAGIC(size)': 'A square of the numbers from 1 whose rows, columns and diagonals have equal sums.',
    'MAKE(rows, columns, element)': 'A matrix filled with one value.',
    'MDIAG(vector)': 'A square matrix with the vector on its diagonal.',
    'RESHAPE(matrix, rows, columns)': 'The same elements, taken row by row, in another shape.',
    'T(matrix)': 'The transpose.',
    'TRANSPOS(matrix)': 'The transpose.',
    'UNIFORM(rows, columns)': 'Random numbers between 0 and 1, which follow SET SEED.',
  }),
  ...declareGroup('Sums, extremes and ranks', 'number', {
    'ALL(matrix)': '1 if no element is zero, otherwise 0.',
    'ANY(matrix)': '1 if some element is not zero, otherwise 0.',
    'CMAX(matrix)': 'A row of the largest element in each column.',
    'CMIN(matrix)': 'A row of the smallest element in each column.',
    'CSSQ(matrix)': 'A row of the sum of squares of each column.',
    'CSUM(matrix)': 'A row of the sum of each column.',
    'GRADE(matrix)': 'The rank of each element, with ties in their order of appearance.',
    'MMAX(matrix)': 'The largest element.',
    'MMIN(matrix)': 'The smallest element.',
    'MSSQ(matrix)': 'The sum of the squares of all elements.',
    'MSUM(matrix)': 'The sum of all elements.',
    'NCOL(matrix)': 'The number of columns.',
    'NROW(matrix)': 'The number of rows.',
    'RMAX(matrix)': 'A column of the largest element in each row.',
    'RMIN(matrix)': 'A column of the smallest element in each row.',
    'RNKORDER(matrix)': 'The rank of each element, with ties sharing their mean rank.',
    'RSSQ(matrix)': 'A column of the sum of squares of each row.',
    'RSUM(matrix)': 'A column of the sum of each row.',
    'TRACE(matrix)': 'The sum of the main diagonal.',
  }),
  ...declareGroup('Linear algebra', 'number', {
    'CHOL(matrix)': 'The upper triangle U for which T(U) * U is a symmetric positive definite matrix.',
    'DET(matrix)': 'The determinant.',
    'EVAL(matrix)': 'The eigenvalues of a symmetric matrix, largest first.',
    'GINV(matrix)': 'The Moore-Penrose generalized inverse.',
    'GSCH(matrix)': 'A square orthonormal basis made from the columns by the Gram-Schmidt process.',
    'INV(matrix)': 'The inverse.',
    'KRONEKER(left, right)': 'The Kronecker product.',
    'RANK(matrix)': 'The number of linearly independent columns.',
    'SOLVE(matrix, right)': 'The X for which matrix * X equals right.',
    'SSCP(matrix)': 'The sums of squares and cross-products of the columns.',
    'SVAL(matrix)': 'The singular values, largest first.',
    'SWEEP(matrix, pivot)': 'The matrix swept on one element of its diagonal.',
  }),
  ...declareGroup('Files', 'number', { 'EOF(file)': '1 if READ has used every line of a file, otherwise 0.' }),
  ...declareGroup('Cumulative probabilities', 'number', {
    'CHICDF(x, df)': 'The same as CDF.CHISQ.',
    'FCDF(x, df1, df2)': 'The same as CDF.F.',
    'TCDF(x, df)': 'The same as CDF.T.',
  }),
  ...DISTRIBUTION_FUNCTIONS.filter(({ group }) => group !== 'Random numbers'),
];
