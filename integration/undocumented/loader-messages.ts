import type { LoaderContext } from 'astro/loaders'
import { isRectos } from '../site/group.ts'

/** Astro's loader is given the whole pattern, and warns of the files that are ours, or of finding none. */
export function withoutNeedlessWarnings(logger: LoaderContext['logger']): LoaderContext['logger'] {
  const warn = (message: string): void => {
    const isOfOurFile = message.startsWith('No entry type found') && isRectos(message)
    if (!isOfOurFile && !/^(?:No files found matching|The base directory)/.test(message)) logger.warn(message)
  }
  return Object.assign(Object.create(logger), { warn })
}

/** Whether the error from `parseData` finds fault with a field. Only its words tell. */
export function blames({ message }: Error, field: string): boolean {
  const issues = message.slice(message.indexOf('\n') + 1).split('\n')
  const isNamed = (issue: string): boolean =>
    issue.includes('Unrecognized key')
      ? issue.includes(`"${field}"`) || issue.includes(`'${field}'`)
      : /^\W*([^*.:]+)/.exec(issue)?.[1] === field
  return issues.some(isNamed)
}
