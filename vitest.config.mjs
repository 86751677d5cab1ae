import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    globalSetup: 'scripts/build-kernels.mjs',
    // Test files share modules: loading the engine anew for each would take longer than the tests.
    isolate: false,
    testTimeout: 120_000,
    env: { TZ: 'UTC' },
  },
});
