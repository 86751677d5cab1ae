// Tables as spreadsheets put them on the clipboard: tabs between cells, and quotes around a cell that needs them.
type Rows = readonly (readonly string[])[];

export function toTabbedText(rows: Rows): string {
  const field = (text: string): string => (/[\t\r\n]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  return rows.map((row) => `${row.map(field).join('\t')}\n`).join('');
}

export function toHtmlTable(rows: Rows): string {
  const cell = (text: string): string => `<td>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</td>`;
  return `<meta charset="utf-8"><table>${rows.map((row) => `<tr>${row.map(cell).join('')}</tr>`).join('')}</table>`;
}

/** Where a quoted cell that starts at an index ends, or -1 if its quotes are only part of the text. */
function quotedEnd(text: string, start: number): number {
  let end = text.indexOf('"', start + 1) + 1;
  while (end && text[end] === '"') end = text.indexOf('"', end + 1) + 1;
  return end && (end === text.length || '\t\n'.includes(text[end])) ? end : -1;
}

/** Short rows are padded, so that all are as long as the longest. */
export function fromTabbedText(pasted: string): string[][] {
  const text = pasted.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const rows: string[][] = [[]];
  for (let start = 0, end; start <= text.length; start = end + 1) {
    end = text[start] === '"' ? quotedEnd(text, start) : -1;
    const isQuoted = end >= 0;
    if (!isQuoted) for (end = start; end < text.length && text[end] !== '\t' && text[end] !== '\n';) end++;
    rows.at(-1)!.push(isQuoted ? text.slice(start + 1, end - 1).replaceAll('""', '"') : text.slice(start, end));
    if (text[end] === '\n') rows.push([]);
  }
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  for (const row of rows) while (row.length < width) row.push('');
  return rows;
}
