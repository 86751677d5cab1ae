import type { Dataset } from '../../data/dataset';
import { PasswordNeeded } from '../../files/data-file';
import type { WeightedValues } from '../../numerics/percentiles';
import { isMissing } from '../../values/missing';
import { UserError } from '../../values/user-error';
import type { Value } from '../../values/value';
import { isNumeric, type Variable, type VariableId } from '../../values/variable';
import { count, listOf, optional, shape, text } from '../checks';
import type { Handlers } from '../dispatch';
import type { Engine } from '../engine';
import type { CasesPreview, CasesRequest, PreparationRequests, PreviewColumn } from '../protocol/preparation';
import { preview } from '../runs';
import { filteredOut } from './data';

const PREVIEW_CASES = 40;
const PREVIEW_VARIABLES = 30;

function previewColumns(before: Dataset, after: Dataset, { sources, targets = [] }: CasesRequest): PreviewColumn[] {
  const column = (dataset: Dataset, variable: Variable, isResult: boolean): PreviewColumn => {
    const values = dataset.values(variable, 0, Math.min(PREVIEW_CASES, dataset.caseCount));
    return { variable, values: Array.from<Value>(values), isResult };
  };
  const assigned = new Set(targets.map((name) => after.dictionary.lookup(name)));
  const isResult = (variable: Variable): boolean => assigned.has(variable) || !before.dictionary.lookup(variable.name);
  const results = after.dictionary.variables.filter(isResult).slice(0, PREVIEW_VARIABLES);
  const resultColumns = results.map((variable) => column(after, variable, true));
  const named = sources?.flatMap((name) => after.dictionary.lookup(name) ?? []);
  const others = (named ?? after.dictionary.variables.filter((variable) => !isResult(variable)))
    .slice(0, PREVIEW_VARIABLES)
    .flatMap((variable) => {
      if (!isResult(variable)) return column(after, variable, false);
      const old = before.dictionary.lookup(variable.name);
      return old ? column(before, old, false) : [];
    });
  return [...others, ...resultColumns];
}

async function previewCases(request: CasesRequest, engine: Engine): Promise<CasesPreview | undefined> {
  const before = engine.dataset;
  const rehearsal = await preview(engine, request.syntax);
  if (!rehearsal) return undefined;
  const { dataset, entries } = rehearsal;
  const { caseCount } = dataset;
  const leftOut = filteredOut(dataset, 0, caseCount);
  return {
    messages: entries.flatMap(({ item }) => (item.kind === 'message' && item.severity !== 'note' ? item : [])),
    caseCount,
    variableCount: dataset.dictionary.variables.length,
    columns: previewColumns(before, dataset, request),
    filter: leftOut && {
      selected: leftOut.reduce((left, flag) => left - flag, caseCount),
      leftOut: leftOut.slice(0, PREVIEW_CASES),
    },
  };
}

async function tally(id: VariableId, { dataset }: Engine): Promise<WeightedValues> {
  const variable = dataset.dictionary.byId(id);
  if (!variable || !isNumeric(variable)) throw new UserError('That numeric variable no longer exists.');
  const { Cases } = await import('../../runtime/cases/cases');
  const all = new Cases(dataset).tally(variable);
  const values = all.values as Float64Array;
  const isValid = (_: number, i: number): boolean => !isMissing(variable.missing, values[i]);
  return { values: values.filter(isValid), weights: all.weights.filter(isValid) };
}

async function fileVariables(path: string): Promise<readonly Variable[]> {
  const { readDataFile } = await import('../../files/registry');
  // The command that reads the file for real gives its messages.
  const quiet = { warn: () => undefined, note: () => undefined };
  try {
    const head = await readDataFile(path, { ...quiet, caseLimit: 0 });
    // The types of a text file or a spreadsheet follow from its cases.
    return (head.facts.settings ? await readDataFile(path, quiet) : head).dataset.dictionary.variables;
  } catch (error) {
    if (!(error instanceof PasswordNeeded)) throw error;
    throw new UserError(`${error.message} Open it from the File menu, and then choose it among the open datasets.`);
  }
}

export const preparationHandlers: Handlers<PreparationRequests, Engine> = {
  'preparation.cases': {
    params: shape<CasesRequest>({ syntax: text, sources: optional(listOf(text)), targets: optional(listOf(text)) }),
    handle: previewCases,
  },
  'preparation.tally': { params: count, handle: tally },
  'preparation.fileVariables': { params: text, handle: fileVariables },
};
