// Times Ogive, and PSPP where it is installed. docs/performance.md describes the method.
// usage: npm run bench -- [--cases N] [--runs N] [--no-pspp] [WORKLOAD | start | matrix | desktop | large]...
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { isInstalled, measure, secondsInTurn } from './measure.mjs';
import { EXPORT_CSV, FIVE_LINES, largeJob, makeLargeSurvey, makeSurvey, MATRIX_JOBS, WORKLOADS } from './workloads.mjs';

const ROOT = path.resolve(import.meta.dirname, '..');
const OGIVE = [process.execPath, path.join(ROOT, 'dist/engine/ogive.js')];

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    cases: { type: 'string', default: '1000000' },
    runs: { type: 'string', default: '1' },
    'no-pspp': { type: 'boolean' },
  },
});
const [cases, runs] = [Number(options.cases), Number(options.runs)];
const withPspp = !options['no-pspp'] && isInstalled('pspp');
const folder = path.join(os.tmpdir(), `ogive-bench-${cases}`);

function runJob(program, syntax, times = runs) {
  fs.writeFileSync(path.join(folder, 'job.sps'), `${syntax}\n`);
  return measure([...program, '--no-statrc', '-O', 'format=csv', 'job.sps'], folder, times);
}

/** Data are kept between runs, since making them takes longer than most jobs. */
function needData(file, syntax) {
  if (!fs.existsSync(path.join(folder, file))) runJob(OGIVE, syntax, 1);
}

const needSurvey = () => needData('survey.csv', makeSurvey('survey', cases, 30) + EXPORT_CSV);
const describe = ({ seconds, megabytes }) =>
  `${seconds.toFixed(2).padStart(7)} s ${(megabytes ? `${megabytes.toFixed(0)} MB` : '').padStart(8)}`;

function timeWorkload(name) {
  if (name === 'wide') needData('wide.sav', makeSurvey('wide', Math.ceil(cases / 100), 5000));
  else needSurvey();
  return timeJob(name, `SET WORKSPACE=2000000.\n${WORKLOADS[name]}`);
}

/** Gives how many times as fast as PSPP it is. */
function timeJob(name, syntax) {
  const [ours, theirs] = [runJob(OGIVE, syntax), withPspp && runJob(['pspp'], syntax)];
  const ratio = theirs && theirs.seconds / ours.seconds;
  console.log(
    `${name.padEnd(10)}${describe(ours)}${theirs ? `   PSPP ${describe(theirs)}   ${ratio.toFixed(1)}x` : ''}`,
  );
  return ratio;
}

const EXTRAS = {
  start() {
    fs.writeFileSync(path.join(folder, 'job.sps'), FIVE_LINES);
    const [job, bare] = secondsInTurn(
      [
        [...OGIVE, '--no-statrc', 'job.sps'],
        [process.execPath, '-e', '0'],
      ],
      folder,
      41,
    );
    const milliseconds = (seconds) => `${(seconds * 1000).toFixed(0)} ms`;
    console.log(
      `start     ${milliseconds(job)} for five lines, ${milliseconds(bare)} for node -e 0: ${(job / bare).toFixed(2)}x`,
    );
  },
  matrix() {
    for (const [name, syntax] of Object.entries(MATRIX_JOBS)) timeJob(name, syntax);
  },
  desktop() {
    needSurvey();
    const env = { ...process.env, OGIVE_BENCH_FILE: path.join(folder, 'survey.sav') };
    const args = ['scripts/test-windows.mjs', '--config', 'bench/playwright.config.mjs'];
    process.exitCode ||= spawnSync(process.execPath, args, { cwd: ROOT, env, stdio: 'inherit' }).status;
  },
  large() {
    needSurvey();
    needData('large.sav', makeLargeSurvey(cases));
    const [capped, free] = [256, 16384].map((megabytes) => runJob(OGIVE, largeJob(megabytes * 1024), 1));
    const verdict = capped.output === free.output ? 'the same results' : 'DIFFERENT RESULTS';
    console.log(`large     ${describe(capped)} in a workspace of 256 MB, ${describe(free)} without a cap, ${verdict}`);
    process.exitCode ||= Number(capped.output !== free.output);
  },
};

const names = positionals.length ? positionals : [...Object.keys(WORKLOADS), 'start', 'matrix', 'desktop'];
const unknown = names.find((name) => !WORKLOADS[name] && !EXTRAS[name]);
if (unknown) {
  console.error(
    `There is no benchmark "${unknown}". They are: ${Object.keys({ ...WORKLOADS, ...EXTRAS }).join(', ')}.`,
  );
  process.exit(1);
}
fs.mkdirSync(folder, { recursive: true });
console.log(
  `${cases} cases on ${os.cpus().length} x ${os.cpus()[0].model}, Node ${process.versions.node}. Data in ${folder}.`,
);
const ratios = names.filter((name) => WORKLOADS[name]).map(timeWorkload);
if (withPspp && ratios.length > 1) {
  console.log(`${(ratios.reduce((a, b) => a * b) ** (1 / ratios.length)).toFixed(1)}x PSPP by geometric mean`);
}
for (const name of names) EXTRAS[name]?.();
