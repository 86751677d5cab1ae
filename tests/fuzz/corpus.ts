import fs from 'node:fs';
import path from 'node:path';

/** The samples of a file of the corpus, which blank lines separate. */
export function readSamples(folder: string, name: string) {
  return fs
    .readFileSync(path.join(folder, `${name}.sps`), 'utf8')
    .trim()
    .split(/(?:\r?\n){2,}/);
}

export function filesUnder(folder: string | undefined) {
  const names = folder ? fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  return names
    .sort()
    .map((name) => path.join(folder!, name))
    .filter((file) => fs.statSync(file).isFile() && fs.statSync(file).size < 100_000);
}
