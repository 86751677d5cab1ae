// LaTeX with booktabs rules and long tables. Latin text compiles with any engine; other scripts need LuaLaTeX or XeLaTeX.
import type { Block, PageTitles } from '../blocks';
import type { Chart } from '../chart';
import { chartSize } from '../charts/theme';
import { sum } from '../column-widths';
import type { GridCell, GridText, TableGrid } from '../layout';
import { nameCharacters, printable, rounded } from '../markup';
import { contentSize, pageSize, POINTS_PER_UNIT, type PageSetup } from '../page-setup';
import { isInHead, type TableLook } from '../table-look';
import { cutToWidth, expandTabs } from '../wrap-text';
import { blockDriver } from './block-driver';
import { ChartFiles, chartOmitted } from './chart-files';
import type { DriverContext, OutputDriver } from './driver';
import { fitTable, panelRows, type FittedPanel } from './fitted-table';
import { readPageSetup } from './page-options';
import { TextBuffer } from './text-buffer';

const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\textquotedbl{}',
  '`': '\\textasciigrave{}',
  '[': '{[}',
  ']': '{]}',
  '\n': '\\newline{}',
  '\t': ' ',
  '\ufffd': '?',
  '−': '\\ensuremath{-}',
  '≤': '\\ensuremath{\\le}',
  '≥': '\\ensuremath{\\ge}',
  '≠': '\\ensuremath{\\ne}',
  '∞': '\\ensuremath{\\infty}',
};
/** A Greek letter that stands alone is a statistic's symbol. */
const SYMBOLS =
  'αalpha βbeta γgamma δdelta εepsilon ηeta θtheta κkappa λlambda μmu πpi ρrho σsigma τtau φphi χchi ωomega ΔDelta ΛLambda'.split(
    ' ',
  );
const LONE_SYMBOL = new RegExp(`(?<!\\p{sc=Greek})[${SYMBOLS.map((name) => name[0]).join('')}](?!\\p{sc=Greek})`, 'gu');
const BEYOND_PDFLATEX = /[^\n -\u0125\u0128-\u0137\u0139-\u013e\u0141-\u0148\u014a-\u0165\u0168-\u017e–—‘’“”…•€]/;
const BEYOND_FONTS = /[^\n\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic} -\u036f\u2000-\u20cf]/gu;

const UNICODE_FONTS = {
  main: ['CMU Serif', 'Times New Roman', 'Liberation Serif', 'DejaVu Serif'],
  mono: ['CMU Typewriter Text', 'Courier New', 'Liberation Mono', 'DejaVu Sans Mono'],
};
const ALIGNMENTS = { left: '\\raggedright', center: '\\centering', right: '\\raggedleft' } as const;
/** Latin Modern's capitals run wider than the Arial that we measure in. */
const WIDTH_ALLOWANCE = 1.1;
const LOG_SIZE = 8.5;

const length = (points: number): string => `${rounded(points)}bp`;
const fontSize = (points: number): string => `\\fontsize{${points}}{${rounded(points * 1.2)}}\\selectfont`;

class LatexWriter {
  private readonly body = new TextBuffer();
  private readonly files: ChartFiles;
  private readonly setup: PageSetup;
  private readonly bare: boolean;
  private readonly uncovered = new Set<string>();
  private needsUnicodeEngine = false;

  constructor(private readonly context: DriverContext) {
    this.files = new ChartFiles(context);
    this.setup = readPageSetup(context);
    this.bare = context.options.boolean('bare', false);
  }

  add(block: Block): void {
    const { body } = this;
    if (block.type === 'heading') body.add(`\\section*{${this.escape(block.text)}}\n\n`);
    else if (block.type === 'table') this.table(block.grid, block.look);
    else if (block.type === 'chart') body.add(this.chart(block.chart));
    else if (block.type === 'titles') body.add(this.titles(block));
    else if (block.type === 'page-break') body.add('\\clearpage\n\n');
    else if (block.style === 'preformatted') body.add(this.log(block.text));
    else body.add(this.paragraph(block.text, block.style === 'prose' ? '' : '\\small '));
  }

  async close(): Promise<void> {
    const { output, warn } = this.context;
    output.write(this.bare ? this.body.bytes() : this.body.bytes(this.preamble(), '\\end{document}\n'));
    if (this.uncovered.size)
      warn(
        `The LaTeX file's fonts may lack ${nameCharacters(this.uncovered)}. Choose a font that has them with \\setmainfont.`,
      );
    await this.files.close();
  }

  private escape(text: string): string {
    const escaped = printable(text)
      .normalize('NFC')
      .replace(/[\\~^<>|"`[\]\n\t\ufffd−≤≥≠∞#$%&_{}]/g, (character) => ESCAPES[character] ?? `\\${character}`)
      .replace(/([-,'])(?=\1)/g, '$1\\/')
      .replace(LONE_SYMBOL, (letter) => `\\ensuremath{\\${SYMBOLS.find((name) => name[0] === letter)!.slice(1)}}`);
    if (BEYOND_PDFLATEX.test(escaped)) {
      this.needsUnicodeEngine = true;
      for (const character of escaped.match(BEYOND_FONTS) ?? []) this.uncovered.add(character);
    }
    return escaped;
  }

  private marked({ text, marks, subscripts }: GridText): string {
    const lowered = subscripts.length ? `\\textsubscript{${this.escape(subscripts.join(','))}}` : '';
    return this.escape(text) + lowered + (marks.length ? `\\textsuperscript{${marks.join(',')}}` : '');
  }

  private paragraph(text: string, style: string): string {
    return `\\medskip\\noindent{${style}${this.escape(text)}\\par}\n\n`;
  }

  private titles({ title, subtitle }: PageTitles): string {
    if (!this.setup.headers) return '';
    return this.bare
      ? this.paragraph(`${title}\n${subtitle}`.trim(), '\\bfseries ')
      : `\\markboth{${this.escape(title)}}{${this.escape(subtitle)}}\n\n`;
  }

  private log(text: string): string {
    const columns = Math.floor(contentSize(this.setup).width / (LOG_SIZE * 0.61));
    const lines = text
      .split('\n')
      .flatMap((line) => cutToWidth(expandTabs(line).trimEnd(), columns, (part) => part.length));
    const written = lines.map((line) => `\\noindent\\mbox{${this.escape(line).replaceAll(' ', '~')}}\\par\n`);
    return `\\medskip{\\ttfamily${fontSize(LOG_SIZE)}\n${written.join('')}}\n\n`;
  }

  private chart(chart: Chart): string {
    const file = this.files.add(chart);
    if (!file) return this.paragraph(chartOmitted(chart), '\\small ');
    const name = this.files.relative(file);
    if (/[%#{}\\]/.test(name))
      this.context.warn(`LaTeX cannot include "${name}". Name the charts with -O charts=chart-#.png.`);
    const width = Math.min(chartSize(chart).width * POINTS_PER_UNIT.px, contentSize(this.setup).width);
    return `\\medskip\\noindent\\includegraphics[width=${length(width)},height=0.9\\textheight,keepaspectratio]{${name.replace(/[%#{}\\]/g, '_')}}\n\n`;
  }

  private cell(cell: GridCell, row: number, panel: FittedPanel, widths: readonly number[]): string {
    // A heading that spans rows sits in its last; a row label in its first.
    const text = row === (isInHead(cell) ? cell.row + cell.rowSpan - 1 : cell.row) ? this.marked(cell) : '';
    const content = cell.numeric ? text.replace(/^-/, '\\ensuremath{-}') : text;
    if (
      cell.columnSpan === 1 &&
      (!content || (cell.align === 'right' && cell.region === 'body') || cell.region === 'row-heading')
    )
      return content;
    const width = sum(widths, cell.column, cell.column + cell.columnSpan) - 2 * panel.look.padding.x;
    return `\\multicolumn{${cell.columnSpan}}{>{${ALIGNMENTS[cell.align]}}${isInHead(cell) ? 'b' : 'p'}{${length(width)}}}{${content}}`;
  }

  private table(grid: TableGrid, look: TableLook): void {
    const { body } = this;
    for (const panel of fitTable(grid, look, contentSize(this.setup).width / WIDTH_ALLOWANCE)) this.panel(grid, panel);
    const notes = grid.footnotes.map(({ mark, text }) => `\\textsuperscript{${mark}} ${this.escape(text)}`);
    if (grid.caption)
      notes.unshift((look.captionLead ? `\\textit{${look.captionLead}}` : '') + this.marked(grid.caption));
    for (const note of notes) body.add(`\\noindent{${fontSize(look.fontSize - 1)} ${note}\\par}\n`);
    body.add('\n');
  }

  private panel(grid: TableGrid, panel: FittedPanel): void {
    const { body } = this;
    const { look } = panel;
    const widths = panel.widths.map((width) => width * WIDTH_ALLOWANCE);
    const lines = [
      `\\text${look.title === 'bold' ? 'bf' : 'it'}{${this.marked(panel.title)}}`,
      ...panel.layers.map((layer) => this.marked(layer)),
    ];
    const title = `\\parbox[b]{${length(contentSize(this.setup).width)}}{\\raggedright ${lines.join('\\newline{}')}}`;
    if (!widths.length || !grid.rowCount) return body.add(`\\medskip\\noindent${title}\\par\n`);
    const columns = widths.map(
      (width, i) =>
        `>{${ALIGNMENTS[i < grid.headingColumns ? 'left' : 'right']}}p{${length(width - 2 * look.padding.x)}}`,
    );
    body.add(
      `{${fontSize(look.fontSize)}\\setlength{\\tabcolsep}{${length(look.padding.x)}}\\setlength{\\LTpre}{18pt}\\setlength{\\LTpost}{3pt}` +
        `\\renewcommand{\\arraystretch}{${look.padding.y > 2 ? 1.2 : 1}}\n\\begin{longtable}[l]{${columns.join('')}}\n` +
        // An unseen row gives the columns their widths on the first run.
        `${widths.map(() => '').join('&')}\\kill\n` +
        `\\multicolumn{${widths.length}}{@{}l}{\\rlap{${title}}}\\tabularnewline\n\\toprule\n`,
    );
    const endHead = `${grid.headingRows ? '\\midrule\n' : ''}\\endhead\n\\bottomrule\n\\endfoot\n`;
    for (const [row, cells] of panelRows(panel, grid.rowCount)) {
      if (row === grid.headingRows) body.add(endHead);
      else if (row > grid.headingRows && grid.ruleAbove(row, 0) === 'group') body.add('\\addlinespace\n');
      // The star keeps the first rows and the last from standing alone on a page.
      const keep =
        row >= grid.headingRows && row < grid.rowCount - 1 && (row < grid.headingRows + 2 || row === grid.rowCount - 2);
      body.add(
        `${cells
          .map((cell) => this.cell(cell, row, panel, widths))
          .join(' & ')
          .replace(/^\s*\*/, '{*}')} \\tabularnewline${keep ? '*' : ''}\n`,
      );
      for (const { row: first, rowSpan, column, columnSpan } of row < grid.headingRows - 1 ? cells : []) {
        if (first + rowSpan === row + 1) body.add(`\\cmidrule(lr){${column + 1}-${column + columnSpan}}\n`);
      }
    }
    body.add(`${grid.rowCount === grid.headingRows ? endHead : ''}\\end{longtable}}\n`);
  }

  private preamble(): string {
    const { margins, pageNumbers } = this.setup;
    const { width, height } = pageSize(this.setup);
    const geometry = Object.entries({ paperwidth: width, paperheight: height, ...margins }).map(
      ([name, points]) => `${name}=${length(points)}`,
    );
    const choose = (kind: keyof typeof UNICODE_FONTS): string =>
      UNICODE_FONTS[kind].reduceRight(
        (otherwise, name) => `\\IfFontExistsTF{${name}}{\\set${kind}font{${name}}}{${otherwise}}`,
        '',
      );
    const fonts = this.needsUnicodeEngine
      ? ['\\RequireTUTeX', '\\usepackage{fontspec}', choose('main'), choose('mono')]
      : ['\\ifPDFTeX\\usepackage[T1]{fontenc}\\usepackage{lmodern}\\fi'];
    return [
      ...(this.needsUnicodeEngine
        ? ['% !TeX program = lualatex', '% The text goes beyond Latin letters: compile it with LuaLaTeX or XeLaTeX.']
        : []),
      '\\documentclass{article}',
      `\\usepackage[${geometry.join(',')},includeheadfoot,headsep=12bp]{geometry}`,
      '\\usepackage{iftex,array,booktabs,longtable,graphicx}',
      ...fonts,
      '\\makeatletter',
      '\\renewcommand{\\@oddhead}{\\small\\textbf{\\leftmark}\\hfil\\rightmark}',
      `\\renewcommand{\\@oddfoot}{${pageNumbers ? '\\hfil\\small Page \\thepage\\hfil' : ''}}`,
      '\\makeatother',
      '\\raggedright',
      '\\begin{document}\\leavevmode\\vspace{-\\baselineskip}\n\n',
    ].join('\n');
  }
}

export function createLatexDriver(context: DriverContext): OutputDriver {
  return blockDriver(context, new LatexWriter(context));
}
