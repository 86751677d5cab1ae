import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '**/*.spec.ts',
  // Windows share one display, one focus and one clipboard.
  workers: 1,
  timeout: 240_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only when tried again is reported as flaky.
  retries: process.env.CI ? 2 : 0,
  reporter: 'list',
});
