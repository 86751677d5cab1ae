import path from 'node:path';
import { test as base, expect } from '@playwright/test';
import { ROOT } from './driver';
import { Ogive } from './ogive';

export { expect };
export { expectAccessible, screenshot, SHELL } from './ogive';

/** The path of a sample dataset. Copy it before saving. */
export const sample = (name: string) => path.join(ROOT, 'assets/samples', name);

/** The `ogive` fixture is an application of the test's own, not yet launched. */
export const test = base.extend<{ ogive: Ogive }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  ogive: async ({}, use) => {
    const ogive = new Ogive();
    await use(ogive);
    await ogive.dispose();
    expect(ogive.pageErrors).toEqual([]);
  },
});

/**
 * One application for all the tests of a file, since launching takes seconds. `setUp` launches it; after a failed test
 * it is called again on a fresh one.
 */
export function sharedOgive(setUp: (ogive: Ogive) => Promise<unknown>): () => Ogive {
  let ogive: Ogive;
  test.beforeAll(() => setUp((ogive = new Ogive())));
  test.afterEach(() => expect(ogive.pageErrors.splice(0)).toEqual([]));
  test.afterAll(() => ogive?.dispose());
  return () => ogive;
}
