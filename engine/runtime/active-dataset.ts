// The active dataset together with everything that is waiting to happen to it. It is immutable, so a failed command is
// undone by going back to the previous one.
import { Dataset } from '../data/dataset';
import { Dictionary } from '../data/dictionary';
import type { Transformation } from '../expressions/case-program';
import { UserError, type SourceLocation } from '../values/user-error';
import { isScratch } from '../values/variable';
import { withGuessedMeasures } from './guess-measure';
import { transform, type Transformed } from './transform';

/** Reads cases when they are first needed, as DATA LIST and INPUT PROGRAM do. It may stop after `limit` cases. */
export type CaseSource = (limit: number) => Dataset;

/** A DO IF, LOOP or INPUT PROGRAM that has not been closed. Commands extend it with what their closers need. */
export interface OpenBlock {
  readonly command: string;
  readonly closer: string;
  readonly location?: SourceLocation;
}

export interface ActiveDataset {
  readonly name?: string;
  /** As commands see it now: with the variables of pending transformations, and any temporary changes. */
  readonly dictionary: Dictionary;
  /** Absent until data are defined. */
  readonly source?: Dataset | CaseSource;
  readonly transformations: readonly Transformation[];
  /** After TEMPORARY: the dictionary to go back to, and how many of the transformations are permanent. */
  readonly permanent?: { readonly dictionary: Dictionary; readonly transformationCount: number };
  readonly blocks: readonly OpenBlock[];
}

export function activeDataset(dictionary: Dictionary, source?: Dataset | CaseSource, name?: string): ActiveDataset {
  return { name, dictionary, source, transformations: [], blocks: [] };
}

export function noActiveDataset(encoding: string, name?: string): ActiveDataset {
  return activeDataset(Dictionary.of([], { encoding }), undefined, name);
}

/** The data after a pass. */
export interface PassResult {
  /** What stays the active dataset. */
  readonly permanent: Dataset;
  /** What the procedure reads, and which permanent rows those are. */
  readonly current: Transformed;
}

/** Drops what lasts only until the data are read. */
function settle(dataset: Dataset, scaleMinimum: number): Dataset {
  let { dictionary } = dataset;
  dictionary = dictionary.remove(dictionary.variables.filter(isScratch));
  const { vectors, caseLimit } = dictionary.properties;
  if (vectors.length || caseLimit !== undefined) dictionary = dictionary.with({ vectors: [], caseLimit: undefined });
  const left = dictionary.variables.filter((variable) => variable.leave);
  if (left.length) dictionary = dictionary.update(left.map((variable) => ({ ...variable, leave: false })));
  const settled = dataset.withDictionary(dictionary);
  return settled.withDictionary(withGuessedMeasures(settled, scaleMinimum));
}

/** Reads the source and runs the pending transformations, first the permanent ones and then the temporary. */
export function runPass(active: ActiveDataset, scaleMinimum: number): PassResult {
  const { source, transformations, dictionary, permanent } = active;
  const block = active.blocks.at(-1);
  if (block) {
    const place = block.location?.line ? ` on line ${block.location.line}` : '';
    throw new UserError(`The data cannot be read while the ${block.command}${place} is open. Add ${block.closer}.`);
  }
  if (!source) throw new UserError('There are no data yet. Open a file, or define data with DATA LIST.');

  const load = source instanceof Dataset ? () => source : source;
  const count = permanent?.transformationCount ?? transformations.length;
  const lasting = permanent?.dictionary ?? dictionary;
  // Scratch variables need columns only to reach temporary transformations.
  const stored = permanent ? lasting : lasting.remove(lasting.variables.filter(isScratch));
  const first = transform(load, transformations.slice(0, count), stored).dataset;
  const settled = settle(first, scaleMinimum);
  if (!permanent) return { permanent: settled, current: { dataset: settled } };

  const second = transform(() => first, transformations.slice(count), dictionary, { temporary: true });
  return { permanent: settled, current: { ...second, dataset: settle(second.dataset, scaleMinimum) } };
}
