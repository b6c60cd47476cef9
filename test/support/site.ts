import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fromHtml } from 'hast-util-from-html'
import { selectAll } from 'hast-util-select'
import { onTestFinished } from 'vitest'
import { run } from '../../src/cli/run.ts'
import { textOf } from '../../src/core/tree/walk.ts'

/** The built command, for tests that need a process of their own. */
export const BIN = path.resolve(import.meta.dirname, '../../dist/bin/recto.js')

export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==',
  'base64',
)

/** HTML to ask questions of. */
export function page(html: string) {
  const tree = fromHtml(html)
  const all = (selector: string) => selectAll(selector, tree)
  return {
    html,
    count: (selector: string) => all(selector).length,
    /** The text of each match, with all white space folded. */
    texts: (selector: string) => all(selector).map((node) => textOf(node).replace(/\s+/g, ' ').trim()),
    /** A property of each match, by its hast name. */
    values: (selector: string, property: string) => all(selector).map((node) => node.properties[property]),
  }
}

/** Writes a file, and beside it each `name.png` that it mentions, unless the name begins with "missing". */
export function writeSample(file: string, content: string | Uint8Array) {
  fs.mkdirSync(path.dirname(file), { recursive: true })
  for (const [name] of typeof content === 'string' ? content.matchAll(/[\w-]{1,40}\.png/g) : []) {
    const image = path.join(path.dirname(file), name)
    if (!name.startsWith('missing') && !fs.existsSync(image)) fs.writeFileSync(image, PNG)
  }
  fs.writeFileSync(file, content)
}

/** A folder of files that lasts for one test, and the CLI to run in it. */
export function site(files: Record<string, string | Uint8Array> = {}) {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'recto-test-')))
  onTestFinished(() => fs.rmSync(dir, { recursive: true, force: true }))

  const write = (name: string, content: string | Uint8Array) => writeSample(path.join(dir, name), content)

  async function recto(args: string | string[], stdin = '') {
    const output = { stdout: '', stderr: '' }
    const status = await run(typeof args === 'string' ? args.split(' ') : args, {
      cwd: dir,
      stdin: async () => Buffer.from(stdin),
      stdout: (text) => (output.stdout += text),
      stderr: (text) => (output.stderr += text),
    })
    return { status, ...output, ...page(output.stdout) }
  }

  for (const [name, content] of Object.entries(files)) write(name, content)
  const read = (name: string) => fs.readFileSync(path.join(dir, name), 'utf8')
  return {
    dir,
    write,
    read,
    recto,
    exists: (name: string) => fs.existsSync(path.join(dir, name)),
    page: (name: string) => page(read(name)),
  }
}

/** Runs `recto convert` on one file. `options` must be JSON. */
export function convert(name: string, source: string | Uint8Array, options?: object) {
  const { recto } = site({ [name]: source, ...(options && { 'options.json': JSON.stringify(options) }) })
  return recto(['convert', name, ...(options ? ['--config', 'options.json'] : [])])
}

/** Writes a source in another format, and converts both to HTML. */
export async function roundTrip(name: string, source: string, format: string, options = {}) {
  const { recto, write } = site({ [name]: source, 'c.json': JSON.stringify(options) })
  const { stdout: written, stderr } = await recto(`convert ${name} --to ${format} --config c.json`)
  write('written', written)
  const [before, after] = [
    await recto(`convert ${name} --config c.json`),
    await recto(`convert written --from ${format} --config c.json`),
  ]
  return { written, stderr, before, after }
}
