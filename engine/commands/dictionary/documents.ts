// Free text that is saved with a dataset.
import { immediate } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import { parseQuotedOrRawText } from '../../runtime/raw-text';
import { cutString } from '../../values/encoding';

/** The sizes that a .sav file has room for. */
const LINE_BYTES = 80;
const FILE_LABEL_BYTES = 64;

function wrap(line: string, encoding: string): string[] {
  const head = cutString(line, LINE_BYTES, encoding);
  return head.length < line.length ? [head, ...wrap(line.slice(head.length), encoding)] : [line];
}

function addDocument(session: Session, lines: readonly string[]): void {
  const { dictionary } = session;
  const [, month, day, year] = new Date().toDateString().split(' ');
  const added = [...lines, `   (Entered ${day} ${month} ${year})`].flatMap((line) =>
    wrap(line.trimEnd(), dictionary.encoding),
  );
  session.dictionary = dictionary.with({ documents: [...dictionary.properties.documents, ...added] });
}

export const document = immediate({
  name: 'DOCUMENT',
  kind: 'transformation',
  summary: 'Adds notes to the dataset, taken as they are up to a line that ends in a period.',
  usage: 'text',
  run(cursor, session) {
    cursor.position = cursor.tokens.length;
    addDocument(session, session.command!.source.split('\n'));
  },
});

export const addDocumentCommand = immediate({
  name: 'ADD DOCUMENT',
  kind: 'transformation',
  summary: 'Adds lines of notes to the dataset.',
  usage: "'line' ...",
  example: "ADD DOCUMENT 'Outliers on income were checked against the forms.'.",
  run(cursor, session) {
    const lines: string[] = [];
    do lines.push(cursor.string());
    while (!cursor.atEnd);
    addDocument(session, lines);
  },
});

export const dropDocuments = immediate({
  name: 'DROP DOCUMENTS',
  kind: 'transformation',
  summary: "Removes the dataset's notes.",
  run(_, session) {
    session.dictionary = session.dictionary.with({ documents: [] });
  },
});

export const fileLabel = immediate({
  name: 'FILE LABEL',
  kind: 'utility',
  summary: 'Gives the dataset a title.',
  usage: 'text',
  run(cursor, session) {
    const text = parseQuotedOrRawText(cursor, session);
    const kept = cutString(text, FILE_LABEL_BYTES, session.dictionary.encoding);
    if (kept !== text) session.warn(`The label was cut to ${FILE_LABEL_BYTES} bytes.`);
    session.dictionary = session.dictionary.with({ fileLabel: kept || undefined });
  },
});
