import fs from 'node:fs'
import path from 'node:path'

const ROOT = path.resolve(import.meta.dirname, '../..')
const REPORT = /(?:\b(?:warn\w*|fail\w*|advise)\(\s*|ruleId(?::| \?\?) )'([a-z-]+)'/g

/** The rule ids that the source reports, sorted. */
export function reportedRules() {
  const sources = fs.globSync('{src,integration}/**/*.ts', { cwd: ROOT })
  const text = sources.map((file) => fs.readFileSync(path.join(ROOT, file), 'utf8')).join('\n')
  return [...new Set([...text.matchAll(REPORT)].map(([, rule]) => rule))].sort()
}
