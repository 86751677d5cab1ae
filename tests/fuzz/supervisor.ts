// Runs the fuzzer's worker, replaces it when it hangs or takes too much memory, and keeps the input of each fault.
// Time is processor time, so a busy machine finds what an idle one does.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { CURRENT, EXTREMES, HEARTBEAT, processorSeconds, TARGETS, type Job, type Report } from './protocol';

const TARGET_NAMES = [...new Set(TARGETS), EXTREMES];
const USAGE = `Usage: npm run fuzz -- [OPTION...]
  --target NAME    one of ${TARGET_NAMES.join(', ')}; may be repeated
  --first N        the number of the first case (default: a random one)
  --cases N        how many cases to run (default: no limit)
  --seconds N      when to stop (default: 60, or never with --cases)
  --samples FOLDER more data files and .sps files to mutate`;

const HANG_SECONDS = 5;
const MAX_HEAP_MEGABYTES = 1024;
/** Above the largest matrix that MATRIX allows. */
const MAX_RESIDENT_BYTES = 3 * 2 ** 30;
const FAULTS_FOLDER = path.join(__dirname, '..', 'fuzz-faults');

const text = { type: 'string' } as const;
const { values: options } = parseArgs({
  options: {
    target: { ...text, multiple: true },
    first: text,
    cases: text,
    seconds: text,
    samples: text,
    help: { type: 'boolean' },
  },
});
const first = Number(options.first ?? Math.floor(Math.random() * 1e9));
const deadline = Date.now() + 1000 * Number(options.seconds ?? (options.cases ? Infinity : 60));
const counts = new Map<string, { cases: number; accepted: number }>();
const faults = new Set<string>();

function record(fault: string, number: number, current?: Report & { type: 'start' }) {
  const kind = fault.replace(/"[^"]*"|-?\d[\d.e+]*/g, '#').slice(0, 200);
  if (faults.has(kind)) return;
  faults.add(kind);
  fs.mkdirSync(FAULTS_FOLDER, { recursive: true });
  const file = path.join(FAULTS_FOLDER, `${number}.${current?.extension}`);
  if (current) fs.writeFileSync(file, current.input);
  console.log(`FAULT in case ${number} (${path.relative('.', file)}): ${fault}\n`);
}

/** Resolves to the case that a new worker should go on from. */
function supervise(job: Job) {
  const worker = new Worker(path.join(__dirname, 'worker.js'), {
    workerData: job,
    env: { ...process.env, OGIVE_DEBUG: '1', TZ: 'UTC' },
    resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MEGABYTES },
  });
  let current: (Report & { type: 'start' }) | undefined;
  let [number, heartbeat, heardAt] = [job.first - 1, 0, processorSeconds()];
  let next = job.end;
  const stop = () => {
    clearInterval(watch);
    void worker.terminate();
  };
  const abandon = (fault: string) => {
    record(`${fault} ${typeof current?.input === 'string' ? current.input.slice(0, 120) : ''}`, number, current);
    if (current) next = number + 1;
    stop();
  };
  const watch = setInterval(() => {
    if (heartbeat !== job.state[HEARTBEAT]) [heartbeat, heardAt] = [job.state[HEARTBEAT], processorSeconds()];
    if (Date.now() > deadline) return stop();
    if (!current || number !== job.state[CURRENT]) return;
    if (process.memoryUsage.rss() > MAX_RESIDENT_BYTES) abandon('Runaway allocation.');
    else if (processorSeconds() - heardAt > HANG_SECONDS) abandon('A hang that Stop cannot end.');
  }, 100);
  worker.on('error', (error) => abandon(`The worker died: ${error.stack}`));
  worker.on('message', (report: Report) => {
    if (report.type === 'start') [current, number] = [report, number + 1];
    else if (report.type === 'fault') record(report.text, number, current);
    else {
      const { cases = 0, accepted = 0 } = counts.get(report.target) ?? {};
      counts.set(report.target, { cases: cases + 1, accepted: accepted + Number(report.accepted) });
    }
  });
  return new Promise<number>((resolve) => worker.on('exit', () => (clearInterval(watch), resolve(next))));
}

async function main() {
  if (options.help || options.target?.some((name) => !TARGET_NAMES.includes(name))) return console.log(USAGE);
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'ogive-fuzz-'));
  const job = {
    targets: options.target ?? TARGETS,
    end: first + Number(options.cases ?? 1e9),
    scratch,
    corpus: path.join(__dirname, '../../tests/fuzz/corpus'),
    samples: options.samples,
  };
  for (let next = first; next < job.end && Date.now() < deadline;) {
    next = await supervise({ ...job, first: next, state: new Int32Array(new SharedArrayBuffer(8)) });
  }
  fs.rmSync(scratch, { recursive: true, force: true });
  for (const [target, { cases, accepted }] of counts) console.log(`${target}: ${cases} cases, ${accepted} accepted`);
  console.log(
    `${faults.size} kinds of fault, from case ${first}, in ${processorSeconds().toFixed(0)} s of processor time`,
  );
  process.exitCode = faults.size ? 1 : 0;
}

void main();
