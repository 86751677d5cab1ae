// Runs a query through a cursor in a read-only transaction, so only one batch of rows is in memory as text.
import type pg from 'pg';
import type { Dataset } from '../../data/dataset';
import { DatasetBuilder } from '../../data/dataset-builder';
import { reportProgress } from '../../data/progress';
import { format } from '../../values/format';
import { UserError } from '../../values/user-error';
import { listSome, type Messages } from '../data-file';
import { dictionaryOf } from '../table/cell-reader';
import { namesFromHeadings } from '../table/header';
import { REMARKS, ResultColumn } from './column';
import { connect, parseConnection } from './connection';

export interface QueryOptions extends Messages {
  readonly connection: string;
  readonly query: string;
  readonly allowsUnencrypted: boolean;
  readonly batchSize: number;
  readonly leastStringWidth: number;
}

const BEGIN =
  "BEGIN READ ONLY; SET LOCAL DateStyle = 'ISO'; SET LOCAL IntervalStyle = 'iso_8601'; SET LOCAL extra_float_digits = 3; SET LOCAL client_encoding = 'UTF8'";
const AS_TEXT = { getTypeParser: () => (text: string) => text } as pg.CustomTypesConfig;

/** `isSingle` has the server refuse a second statement, which could end the read-only transaction. */
async function run(client: pg.Client, text: string, isSingle = false): Promise<pg.QueryArrayResult<(string | null)[]>> {
  try {
    const config = { text, rowMode: 'array', types: AS_TEXT, queryMode: isSingle ? 'extended' : undefined } as const;
    return await client.query<(string | null)[]>(config);
  } catch (error) {
    const { message, hint } = error as pg.DatabaseError;
    throw new UserError(`The query failed: ${message}.${hint ? ` ${hint}` : ''}`);
  }
}

function reportRemarks(columns: readonly ResultColumn[], names: readonly string[], { warn, note }: Messages): void {
  for (const remark of Object.keys(REMARKS) as (keyof typeof REMARKS)[]) {
    const affected = names.filter((_, i) => columns[i].remarks.has(remark));
    if (affected.length)
      (remark === 'zone' || remark === 'months' ? note : warn)(`${REMARKS[remark]} ${listSome(affected)}.`);
  }
}

async function fetchAll(client: pg.Client, options: QueryOptions): Promise<Dataset> {
  await run(client, BEGIN);
  await run(client, `DECLARE ogive NO SCROLL CURSOR FOR ${options.query}`, true);
  const fetch = `FETCH FORWARD ${options.batchSize} FROM ogive`;
  const first = await run(client, fetch);
  if (!first.fields.length) throw new UserError('The query gives no columns.');
  const columns = first.fields.map(({ dataTypeID }) => new ResultColumn(dataTypeID));
  const named = namesFromHeadings(first.fields.map(({ name }) => (name === '?column?' ? '' : name)));
  const builder = new DatasetBuilder(
    dictionaryOf(named.map((naming, i) => ({ ...naming, format: format(columns[i].kind === 'text' ? 'A' : 'F', 1) }))),
  );
  for (let { rows } = first; rows.length; { rows } = await run(client, fetch)) {
    for (const row of rows) builder.addCase(columns.map((column, i) => column.read(row[i])));
    reportProgress();
  }
  reportRemarks(
    columns,
    named.map(({ name }) => name),
    options,
  );
  const formats = columns.map((column) => column.format(options.leastStringWidth));
  const fitted = dictionaryOf(
    named.map((naming, i) => ({ ...naming, format: formats[i], display: formats[i] })),
  ).variables;
  const { dictionary } = builder;
  return builder
    .finish()
    .withDictionary(dictionary.update(dictionary.variables.map(({ id }, i) => ({ ...fitted[i], id }))));
}

export async function readQuery(options: QueryOptions): Promise<Dataset> {
  const client = await connect(parseConnection(options.connection), options.allowsUnencrypted);
  try {
    return await fetchAll(client, options);
  } finally {
    await client.end().catch(() => {});
  }
}
