import type { Dataset } from '../../data/dataset';
import { openFile, readRange } from '../../files/binary/byte-source';
import { listSome } from '../../files/data-file';
import type { FileHandle } from '../../files/file-handle';
import { FORMAT_ATTRIBUTE } from '../../files/sas/columns';
import { isSasCatalog } from '../../files/signatures';
import type { Session } from '../../runtime/session';
import { foldName } from '../../values/names';
import { UserError } from '../../values/user-error';
import type { Value } from '../../values/value';
import { parseDataFile, readFileFor } from './data-places';
import { ENCODING, readingCommand } from './get';

function isCatalog({ path }: FileHandle): boolean {
  const source = openFile(path);
  try {
    return isSasCatalog(readRange(source, 0, 32));
  } finally {
    source.close();
  }
}

/** The labels of each format in a table made by PROC FORMAT CNTLOUT, and the formats that also label ranges. */
function labelsByFormat(table: Dataset, file: FileHandle): [Map<string, Map<Value, string>>, Set<string>] {
  const column = (name: string): string[] | undefined => {
    const variable = table.dictionary.lookup(name);
    return variable && Array.from<Value, string>(table.values(variable), String);
  };
  const [names, starts, labels, ends = starts, types] = ['FMTNAME', 'START', 'LABEL', 'END', 'TYPE'].map(column);
  if (!names || !starts || !labels) {
    throw new UserError(
      `"${file.path}" is not a table of SAS formats: it needs the variables FMTNAME, START and LABEL.`,
    );
  }
  const formats = new Map<string, Map<Value, string>>();
  const withRanges = new Set<string>();
  names.forEach((stated, row) => {
    if (types && !'NC'.includes(types[row])) return;
    const name = foldName(types?.[row] === 'C' ? stated.replace(/^\$?/, '$') : stated);
    const value = name.startsWith('$') ? starts[row] : parseFloat(starts[row]);
    if (!formats.has(name)) formats.set(name, new Map());
    if (starts[row].trim() !== ends![row].trim() || starts[row].trim() === '**OTHER**') withRanges.add(name);
    else if (value === value) formats.get(name)!.set(value, labels[row]);
  });
  return [formats, withRanges];
}

async function withValueLabels(dataset: Dataset, file: FileHandle, session: Session): Promise<Dataset> {
  if (isCatalog(file)) {
    session.warn(
      `The value labels in the catalog "${file.path}" were not read. ` +
        'In SAS, turn it into a dataset with PROC FORMAT CNTLOUT, and name that on FORMATS.',
    );
    return dataset;
  }
  const [formats, withRanges] = labelsByFormat((await readFileFor(session, file)).dataset, file);
  const partial: string[] = [];
  const labelled = dataset.dictionary.variables.flatMap((variable) => {
    const name = foldName(variable.attributes.get(FORMAT_ATTRIBUTE)?.[0] ?? '');
    const valueLabels = name.startsWith('$') === variable.width > 0 ? formats.get(name) : undefined;
    if (withRanges.has(name)) partial.push(variable.name);
    return valueLabels ? [{ ...variable, valueLabels }] : [];
  });
  if (partial.length)
    session.note(`A value label cannot cover a range, so some were left out for: ${listSome(partial)}.`);
  return dataset.withDictionary(dataset.dictionary.update(labelled));
}

export const getSas = readingCommand({
  name: 'GET SAS',
  summary: 'Opens a SAS dataset (.sas7bdat) or transport file (.xpt) as the active dataset.',
  subcommands: {
    DATA: { usage: "'file'", summary: 'The file to read.' },
    DSET: { usage: '(name)', summary: 'Which dataset of a transport file to read. By default the first.' },
    FORMATS: { usage: "'file'", summary: 'A SAS dataset made by PROC FORMAT CNTLOUT, to take value labels from.' },
    ENCODING,
  },
  example: "GET SAS DATA='trial.sas7bdat'.",
  handlers: (cursor, session, request) => ({
    DSET() {
      const name = (): string => (cursor.isString() ? cursor.string() : cursor.name('the name of a dataset'));
      request.options.member = cursor.is('(') ? cursor.parenthesized(name) : name();
    },
    FORMATS() {
      const file = parseDataFile(cursor, session, 'read');
      request.finish = (dataset) => withValueLabels(dataset, file, session);
    },
  }),
});
