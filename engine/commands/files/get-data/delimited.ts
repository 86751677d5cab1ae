import type { Dataset } from '../../../data/dataset';
import { memorySource, openFile } from '../../../files/binary/byte-source';
import { profileText } from '../../../files/delimited/profile-text';
import { readDelimitedCases, type DelimitedLayout, type DelimitedPlan } from '../../../files/delimited/read-cases';
import { TextFile } from '../../../files/delimited/text-file';
import { dictionaryOf, type ColumnPlan } from '../../../files/table/cell-reader';
import { detectColumns } from '../../../files/table/detect-columns';
import { ColumnProfile } from '../../../files/table/profile';
import { parseEncodingRequest } from '../../../files/text/detect-encoding';
import type { Session } from '../../../runtime/session';
import { encodeText } from '../../../values/encoding';
import { UserError } from '../../../values/user-error';
import { DataFile } from '../../data-io/reading/data-file';
import type { Request } from './parse';
import { dataWarnings, detectionOptions, type Source } from './source';

function layoutOf(request: Request): DelimitedLayout {
  const { delimiters = ' \t', quotes = '', firstCase = 1, trimSpaces = false, skipEmptyRows = false } = request;
  const { fieldsPerCase, countsEachSpace, variables } = request;
  if (fieldsPerCase !== undefined && fieldsPerCase !== variables!.length) {
    throw new UserError(
      `DELCASE says that a case has ${fieldsPerCase} variables, but ${variables!.length} are listed.`,
    );
  }
  return { delimiters, quotes, firstCase, trimSpaces, skipEmptyRows, fieldsPerCase, countsEachSpace };
}

/** Inline data, a pipe's output and records that are not lines, gathered as lines in memory. */
function gatherLines(file: DataFile): TextFile {
  const reader = file.open();
  const { file: name, line } = reader.location();
  const lines: Uint8Array[] = [];
  try {
    for (; reader.ready(); reader.finishRecord()) lines.push(encodeText(`${reader.text()}\n`, 'UTF-8'));
  } finally {
    reader.close();
  }
  return new TextFile(memorySource(Buffer.concat(lines), name), parseEncodingRequest('UTF-8'), line);
}

function declaredPlan(request: Request, session: Session): DelimitedPlan {
  const { formats } = session.settings;
  return {
    ...layoutOf(request),
    columns: request.variables as ColumnPlan[],
    formats: { ...formats, decimal: request.decimal ?? formats.decimal },
    missingWords: request.missingWords ?? [],
    caseLimit: request.caseLimit,
    warn: dataWarnings(session),
  };
}

function detectedPlan(text: TextFile, request: Request, session: Session): DelimitedPlan {
  const plan = declaredPlan(request, session);
  const variables = request.variables!;
  const { columns: profiles } = profileText(text, plan, request.missingWords);
  const options = detectionOptions(request, session, 'line');
  // SPSS's wizard says what the mark is with SET DECIMAL, and named formats always follow that.
  const followsSetting = plan.formats.decimal === ',' || variables.some(({ format }) => format);
  const detected = detectColumns(
    variables.map((_, i) => profiles[i] ?? new ColumnProfile()),
    variables.map(({ name }) => name),
    variables.map(({ format }) => format),
    { ...options, decimal: followsSetting ? plan.formats.decimal : options.decimal },
  );
  for (const { topic, text: note } of detected.notes)
    if (topic !== 'missing' || !request.missingWords) session.note(note);
  return {
    ...plan,
    columns: variables.map(({ name, format }, i) => ({ name, ...detected.formats[i], isDetected: !format })),
    formats: { ...plan.formats, decimal: detected.decimal },
    missingWords: request.missingWords ?? detected.missingWords,
  };
}

export function readDelimited(request: Request, session: Session): Source {
  const { handle, encoding } = request;
  const hasAuto = request.variables!.some(({ format }) => !format);
  const read = (text: TextFile): Dataset => {
    if (text.isEncodingGuessed) session.note(text.encodingNote);
    const plan = hasAuto ? detectedPlan(text, request, session) : declaredPlan(request, session);
    return readDelimitedCases(text, dictionaryOf(plan.columns), plan);
  };
  if (handle && !handle.isPipe && (handle.mode ?? 'character') === 'character') {
    const source = openFile(handle.path);
    try {
      return read(new TextFile(source, parseEncodingRequest(encoding ?? handle.encoding, session.settings.encoding)));
    } finally {
      source.close();
    }
  }
  const file = new DataFile(session, handle, encoding);
  if (handle || hasAuto) return read(gatherLines(file));
  const plan = declaredPlan(request, session);
  const dictionary = dictionaryOf(plan.columns);
  return {
    dictionary,
    file,
    read: (limit) =>
      readDelimitedCases(gatherLines(file), dictionary, {
        ...plan,
        caseLimit: Math.min(limit, plan.caseLimit ?? limit),
      }),
  };
}
