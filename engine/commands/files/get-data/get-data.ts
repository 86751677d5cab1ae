import { Dataset } from '../../../data/dataset';
import { gatherRows } from '../../../data/gather';
import { command } from '../../../runtime/command';
import type { Session } from '../../../runtime/session';
import type { Cursor } from '../../../syntax/cursor';
import type { SubcommandReader } from '../../../syntax/subcommands';
import { readingFrom } from '../../data-io/reading/data-file';
import { messagesTo } from '../data-places';
import { VariableSelection } from '../variable-selection';
import { parseRequest, type Request } from './parse';
import { leastStringWidth, type Source } from './source';
import { SUBCOMMANDS } from './subcommands';

const DEFAULT_BATCH_SIZE = 4096;
const NO_KEYWORDS = {} as SubcommandReader<never>;

async function readSource(request: Request, session: Session): Promise<Source> {
  if (request.kind === 'delimited text') return (await import('./delimited')).readDelimited(request, session);
  if (request.kind === 'fixed columns') return (await import('./fixed')).readFixed(request, session);
  if (request.kind === 'a spreadsheet') return (await import('./spreadsheet')).readSpreadsheet(request, session);
  const { connection = '', query = '', allowsUnencrypted = false, batchSize = DEFAULT_BATCH_SIZE } = request;
  const options = { connection, query, allowsUnencrypted, batchSize, leastStringWidth: leastStringWidth(request) };
  return (await import('../../../files/postgres/reader')).readQuery({ ...options, ...messagesTo(session) });
}

function parseSelection(cursor: Cursor, { selections }: Request, { dictionary }: Source): VariableSelection {
  const selection = new VariableSelection(dictionary);
  const handlers = selection.handlers(cursor);
  for (const [name, position] of selections) {
    cursor.position = position;
    handlers[name](NO_KEYWORDS);
    if (name !== 'MAP' && !cursor.atSlashOrEnd) cursor.expected('"/" or the end of the command');
  }
  cursor.position = cursor.tokens.length;
  return selection;
}

function sampled(dataset: Dataset, percent: number | undefined, session: Session): Dataset {
  if (percent === undefined) return dataset;
  const rows = Uint32Array.from({ length: dataset.caseCount }, (_, row) => row);
  return gatherRows(
    dataset,
    rows.filter(() => session.random.uniform() * 100 < percent),
  );
}

export const getData = command({
  name: 'GET DATA',
  kind: 'definition',
  summary: 'Reads delimited or fixed-column text, a spreadsheet, or the result of a PostgreSQL query.',
  subcommands: SUBCOMMANDS,
  example: `GET DATA /TYPE=TXT /FILE='survey.csv' /DELIMITERS=',' /QUALIFIER='"' /FIRSTCASE=2 /VARIABLES=id F6 born SDATE10 town AUTO.`,
  async parse(cursor, session) {
    const request = parseRequest(cursor, session);
    const source = await readSource(request, session);
    return { request, source, selection: parseSelection(cursor, request, source) };
  },
  execute({ request, source, selection }, session) {
    const finish = (dataset: Dataset): Dataset => sampled(selection.apply(dataset), request.samplePercent, session);
    if (source instanceof Dataset) {
      const dataset = finish(source);
      if (!source.caseCount) session.note(`There are no cases in ${request.handle?.title ?? 'the source'}.`);
      session.openData(dataset.dictionary, dataset);
    } else {
      const cases = readingFrom(source.file, (limit) => finish(source.read(request.samplePercent ? Infinity : limit)));
      session.openData(selection.applyToDictionary(source.dictionary), cases);
    }
    selection.emitMap(session);
  },
});
