import type { Chart } from '../../../output/chart';
import { procedure, type ProcedureContext } from '../../../runtime/procedure';
import type { Cursor } from '../../../syntax/cursor';
import { parseSubcommands, type Subcommands } from '../../../syntax/subcommands';
import { drawGraph } from './draw';
import { requestFromGpl } from './gpl-request';
import { UnsupportedGpl } from './gpl-syntax';
import { parseGraphDataset, type GraphDataset } from './graph-dataset';
import type { GraphRequest } from './request';

const NOT_APPLIED = { summary: "Styles of SPSS's Chart Builder. They are not applied; a note says so." };

const SUBCOMMANDS = {
  GRAPHDATASET: {
    keywords: ['NAME', 'VARIABLES', 'MISSING', 'REPORTMISSING', 'TRANSFORM'],
    summary: 'The variables and summaries, such as MEAN(income), that the GPL refers to.',
  },
  GRAPHSPEC: {
    usage: 'SOURCE=INLINE',
    summary: 'The chart is described between BEGIN GPL and END GPL, just after this command.',
  },
  FITLINE: { usage: 'TOTAL=YES|NO SUBGROUP=YES|NO', summary: 'Adds least-squares lines to a scatter plot.' },
  COLORCYCLE: NOT_APPLIED,
  FRAME: NOT_APPLIED,
  GRIDLINES: NOT_APPLIED,
  STYLE: NOT_APPLIED,
} as const satisfies Subcommands;

function skipSubcommand(cursor: Cursor): void {
  while (!cursor.atSlashOrEnd) cursor.next();
}

function parseGraphSpec(cursor: Cursor, omit: (what: string) => void): void {
  cursor.expect('SOURCE');
  cursor.match('=');
  const source = cursor.keyword(['INLINE', 'GPLFILE', 'VIZTEMPLATE', 'VIZMLFILE']);
  if (source !== 'INLINE') throw new UnsupportedGpl(`SOURCE=${source}`);
  while (!cursor.atSlashOrEnd) {
    if (cursor.is('=', 1)) omit(cursor.token.value);
    cursor.next();
  }
}

function parseFitLine(cursor: Cursor): { fitTotal?: boolean; fitSeries?: boolean } {
  const fit: { fitTotal?: boolean; fitSeries?: boolean } = {};
  while (!cursor.atSlashOrEnd) {
    const key = cursor.keyword(['TOTAL', 'SUBGROUP']) === 'TOTAL' ? 'fitTotal' : 'fitSeries';
    cursor.match('=');
    if (cursor.keyword(['YES', 'NO']) === 'YES') fit[key] = true;
  }
  return fit;
}

function parseRequest(cursor: Cursor, gpl: string | undefined, context: ProcedureContext): GraphRequest {
  const omitted = new Set<string>();
  const omit = (what: string): void => void omitted.add(what);
  const style = (name: string) => (): void => {
    omit(`/${name}`);
    skipSubcommand(cursor);
  };
  let dataset: GraphDataset | undefined;
  let fit = {};
  parseSubcommands(cursor, SUBCOMMANDS, {
    GRAPHDATASET() {
      if (dataset) throw new UnsupportedGpl('a second /GRAPHDATASET');
      dataset = parseGraphDataset(cursor, context.dictionary);
    },
    GRAPHSPEC: () => parseGraphSpec(cursor, omit),
    FITLINE: () => (fit = parseFitLine(cursor)),
    COLORCYCLE: style('COLORCYCLE'),
    FRAME: style('FRAME'),
    GRIDLINES: style('GRIDLINES'),
    STYLE: style('STYLE'),
  });
  if (gpl === undefined) cursor.fail('The chart must follow this command, between BEGIN GPL and END GPL.');
  if (!dataset) throw new UnsupportedGpl('GPL without a /GRAPHDATASET');
  const request = requestFromGpl(gpl, dataset, omit);
  const isScatter = request.plot.type === 'scatter';
  if (!isScatter && Object.keys(fit).length) omit('/FITLINE');
  if (omitted.size) context.note(`The chart is drawn without: ${[...omitted].join(', ')}.`);
  return isScatter ? { ...request, plot: { ...request.plot, ...fit } } : request;
}

/** The block is taken first, so that it is skipped along with a command that fails. */
function parseGgraph(cursor: Cursor, context: ProcedureContext): GraphRequest | undefined {
  const block = context.session.script.takeIf('BEGIN GPL');
  try {
    return parseRequest(cursor, block && (block.body?.text ?? ''), context);
  } catch (error) {
    if (!(error instanceof UnsupportedGpl)) throw error;
    context.warn(`The chart was skipped, because Ogive cannot draw ${error.message}.`);
    cursor.position = cursor.tokens.length;
    return undefined;
  }
}

export const ggraph = procedure<GraphRequest | undefined, Chart[]>({
  name: 'GGRAPH',
  summary: "Draws the bar, line, pie, box, histogram and scatter charts that SPSS's Chart Builder pastes.",
  subcommands: SUBCOMMANDS,
  parse: parseGgraph,
  compute: (cases, request, context) => (request ? drawGraph(cases, request, context) : []),
  present: (charts) => charts,
});
