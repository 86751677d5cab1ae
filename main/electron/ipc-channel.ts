export const IPC_CHANNEL = 'ogive';
