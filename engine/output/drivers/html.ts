import type { Block } from '../blocks';
import type { Chart } from '../chart';
import { describeChart } from '../chart-config';
import { chartSize } from '../charts/theme';
import { HTML_FONT, INLINE_STYLES, linesHtml, tableHtml, textHtml, type HtmlOptions } from '../html';
import { escapeMarkup } from '../markup';
import { blockDriver } from './block-driver';
import { ChartFiles, chartOmitted, readChartTemplate } from './chart-files';
import type { DriverContext, OutputDriver } from './driver';
import { chartToSvg } from './pages/svg';
import { StyleList } from './style-list';
import { TextBuffer } from './text-buffer';

const PAGE_STYLE = `body{font-family:${HTML_FONT};color:#000;background:#fff;margin:24pt}
h1{font-size:16pt;margin:0 0 4pt}h2{font-size:13pt;margin:24pt 0 0;break-after:avoid}
figure{margin:14pt 0;break-inside:avoid}svg,img{max-width:100%;height:auto}tr{break-inside:avoid}
hr{border:0;margin:0;break-after:page}sup,sub{line-height:0}
`;

export function createHtmlDriver(context: DriverContext): OutputDriver {
  const { options, output } = context;
  const [borders, bare, css] = [
    options.boolean('borders', true),
    options.boolean('bare', false),
    options.boolean('css', true),
  ];
  const template = readChartTemplate(context);
  const files = new ChartFiles(context, template);
  const classes = new StyleList();
  const style: HtmlOptions['style'] = !css
    ? () => ''
    : bare
      ? INLINE_STYLES.style
      : (rules) => ` class="s${classes.number(rules)}"`;
  const html: HtmlOptions = { style, borders, tableAttributes: !css && borders ? ' border="1"' : '' };
  const body = new TextBuffer();
  let title = '';
  let chartCount = 0;

  function chartHtml(chart: Chart): string {
    if (template === undefined) return `<figure>\n${chartToSvg(chart, `chart${++chartCount}-`)}</figure>\n`;
    const file = files.add(chart);
    if (!file) return textHtml(chartOmitted(chart), 'placeholder', html);
    return `<figure><img src="${files.url(file)}" width="${chartSize(chart).width}" alt="${escapeMarkup(describeChart(chart))}"></figure>\n`;
  }

  function blockHtml(block: Block): string {
    switch (block.type) {
      case 'heading':
        return `<h2>${linesHtml(block.text)}</h2>\n`;
      case 'table':
        return tableHtml(block.grid, block.look, html);
      case 'chart':
        return chartHtml(block.chart);
      case 'text':
        return textHtml(block.text, block.style, html);
      case 'page-break':
        return '<hr>\n';
      case 'titles':
        title ||= block.title;
        return (
          (block.title && `<h1>${linesHtml(block.title)}</h1>\n`) +
          (block.subtitle && `<p>${linesHtml(block.subtitle)}</p>\n`)
        );
    }
  }

  function head(): string {
    const sheet = css ? `<style>\n${PAGE_STYLE}${classes.join((rules, i) => `.s${i}{${rules}}\n`)}</style>\n` : '';
    return (
      '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n' +
      '<meta name="viewport" content="width=device-width">\n<meta name="generator" content="Ogive">\n' +
      `<title>${escapeMarkup(title || 'Output')}</title>\n${sheet}</head>\n<body>\n`
    );
  }

  return blockDriver(context, {
    add: (block) => body.add(blockHtml(block)),
    async close() {
      output.write(bare ? body.bytes() : body.bytes(head(), '</body>\n</html>\n'));
      await files.close();
    },
  });
}
