import os from 'node:os';
import { Dataset } from '../../data/dataset';
import { TableBuilder } from '../../output/table-builder';
import { command, immediate } from '../../runtime/command';
import type { Session } from '../../runtime/session';
import { VERSION } from '../../runtime/version';
import { parseSubcommands } from '../../syntax/subcommands';
import { SETTINGS } from './setting-table';

export const set = immediate({
  name: 'SET',
  kind: 'utility',
  summary: 'Changes settings.',
  subcommands: SETTINGS,
  example: 'SET FORMAT=F8.3 SEED=42.',
  run(cursor, session) {
    const handlers = Object.entries(SETTINGS).map(([name, setting]) => [name, () => setting.set(cursor, session)]);
    parseSubcommands(cursor, SETTINGS, Object.fromEntries(handlers));
  },
});

type Shown = (session: Session) => string;

const licence: Shown = () => 'Ogive is free software under the MIT licence, and comes without any warranty.';
const system: Shown = () => `${os.type()} ${os.release()} ${os.arch()}, Node.js ${process.versions.node}`;

const FACTS: Readonly<Record<string, Shown>> = {
  DIRECTORY: (session) => session.environment.directory,
  N: ({ active: { source } }) => (source instanceof Dataset ? `${source.caseCount}` : 'Unknown'),
  TEMPDIR: () => os.tmpdir(),
  VERSION: () => `Ogive ${VERSION}`,
  WEIGHT: (session) => session.dictionary.weight?.name ?? 'OFF',
};

/** Shown only when asked for by name. */
const EXTRAS: Readonly<Record<string, Shown>> = {
  COPYING: licence,
  LICENSE: licence,
  WARRANTY: licence,
  ENVIRONMENT: system,
  SYSTEM: system,
  LENGTH: () => 'NONE',
};

const SHOWN_BY_ALL: Readonly<Record<string, Shown>> = {
  ...Object.fromEntries(
    Object.entries(SETTINGS).flatMap(([name, { show }]) =>
      show ? [[name, (session: Session) => show(session.settings)]] : [],
    ),
  ),
  ...FACTS,
};
const SHOWN = { ...SHOWN_BY_ALL, ...EXTRAS };
const KEYWORDS = ['ALL', 'CC', 'DECIMALS', ...Object.keys(SHOWN)];

function namesFor(keyword: string): string[] {
  if (keyword === 'ALL') return Object.keys(SHOWN_BY_ALL).sort();
  if (keyword === 'CC') return ['CCA', 'CCB', 'CCC', 'CCD', 'CCE'];
  return [keyword === 'DECIMALS' ? 'DECIMAL' : keyword];
}

export const show = command({
  name: 'SHOW',
  kind: 'utility',
  summary: 'Lists settings, and facts such as the number of cases (N), the weight and the version.',
  usage: '[ALL | name ...]',
  keywords: KEYWORDS,
  example: 'SHOW N WEIGHT.',
  parse(cursor) {
    const keywords: string[] = [];
    do keywords.push(...cursor.keywords(KEYWORDS));
    while (cursor.match('/'));
    return new Set((keywords.length ? keywords : ['ALL']).flatMap(namesFor));
  },
  execute(names, session) {
    const table = new TableBuilder('Settings');
    const rows = table.rows('Setting');
    for (const name of names) table.put([rows.add(name)], SHOWN[name](session));
    session.emit(table.build());
  },
});
