import type { Dataset } from '../../../data/dataset';
import { openFile } from '../../../files/binary/byte-source';
import type { Sheet } from '../../../files/spreadsheet/sheet';
import { SheetTable } from '../../../files/spreadsheet/sheet-table';
import { readSheet, sheetTypeOf } from '../../../files/spreadsheet/workbook';
import type { ColumnPlan } from '../../../files/table/cell-reader';
import { detectColumns } from '../../../files/table/detect-columns';
import { namesFromHeadings } from '../../../files/table/header';
import { ColumnProfile } from '../../../files/table/profile';
import type { Session } from '../../../runtime/session';
import { DEFAULT_FORMAT, format } from '../../../values/format';
import { fixFormat } from '../../../values/format-spec';
import { UserError } from '../../../values/user-error';
import type { Request } from './parse';
import { dataWarnings, detectionOptions, leastStringWidth } from './source';

const STRING_STEP = 8;

async function openSheet({ handle, type, sheet = 1 }: Request): Promise<Sheet> {
  if (!handle || handle.isPipe) throw new UserError('A spreadsheet must be a file.');
  const source = openFile(handle.path);
  try {
    const found = sheetTypeOf(source, type.toLowerCase());
    if (!found)
      throw new UserError(
        `"${handle.path}" is not a spreadsheet. If it is text such as CSV, use TYPE=TXT or GET FILE.`,
      );
    return (await readSheet(source, found, sheet)).sheet;
  } finally {
    source.close();
  }
}

/** The formats that PSPP gives the types that it reads, made wider where the values need it. */
function inPsppStyle(column: ColumnPlan, profile: ColumnProfile): ColumnPlan {
  const { type, width, decimals } = column.display ?? column.format;
  if (type === 'A' || !profile.longest) {
    return { ...column, format: fixFormat(format('A', Math.ceil(width / STRING_STEP) * STRING_STEP)) };
  }
  const needed = profile.shapes['.'].whole + DEFAULT_FORMAT.decimals + 1;
  const isPlain = type === 'F' && decimals <= DEFAULT_FORMAT.decimals;
  return isPlain
    ? { ...column, display: fixFormat({ ...DEFAULT_FORMAT, width: Math.max(DEFAULT_FORMAT.width, needed) }) }
    : column;
}

export async function readSpreadsheet(request: Request, session: Session): Promise<Dataset> {
  const { variables, readNames = true, missingWords, skipEmptyRows = false, caseLimit } = request;
  const table = new SheetTable(await openSheet(request), request);
  const [firstRow] = table.sample(1);
  const firstCase = request.firstCase ?? firstRow.number + Number(readNames);
  const headings = readNames ? firstRow.cells : [];
  const { columns: found } = table.profile(firstCase, missingWords);
  while (found.length > 1 && !found.at(-1)!.longest && !headings[found.length - 1]) found.pop();

  const named = variables ?? namesFromHeadings(found.map((_, i) => headings[i] ?? ''));
  const profiles = named.map((_, i) => found[i] ?? new ColumnProfile());
  const given = variables?.map((variable) => variable.format) ?? [];
  const options = detectionOptions(request, session, 'row');
  const decimal = options.decimal ?? (given.some(Boolean) ? session.settings.formats.decimal : undefined);
  const detected = detectColumns(
    profiles,
    named.map(({ name }) => name),
    given,
    { ...options, decimal },
  );
  const columns = named.map((naming, i): ColumnPlan => {
    const column = { ...naming, ...detected.formats[i], isDetected: !given[i] };
    if (given[i]) return column;
    const styled = request.type === 'ODS' || request.type === 'GNM' ? inPsppStyle(column, profiles[i]) : column;
    return styled.format.type === 'A'
      ? { ...styled, format: format('A', Math.max(styled.format.width, leastStringWidth(request))) }
      : styled;
  });
  const warn = dataWarnings(session);
  for (const { topic, text } of [...detected.notes, ...table.notes()]) {
    if (topic !== 'missing') session.note(text);
    else if (!missingWords) warn(text);
  }
  return table.read({
    columns,
    firstCase,
    skipEmptyRows,
    caseLimit,
    formats: { ...session.settings.formats, decimal: detected.decimal },
    missingWords: missingWords ?? detected.missingWords,
    warn,
  });
}
