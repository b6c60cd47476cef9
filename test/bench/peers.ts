// npm run bench -- [--runs N] [--config FILE] [--node PROGRAM] [--without PEER]... DOCUMENT...
// Times whole processes: Recto beside the converters that are installed.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { type Measurement, measure, median, printTable, RECTO, scratchFolder } from './measure.ts'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '5' },
    config: { type: 'string' },
    node: { type: 'string', default: process.execPath },
    without: { type: 'string', multiple: true, default: [] },
  },
})
/** A command that takes longer than this is run once. */
const SLOW_SECONDS = 10
const CHUNKER = '/usr/share/xml/docbook/stylesheet/docbook-xsl/html/chunk.xsl'

interface Contender {
  name: string
  /** Gets an empty folder for each run. */
  command: (out: string) => string[]
}

function rectoRuns(file: string): Contender[] {
  const config = values.config ? ['--config', path.resolve(values.config)] : []
  const convert = (cache: string, out: string) => [
    'env',
    `XDG_CACHE_HOME=${cache}`,
    values.node,
    RECTO,
    'convert',
    file,
    '--out',
    out,
    '--root',
    '/',
    ...config,
  ]
  const warmCache = scratchFolder()
  measure(convert(warmCache, scratchFolder()), path.dirname(file))
  return [
    { name: 'Recto, cold cache', command: (out) => convert(out, out) },
    { name: 'Recto, warm cache', command: (out) => convert(warmCache, out) },
    { name: 'Recto, no highlighting', command: (out) => [...convert(out, out), '--no-highlight'] },
  ]
}

function peerRuns(file: string): Contender[] {
  const pandoc = (from: string, input: string): Contender[] => {
    const command = (out: string) => ['pandoc', '-f', from, '-o', path.join(out, 'out.html'), input]
    return [
      { name: 'pandoc', command },
      { name: 'pandoc, no highlighting', command: (out) => [...command(out), '--no-highlight'] },
    ]
  }
  if (file.endsWith('.org')) {
    const goOrg: Contender = { name: 'go-org', command: () => ['go-org', 'render', file, 'html'] }
    return [...(isInstalled('go-org') ? [goOrg] : []), ...(isInstalled('pandoc') ? pandoc('org', file) : [])]
  }
  if (!isInstalled('xmllint')) return []
  const xmllint = ['xmllint', '--nonet', '--huge', '--noent', '--xinclude', '--loaddtd']
  const peers: Contender[] = [{ name: 'xmllint, parsing only', command: () => [...xmllint, '--noout', file] }]
  if (isInstalled('pandoc')) {
    // pandoc reads neither external entities nor XInclude, so it gets them resolved, off the clock.
    const resolved = path.join(scratchFolder(), 'resolved.xml')
    measure([...xmllint, '--dropdtd', '--output', resolved, file], path.dirname(file))
    peers.push(...pandoc('docbook', resolved))
  }
  if (isInstalled('xsltproc') && fs.existsSync(CHUNKER)) {
    peers.push({
      name: 'xsltproc with docbook-xsl, chunked',
      command: (out) => ['xsltproc', '--nonet', '--xinclude', '--stringparam', 'base.dir', `${out}/`, CHUNKER, file],
    })
  }
  return peers
}

function isInstalled(program: string): boolean {
  return !values.without.includes(program) && !spawnSync(program, ['--version']).error
}

/** The contenders take turns, so that a busy spell of the machine falls on all of them. */
function race(file: string): string[][] {
  const results = new Map<Contender, Measurement[]>(
    [...rectoRuns(file), ...peerRuns(file)].map((contender) => [contender, []]),
  )
  for (let round = 0; round < Number(values.runs); round++) {
    for (const [{ command }, runs] of results) {
      if (!runs.some(({ seconds }) => seconds > SLOW_SECONDS))
        runs.push(measure(command(scratchFolder()), path.dirname(file)))
    }
  }
  const medians = [...results].map(([{ name }, runs]) => ({ name, ...median(runs) }))
  return medians.map(({ name, seconds, megabytes }) => [
    path.basename(file),
    name,
    seconds.toFixed(2),
    megabytes?.toFixed(0) ?? '',
    (seconds / medians[0].seconds).toFixed(2),
  ])
}

if (positionals.length === 0)
  throw new Error('Name the main file of each document: npm run bench -- manual.xml notes.org')
console.log(
  `Node ${String(spawnSync(values.node, ['--version']).stdout).trim()}, ${os.availableParallelism()} cores, ${os.cpus()[0].model}\n`,
)
printTable(
  ['Document', 'Converter', 'Seconds', 'Peak MB', "Times the first row's"],
  positionals.flatMap((file) => race(path.resolve(file))),
)
