// What a command works with: the active dataset, the settings, the output, and the commands still to come.
import path from 'node:path';
import { Dataset } from '../data/dataset';
import type { Dictionary } from '../data/dictionary';
import { resetWorkspace } from '../data/workspace';
import type { Transformation } from '../expressions/case-program';
import '../files/text/code-pages';
import { Random } from '../numerics/random';
import {
  describeMessage,
  logText,
  type OutputItem,
  type OutputOrigin,
  type OutputSink,
  type Routing,
  type Severity,
} from '../output/item';
import { expandCommand } from '../syntax/macros/expand';
import { Script, type ScriptCommand } from '../syntax/script';
import { withoutSecrets } from '../syntax/secrets';
import { UserError, type SourceLocation } from '../values/user-error';
import {
  activeDataset,
  noActiveDataset,
  runPass,
  type ActiveDataset,
  type CaseSource,
  type PassResult,
} from './active-dataset';
import { MemoryDirectory, type DatasetDirectory } from './dataset-directory';
import { defaultEnvironment, type Environment } from './environment';
import { writeJournal } from './journal';
import { MemoryOutputs } from './memory-outputs';
import type { OutputDirectory } from './output-directory';
import { styledTable, type Settings } from './settings';

/** What a session needs from the program around it. */
export interface SessionHost {
  readonly output: OutputSink;
  readonly datasets?: DatasetDirectory;
  /** Without it, the session keeps its output documents itself. */
  readonly outputs?: OutputDirectory;
  /** Asks the user before syntax runs a program or deletes a file. Without it, only SET SAFER stands in the way. */
  readonly confirm?: (action: string) => boolean;
  /** Hears of each `openData`, so that a window knows which file its data belong to. */
  readonly opened?: (file: string | undefined) => void;
}

export class Session {
  readonly script = new Script((command) => this.expandMacros(command));
  readonly datasets: DatasetDirectory;
  readonly outputs: OutputDirectory;
  /** The same as `outputs`, when they are the session's own. */
  readonly keptOutputs: MemoryOutputs | undefined;
  active: ActiveDataset;
  environment: Environment;
  /** The command being run. */
  command?: ScriptCommand;
  origin?: OutputOrigin;
  /** Messages in this run. */
  counts: Record<Severity, number> = { error: 0, warning: 0, note: 0 };
  /** Set by FINISH and EXIT. */
  finished = false;
  private generator?: Random;
  private restorePoint: { active: ActiveDataset; environment: Environment };

  constructor(
    readonly host: SessionHost,
    environment = defaultEnvironment(),
  ) {
    this.datasets = host.datasets ?? new MemoryDirectory();
    this.outputs = host.outputs ?? (this.keptOutputs = new MemoryOutputs());
    this.environment = environment;
    this.active = noActiveDataset(environment.settings.encoding);
    this.restorePoint = { active: this.active, environment };
  }

  get settings(): Settings {
    return this.environment.settings;
  }

  changeSettings(changes: Partial<Settings>): void {
    this.environment = { ...this.environment, settings: { ...this.settings, ...changes } };
  }

  get dictionary(): Dictionary {
    return this.active.dictionary;
  }

  /** For changes that leave the columns as they are. New variables start out missing. */
  set dictionary(dictionary: Dictionary) {
    this.active = { ...this.active, dictionary };
  }

  get inInputProgram(): boolean {
    return this.active.blocks[0]?.command === 'INPUT PROGRAM';
  }

  get random(): Random {
    const state = this.environment.randomState;
    return (this.generator ??= state ? Random.restore(state) : new Random(Math.floor(Math.random() * 2 ** 32)));
  }

  set random(generator: Random) {
    this.generator = generator;
  }

  /** Puts the random generator's state in the environment, so that the next run goes on from it in any engine. */
  storeRandomState(): void {
    if (this.generator) this.environment = { ...this.environment, randomState: this.generator.state() };
    this.generator = undefined;
  }

  addTransformation(transformation: Transformation): void {
    this.active = { ...this.active, transformations: [...this.active.transformations, transformation] };
  }

  /** Runs the pending transformations and ends any TEMPORARY. Their work stays even if the command then fails. */
  runPass(): PassResult {
    const result = runPass(this.active, this.settings.scaleMinimum);
    this.replaceData(result.permanent);
    this.markRestorePoint();
    return result;
  }

  /** The data as a procedure sees them, temporary transformations included. The filter is not applied. */
  readData(): Dataset {
    return this.runPass().current.dataset;
  }

  /** For commands that put what they read back as the active dataset. Call it before reading. */
  warnIfTemporary(): void {
    if (!this.active.permanent) return;
    this.warn('This command changes the data for good, so the transformations after TEMPORARY became permanent too.');
  }

  /** Changes the data of the active dataset, which keeps its name. */
  replaceData(dataset: Dataset): void {
    this.active = activeDataset(dataset.dictionary, dataset, this.active.name);
  }

  /**
   * Starts on other data, as GET does. A named dataset that holds anything stays open under its name. `file` is given
   * when the data are all of that file, unchanged.
   */
  openData(dictionary: Dictionary, source?: Dataset | CaseSource, file?: string): void {
    let { name } = this.active;
    if (name !== undefined && this.active.source) {
      this.datasets.checkIn(name, this.runPass().permanent);
      name = undefined;
    }
    this.active = activeDataset(dictionary, source, name);
    this.host.opened?.(file);
  }

  markRestorePoint(): void {
    this.restorePoint = { active: this.active, environment: this.environment };
    const { source } = this.active;
    const liveBytes = (): number =>
      (source instanceof Dataset ? source.bytesInMemory : 0) + (this.datasets.bytesInMemory ?? 0);
    resetWorkspace(this.settings.workspaceKilobytes, liveBytes);
  }

  rollBack(): void {
    ({ active: this.active, environment: this.environment } = this.restorePoint);
  }

  resolvePath(name: string): string {
    return path.resolve(this.environment.directory, name);
  }

  /** Call before running a program or deleting a file. `action` reads like `run the shell command "ls"`. */
  requirePermission(action: string): void {
    if (this.settings.safer) throw new UserError(`Syntax may not ${action} while SAFER is on.`);
    if (this.host.confirm?.(action) === false) throw new UserError(`You did not allow syntax to ${action}.`);
  }

  emit(item: OutputItem): void {
    const { routing } = this.settings;
    if (item.kind === 'message') {
      writeJournal(this, describeMessage(item).replace(/^/gm, '> '));
      this.write(item, item.severity === 'note' ? routing.messages : routing.errors);
    } else if (item.kind === 'table') {
      this.write(styledTable(item, this.settings), routing.results);
    } else {
      const isEcho = item.kind === 'text' && item.role === 'syntax';
      this.write(item, isEcho ? routing.printback : routing.results);
    }
  }

  private write(item: OutputItem, routing: Routing): void {
    if (routing !== 'none') this.keptOutputs?.add(item, this.origin);
    this.host.output.write(item, this.origin, routing);
  }

  /** Reports an error that does not end the command. To end it, throw a `UserError`. */
  error(text: string, location?: SourceLocation): void {
    this.report('error', text, location);
  }

  warn(text: string, location?: SourceLocation): void {
    if (this.settings.maxWarnings) this.report('warning', text, location);
  }

  note(text: string, location?: SourceLocation): void {
    this.report('note', text, location);
  }

  /** Why the rest of the syntax must not run, once there have been too many messages. */
  get limitPassed(): string | undefined {
    const { error, warning } = this.counts;
    const { maxErrors, maxWarnings } = this.settings;
    if (error > maxErrors) return `more than ${maxErrors} errors. SET MXERRS raises the limit`;
    if (warning && maxWarnings && warning + error > maxWarnings)
      return `more than ${maxWarnings} warnings. SET MXWARNS raises the limit`;
    return undefined;
  }

  private expandMacros(command: ScriptCommand): ScriptCommand[] | undefined {
    const { macros } = this.environment;
    const { expandMacros, printMacros, maxMacroNesting: maxNesting, maxMacroIterations: maxIterations } = this.settings;
    if (!macros.size || !expandMacros) return undefined;
    const expansion = expandCommand(command, {
      macros,
      maxNesting,
      maxIterations,
      warn: (text, place) => this.warn(text, place),
    });
    if (expansion && printMacros) {
      this.emit(logText(expansion.map(({ source }) => withoutSecrets(source)).join('\n'), 'Macro Expansion'));
    }
    return expansion;
  }

  private report(severity: Severity, text: string, location = this.command?.location): void {
    if (severity !== 'note' && this.limitPassed) return;
    this.counts[severity]++;
    this.emit({ kind: 'message', severity, text, location, command: this.origin?.command });
  }
}
