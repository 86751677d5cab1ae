// The files of version 1 are written out by hand: every later release must still open them.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { PreferenceStore } from '../../../main/app/preferences';
import { RecentFiles } from '../../../main/app/recent-files';
import { BackupKeeper } from '../../../main/app/recovery/backup-keeper';
import { BackupStore } from '../../../main/app/recovery/backup-store';
import { ContentStore } from '../../../main/app/recovery/content-store';
import { scratchFolder } from '../../support/run';

test('preferences keep what is valid and what is unknown, and mend the rest', () => {
  const folder = scratchFolder({ 'preferences.json': '{"version":1,"theme":"dark","zoom":"huge","later":[1]}' });
  const store = new PreferenceStore(folder);
  expect(store.current).toMatchObject({ theme: 'dark', zoom: 100 });
  store.change({ zoom: 125 });
  expect(JSON.parse(fs.readFileSync(path.join(folder, 'preferences.json'), 'utf8'))).toEqual({
    version: 1,
    theme: 'dark',
    zoom: 125,
    later: [1],
  });
  expect(new PreferenceStore(scratchFolder({ 'preferences.json': '{"the' })).current.theme).toBe('system');
});

test('a recent file moves to the top', () => {
  const folder = scratchFolder({ 'recent-files.json': '{"version":1,"paths":["/a.sav","/b.sps"]}' });
  new RecentFiles(folder).add('/b.sps');
  expect(new RecentFiles(folder).list().map(({ name, kind }) => [name, kind])).toEqual([
    ['b.sps', 'syntax'],
    ['a.sav', 'dataset'],
  ]);
});

test('the content of a document is read from its packs, and only new parts are written', () => {
  const folder = scratchFolder({
    'content.json': '{"version":1,"state":{"n":1},"keys":["k"],"packs":{"$":"Map","v":[["k","p.pack"]]}}',
    'p.pack': '{"version":1,"parts":{"$":"Map","v":[["k","old part"]]}}',
  });
  const store = new ContentStore();
  store.readBackup(folder);
  store.update({ state: { n: 2 }, keys: ['new', 'k'], added: new Map([['new', 'new part']]) });
  store.writeBackup(folder);
  const added = fs.readdirSync(folder).find((name) => !['content.json', 'p.pack'].includes(name));
  expect(fs.readFileSync(path.join(folder, added), 'utf8')).not.toContain('old part');
  const again = new ContentStore();
  again.readBackup(folder);
  expect(again.content).toMatchObject({ state: { n: 2 }, parts: ['new part', 'old part'] });
});

test('a backup is offered unless a running application keeps it fresh', () => {
  const store = new BackupStore(scratchFolder());
  const record = path.join(store.folderOf('one'), 'backup.json');
  fs.mkdirSync(store.folderOf('one'), { recursive: true });
  fs.writeFileSync(record, `{"version":1,"kind":"syntax","title":"Syntax1","changedAt":5,"process":${process.ppid}}`);
  expect(store.abandoned()).toEqual([]);
  // After a restart of the computer, another program may have that process number.
  fs.utimesSync(record, 0, 0);
  expect(store.abandoned()).toMatchObject([{ id: 'one', kind: 'syntax', title: 'Syntax1' }]);
  store.hold('one');
  expect(store.abandoned()).toEqual([]);
});

test('steady changes do not put a backup off, and saving removes it', async ({ onTestFinished }) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const store = new BackupStore(scratchFolder());
  const document = {
    dirty: true,
    describeBackup: () => ({ kind: 'syntax', title: 'A' }),
    writeBackup() {},
    backupEnded() {},
  };
  const keeper = new BackupKeeper(store, document);
  const { id } = keeper;
  for (let i = 0; i < 10; i++) {
    keeper.changed();
    await vi.advanceTimersByTimeAsync(100);
  }
  expect(store.read(id)).toMatchObject({ title: 'A' });
  document.dirty = false;
  keeper.changed();
  await keeper.flush();
  expect(fs.existsSync(store.folderOf(id))).toBe(false);
});
