import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

export const RECTO = path.resolve(import.meta.dirname, '../../dist/bin/recto.js')
const GNU_TIME = '/usr/bin/time'

export interface Measurement {
  seconds: number
  /** Peak resident memory. It takes GNU time to measure. */
  megabytes: number | undefined
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'recto-bench-'))
process.once('exit', () => fs.rmSync(scratch, { recursive: true, force: true }))

export function scratchFolder(): string {
  return fs.mkdtempSync(path.join(scratch, 'run-'))
}

const report = path.join(scratchFolder(), 'memory')

/** Times one whole process, and throws if it fails. */
export function measure(command: string[], cwd: string): Measurement {
  const hasTime = process.platform === 'linux' && fs.existsSync(GNU_TIME)
  const [program, ...args] = hasTime ? [GNU_TIME, '-f', '%M', '-o', report, ...command] : command
  const start = performance.now()
  const { status, stderr } = spawnSync(program, args, { cwd, stdio: ['ignore', 'ignore', 'pipe'], maxBuffer: 2 ** 28 })
  const seconds = (performance.now() - start) / 1000
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${String(stderr).slice(-500)}`)
  return { seconds, megabytes: hasTime ? Number(fs.readFileSync(report, 'utf8')) / 1024 : undefined }
}

export function median(runs: Measurement[]): Measurement {
  return runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1]
}

export function printTable(header: string[], rows: string[][]): void {
  for (const row of [header, header.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`)
}
