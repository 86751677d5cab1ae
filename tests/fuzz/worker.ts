// Makes and runs one case after another, under the supervisor's watch.
import { parentPort, workerData } from 'node:worker_threads';
import { Interrupted, setProgressListener } from '../../engine/data/progress';
import { UserError } from '../../engine/values/user-error';
import { Dice } from './dice';
import { fileTarget } from './file-target';
import { formatTarget } from './format-target';
import { Fault } from './inspect';
import { CURRENT, HEARTBEAT, processorSeconds, type Case, type Job, type Report } from './protocol';
import { Sandbox } from './sandbox';
import { syntaxTargets } from './syntax-targets';

/** A long job that the input asks for is stopped as a user would stop it, by then at the latest. */
const PATIENCE_SECONDS = 0.3;
const PATIENCE_REPORTS = 3000;

const job = workerData as Job;
const report = (message: Report) => parentPort!.postMessage(message);

function describe(error: unknown) {
  if (error instanceof Fault) return error.message;
  return String((error as Error).stack ?? error)
    .split('\n')
    .slice(0, 5)
    .join('\n');
}

async function main() {
  const sandbox = await Sandbox.create(job.scratch, job.corpus);
  const makers: Record<string, (dice: Dice, number: number) => Case> = {
    ...(await syntaxTargets(sandbox, job)),
    files: fileTarget(sandbox, job),
    formats: formatTarget,
  };
  for (let number = job.first; number < job.end; number++) {
    const target = job.targets[number % job.targets.length];
    const { run, ...made } = makers[target](new Dice(number), number);
    job.state[HEARTBEAT]++;
    job.state[CURRENT] = number;
    report({ type: 'start', ...made });
    const [stopAt, lastBeat] = [processorSeconds() + PATIENCE_SECONDS, job.state[HEARTBEAT] + PATIENCE_REPORTS];
    setProgressListener(() => {
      if (++job.state[HEARTBEAT] > lastBeat || processorSeconds() > stopAt) throw new Interrupted();
    });
    let accepted = false;
    try {
      accepted = await run();
    } catch (error) {
      if (!(error instanceof UserError || error instanceof Interrupted))
        report({ type: 'fault', text: describe(error) });
    }
    report({ type: 'pass', target, accepted });
  }
}

void main();
