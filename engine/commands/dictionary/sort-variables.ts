import { immediate } from '../../runtime/command';
import { formatTypeCode } from '../../values/format-spec';
import { hasMissingValues } from '../../values/missing';
import { foldName } from '../../values/names';
import { compareValues, type Value } from '../../values/value';
import type { Variable } from '../../values/variable';

type SortKey = (variable: Variable) => readonly Value[];

/** Sorts VAR5 before VAR400. */
function nameKey({ name }: Pick<Variable, 'name'>): Value[] {
  const [, stem, digits] = /^(.*?)(\d*)$/s.exec(foldName(name))!;
  return [stem, digits ? Number(digits) : -1, digits];
}

const KEYS = {
  NAME: nameKey,
  TYPE: ({ width }) => [width],
  FORMAT: ({ print }) => [formatTypeCode(print.type), print.width, print.decimals],
  LABEL: ({ label }) => [label ? 1 : 0, foldName(label ?? '')],
  VALUES: ({ valueLabels }) => [valueLabels.size ? 1 : 0],
  MISSING: ({ missing }) => [hasMissingValues(missing) ? 1 : 0],
  MEASURE: ({ measure }) => [['unknown', 'nominal', 'ordinal', 'scale'].indexOf(measure)],
  ROLE: ({ role }) => [['input', 'target', 'both', 'none', 'partition', 'split'].indexOf(role)],
  COLUMNS: ({ displayWidth }) => [displayWidth],
  ALIGNMENT: ({ alignment }) => [['left', 'right', 'center'].indexOf(alignment)],
} satisfies Record<string, SortKey>;

const KEYWORDS = [...(Object.keys(KEYS) as (keyof typeof KEYS)[]), 'ATTRIBUTE'] as const;

function attributeKey(name: string): SortKey {
  return ({ attributes }) => {
    const values = [...attributes].find(([known]) => foldName(known) === foldName(name))?.[1];
    return [values ? 1 : 0, values?.[0] ?? ''];
  };
}

function sortBy<Item>(items: readonly Item[], key: (item: Item) => readonly Value[], descending = false): Item[] {
  const compare = (a: readonly Value[], b: readonly Value[]): number =>
    a.reduce<number>((order, value, i) => order || compareValues(value, b[i]), 0) * (descending ? -1 : 1);
  const keyed = items.map((item) => ({ item, key: key(item) }));
  return keyed.sort((a, b) => compare(a.key, b.key)).map(({ item }) => item);
}

export function sortByName<Item extends { readonly name: string }>(items: readonly Item[]): Item[] {
  return sortBy(items, nameKey);
}

export const sortVariables = immediate({
  name: 'SORT VARIABLES',
  kind: 'transformation',
  summary: 'Reorders the variables by one of their properties. Equal variables keep their order.',
  usage:
    '[BY] NAME | TYPE | FORMAT | LABEL | VALUES | MISSING | MEASURE | ROLE | COLUMNS | ALIGNMENT | ATTRIBUTE name [(A | D)]',
  keywords: KEYWORDS,
  example: 'SORT VARIABLES BY NAME.',
  run(cursor, session) {
    cursor.match('BY');
    const keyword = cursor.keyword(KEYWORDS);
    const key: SortKey = keyword === 'ATTRIBUTE' ? attributeKey(cursor.name('an attribute name')) : KEYS[keyword];
    const direction = cursor.is('(') ? cursor.parenthesized(() => cursor.keyword(['A', 'D', 'UP', 'DOWN'])) : 'A';
    const { dictionary } = session;
    session.dictionary = dictionary.withVariables(sortBy(dictionary.variables, key, direction.startsWith('D')));
  },
});
