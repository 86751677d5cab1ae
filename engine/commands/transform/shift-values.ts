import { Dataset } from '../../data/dataset';
import { gatherColumn, NO_ROW } from '../../data/gather';
import { groupOfEachRow, groupRows } from '../../data/groups';
import { command } from '../../runtime/command';
import type { Cursor } from '../../syntax/cursor';
import { parseNewName, parseVariable, type VariableLookup } from '../../syntax/variable-lists';
import { newVariableId, type Variable } from '../../values/variable';

const KEYWORDS = ['VARIABLE', 'RESULT', 'LEAD', 'LAG', 'SHIFT'] as const;

interface Shift {
  readonly source: Variable;
  readonly name: string;
  /** How many cases further on the value comes from. */
  readonly offset: number;
}

function parseShift(cursor: Cursor, dictionary: VariableLookup): Shift {
  const start = cursor.position;
  let source: Variable | undefined, name: string | undefined, offset: number | undefined;
  while (!cursor.atSlashOrEnd) {
    const keyword = cursor.keyword(KEYWORDS);
    cursor.expect('=');
    if (keyword === 'VARIABLE') source = parseVariable(cursor, dictionary, { scratch: false });
    else if (keyword === 'RESULT') name = parseNewName(cursor);
    else offset = keyword === 'SHIFT' ? cursor.integer() : cursor.integer({ min: 0 }) * (keyword === 'LAG' ? -1 : 1);
  }
  if (!source || !name || offset === undefined)
    cursor.fail('Each shift needs VARIABLE, RESULT and one of LEAD, LAG and SHIFT.', start);
  return { source, name, offset };
}

export const shiftValues = command({
  name: 'SHIFT VALUES',
  kind: 'procedure',
  summary:
    'Makes variables that hold the values of earlier or later cases of the same split group. The filter is ignored.',
  usage: 'VARIABLE=variable RESULT=name {LEAD=n | LAG=n | SHIFT=n} [/...]',
  keywords: KEYWORDS,
  example: 'SHIFT VALUES VARIABLE=score RESULT=next LEAD=1.',
  parse(cursor, { dictionary }) {
    const shifts: Shift[] = [];
    cursor.match('/');
    do shifts.push(parseShift(cursor, dictionary));
    while (cursor.match('/'));
    return shifts;
  },
  execute(shifts, session) {
    session.warnIfTemporary();
    const dataset = session.readData();
    let { dictionary } = dataset;
    const groups = groupOfEachRow(
      groupRows(
        dataset,
        dictionary.splits.map((variable) => ({ variable })),
        { asRuns: true },
      ),
    );
    const columns = new Map(dataset.columns);
    for (const { source, name, offset } of shifts) {
      const label = `${offset < 0 ? 'Lag' : 'Lead'}(${source.name},${Math.abs(offset)})`;
      const target = { ...source, id: newVariableId(), name, label };
      const replaced = dictionary.lookup(name);
      dictionary = dictionary.remove(replaced ? [replaced] : []).add([target]);
      const rows = groups.map((group, row) => (groups[row + offset] === group ? row + offset : NO_ROW));
      columns.set(target.id, gatherColumn(dataset, source, rows, dataset.blockLengths));
    }
    session.replaceData(new Dataset(dataset.dictionary, dataset.blockLengths, columns).withDictionary(dictionary));
  },
});
