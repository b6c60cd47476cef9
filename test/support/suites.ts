import { afterAll, beforeAll, expect } from 'vitest'

/** Builds a site before the tests of a suite, and removes it after them. The result's `log` is there once they run. */
export function builtOnce(site) {
  const build = { log: '' }
  beforeAll(async () => {
    const { status, log } = await site.build()
    build.log = log
    expect(status, log).toBe(0)
  })
  afterAll(site.remove)
  return build
}
