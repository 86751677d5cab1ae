// The kernels, in AssemblyScript. A `usize` is an address in the kernels' memory. Every array may be overrun by 16 values.
export { countBytes, decodeBytes, flagBytes, narrowNumbers } from './chunks';
export { gatherEights, pickBytes, weighBytes, widenInts, widenShorts } from './chunks';
export { holdsOnlySmallNumbers, numbersOfCells, transposeBytes } from './cells';
export { readPlainLines } from './delimited';
export { multiplyMatrices, transposeDoubles } from './matrices';
export { joinCells, numberCodedCells, wordPlainNumbers } from './rows';
export { cellsOfNumbers, cellsOfStrings, compressCells, expandCells, internStrings } from './sav';
export { centreColumn, multiplyColumns, sumMoments, weighColumn } from './sums';
