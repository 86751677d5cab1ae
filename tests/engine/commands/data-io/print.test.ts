// Expected lines are laid out by hand from the manual's rules; EBCDIC bytes come from Python's cp037 codec.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { attempt, run, scratchFolder } from '../../../support/run';

const DATA = 'DATA LIST LIST NOTABLE /n (F3.0) s (A4).\nBEGIN DATA\n12 né\n. abcd\nEND DATA.\n';

async function written(syntax) {
  const folder = scratchFolder();
  const result = await run(`${DATA}${syntax}\nEXECUTE.`, folder);
  const bytes = fs.readFileSync(path.join(folder, 'out'));
  return { result, folder, bytes, text: bytes.toString().replaceAll('\r\n', '\n') };
}

test('PRINT places text and values in the output', async () => {
  const result = await run(`${DATA}PRINT /s n 'x' 12 /2 n (T3, F5.1).\nPRINT SPACE n / 6 - 1.\nEXECUTE.`);
  expect(result.log.split('\n')).toEqual(['né    12   x', '   12.0', '', 'abcd   .   x', '     . ', '']);
  expect(result.warnings).toEqual([expect.stringMatching(/in case 2: The number of lines is missing/)]);
});

test('PRINT adds carriage control in a file, and WRITE leaves missing numbers blank', async () => {
  const { text } = await written("PRINT EJECT OUTFILE='out' /n.\nWRITE OUTFILE='out' /n s '|'.");
  expect(text).toBe('1 12 \n 12né |\n1  . \n   abcd|\n');
});

test('lines from before and after TEMPORARY reach the same file', async () => {
  const { text } = await written("WRITE OUTFILE='out' /'a'.\nTEMPORARY.\nWRITE OUTFILE='out' /'b'.");
  expect(text).toBe('a\na\nb\nb\n');
});

test('what does not fit is reported', async () => {
  const { result, text } = await written("WRITE OUTFILE='out' ENCODING='ascii' /n (F1) s.");
  expect(text).toBe('*n?  \n abcd\n');
  expect(result.warnings).toEqual([expect.stringMatching(/asterisks/), expect.stringMatching(/US-ASCII lacks/)]);
});

test('a currency sign of several bytes stays within its field', async () => {
  const { text } = await written("SET CCA='-,€,,'.\nWRITE OUTFILE='out' /n (CCA6) '|'.");
  expect(text).toBe(' €12|\n      |\n');
});

test('a number that names no weekday is an error', async () => {
  const result = await attempt(`${DATA}PRINT /n (WKDAY3).\nEXECUTE.`);
  expect(result.errors).toEqual([expect.stringMatching(/^test.sps:6: .*only 1 to 7.* in 1 of the cases/)]);
});

test('a failed pass leaves the earlier file whole', async () => {
  const folder = scratchFolder({ out: 'precious' });
  const result = await attempt(`${DATA}WRITE OUTFILE='out' /n.\nWRITE OUTFILE='no/such' /n.\nEXECUTE.`, folder);
  expect(result.errors).toEqual([expect.stringMatching(/folder does not exist/)]);
  expect(fs.readdirSync(folder)).toEqual(['out']);
  expect(fs.readFileSync(path.join(folder, 'out'), 'utf8')).toBe('precious');
});

describe('file handles', () => {
  test.each([
    ['/ENDS=CRLF', '31326ec3a9200d0a'],
    ["/ENDS=LF /ENCODING='UTF-16BE'", 'feff00310032006e00e900200020000a'],
    ['/MODE=IMAGE /LRECL=7', '31326ec3a92020'],
    ['/MODE=BINARY', '0600000031326ec3a92006000000'],
    ['/MODE=360 /RECFORM=FIXED /LRECL=7', 'f1f29551404040'],
    ['/MODE=360 /RECFORM=VARIABLE', '000e0000000a0000f1f295514040'],
    ['/MODE=360 /RECFORM=SPANNED /LRECL=4', '000c000000080100f1f29551000a0000000602004040'],
  ])('%s writes its layout and reads it back', async (clauses, firstRecord) => {
    const { result, bytes } = await written(`FILE HANDLE h /NAME='out' ${clauses}.\nWRITE OUTFILE=h /n 1-2 s 3-6.`);
    expect(bytes.toString('hex').slice(0, firstRecord.length)).toBe(firstRecord);
    await result.more('DATA LIST FILE=h /n 1-2 s 3-6 (A).');
    expect([result.column('n'), result.column('s')]).toEqual([
      [12, NaN],
      ['né', 'abcd'],
    ]);
  });

  test('binary fields are not translated from EBCDIC', async () => {
    const folder = scratchFolder({ tape: Buffer.from('c19501234df1d2', 'hex') });
    const result = await run(
      "FILE HANDLE t /NAME='tape' /MODE=360 /RECFORM=F /LRECL=7.\nDATA LIST FILE=t /s 1-2 (A) p 3-5 (P,2) z 6-7 (Z).",
      folder,
    );
    expect([...'spz'].flatMap((name) => result.column(name))).toEqual(['An', -12.34, -12]);
  });

  test.each([
    ['/MODE=IMAGE /LRECL=2', '313233', /Record 2 .* is cut short/],
    ['/MODE=BINARY', '010000003102000000', /different lengths/],
    ['/MODE=BINARY', 'ffffff7f', /claims to be/],
    ['/MODE=360 /RECFORM=V', '00090000000a0000f1', /longer than its block/],
  ])('%s refuses %s', async (clauses, hex, reason) => {
    const folder = scratchFolder({ in: Buffer.from(hex, 'hex') });
    const result = await attempt(`FILE HANDLE h /NAME='in' ${clauses}.\nDATA LIST FILE=h /n 1.\nLIST.`, folder);
    expect(result.errors).toEqual([expect.stringMatching(reason)]);
  });

  test('a closed handle is forgotten', async () => {
    const result = await attempt("FILE HANDLE h /NAME='x'.\nCLOSE FILE HANDLE h.\nCLOSE FILE HANDLE h.");
    expect(result.errors).toEqual([expect.stringMatching(/:3.*no file handle "h"/)]);
  });
});

describe('pipes', () => {
  test('read from and write to shell commands', async () => {
    const result = await run("DATA LIST FREE FILE='echo 7 3|' /n (F1).\nWRITE OUTFILE='|sort' /n.\nEXECUTE.");
    expect(result.log.split(/\r?\n/)).toEqual(['3', '7']);
  });

  test('a command that fails is an error', async () => {
    expect((await attempt("DATA LIST FREE FILE='exit 3|' /n.\nLIST.")).errors).toEqual([
      expect.stringMatching(/status 3/),
    ]);
  });

  test('SAFER blocks them, even when they were declared before it', async () => {
    const folder = scratchFolder();
    const result = await run("FILE HANDLE h /NAME='echo 1 > ran|'.\nDATA LIST FREE FILE=h /n.", folder);
    result.session.changeSettings({ safer: true });
    await result.more('LIST.\nDATA LIST FREE FILE=h /n.');
    await result.more("PRINT OUTFILE='|echo 1 > ran'.");
    expect(result.errors).toEqual(Array(3).fill(expect.stringMatching(/SAFER/)));
    expect(fs.readdirSync(folder)).toEqual([]);
  });
});
