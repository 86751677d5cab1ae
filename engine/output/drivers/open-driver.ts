import path from 'node:path';
import { UserError } from '../../values/user-error';
import type { PageSetup } from '../page-setup';
import type { LookName } from '../pivot-table';
import { AtomicFile, writeFileAtomically } from './atomic-file';
import type { OutputDriver } from './driver';
import { DriverOptions } from './driver-options';
import { OUTPUT_FORMATS, type OutputFormat } from './formats';
import { StandardOutput } from './standard-output';

export interface DriverRequest {
  /** Undefined or '-' is standard output. */
  readonly file: string | undefined;
  /** Unless given, the file's extension decides; standard output and a file without one take plain text. */
  readonly format?: string;
  readonly options: Readonly<Record<string, string>>;
  /** What applies where the options are silent. */
  readonly pageSetup?: PageSetup;
  readonly look?: LookName;
}

export function chooseFormat(file: string | undefined, requested: string | undefined): OutputFormat {
  const name = (requested ?? (path.extname(file ?? '').slice(1) || 'txt')).toLowerCase();
  const format = OUTPUT_FORMATS.find((each) => each.name === name || each.extensions.includes(name));
  if (format) return format;
  const fault =
    requested === undefined
      ? `The name "${file}" does not tell its output format; add -O format=FORMAT.`
      : `There is no output format "${requested}".`;
  throw new UserError(`${fault} The formats are: ${OUTPUT_FORMATS.map((each) => each.name).join(', ')}.`);
}

/**
 * Opens one output. A fault in writing does not interrupt the commands that are running: the output takes no more
 * items, any earlier file stays as it was, and `close` throws the fault.
 */
export async function openDriver(request: DriverRequest, warn: (text: string) => void): Promise<OutputDriver> {
  const file = request.file === '-' ? undefined : request.file;
  const { format: formatOption, ...given } = request.options;
  const format = chooseFormat(file, request.format ?? formatOption);
  const options = new DriverOptions(format.name, given);
  // The caller routes items by device; the drivers treat both kinds alike.
  options.choice('device', ['terminal', 'listing'], 'listing');
  const create = await format.load();
  const output = file === undefined ? new StandardOutput() : new AtomicFile(file);
  let driver: OutputDriver;
  try {
    const { pageSetup, look } = request;
    driver = await create({ file, output, options, pageSetup, look, warn, writeExtraFile: writeFileAtomically });
    options.refuseUnknown();
  } catch (error) {
    output.abort();
    throw error;
  }
  let failure: { error: unknown } | undefined;
  return {
    write(item, origin) {
      if (failure) return;
      try {
        driver.write(item, origin);
        if (file === undefined) output.flush();
      } catch (error) {
        failure = { error };
      }
    },
    async close() {
      try {
        if (failure) throw failure.error;
        await driver.close();
        output.commit();
      } finally {
        output.abort();
      }
    },
  };
}
