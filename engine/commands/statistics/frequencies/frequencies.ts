import type { OutputItem } from '../../../output/item';
import { procedure, type ProcedureContext } from '../../../runtime/procedure';
import { groupText } from '../describe/labels';
import { chartsOf } from './charts';
import { countValues, type Counts } from './counts';
import { parseFrequencies, SUBCOMMANDS, type FrequenciesOptions } from './options';
import { frequencyTable, statisticsTable, type Layer } from './tables';

function* presentLayers(
  layers: readonly Layer[],
  options: FrequenciesOptions,
  context: ProcedureContext,
): Generator<OutputItem> {
  if (!options.byVariable) yield* statisticsTable(layers, options, context);
  for (const index of options.variables.keys()) {
    if (options.byVariable) {
      yield* statisticsTable(
        layers.map((layer) => ({ ...layer, counts: [layer.counts[index]] })),
        options,
        context,
      );
    }
    yield* frequencyTable(layers, index, options, context);
    for (const { splitValues, counts } of layers) {
      const subtitle = splitValues.length ? groupText(context.dictionary.splits, splitValues, context) : undefined;
      for (const chart of chartsOf(counts[index], options, context)) yield { ...chart, subtitle };
    }
  }
}

export const frequencies = procedure<FrequenciesOptions, Counts[]>({
  name: 'FREQUENCIES',
  summary: 'Counts the values of variables, with summary statistics, percentiles and charts.',
  example: 'FREQUENCIES region age /STATISTICS=MEDIAN MODE /BARCHART PERCENT.',
  subcommands: SUBCOMMANDS,
  parse: parseFrequencies,
  compute: (cases, options) => options.variables.map((variable) => countValues(cases, variable, options)),
  present: (counts, options, context) => presentLayers([{ splitValues: [], counts }], options, context),
  presentLayered: (groups, options, context) =>
    presentLayers(
      groups.map(({ cases, result }) => ({ splitValues: cases.splitValues, counts: result })),
      options,
      context,
    ),
});
