import type { CommandRegistry } from '../../runtime/command';

export const dataIoCommands: CommandRegistry = {
  'BEGIN DATA': async () => (await import('./begin-data')).beginData,
  'CLOSE FILE HANDLE': async () => (await import('./file-handle')).closeFileHandle,
  'DATA LIST': async () => (await import('./data-list')).dataList,
  'END CASE': async () => (await import('./input-program')).endCase,
  'END DATA': async () => (await import('./begin-data')).endData,
  'END FILE': async () => (await import('./input-program')).endFile,
  'END INPUT PROGRAM': async () => (await import('./input-program')).endInputProgram,
  'FILE HANDLE': async () => (await import('./file-handle')).fileHandle,
  'INPUT PROGRAM': async () => (await import('./input-program')).inputProgram,
  LIST: async () => (await import('./list')).list,
  'NEW FILE': async () => (await import('./new-file')).newFile,
  PRINT: async () => (await import('./print')).print,
  'PRINT EJECT': async () => (await import('./print')).printEject,
  'REPEATING DATA': async () => (await import('./repeating-data')).repeatingData,
  WRITE: async () => (await import('./print')).write,
};
