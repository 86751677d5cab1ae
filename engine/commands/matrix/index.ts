import type { CommandRegistry } from '../../runtime/command';

export const matrixCommands: CommandRegistry = {
  MATRIX: async () => (await import('./matrix')).matrix,
  'END MATRIX': async () => (await import('./matrix')).endMatrix,
  'MATRIX DATA': async () => (await import('./matrix-data')).matrixData,
  MCONVERT: async () => (await import('./mconvert')).mconvert,
};
