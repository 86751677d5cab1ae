import type { OutputItem } from '../../../output/item';
import { procedure, type ProcedureContext } from '../../../runtime/procedure';
import * as tables from './block-tables';
import { computeLogistic, type LogisticResult } from './compute';
import { SUBCOMMANDS, type LogisticOptions } from './options';
import { parseLogistic } from './parse';
import { casesTable, casewiseTable, classificationPlot, codingsTable, encodingTable } from './sample-tables';
import { saveLogistic } from './save';

function* psppOutput(
  result: LogisticResult,
  options: LogisticOptions,
  context: ProcedureContext,
): Iterable<OutputItem> {
  const scene = { block: result.blocks[0], result, options, context };
  yield encodingTable(result, options, context);
  yield casesTable(result, options, context);
  yield tables.summaryTable(scene);
  if (options.contrasts.size) yield codingsTable(result, options, context);
  yield tables.classificationTable(scene);
  yield tables.equationTable(scene);
}

function* blockOutput(scene: tables.Scene, showsRemovals: boolean): Iterable<OutputItem> {
  const { block, result, options, context } = scene;
  if (!block.steps.length) return;
  const isFitted = block !== result.beginning;
  const makers: [boolean, tables.BlockTableMaker][] = [
    [isFitted && options.iterationStride !== undefined, tables.historyTable],
    [isFitted, tables.omnibusTable],
    [isFitted, tables.summaryTable],
    [isFitted && options.print.has('GOODFIT'), tables.goodnessOfFitTable],
    [isFitted && options.print.has('GOODFIT'), tables.riskGroupsTable],
    [true, tables.classificationTable],
    [true, tables.equationTable],
    [isFitted && options.print.has('CORR'), tables.correlationsTable],
    [showsRemovals, tables.removalsTable],
    [true, tables.scoresTable],
  ];
  yield* makers.flatMap(([isWanted, make]) => (isWanted ? [make(scene)] : [])).filter(({ cells }) => cells.size);
  for (const step of isFitted && options.classPlot ? block.steps : [])
    yield classificationPlot(step, block.title, result, options, context);
}

function* spssOutput(
  result: LogisticResult,
  options: LogisticOptions,
  context: ProcedureContext,
): Iterable<OutputItem> {
  yield casesTable(result, options, context);
  yield encodingTable(result, options, context);
  if (options.contrasts.size) yield codingsTable(result, options, context);
  yield* blockOutput({ block: result.beginning!, result, options, context }, false);
  for (const [i, block] of result.blocks.entries())
    yield* blockOutput({ block, result, options, context }, options.blocks[i].test !== 'WALD');
  if (result.listed.length) yield casewiseTable(result, options, context);
  else if (options.casewise) context.note('No case is an outlier, so none is listed.');
}

export const logisticRegression = procedure({
  name: 'LOGISTIC REGRESSION',
  summary: 'Models the probability of one of two outcomes, in blocks or stepwise.',
  usage: 'var [WITH terms]',
  subcommands: SUBCOMMANDS,
  example: 'LOGISTIC REGRESSION voted /METHOD=ENTER age region /CONTRAST(region)=INDICATOR(1) /PRINT=CI(95).',
  parse: parseLogistic,
  compute: computeLogistic,
  present: (result, options, context) =>
    result ? (options.form === 'pspp' ? psppOutput : spssOutput)(result, options, context) : [],
  save: saveLogistic,
});
