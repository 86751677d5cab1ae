import type { CommandRegistry } from '../../runtime/command';

export const fileCommands: CommandRegistry = {
  GET: async () => (await import('./get')).get,
  'GET DATA': async () => (await import('./get-data/get-data')).getData,
  IMPORT: async () => (await import('./get')).importFile,
  SAVE: async () => (await import('./save')).save,
  'SAVE TRANSLATE': async () => (await import('./save-translate')).saveTranslate,
  XSAVE: async () => (await import('./save')).xsave,
  EXPORT: async () => (await import('./save')).exportFile,
  XEXPORT: async () => (await import('./save')).xexport,
  'GET STATA': async () => (await import('./get')).getStata,
  'GET SAS': async () => (await import('./get-sas')).getSas,
  'APPLY DICTIONARY': async () => (await import('./apply-dictionary')).applyDictionary,
  'SAVE DATA COLLECTION': async () => (await import('./save-data-collection')).saveDataCollection,
  'SYSFILE INFO': async () => (await import('./sysfile-info')).sysfileInfo,
};
