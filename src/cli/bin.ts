#!/usr/bin/env node
import os from 'node:os'
import path from 'node:path'
import v8 from 'node:v8'
import { run } from './run.ts'

// Node 20 optimises functions so eagerly that, in a run of a second or so, the compiling costs more than it saves.
if (process.versions.node.startsWith('20.')) v8.setFlagsFromString('--interrupt-budget=1000000')

// A reader such as `head` may close the pipe before all is written.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

const status = await run(process.argv.slice(2), {
  cwd: process.cwd(),
  stdin: async () => Buffer.concat(await process.stdin.toArray()),
  stdout: (text) => process.stdout.write(text),
  stderr: (text) => process.stderr.write(text),
  isTerminal: process.stderr.isTTY,
  cacheDir: path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'recto'),
})

// Left to end by itself, Node first finishes collecting a large heap. So it is ended once all output has gone out.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((sent) => stream.write('', sent))))
process.exit(status)
