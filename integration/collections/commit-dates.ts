import { spawnSync } from 'node:child_process'
import path from 'node:path'

/** When each file below a folder was last committed, by absolute path. Outside a repository there are none. */
export function commitDates(folder: string): Map<string, Date> {
  const args = ['-c', 'core.quotepath=off', 'log', '--format=%x00%ct', '--name-only', '--relative', '--', '.']
  const log = spawnSync('git', args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 }).stdout ?? ''
  const dates = new Map<string, Date>()
  // Oldest first, so that the newest date stays.
  for (const commit of log.split('\0').reverse()) {
    const [seconds, ...files] = commit.split('\n').filter(Boolean)
    for (const file of files) dates.set(path.resolve(folder, file), new Date(Number(seconds) * 1000))
  }
  return dates
}
