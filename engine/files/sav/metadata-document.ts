// The XML document (.mdd) in which IBM's Data Collection keeps the questions and categories of a system file.
import { randomUUID } from 'node:crypto';
import type { Dictionary, MultipleResponseSet } from '../../data/dictionary';
import { escapeMarkup } from '../../output/markup';
import { isUserMissing } from '../../values/missing';
import { foldName, makeValidName } from '../../values/names';
import { compareValues, type Value } from '../../values/value';
import type { Variable } from '../../values/variable';
import { timeKindOf } from '../binary/foreign-values';

const NAMESPACE = 'http://www.spss.com/mr/dm/metadatamodel/Arc%203/2000-02-04';
const MODEL_VERSION = '7.0.0.0.331';
const TYPE = { text: 2, categorical: 3, date: 5, double: 6 };
const PROPERTY_TYPE = { number: 5, text: 8 };
const GLOBAL = { 'global-name-space': -1 };

interface Category {
  readonly name: string;
  readonly label?: string;
  readonly value?: Value;
  readonly isMissing?: boolean;
}

/** A variable, or a multiple response set with the variables that hold its answers. */
interface Question {
  readonly name: string;
  readonly alias: string;
  readonly label?: string;
  readonly type: number;
  readonly max?: number;
  readonly categories: readonly Category[];
  readonly members: readonly Variable[];
}

function element(name: string, attributes: Readonly<Record<string, Value | undefined>>, ...children: string[]): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const start = [name, ...given.map(([key, value]) => `${key}="${escapeMarkup(String(value))}"`)].join(' ');
  const content = children.join('');
  return content ? `<${start}>${content}</${name}>\n` : `<${start}/>\n`;
}

function labels(text: string | undefined): string {
  if (!text) return '';
  return element(
    'labels',
    { context: 'LABEL' },
    element('text', { context: 'ANALYSIS', 'xml:lang': 'en-US' }, escapeMarkup(text)),
  );
}

function categoriesOf({ valueLabels, missing }: Variable): Category[] {
  const taken = new Set<string>();
  return [...valueLabels]
    .sort(([a], [b]) => compareValues(a, b))
    .map(([value, label]) => {
      const name = makeValidName(label, (other) => taken.has(foldName(other)));
      taken.add(foldName(name));
      return { name, label, value, isMissing: isUserMissing(missing, value) };
    });
}

function variableQuestion(variable: Variable): Question {
  const { name, label, width } = variable;
  const categories = categoriesOf(variable);
  const isDate = ['date', 'moment'].includes(timeKindOf(variable) ?? '');
  const type = categories.length ? TYPE.categorical : width ? TYPE.text : isDate ? TYPE.date : TYPE.double;
  return { name, alias: name, label, type, max: categories.length ? 1 : width || undefined, categories, members: [] };
}

function setQuestion(set: MultipleResponseSet, dictionary: Dictionary): Question {
  const members = dictionary.resolve(set.variables);
  const categories =
    set.type === 'category' ? categoriesOf(members[0]) : members.map(({ name, label }) => ({ name, label }));
  const name = makeValidName(set.name.slice(1), (other) => dictionary.lookup(other) !== undefined);
  return { name, alias: set.name, label: set.label, type: TYPE.categorical, max: members.length, categories, members };
}

function alias({ name, alias: aliasname, categories, members }: Question): string {
  const values = categories.flatMap(({ name: fullname, value }) =>
    value === undefined ? [] : [element('nativevalue', { fullname, value })],
  );
  const parts = members.map((member, index) => element('subalias', { index, name: member.name }));
  return element(
    'var',
    { fullname: name, aliasname },
    values.length ? element('nativevalues', {}, values.join('')) : '',
    parts.join(''),
  );
}

function definition({ name, label, type, max, categories }: Question, index: number): string {
  const listed = categories.map((category, i) => {
    const { value } = category;
    const property = {
      name: 'Value',
      value,
      type: PROPERTY_TYPE[typeof value === 'string' ? 'text' : 'number'],
      context: 'Analysis',
    };
    const properties = value === undefined ? '' : element('properties', {}, element('property', property));
    const attributes = {
      id: `_${index + 1}_${i + 1}`,
      name: category.name,
      missing: category.isMissing ? 'user' : undefined,
    };
    return element('category', attributes, properties, labels(category.label));
  });
  const list = listed.length ? element('categories', GLOBAL, listed.join('')) : '';
  return element('variable', { id: index + 1, name, type, max, maxtype: max && 3 }, labels(label), list);
}

/** `dataFile` is where the system file is, as seen from the document. */
export function metadataDocument(dictionary: Dictionary, dataFile: string): string {
  const { responseSets } = dictionary.properties;
  const inSets = new Set(responseSets.flatMap(({ variables }) => variables));
  const questions = [
    ...dictionary.variables.filter(({ id }) => !inSets.has(id)).map(variableQuestion),
    ...responseSets.map((set) => setQuestion(set, dictionary)),
  ];
  const connection = { name: 'mrSavDsc', dblocation: dataFile, cdscname: 'mrSavDsc' };
  const fields = questions.map(({ name }, i) => element('variable', { id: `_${i + 1}`, name, ref: i + 1 }));
  const categoryNames = [
    ...new Set(questions.flatMap(({ categories }) => categories.map(({ name }) => name.toLowerCase()))),
  ];
  const versions = {
    mdm_createversion: MODEL_VERSION,
    mdm_lastversion: MODEL_VERSION,
    data_version: 9,
    data_sub_version: 1,
  };
  const metadata = element(
    'mdm:metadata',
    { ...versions, id: randomUUID(), 'xmlns:mdm': NAMESPACE },
    element(
      'datasources',
      { default: connection.name },
      element('connection', connection, questions.map(alias).join('')),
    ),
    element('definition', {}, questions.map(definition).join('')),
    element('design', {}, element('fields', { name: '@fields', ...GLOBAL }, fields.join(''))),
    element('languages', { base: 'EN-US' }, element('language', { name: 'EN-US', id: '0409' })),
    element('contexts', { base: 'Analysis' }, element('context', { name: 'ANALYSIS' })),
    element('labeltypes', { base: 'label' }, element('context', { name: 'LABEL' })),
    element('categorymap', {}, categoryNames.map((name, i) => element('categoryid', { name, value: i + 1 })).join('')),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('xml', {}, metadata)}`;
}
