import fs from 'node:fs'
import path from 'node:path'
import { contains } from '../core/input/files.ts'
import type { Warn } from '../core/messages/message.ts'
import { pathToUrl } from '../core/tree/url.ts'
import { FORMATS, type Format, formatOf } from '../project/formats.ts'
import { sniffFormat } from '../project/sniff.ts'
import { findFiles, idFor, patternFor, type Source } from '../project/sources.ts'
import { type Call, wrongCall } from './arguments.ts'
import { OUTPUT_FORMATS } from './output-formats.ts'
import type { Io } from './terminal.ts'

export interface Inputs {
  sources: Source[]
  /** The folders given, and those of the files given. */
  folders: string[]
}

/** Finds the sources that the paths of a call stand for. */
export async function findInputs(call: Call, io: Io, warn: Warn): Promise<Inputs> {
  const isSite = call.command === 'check' || call.out !== undefined
  const out = call.out === undefined ? undefined : path.resolve(io.cwd, call.out)
  const shared = {
    isOneDocument: !isSite,
    isOnlyForHtml: call.to === 'html',
    split: isSite && call.to === 'html',
    url: (id: string): string => pathToUrl(id + OUTPUT_FORMATS[call.to].extension),
  }
  const folders = call.paths.filter((given) => isFolder(given, io.cwd)).map((given) => path.resolve(io.cwd, given))
  if (!isSite && (call.paths.length > 1 || folders.length > 0)) {
    throw wrongCall('Only one file can go to standard output. Add `--out DIR`')
  }

  // Hugo publishes no draft. In another format it stays one, by its front matter.
  const urlUnlessDraft: Source['url'] = (id, metadata) =>
    call.to === 'html' && metadata.draft === true && 'hugo_base_dir' in metadata ? undefined : shared.url(id)
  const sources = new Map<string, Source>()
  for (const folder of folders) {
    const found = await findFiles(folder, patternFor(call.from && [call.from]), warn)
    // An output folder inside the input holds the results of an earlier run.
    const files = found.filter((file) => !out || contains(out, folder) || !contains(out, file))
    if (files.length === 0)
      throw wrongCall(
        `\`${path.relative(io.cwd, folder) || '.'}\` holds no ${call.from ?? 'DocBook or Org'} file. Name the files, or add \`--from\``,
      )
    for (const file of files) {
      sources.set(file, {
        ...shared,
        path: file,
        id: idFor(file, folder),
        format: formatFor(file, call),
        isNamed: false,
        url: urlUnlessDraft,
      })
    }
  }
  const named = call.paths.filter((given) => !isFolder(given, io.cwd))
  for (const given of named) {
    const file = path.resolve(io.cwd, given === '-' ? 'stdin' : given)
    const content = given === '-' ? await io.stdin() : undefined
    const id =
      sources.get(file)?.id ?? idFor(file, folders.find((folder) => contains(folder, file)) ?? path.dirname(file))
    const format = content ? formatOfStdin(content, call) : formatFor(file, call)
    sources.set(file, { ...shared, path: file, id, format, isNamed: true, content })
  }
  return {
    sources: [...sources.values()],
    folders: [...folders, ...named.map((given) => path.dirname(path.resolve(io.cwd, given)))],
  }
}

function isFolder(given: string, cwd: string): boolean {
  if (given === '-') return false
  const stats = fs.statSync(path.resolve(cwd, given), { throwIfNoEntry: false })
  if (!stats) throw wrongCall(`There is no file or folder \`${given}\``)
  return stats.isDirectory()
}

function formatFor(file: string, { from }: Call): Format {
  const format = from ?? formatOf(file)
  if (format) return format
  throw wrongCall(`The format of \`${path.basename(file)}\` does not show in its name. ${ADD_FROM}`)
}

function formatOfStdin(content: Uint8Array, { from }: Call): Format {
  const format = from ?? sniffFormat(content)
  if (format) return format
  throw wrongCall(`The format of standard input is not known. ${ADD_FROM}`)
}

const ADD_FROM = `Add \`--from\` with one of ${Object.keys(FORMATS).join(', ')}`
