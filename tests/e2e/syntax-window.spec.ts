import fs from 'node:fs';
import { setSyntax, syntaxEditor, syntaxText } from './support/editor';
import { expect, expectAccessible, sample, screenshot, sharedOgive, SHELL, test } from './support/fixtures';

const OPENED = `* Prepare the survey, and compare the faculties.
COMPUTE opened = MEAN.2(age, $SYSMIS) * 1.5. /* never run */
RECODE age (LO THRU 20 = 1) (ELSE = 2) INTO band.
VALUE LABELS band 1 'Up to 20' 2 'Older'.

DEFINE !each(vars=!CMDEND)
!DO !v !IN (!vars)
  FREQUENCIES !v /BARCHART PERCENT.
!DOEND
!ENDDEFINE.
!each vars=faculty band.

MATRIX.
COMPUTE x = {1, 2; 3, 4}.
PRINT INV(x) /TITLE='Inverse'.
END MATRIX.

T-TEST GROUPS=band(1, 2)
  /VARIABLES=age
  /MISSING=LISTWISE.`;
const STEPS = 'DATA LIST LIST /n.\nBEGIN DATA\n0\nEND DATA.\nDATASET NAME steps.';
let syntax, data;

const app = sharedOgive(async (ogive) => {
  await ogive.launch(sample('wellbeing.sav'), ogive.file('study.sps', OPENED));
  data = await ogive.window('dataset');
  syntax = await ogive.window('syntax');
  await syntax.evaluate(() => window.ogive.request('preferences.set', { raiseOutput: false }));
  // This is coloured only once the engine has described its commands.
  await expect(syntax.locator('.cm-content .syntax-subcommand', { hasText: 'BARCHART' })).toBeVisible();
});

const coloured = (role) => syntax.locator(`.cm-content .syntax-${role}`).allTextContents();
const selected = () => syntax.evaluate(() => getSelection().toString());
const line = (text) => syntax.locator('.cm-line', { hasText: text });
const option = (name) => syntax.getByRole('option', { name }).first();
const status = () => syntax.getByRole('group', { name: 'Status bar' });

test('an opened file is coloured and not run, and help follows the cursor', async () => {
  expect(await syntaxText(syntax)).toBe(OPENED);
  expect(await coloured('subcommand')).toEqual(expect.arrayContaining(['BARCHART', 'GROUPS', 'MISSING']));
  expect(await coloured('directive')).toEqual(['!CMDEND', '!DO', '!IN', '!DOEND', '!ENDDEFINE']);
  expect(await coloured('function')).toEqual(['MEAN.2', 'INV']);
  expect(await app().data(data)).not.toHaveProperty('opened');
  await screenshot(syntax, 'syntax-opened');

  await line('/VARIABLES=age').click();
  const help = syntax.getByRole('complementary', { name: 'Command help' });
  await expect(help.getByRole('heading', { name: 'T-TEST' })).toBeVisible();
  await expect(help.locator('[aria-current=true]')).toContainText('/VARIABLES');
  for (const theme of ['dark', 'light']) {
    await app().setTheme(syntax, theme);
    await screenshot(syntax, `syntax-${theme}`);
    await expectAccessible(syntax);
  }
});

test('printing takes every line, not only those in view', async () => {
  test.skip(SHELL !== 'electron', 'A browser prints by itself.');
  const file = app().file('syntax.pdf');
  await setSyntax(syntax, `${OPENED}\n`.repeat(10));
  await app().printToFile(syntax, file, () => app().menu(syntax, 'File', 'Print…'));
  // 200 lines of 9 points with leading fill four pages, give or take the paper's size.
  expect(fs.readFileSync(file, 'latin1').match(/\/Type \/Page\b/g).length).toBeGreaterThanOrEqual(4);
  if (process.env.OGIVE_SCREENSHOTS) fs.copyFileSync(file, `${process.env.OGIVE_SCREENSHOTS}/syntax.pdf`);
});

test('commands, variables, subcommands, keywords and functions are completed', async () => {
  await setSyntax(syntax, '');
  const complete = async (typed, name) => {
    await syntax.keyboard.type(typed);
    await expect(option(name)).toHaveAttribute('aria-selected', 'true');
    await screenshot(syntax, `syntax-complete-${typed.trim().replace('/', '')}`);
    // CodeMirror ignores keys for a moment after the list has opened.
    await syntax.waitForTimeout(100);
    await syntax.keyboard.press('Tab');
  };
  await complete('freq', 'FREQUENCIES');
  await complete(' fac', 'faculty');
  await complete(' /sta', 'STATISTICS');
  await complete('=med', 'MEDIAN');
  await syntax.keyboard.insertText('.\nCOMPUTE r =');
  await complete(' sq', 'SQRT');
  expect(await syntaxText(syntax)).toBe('FREQUENCIES faculty /STATISTICS=MEDIAN.\nCOMPUTE r = SQRT(');
});

test('faults are underlined while typing, and those of a run after it', async () => {
  await setSyntax(syntax, "FREQENCIES age.\nECHO 'open.\n\nDESCRIPTIVES age facutly.\n");
  const errors = syntax.locator('.cm-lintRange-error');
  await expect(errors).toHaveText(['FREQENCIES', "'open"]);
  await syntax.keyboard.press('F8');
  await expect(status()).toContainText('Did you mean "FREQUENCIES"?');

  await line('DESCRIPTIVES').click();
  await syntax.keyboard.press('ControlOrMeta+Enter');
  await expect(errors).toHaveText(['FREQENCIES', "'open", 'facutly']);
  await errors.last().hover();
  await expect(syntax.locator('.cm-diagnostic')).toContainText('faculty');
  await screenshot(syntax, 'syntax-errors');
});

test('a place named in the output is found after lines were added above it', async () => {
  await syntaxEditor(syntax).press('ControlOrMeta+Home');
  await syntax.keyboard.insertText('* One.\n* Two.\n');
  const location = { file: app().file('study.sps'), line: 4, column: 18, endColumn: 24 };
  await data.evaluate((location) => window.ogive.request('syntax.reveal', { location }), location);
  await expect.poll(selected).toBe('facutly');
  await syntax.keyboard.insertText('faculty ');
  await expect(syntax.locator('.cm-lintRange-error')).toHaveCount(2);
});

test('an error in the output links to its place', async () => {
  await setSyntax(syntax, '* First.\nLIST nowhere.\n');
  await app().menu(syntax, 'Run', 'All');
  const output = await app().window('output');
  await expect(output.getByText('There is no variable "nowhere"').first()).toBeVisible();
  await output.getByTitle('Show this place in the syntax').last().click();
  await expect.poll(selected).toBe('nowhere');
});

test('find, replace, undo and go to line', async () => {
  await setSyntax(syntax, 'LIST age.\nLIST wage.\nLIST AGE.');
  await app().menu(syntax, 'Edit', 'Replace…');
  await syntax.getByRole('textbox', { name: 'Find' }).fill('age');
  await expect(syntax.getByRole('search')).toContainText('3 found');
  await syntax.getByRole('button', { name: 'Whole words' }).click();
  await syntax.keyboard.press('F3');
  await expect(syntax.getByRole('search')).toContainText('1 of 2');
  await syntax.getByRole('textbox', { name: 'Replace with' }).fill('year');
  await screenshot(syntax, 'syntax-find');
  await expectAccessible(syntax);
  await syntax.getByRole('button', { name: 'Replace All' }).click();
  expect(await syntaxText(syntax)).toBe('LIST year.\nLIST wage.\nLIST year.');
  await syntax.getByRole('button', { name: 'Close find' }).click();
  await syntax.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => syntaxText(syntax)).toBe('LIST age.\nLIST wage.\nLIST AGE.');

  await syntax.keyboard.press('ControlOrMeta+g');
  await syntax.getByRole('dialog').getByRole('textbox').fill('2');
  await syntax.keyboard.press('Enter');
  await expect(status()).toContainText('Line 2, column 1');
});

test('each way of running takes its own commands, on the chosen dataset', async () => {
  const steps = await app().newWindow('dataset', () => app().run(syntax, STEPS));
  const total = async () => {
    await app().run(syntax, 'EXECUTE.');
    return (await app().data(steps)).n[0];
  };
  await setSyntax(syntax, 'COMPUTE n = n + 1.\nCOMPUTE n = n\n  + 20.\nCOMPUTE n = n + 300.');
  await line('+ 20').click();
  await app().menu(syntax, 'Run', 'Current Command');
  await expect.poll(total).toBe(20);
  await app().menu(syntax, 'Run', 'To End');
  await expect.poll(total).toBe(340);
  await syntax.keyboard.press('Shift+ControlOrMeta+Home');
  await app().menu(syntax, 'Run', 'Selection');
  await expect.poll(total).toBe(361);
  await syntax.getByRole('button', { name: 'Run All' }).click();
  await expect.poll(total).toBe(682);

  await syntax.getByRole('combobox', { name: 'Dataset' }).selectOption({ index: 0 });
  await setSyntax(syntax, 'NUMERIC marker.');
  await app().menu(syntax, 'Run', 'All');
  await expect.poll(() => app().data(data)).toHaveProperty('marker');
  expect(await app().data(steps)).not.toHaveProperty('marker');
});

test('the syntax mode decides where a command ends', async () => {
  await setSyntax(syntax, 'NUMERIC first\nsecond.');
  await app().menu(syntax, 'Run', 'Syntax Mode', 'Batch');
  await expect(status()).toContainText('Batch mode');
  await expect(syntax.locator('.cm-lintRange-error')).toHaveText(['second']);
  await app().menu(syntax, 'Run', 'All');
  await expect.poll(() => app().data(data)).toHaveProperty('first');
  expect(await app().data(data)).not.toHaveProperty('second');
  await app().menu(syntax, 'Run', 'Syntax Mode', 'Interactive');
  await expect(status()).toContainText('Interactive mode');
});

test('pasted syntax is added at the end, selected, and saved', async () => {
  await setSyntax(syntax, 'LIST.');
  await data.evaluate(() => window.ogive.request('syntax.paste', 'DESCRIPTIVES age.\n'));
  await expect.poll(selected).toBe('DESCRIPTIVES age.');
  await app().menu(syntax, 'File', 'Save');
  await expect.poll(() => fs.readFileSync(app().file('study.sps'), 'utf8')).toBe('LIST.\n\nDESCRIPTIVES age.\n');
});

test('F1 opens the reference at the command, which can be searched', async () => {
  const help = await app().newWindow('help', () => syntaxEditor(syntax).press('F1'));
  const page = help.getByRole('region', { name: 'Page' });
  await expect(page.getByRole('heading', { name: 'DESCRIPTIVES' })).toBeVisible();
  await data.evaluate(() => window.ogive.request('actions.run', { action: 'help.command', argument: 'T-TEST' }));
  await expect(page).toContainText('/TESTVAL');
  await screenshot(help, 'help-command');
  await expectAccessible(help);

  await help.getByRole('searchbox').fill('square root');
  await expect(page.locator('[aria-current=true]')).toContainText('SQRT(');
  await help.getByRole('searchbox').fill('mean');
  await app().setTheme(help, 'dark');
  await screenshot(help, 'help-search');
  await expectAccessible(help);
  await app().setTheme(help, 'light');

  await app().menu(data, 'Help', 'Keyboard Shortcuts');
  await expect(page.locator('dl > div', { hasText: 'Run › Selection' })).toContainText(/Ctrl\+R|⌘R/);
  await screenshot(help, 'help-shortcuts');
  await help.getByRole('button', { name: 'Writing syntax' }).click();
  await screenshot(help, 'help-introduction');
});
