import { spawnSync } from 'node:child_process'

export const isInstalled = (program: string) => spawnSync(program, ['--version']).error === undefined

export function oracle(cwd: string, program: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8' })
  return { status, stdout, stderr }
}
