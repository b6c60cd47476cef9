import path from 'node:path'
import type { VFile } from 'vfile'
import type { Context } from '../core/context.ts'
import { asFailure, failsRun, warnInto } from '../core/messages/message.ts'
import type { Metadata } from '../formats/reader.ts'
import { checkOptions } from '../project/check-options.ts'
import type { Format } from '../project/formats.ts'
import { type Options, type Settings, settingsFrom } from '../project/options.ts'
import { OtherDocuments } from './other-documents.ts'

export interface PluginOptions extends Options {
  /** The format, where the file's name does not show it. */
  from?: Format
  /** The paths of the documents that references may lead to. Each is read once, when first needed. */
  files?: string[]
  /** The URL of a page, from its path below the working folder without extension. By default, a relative link to `<id>.html`. */
  url?: (id: string) => string
}

declare module 'vfile' {
  interface DataMap {
    /** What the document says of itself: its title, author, date and so on. */
    metadata: Metadata
  }
}

/** What one use of a plugin keeps from file to file. */
export interface Setup {
  options: PluginOptions
  settings: Settings
  others: OtherDocuments
}

export interface FileContext extends Context<Settings> {
  /** Absolute. */
  path: string
}

export function setUp(options: PluginOptions = {}): Setup {
  const { from: _from, files = [], url, ...shared } = options
  const cwd = process.cwd()
  const paths = files.map((file) => path.resolve(cwd, file))
  const roots = [...new Set([cwd, ...paths.map((file) => path.dirname(file))])]
  const settings = settingsFrom(checkOptions(shared), { cwd, roots })
  return { options, settings, others: new OtherDocuments(paths, settings, { url, split: Boolean(options.split) }) }
}

export function contextFor(file: VFile, { settings }: Setup): FileContext {
  const absolute = path.resolve(file.cwd, file.path ?? 'document')
  return { settings, path: absolute, warn: warnInto(file.messages, absolute, settings.rules) }
}

/** As for the command, the file's own folder may be read unless `root` says otherwise. */
export function settingsForReading({ path: file }: FileContext, { options, settings }: Setup): Settings {
  return options.root === undefined ? { ...settings, roots: [...settings.roots, path.dirname(file)] } : settings
}

/** Throws the first error, or under `strict` the first warning. */
export function enforceStrict(file: VFile, { settings }: Setup): void {
  const message = file.messages.find((found) => found.source === 'recto' && failsRun(found, settings.strict))
  if (message) throw asFailure(message, '')
}
