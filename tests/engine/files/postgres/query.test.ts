// Expected values are the literals in the queries.
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { parseConnection } from '../../../../engine/files/postgres/connection';
import { dateValue } from '../../../support/dates';
import { hasPostgres, startPostgres } from '../../../support/postgres';
import { attempt, inlineData, run, scratchFolder } from '../../../support/run';

const PASSWORD = 'tulip-47';

test('reads both forms of connection string', () => {
  expect(parseConnection("host=db port = 5433 password='a b\\'c'")).toEqual({
    host: 'db',
    port: '5433',
    password: "a b'c",
  });
  expect(parseConnection('postgres://ann:p%40ss@db/survey?sslmode=require')).toEqual({
    host: 'db',
    dbname: 'survey',
    user: 'ann',
    password: 'p@ss',
    sslmode: 'require',
  });
  expect(() => parseConnection('password=two words=here')).toThrow(/^CONNECT has a keyword that is not one of host/);
});

describe.skipIf(!hasPostgres())('GET DATA /TYPE=PSQL', { timeout: 60_000 }, () => {
  let server: Awaited<ReturnType<typeof startPostgres>>;
  beforeAll(async () => void (server = await startPostgres('ann', PASSWORD)), 120_000);
  afterAll(() => server?.stop(), 60_000);

  const query = (sql: string, options = '/UNENCRYPTED', connection = '') =>
    `GET DATA /TYPE=PSQL /CONNECT="host=127.0.0.1 port=${server.port} dbname=postgres user=ann password=${PASSWORD} ${connection}" ${options} /SQL="${sql}".\n`;

  test('converts each type', async () => {
    const result = await run(
      query(
        "select true b, -7::int2 i, 0.1::float8 + 0.2 f, 12.345::numeric n, '-1234.5'::money m, date '2024-02-29' d, time '13:14:15.5' t, " +
          "timestamp '2001-02-03 04:05:06' s, timestamptz '2001-02-03 04:05:06+02' z, interval '1 day 2 hours' v, 'Zoë' w, null::int u;",
      ),
    );
    expect([...'bifnmdtszvwu'].map((name) => result.column(name)[0])).toEqual([
      1,
      -7,
      0.30000000000000004,
      12.345,
      -1234.5,
      dateValue('2024-02-29'),
      47655.5,
      dateValue('2001-02-03T04:05:06'),
      dateValue('2001-02-03T02:05:06'),
      93600,
      'Zoë',
      NaN,
    ]);
    expect(result.notes.join()).toMatch(/UTC in z/);
  });

  test('reads every batch and sizes strings by the longest', async () => {
    const result = await run(
      query("select n, repeat('x', n) s from generate_series(1, 250) n", '/UNENCRYPTED /BSIZE=7'),
    );
    expect(result.column('n')).toEqual(Array.from({ length: 250 }, (_, i) => i + 1));
    expect(result.column('s').at(-1)).toBe('x'.repeat(250));
    expect(result.session.dictionary.lookup('s')!.width).toBe(250);
  });

  test('warns of values that it cannot keep', async () => {
    const result = await run(query("select 9007199254740993 id, 'infinity'::date d"));
    expect(result.warnings).toEqual([expect.stringMatching(/missing in d/), expect.stringMatching(/rounded.* id/)]);
  });

  test('keeps the open data after a bad query, and cannot be made to write', async () => {
    for (const [sql, fault] of [
      ['select * from nowhere', /"nowhere" does not exist/],
      ['select 1; commit; create table t ()', /multiple commands/],
    ]) {
      const result = await attempt(inlineData({ x: [5] }) + query(sql));
      expect(result.errors).toEqual([expect.stringMatching(fault)]);
      expect(result.column('x')).toEqual([5]);
    }
  });

  test('keeps the password out of the output and the journal', async () => {
    const folder = scratchFolder();
    const result = await attempt(
      `SET PRINTBACK=ON JOURNAL='j.jnl' JOURNAL=ON.\n${query('select 1', '/UNENCRYPTED', 'user=bob')}`,
      folder,
    );
    expect(result.errors[0]).toMatch(/password authentication failed/);
    for (const text of [JSON.stringify(result.items), fs.readFileSync(path.join(folder, 'j.jnl'), 'utf8')]) {
      expect(text).toContain('CONNECT');
      expect(text).not.toContain(PASSWORD);
    }
  });

  test('needs UNENCRYPTED unless the server has TLS', async () => {
    const sql = 'select ssl from pg_stat_ssl where pid = pg_backend_pid()';
    expect((await attempt(query(sql, ''))).errors[0]).toMatch(/would not be encrypted/);
    const certificate = server.enableTls().replaceAll('\\', '/');
    expect((await run(query(sql, ''))).column('ssl')).toEqual([1]);
    expect((await attempt(query(sql, '', 'sslmode=disable'))).errors[0]).toMatch(/would not be encrypted/);
    expect((await attempt(query(sql, '', 'sslmode=verify-ca'))).errors[0]).toMatch(/self.signed/);
    const verified = `sslmode=verify-full sslrootcert='${certificate}' hostaddr=127.0.0.1`;
    expect((await run(query(sql, '', `${verified} host=localhost`))).column('ssl')).toEqual([1]);
    expect((await attempt(query(sql, '', verified))).errors[0]).toMatch(/does not match/);
  });
});
