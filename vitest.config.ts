import { defineConfig } from 'vitest/config'

const env = { ASTRO_TELEMETRY_DISABLED: '1' }

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/browser/**', 'test/install/**', '**/node_modules/**'],
          isolate: false,
          // By default one core is left idle, which on two doubles the time.
          maxWorkers: '100%',
          testTimeout: 120_000,
          hookTimeout: 120_000,
          env,
        },
      },
      {
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          fileParallelism: false,
          testTimeout: 120_000,
          hookTimeout: 180_000,
          env,
        },
      },
      {
        test: {
          name: 'install',
          include: ['test/install/**/*.test.ts'],
          testTimeout: 400_000,
          hookTimeout: 400_000,
          env,
        },
      },
    ],
  },
})
