import path from 'node:path';
import type { FileHandle } from '../../files/file-handle';
import { metadataDocument } from '../../files/sav/metadata-document';
import { AtomicFile } from '../../output/drivers/atomic-file';
import { command } from '../../runtime/command';
import { UserError } from '../../values/user-error';
import { parseDataFile } from './data-places';
import { parseSaving, saveActiveData, SYSTEM_FILE_SUBCOMMANDS, UNSELECTED } from './save';

const SUBCOMMANDS = {
  ...SYSTEM_FILE_SUBCOMMANDS,
  METADATA: { usage: "'file' | handle", summary: 'The metadata document (.mdd) to write.' },
  UNSELECTED,
};

export const saveDataCollection = command({
  name: 'SAVE DATA COLLECTION',
  kind: 'procedure',
  summary: "Writes a system file, and a document that describes its questions for IBM's Data Collection.",
  subcommands: SUBCOMMANDS,
  example: "SAVE DATA COLLECTION /OUTFILE='survey.sav' /METADATA='survey.mdd'.",
  async parse(cursor, session) {
    let metadata: FileHandle | undefined;
    const METADATA = (): unknown => (metadata = parseDataFile(cursor, session, 'write'));
    const saving = await parseSaving(cursor, session, 'sav', SUBCOMMANDS, { METADATA });
    if (!metadata) throw new UserError("Name the metadata document with METADATA='...'.");
    if (!('file' in saving.place)) throw new UserError('OUTFILE must name a file here, not a dataset.');
    if (metadata.path === saving.place.file.path) throw new UserError('OUTFILE and METADATA must be different files.');
    return { saving, dataPath: saving.place.file.path, metadataPath: metadata.path };
  },
  async execute({ saving, dataPath, metadataPath }, session) {
    // Opened first, so that a place that cannot be written stops the command before it replaces the data.
    const document = new AtomicFile(metadataPath);
    try {
      const { dictionary } = await saveActiveData(saving, session);
      document.write(metadataDocument(dictionary, path.relative(path.dirname(metadataPath), dataPath)));
      document.commit();
    } finally {
      document.abort();
    }
  },
});
