// The member that Ogive adds to a viewer file for what the format cannot hold: charts as data, each analysis's syntax,
// looks and page set-up. Other programs pass over it. Reading checks every field, since the file may be damaged.
import { fixFormat, FORMAT_TYPES } from '../../../values/format-spec';
import { UserError } from '../../../values/user-error';
import type { OutputItem, OutputOrigin } from '../../item';
import type { Format } from '../../../values/format';
import type { PageSetup } from '../../page-setup';
import type { LookName } from '../../pivot-table';
import { LOOK_NAMES } from '../../table-look';
import { toJson } from '../json';

export const OWN_MEMBER = 'ogive/document.json';
export const OWN_VERSION = 1;

/** The most that a member, and a whole file, may inflate to. */
export const MAX_MEMBER_BYTES = 400 * 2 ** 20;
export const MAX_TOTAL_BYTES = 1024 * 2 ** 20;

/** A table's content is in the light member that other programs read too. */
export interface StoredTable {
  readonly kind: 'table';
  readonly member: string;
  readonly label?: string;
  readonly look?: LookName;
}

export interface StoredEntry {
  readonly hidden?: boolean;
  readonly item: StoredTable | Exclude<OutputItem, { kind: 'table' }>;
}

export interface StoredDocument {
  readonly version: number;
  readonly look: LookName;
  readonly pageSetup: PageSetup;
  readonly groups: readonly {
    readonly origin?: OutputOrigin;
    readonly collapsed?: boolean;
    readonly entries: readonly StoredEntry[];
  }[];
}

/** Coordinates are little-endian doubles in base 64, since a million of them as decimals are slow to write and read. */
function packPoints(values: ArrayLike<number>): string {
  const bytes = Buffer.alloc(8 * values.length);
  for (let i = 0; i < values.length; i++) bytes.writeDoubleLE(values[i], 8 * i);
  return bytes.toString('base64');
}

function unpackPoints(packed: string): Float64Array {
  const bytes = Buffer.from(packed, 'base64');
  return new Float64Array(bytes.length >> 3).map((_, i) => bytes.readDoubleLE(8 * i));
}

function packItem(item: StoredEntry['item']): object {
  if (item.kind !== 'chart') return item;
  if (item.type === 'xy')
    return { ...item, series: item.series.map((each) => ({ ...each, x: packPoints(each.x), y: packPoints(each.y) })) };
  if (item.type !== 'scatter-matrix') return item;
  return { ...item, groups: item.groups.map((each) => ({ ...each, values: each.values.map(packPoints) })) };
}

export function ownMemberJson(document: StoredDocument): string {
  const groups = document.groups.map((group) => ({
    ...group,
    entries: group.entries.map((entry) => ({ ...entry, item: packItem(entry.item) })),
  }));
  return toJson({ ...document, groups });
}

/** Returns the value as it is to be kept, or throws with the path of the field that is wrong. */
type Check = (value: unknown, path: string) => unknown;
type Fields = Readonly<Record<string, Check>>;

function wrong(path: string): never {
  throw new UserError(`its field ${path} is wrong`);
}

const typed =
  (type: string): Check =>
  (value, path) =>
    typeof value === type ? value : wrong(path);
const [text, flag, finite] = [typed('string'), typed('boolean'), typed('number')];
/** JSON writes NaN as null. */
const number: Check = (value, path) => (value === null ? NaN : finite(value, path));
const oneOf =
  (choices: readonly string[]): Check =>
  (value, path) =>
    choices.includes(value as string) ? value : wrong(path);
const optional =
  (check: Check): Check =>
  (value, path) =>
    value === undefined || value === null ? undefined : check(value, path);
const list =
  (check: Check): Check =>
  (value, path) =>
    Array.isArray(value) ? value.map((each) => check(each, path)) : wrong(path);

function record(fields: Fields): Check {
  return (value, path) => {
    if (typeof value !== 'object' || value === null) wrong(path);
    const entries = Object.entries(fields).map(([name, check]) => [
      name,
      check((value as Record<string, unknown>)[name], `${path}.${name}`),
    ]);
    return Object.fromEntries(entries.filter(([, each]) => each !== undefined));
  };
}

/** A record whose fields depend on its field `key`. */
function variant(key: string, variants: Readonly<Record<string, Check>>): Check {
  return (value, path) => {
    const name = oneOf(Object.keys(variants))(
      (value as Record<string, unknown> | null)?.[key],
      `${path}.${key}`,
    ) as string;
    return { ...(variants[name](value, path) as object), [key]: name };
  };
}

const label = optional(text);
const numbers = list(number);
const points: Check = (value, path) => unpackPoints(text(value, path) as string);
const size = record({ width: finite, height: finite });
const place = {
  file: text,
  line: optional(finite),
  column: optional(finite),
  endLine: optional(finite),
  endColumn: optional(finite),
};
const location = optional(
  record({ ...place, expandedFrom: optional(list(record({ macro: text, location: record(place) }))) }),
);
const format: Check = (value, path) =>
  fixFormat(record({ type: oneOf(FORMAT_TYPES), width: finite, decimals: finite })(value, path) as Format);
const axis = record({ label: text, format: optional(format), min: optional(finite), max: optional(finite) });
const chart = {
  title: text,
  label,
  subtitle: label,
  footnote: label,
  colors: optional(list(label)),
  size: optional(size),
};
const withAxes = { ...chart, x: axis, y: axis, legendTitle: label };
const categoryChart = record({
  ...withAxes,
  categories: list(text),
  series: list(record({ name: text, values: numbers, errorBars: optional(list(optional(numbers))) })),
  stacked: optional(flag),
});
const box = record({
  ...Object.fromEntries(
    ['lowWhisker', 'lowerHinge', 'median', 'upperHinge', 'highWhisker'].map((name) => [name, number]),
  ),
  outliers: list(record({ value: number, label: text, extreme: flag })),
});

const item = variant('kind', {
  table: record({ member: text, label, look: optional(oneOf(LOOK_NAMES)) }),
  message: record({ severity: oneOf(['error', 'warning', 'note']), text, location, command: label, label }),
  text: record({ role: oneOf(['log', 'syntax', 'page-title', 'page-subtitle', 'note', 'placeholder']), text, label }),
  'page-break': record({ label }),
  chart: variant('type', {
    histogram: record({
      ...withAxes,
      start: number,
      binWidth: number,
      heights: numbers,
      summary: record({ n: number, mean: number, sd: number }),
      normalCurve: flag,
    }),
    bar: categoryChart,
    line: categoryChart,
    'error-bar': categoryChart,
    pie: record({ ...chart, slices: list(record({ label: text, value: number })) }),
    xy: record({
      ...withAxes,
      series: list(record({ name: text, x: points, y: points, draw: oneOf(['points', 'line', 'both']) })),
      lines: optional(list(record({ intercept: number, slope: number, label }))),
    }),
    box: record({
      ...withAxes,
      categories: list(text),
      series: list(record({ name: text, boxes: list(optional(box)) })),
    }),
    'scatter-matrix': record({
      ...chart,
      variables: list(text),
      groups: list(record({ name: text, values: list(points) })),
    }),
  }),
});

const dialog = optional(record({ run: text, action: text, argument: text }));

const storedDocument = record({
  version: finite,
  look: oneOf(LOOK_NAMES),
  pageSetup: record({
    paper: size,
    orientation: oneOf(['portrait', 'landscape']),
    margins: record({ top: finite, right: finite, bottom: finite, left: finite }),
    headers: flag,
    pageNumbers: flag,
  }),
  groups: list(
    record({
      origin: optional(record({ command: text, syntax: text, label, location, dataset: label, dialog })),
      collapsed: optional(flag),
      entries: list(record({ hidden: optional(flag), item })),
    }),
  ),
});

/** A fault is a `UserError` whose message is a clause. */
export function parseOwnMember(json: string): StoredDocument {
  let value: { version?: unknown } | null;
  try {
    value = JSON.parse(json);
  } catch {
    throw new UserError('it is not JSON');
  }
  if (Number(value?.version) > OWN_VERSION) throw new UserError('a later version of Ogive wrote it');
  return storedDocument(value, 'document') as StoredDocument;
}
