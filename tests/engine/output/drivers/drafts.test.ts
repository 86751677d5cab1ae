import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { writeFileAtomically } from '../../../../engine/output/drivers/atomic-file';
import { newDraftPath } from '../../../../engine/output/drivers/drafts';
import { scratchFolder } from '../../../support/run';

test.each(['survey.sav', `x${'😀'.repeat(60)}.sav`])('saving %s removes only its own abandoned drafts', (name) => {
  const ended = spawnSync(process.execPath, ['--version']).pid;
  const draftBy = (processId: number, file = name) =>
    path.basename(newDraftPath(file)).replace(/\d+(?=-\w+\.tmp$)/, `${processId}`);
  const kept = [
    draftBy(process.pid),
    draftBy(process.ppid),
    draftBy(ended, 'other.sav'),
    draftBy(ended).replace('.ogive-', '.ogive-elsewhere'),
    `${draftBy(ended)}.bak`,
    '.survey.sav.k3j2h1g0.tmp',
  ];
  const folder = scratchFolder(Object.fromEntries([...kept, draftBy(ended), draftBy(ended)].map((each) => [each, ''])));
  writeFileAtomically(path.join(folder, name), 'new');
  expect(fs.readdirSync(folder).sort()).toEqual([...kept, name].sort());
});
