// Fills in a declared dialog as a user would, by the labels of its fields.
import { expect, type Locator, type Page } from '@playwright/test';
import type { Ogive } from './ogive';

/**
 * By label: variable names for a slot, true or false for a check box, the labels to check for a set of them (the others
 * stay as they are), an option's label for a choice, the value itself for a value of the data, and otherwise what to
 * type. A function fills in a custom field, whose element it is given.
 */
export type Entries = Record<
  string,
  string | number | boolean | string[] | ((field: Locator, dialog: DialogPage) => Promise<unknown>)
>;

export class DialogPage {
  readonly root: Locator;
  readonly preview: Locator;
  readonly syntax: Locator;
  readonly advice: Locator;
  readonly source: Locator;

  constructor(readonly page: Page) {
    this.root = page.locator('dialog[open]').first();
    this.preview = this.root.locator('section[aria-label=Preview]');
    this.syntax = this.root.locator('section[aria-label=Syntax]');
    this.advice = this.root.locator('[aria-label="What is missing"]');
    this.source = this.slot('Available variables');
  }

  /** `page` is the dataset window. */
  static async open(ogive: Ogive, page: Page, ...menu: string[]) {
    await ogive.menu(page, ...menu);
    const dialog = new DialogPage(page);
    await dialog.syntax.waitFor();
    return dialog;
  }

  button(name: string) {
    return this.root.locator('.footer').getByRole('button', { name, exact: true });
  }

  slot(label: string) {
    return this.root.locator(`[role=listbox][aria-label="${label}"]`);
  }

  /** A variable in the source list, or in a slot. */
  variable(name: string, slot?: string) {
    return (slot ? this.slot(slot) : this.source).locator(`[data-name="${name}"]`);
  }

  namesIn(slot: string) {
    return this.slot(slot)
      .locator('[data-name]')
      .evaluateAll((options) => options.map(({ dataset }) => dataset.name));
  }

  async add(slot: string, ...names: string[]) {
    const search = this.root.locator('[aria-label="Search variables"]');
    await this.slot(slot).focus();
    for (const name of names) {
      await search.fill(name);
      await search.press('Enter');
    }
    await this.variable(names.at(-1), slot).first().waitFor();
  }

  async openSections() {
    await this.root
      .locator('h3 > [aria-expanded=false]')
      .evaluateAll((buttons) => buttons.forEach((one) => one.click()));
  }

  async fill(entries: Entries) {
    for (const [label, entry] of Object.entries(entries)) {
      const field = this.root.locator(`[data-field="${label}"]`);
      if (!(await field.count())) await this.openSections();
      if (typeof entry === 'function') await entry(field, this);
      else await this.fillField(field, label, entry);
    }
    return this;
  }

  private async fillField(field: Locator, label: string, entry: string | number | boolean | string[]) {
    const kind = await field.getAttribute('data-kind');
    const texts = [entry].flat().map(String);
    const select = field.locator('select');
    if (kind.startsWith('variable')) await this.add(label, ...texts);
    else if (kind === 'flag') await field.locator('input').setChecked(entry === true);
    else if (kind === 'value') {
      const option = select.locator('option').filter({ hasText: new RegExp(`^${entry} [=(]`) });
      await select.selectOption({ label: await option.textContent() });
    } else if (await select.count()) await select.selectOption({ label: texts[0] });
    else if (['flags', 'subset', 'choice'].includes(kind)) {
      for (const text of texts) await field.locator('label').getByText(text, { exact: true }).locator('input').check();
    } else await field.locator('input, textarea').fill(texts[0]);
  }

  /** Waits until the preview shows the present choices. */
  async settled() {
    await expect(this.advice).toBeEmpty();
    await expect(this.preview).toHaveAttribute('aria-busy', 'false');
  }

  async press(name: 'OK' | 'Paste' | 'Cancel' | 'Add as New') {
    if (name !== 'Cancel') await expect(this.advice).toBeEmpty();
    await this.button(name).click();
    await this.root.waitFor({ state: 'detached' });
  }
}
