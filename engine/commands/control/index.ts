import type { CommandRegistry } from '../../runtime/command';

export const controlCommands: CommandRegistry = {
  BREAK: async () => (await import('./loop')).breakLoop,
  'DO IF': async () => (await import('./do-if')).doIf,
  'DO REPEAT': async () => (await import('./do-repeat')).doRepeat,
  ELSE: async () => (await import('./do-if')).otherwise,
  'ELSE IF': async () => (await import('./do-if')).elseIf,
  'END IF': async () => (await import('./do-if')).endIf,
  'END LOOP': async () => (await import('./loop')).endLoop,
  'END REPEAT': async () => (await import('./do-repeat')).endRepeat,
  LOOP: async () => (await import('./loop')).loop,
  DEFINE: async () => (await import('./define')).define,
};
