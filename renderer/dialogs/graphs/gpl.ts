// Charts that GRAPH cannot draw are written as SPSS's Chart Builder writes them, in a block of GPL.
import { command, commands, sub, words, type Part } from '../framework/syntax';
import type { ChartOptions } from './chart-fields';

export interface GplChart {
  /** The variable behind each name that the statements use. Empty ones are left out. */
  readonly scales: Readonly<Record<string, string>>;
  readonly categories: Readonly<Record<string, string>>;
  readonly subcommands?: Part;
  /** `panels` ends the algebra of a position. */
  statements(panels: string): Part;
}

/** GPL escapes with backslashes. With its line breaks escaped, no text can end the block. */
function gplString(content: string): string {
  return `"${content.replace(/[\\"]/g, '\\$&').replace(/\r\n?|[\n\u2028\u2029]/g, '\\n')}"`;
}

export function yesOrNo(on: boolean): string {
  return on ? 'YES' : 'NO';
}

export function ggraph(options: ChartOptions, { scales, categories, subcommands, statements }: GplChart): string {
  const panels = Object.fromEntries(options.panels.map((name, i) => [`panel${i + 1}`, name]));
  const columns = Object.entries({ ...scales, ...categories, ...panels }).filter(([, name]) => name);
  const guide = (kind: string, content: string): Part => content && `GUIDE: text.${kind}(label(${gplString(content)}))`;
  const block = commands(
    'SOURCE: s=userSource(id("graphdataset"))',
    columns.map(
      ([id, name]) => `DATA: ${id}=col(source(s), name(${gplString(name)})${id in scales ? '' : ', unit.category()'})`,
    ),
    guide('title', options.title),
    guide('subtitle', options.subtitle),
    guide('footnote', options.footnote),
    statements(
      Object.keys(panels)
        .map((id) => `*${id}`)
        .join(''),
    ),
  );
  const dataset = words(
    'GRAPHDATASET NAME="graphdataset"',
    sub(
      'VARIABLES',
      columns.map(([, name]) => name),
    ),
    'MISSING=LISTWISE',
    sub('REPORTMISSING', yesOrNo(options.report)),
  );
  return commands(
    command('GGRAPH', dataset, 'GRAPHSPEC SOURCE=INLINE', subcommands),
    'BEGIN GPL',
    block.replace(/^/gm, '  '),
    'END GPL.',
  );
}
