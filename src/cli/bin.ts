#!/usr/bin/env node
import os from 'node:os'
import path from 'node:path'
import v8 from 'node:v8'
import { systemFault } from '../core/messages/system.ts'
import { run } from './run.ts'

if (process.versions.node.startsWith('20.')) {
  // In a run of seconds, it spends more on inlining functions than that saves.
  v8.setFlagsFromString('--no-turbo-inlining')
  // It would copy the young tree many times over while the room for it grows.
  v8.setFlagsFromString('--semi-space-growth-factor=16')
}
// Seeing that a tree's nodes live long, V8 would put all that the same code allocates where it is seldom collected.
v8.setFlagsFromString('--no-allocation-site-pretenuring')

let writeFault: unknown
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe before all is written.
  if (error.code !== 'EPIPE') writeFault ??= error
})

const status = await run(process.argv.slice(2), {
  cwd: process.cwd(),
  stdin: async () => Buffer.concat(await process.stdin.toArray()),
  stdout: (text) => process.stdout.write(text),
  stderr: (text) => process.stderr.write(text),
  isTerminal: process.stderr.isTTY,
  cacheDir: path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'recto'),
  writingThread: new URL('writing-thread.js', import.meta.url),
})

// Left to end by itself, Node first finishes collecting a large heap. So it is ended once all output has gone out.
const flushed = (stream: NodeJS.WriteStream): Promise<unknown> =>
  new Promise((sent) => stream.write('', () => setImmediate(sent)))
await flushed(process.stdout)
if (writeFault)
  process.stderr.write(`recto: error: The output cannot be written: ${systemFault(writeFault)} [cannot-write]\n`)
await flushed(process.stderr)
process.exit(writeFault ? 1 : status)
