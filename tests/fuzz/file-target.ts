// Reads damaged files of every format, and then uses what was read, since a reader must give only sound data.
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'fflate';
import { memorySource } from '../../engine/files/binary/byte-source';
import { dumpSav } from '../../engine/files/sav/dump';
import { readDataFile } from '../../engine/files/registry';
import { visibleItems } from '../../engine/output/document';
import { parseSpv } from '../../engine/output/drivers/spv/read-spv';
import { UserError } from '../../engine/values/user-error';
import { fields, pcPlusFile, sasFile } from '../support/laid-out-files';
import { filesUnder } from './corpus';
import type { Dice } from './dice';
import { inspectItem, inspectText } from './inspect';
import { mutateFile } from './mutate-bytes';
import type { Case, Job } from './protocol';
import type { Sandbox } from './sandbox';

const GNUMERIC = `<gnm:Workbook><gnm:Sheet><gnm:Name>S</gnm:Name>
<gnm:StyleRegion startCol="0" endCol="0" startRow="1" endRow="9"><gnm:Style Format="d/m/yyyy"/></gnm:StyleRegion>
<gnm:Cell Row="0" Col="0" ValueType="60">day</gnm:Cell><gnm:Cell Row="0" Col="1" ValueType="60">note</gnm:Cell>
<gnm:Cell Row="1" Col="0" ValueType="40">45351</gnm:Cell><gnm:Cell Row="1" Col="1" ValueType="20">TRUE</gnm:Cell>
<gnm:Cell Row="2" Col="0" ValueType="40">45352.5</gnm:Cell></gnm:Sheet></gnm:Workbook>`;

const USES = ['DISPLAY DICTIONARY.', 'LIST /CASES=5.', 'CODEBOOK.', "SAVE OUTFILE='again.sav'.\nGET FILE='again.sav'."];

function sasSample(littleEndian: boolean) {
  const { double, text } = fields(littleEndian);
  return sasFile(littleEndian, [
    [Buffer.concat([text('\x89'), double(366), text('Ba\xe4')]), 4],
    [Buffer.concat([double(12), text('Aberdeen')]), 0],
  ]);
}

function readOutput(bytes: Uint8Array) {
  const { document, warnings } = parseSpv(bytes, 'case.spv');
  warnings.forEach(inspectText);
  for (const [item] of visibleItems(document)) inspectItem(item);
}

async function readData(bytes: Uint8Array, file: string, sandbox: Sandbox, dice: Dice) {
  if (file.endsWith('sav') && dice.oneIn(5)) return dumpSav(memorySource(bytes, file), 5, () => {});
  fs.writeFileSync(file, bytes);
  const { dataset } = await readDataFile(file, { warn: inspectText, note: inspectText, password: 'secret' });
  if (dataset.caseCount * dataset.dictionary.variables.length > 100_000) return;
  await sandbox.run(dice.pick(USES), dataset);
}

export function fileTarget(sandbox: Sandbox, job: Job) {
  const more = [path.join(job.corpus, '../../engine/output/fixtures/from-pspp.spv'), ...filesUnder(job.samples)];
  const samples: [string, Buffer][] = [
    ...sandbox.files,
    ['old.sys', pcPlusFile()],
    ['little.sas7bdat', sasSample(true)],
    ['big.sas7bdat', sasSample(false)],
    ['book.gnumeric', Buffer.from(gzipSync(GNUMERIC))],
    ...more.map((file): [string, Buffer] => [file, fs.readFileSync(file)]),
  ].filter(([name]) => !name.endsWith('.sps'));
  return (dice: Dice): Case => {
    const [name, bytes] = dice.pick(samples);
    const [input, extension] = [mutateFile(bytes, dice), path.extname(name).slice(1)];
    const run = async () => {
      try {
        if (extension === 'spv') readOutput(input);
        else await readData(input, path.join(job.scratch, `case.${extension}`), sandbox, dice);
        return true;
      } catch (error) {
        if (error instanceof UserError) inspectText(error.message);
        throw error;
      }
    };
    return { input, extension, run };
  };
}
