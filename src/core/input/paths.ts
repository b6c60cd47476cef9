import path from 'node:path'
import type { CoreSettings } from '../options.ts'

/** The absolute path that a name stands for, if the `paths` option has a prefix of it. A prefix ends at a slash. */
export function mappedPath(name: string, { paths }: CoreSettings): string | undefined {
  const isPrefix = (prefix: string): boolean =>
    name.startsWith(prefix) && (/[/:]$/.test(prefix) || /^(?:\/|$)/.test(name.slice(prefix.length)))
  const [prefix, target] = paths.find(([candidate]) => isPrefix(candidate)) ?? []
  return prefix === undefined || target === undefined ? undefined : path.join(target, name.slice(prefix.length))
}
