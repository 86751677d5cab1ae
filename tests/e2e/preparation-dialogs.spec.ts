// Every dialog of the Data, Transform and Utilities menus, filled in through the window. Expected values are from R
// 4 (haven) on the sample, or worked by hand from its first cases.
import fs from 'node:fs';
import { DialogPage, type Entries } from './support/dialog';
import { expect, expectAccessible, sample, screenshot, sharedOgive, test } from './support/fixtures';

let page;
const app = sharedOgive(async (ogive) => {
  await ogive.launch(sample('wellbeing.sav'));
  page = await ogive.window('dataset');
});

const engine = (name: string, params?: unknown) =>
  page.evaluate((call) => window.ogive.request('engine.call', call), { name, params });
const dictionary = async () => (await engine('data.summary', {})).dictionary;
const variable = async (name: string) => (await dictionary()).variables.find((one) => one.name === name);
const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);
const labelled = (within, label: string) => within.getByLabel(label, { exact: true });

/** Sends variables to a custom field, and then fills in its controls by their labels. */
const controls =
  (settings: Record<string, string>, ...names: string[]) =>
  async (field, dialog: DialogPage) => {
    const search = labelled(dialog.root, 'Search variables');
    if (names.length) await field.locator('[tabindex="0"]').first().focus();
    for (const name of names) {
      await search.fill(name);
      await search.press('Enter');
    }
    for (const [label, text] of Object.entries(settings)) {
      const control = labelled(field, label);
      if (text === 'click') await field.getByRole('button', { name: label, exact: true }).click();
      else if (await control.evaluate((element) => element.tagName === 'SELECT'))
        await control.selectOption({ label: text });
      else await control.fill(text);
    }
  };

const chooseFile = (name: string, content?: string) => (field) => {
  const file = app().file(name, content);
  return app().chooseFile(page, file, () => field.getByRole('button', { name: 'Choose File…' }).click());
};

interface Row {
  menu: string[];
  setUp?: string;
  entries: Entries;
  /** Text that the preview shows before OK. */
  preview?: string;
  check(data: Record<string, number[]>): unknown;
}

const ROWS: Record<string, Row> = {
  compute: {
    menu: ['Transform', 'Compute Variable…'],
    entries: {
      'Target variable': controls({ 'Target variable': 'wellbeing', Label: "Student's well-being" }),
      async Expression(field, dialog) {
        await labelled(field, 'Search functions').fill('mean');
        await labelled(field, 'Search functions').press('Enter');
        for (const name of ['wb1', 'wb2', 'wb4']) await dialog.variable(name).dblclick();
        await expect(labelled(field, 'Expression')).toHaveValue('MEAN(wb1, wb2, wb4)');
      },
      Condition: controls({ Condition: 'job = 1' }),
    },
    preview: '2.67',
    check: ({ wellbeing }) =>
      expect(wellbeing.slice(0, 4)).toEqual([expect.closeTo(8 / 3, 12), NaN, expect.closeTo(5 / 3, 12), 4]),
  },
  count: {
    menu: ['Transform', 'Count Values within Cases…'],
    entries: {
      'Target variable': controls({ 'Target variable': 'agreed' }),
      Variables: ['wb1', 'wb2', 'wb4', 'wb5'],
      'Values to count': controls({ 'Value 1': '4', 'Add Value': 'click', 'Value 2': '5' }),
    },
    preview: 'agreed',
    check: ({ agreed }) => expect(agreed.slice(0, 5)).toEqual([1, 2, 0, 3, 4]),
  },
  shift: {
    menu: ['Transform', 'Shift Values…'],
    entries: {
      Variables: controls({ 'Number of cases for grade': '2', 'Direction for grade': 'Ahead (lead)' }, 'grade', 'age'),
    },
    preview: 'age_lag1',
    check: (data) => expect([data.grade_lead2[0], data.age_lag1[1]]).toEqual([51, 21]),
  },
  'recode-same': {
    menu: ['Transform', 'Recode into Same Variables…'],
    entries: { Variables: ['wb3'], 'Old and new values': controls({ 'Reverse Scale': 'click' }) },
    preview: 'Agree',
    async check({ wb3 }) {
      expect(wb3.slice(0, 4)).toEqual([2, 3, 2, 4]);
      expect(
        await page.evaluate(async () => {
          const { dictionary } = await window.ogive.request('engine.call', { name: 'data.summary', params: {} });
          return dictionary.variables.find(({ name }) => name === 'wb3').valueLabels.get(1);
        }),
      ).toBe('Strongly agree');
    },
  },
  'recode-different': {
    menu: ['Transform', 'Recode into Different Variables…'],
    entries: {
      Variables: controls({ 'New name for grade': 'class', 'Label for grade': 'Degree class' }, 'grade'),
      async 'Old and new values'(field, dialog) {
        await controls({
          'Kind of value 1': 'At least',
          'Old value 1': '70',
          'New value 1': '1',
          'Value label 1': 'First',
          'Add Rule': 'click',
        })(field, dialog);
        await controls({
          'Kind of value 2': 'Range',
          'Old value 2': '60',
          'End of range 2': '69',
          'New value 2': '2',
          'Value label 2': 'Second',
          'Add Rule': 'click',
        })(field, dialog);
        await controls({ 'Kind of value 3': 'All other values', 'New value 3': '3' })(field, dialog);
      },
    },
    preview: 'Second',
    check: (data) => expect(data.class.slice(0, 4)).toEqual([3, 2, 3, 1]),
  },
  autorecode: {
    menu: ['Transform', 'Automatic Recode…'],
    entries: { Variables: controls({}, 'campus') },
    preview: 'campus_n',
    check: (data) => expect(data.campus_n.slice(0, 2)).toEqual([3, 1]),
  },
  binning: {
    menu: ['Transform', 'Visual Binning…'],
    entries: {
      'Variable to bin': 'grade',
      async 'Cut points'(field, dialog) {
        await expect(dialog.syntax).toContainText(/LO THRU 55=1\)\s+\(LO THRU 61=2/);
        const [first, , last] = await field.getByRole('slider').all();
        await first.press('ArrowLeft');
        const { x, y } = await last.boundingBox();
        await page.mouse.move(x + 7, y + 60);
        await page.mouse.down();
        await page.mouse.move(x + 40, y + 60, { steps: 2 });
        await page.mouse.up();
        expect(Number(await last.getAttribute('aria-valuenow'))).toBeGreaterThan(68);
        await labelled(field, 'Label of bin 1').fill('Low');
      },
    },
    preview: 'Low',
    check: (data) => expect(data.grade_binned.slice(0, 5)).toEqual([2, 3, 1, 4, 3]),
  },
  rank: {
    menu: ['Transform', 'Rank Cases…'],
    entries: { Variables: ['grade'] },
    preview: '149.000',
    check: ({ Rgrade }) => expect(Rgrade.slice(0, 3)).toEqual([56, 149, 30]),
  },
  'replace-missing': {
    menu: ['Transform', 'Replace Missing Values…'],
    entries: {
      Variables: controls(
        { 'Method for stress_after': 'Mean of nearby cases', 'Cases on each side for stress_after': '1' },
        'sleep',
        'stress_after',
      ),
    },
    preview: '7.14',
    check: (data) => expect([data.sleep_1[5], data.stress_after_1[1]]).toEqual([expect.closeTo(7.142372881, 8), 20]),
  },
  'sort-cases': {
    menu: ['Data', 'Sort Cases…'],
    entries: { 'Sort by': controls({ 'Order for grade': 'Descending', 'Move grade up': 'click' }, 'id', 'grade') },
    check: ({ id }) => expect(id.slice(0, 3)).toEqual([72, 106, 50]),
  },
  'sort-variables': {
    menu: ['Data', 'Sort Variables…'],
    entries: { Order: 'Descending' },
    check: (data) => expect(Object.keys(data).slice(0, 3)).toEqual(['year', 'workshop', 'weight']),
  },
  transpose: {
    menu: ['Data', 'Transpose…'],
    entries: { Variables: ['age', 'grade'], 'Name variable': 'id' },
    preview: '240 → 2 cases',
    check: ({ V2 }) => expect(V2).toEqual([19, 64]),
  },
  'add-cases': {
    menu: ['Data', 'Merge Files', 'Add Cases…'],
    entries: {
      'Other data': chooseFile('late.csv', 'id,mark,age,gender\n241,81,30,Woman\n242,47,22,Man\n'),
      'Variables in the result': controls({ 'Partner of mark': 'grade' }),
    },
    check: (data) =>
      expect([data.grade.slice(240), data.gender_2.slice(240)]).toEqual([
        [81, 47],
        ['Woman', 'Man'],
      ]),
  },
  'add-variables': {
    menu: ['Data', 'Merge Files', 'Add Variables…'],
    entries: {
      'Other data': chooseFile('faculties.csv', 'faculty,staff,year\n2,310,1890\n1,120,1851\n3,95,1964\n4,400,1902\n'),
      'Match cases': 'Many to one: look each case up in the other data',
      'Key variables': ['faculty'],
      'Variables in the result': (field) => labelled(field, 'Keep year_2').check(),
    },
    check: ({ staff, year, year_2: founded }) =>
      expect([total(staff), year[0], founded[0]]).toEqual([79 * 120 + 72 * 310 + 56 * 95 + 33 * 400, 3, 1851]),
  },
  'wide-to-long': {
    menu: ['Data', 'Restructure', 'Variables to Cases…'],
    entries: { 'Variables to stack': controls({}, 'stress_before', 'stress_after'), 'Name of the index': 'time' },
    preview: '240 → 480 cases',
    check: ({ stress, time }) =>
      expect([stress.slice(0, 4), time.slice(0, 4)]).toEqual([
        [19, 18, 18, NaN],
        [1, 2, 1, 2],
      ]),
  },
  'long-to-wide': {
    menu: ['Data', 'Restructure', 'Cases to Variables…'],
    setUp: 'VARSTOCASES /MAKE stress FROM stress_before stress_after /INDEX=time /KEEP=id age.',
    entries: { 'Identifier variables': ['id'], 'Index variables': ['time'], 'Between name and index': '_' },
    preview: 'stress_2',
    check: (data) => expect(data.stress_2.slice(0, 3)).toEqual([18, NaN, 22]),
  },
  aggregate: {
    menu: ['Data', 'Aggregate…'],
    entries: {
      'Break variables': ['faculty'],
      Summaries: controls(
        { 'Function for age': 'Percentage inside', 'Value for age': '18', 'High for age': '20' },
        'grade',
        'age',
      ),
      'Count the cases in each group': true,
    },
    preview: '62.18',
    check: (data) => expect([data.grade_mean[0], data.N_BREAK[0]]).toEqual([expect.closeTo(62.17722, 4), 79]),
  },
  'split-file': {
    menu: ['Data', 'Split File…'],
    entries: { Analyses: 'Organize output by groups', 'Groups based on': ['job'] },
    async check({ job }) {
      expect(job.indexOf(1)).toBe(139);
      expect((await dictionary()).properties).toMatchObject({
        splitLayout: 'separate',
        splitIds: [(await variable('job')).id],
      });
    },
  },
  'select-cases': {
    menu: ['Data', 'Select Cases…'],
    entries: { Select: 'Cases that meet a condition', Condition: controls({ Condition: 'age >= 21 AND job = 1' }) },
    preview: '42 of 240 cases selected',
    check: (data) => expect(total(data.filter_$.filter(Boolean))).toBe(42),
  },
  weight: {
    menu: ['Data', 'Weight Cases…'],
    entries: { Weighting: 'Weight cases by a variable', 'Frequency variable': 'weight' },
    check: async () => expect((await dictionary()).properties.weightId).toBe((await variable('weight')).id),
  },
  'response-sets': {
    menu: ['Data', 'Define Multiple Response Sets…'],
    entries: { Sets: controls({ 'Set name': 'did', 'Set label': 'What students did' }, 'job', 'workshop', 'returned') },
    check: async () =>
      expect((await dictionary()).properties.responseSets).toContainEqual(
        expect.objectContaining({ name: '$did', countedValue: 1 }),
      ),
  },
  comments: {
    menu: ['Utilities', 'Data File Comments…'],
    entries: { Comments: "Ages were checked against the registry's list.\nTwo forms were illegible." },
    check: async () => expect((await dictionary()).properties.documents).toContain('Two forms were illegible.'),
  },
};

async function undoAll() {
  while ((await engine('data.summary', {})).undo) await engine('data.undo');
}

test.afterEach(undoAll);

for (const [name, { menu, setUp, entries, preview, check }] of Object.entries(ROWS)) {
  test(menu.join(' > '), async () => {
    if (setUp) await app().run(page, setUp);
    const dialog = await (await DialogPage.open(app(), page, ...menu)).fill(entries);
    if (preview) {
      await dialog.settled();
      await expect(dialog.preview).toContainText(preview);
    }
    await screenshot(page, `prepare-${name}`);
    await expectAccessible(page);
    await dialog.press('OK');
    await expect(async () => check(await app().data(page))).toPass({ timeout: 20_000 });
  });
}

test('Random Seed makes random numbers repeat', async () => {
  const dialog = await (await DialogPage.open(app(), page, 'Transform', 'Random Seed…')).fill({ Seed: 5489 });
  await screenshot(page, 'prepare-seed');
  await expectAccessible(page);
  await dialog.press('OK');
  await app().run(page, 'COMPUTE a = UNIFORM(1).\nEXECUTE.\nSET SEED=5489.\nCOMPUTE b = UNIFORM(1).');
  await app().menu(page, 'Transform', 'Run Pending Transforms');
  await expect.poll(async () => (await app().data(page)).b?.[0]).toBeGreaterThan(0);
  const { a, b } = await app().data(page);
  expect(a).toEqual(b);
});

test('Variables shows a definition, and goes to the variable', async () => {
  await app().menu(page, 'Utilities', 'Variables…');
  const dialog = page.locator('dialog[open]');
  await labelled(dialog, 'Search variables').fill('overwhelmed');
  await expect(labelled(dialog, 'Definition')).toContainText('No answer (missing)');
  await expect(dialog).toContainText('Distinct values');
  await screenshot(page, 'prepare-variables');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Go To' }).click();
  await expect(page.locator('[role=gridcell][aria-selected=true]').first()).toHaveAttribute('aria-colindex', '14');
});

test("the engine's objection to an expression holds OK back", async () => {
  const dialog = await DialogPage.open(app(), page, 'Transform', 'Compute Variable…');
  await dialog.fill({
    'Target variable': controls({ 'Target variable': 'grade' }),
    Expression: controls({ Expression: 'grde + 1' }),
  });
  await expect(dialog.advice).toContainText('Did you mean');
  await expect(dialog.button('OK')).toBeDisabled();
  await screenshot(page, 'prepare-objection');
  await dialog.fill({ Expression: controls({ Expression: 'grade + 1' }) });
  await expect(dialog.preview).toContainText('56');
  await expect(dialog.button('OK')).toBeEnabled();
  await dialog.press('Cancel');
  expect((await app().data(page)).grade[0]).toBe(55);
});

test('Split File and Weight Cases open on what is in force', async () => {
  await app().run(page, 'SPLIT FILE BY year job.\nWEIGHT BY age.');
  await expect(page.getByText('Weight by age')).toBeVisible();
  for (const [item, syntax] of [
    ['Split File…', 'SPLIT FILE LAYERED BY year job.'],
    ['Weight Cases…', 'WEIGHT BY age.'],
  ]) {
    const dialog = await DialogPage.open(app(), page, 'Data', item);
    await expect(dialog.syntax).toContainText(syntax);
    await dialog.press('Cancel');
  }
});

test('Aggregate writes a file or a new dataset, which can be merged back in', async () => {
  const aggregating = () => DialogPage.open(app(), page, 'Data', 'Aggregate…');
  let dialog = await aggregating();
  await dialog.button('Reset').click();
  await dialog.fill({
    'Break variables': ['campus'],
    'Count the cases in each group': true,
    Save: 'Write a data file with a case for each group',
    File: chooseFile("it's.sav"),
  });
  await dialog.press('OK');
  await expect.poll(() => fs.existsSync(app().file("it's.sav"))).toBe(true);

  dialog = await (await aggregating()).fill({ Save: 'Make a new dataset with a case for each group' });
  const groups = await app().newWindow('dataset', () => dialog.press('OK'));
  await expect.poll(async () => (await app().data(groups)).N_BREAK).toEqual([107, 51, 82]);

  dialog = await DialogPage.open(app(), page, 'Data', 'Merge Files', 'Add Variables…');
  await dialog.button('Reset').click();
  await dialog.fill({ 'Match cases': 'Many to one: look each case up in the other data', 'Key variables': ['campus'] });
  await expect(dialog.syntax).toContainText('TABLE=Aggregated');
  await dialog.press('OK');
  await expect.poll(async () => (await app().data(page)).N_BREAK?.[0]).toBe(107);
});

test('Select Cases copies a range to a new dataset, and leaves this one whole', async () => {
  const dialog = await DialogPage.open(app(), page, 'Data', 'Select Cases…');
  await dialog.fill({
    Select: 'A range of case numbers',
    'First case': 5,
    'Last case': 7,
    Output: 'Copy to a new dataset',
  });
  await expect(dialog.preview).toContainText('240 → 3 cases');
  await screenshot(page, 'prepare-select-range');
  const copy = await app().newWindow('dataset', () => dialog.press('OK'));
  await expect.poll(async () => (await app().data(copy)).id).toEqual([5, 6, 7]);
  expect((await app().data(page)).id).toHaveLength(240);
});
