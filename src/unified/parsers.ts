import type { Root } from 'hast'
import type { Parser, Plugin } from 'unified'
import { Files } from '../core/input/files.ts'
import { asFailure, failure, isError } from '../core/messages/message.ts'
import { own } from '../core/own.ts'
import { readDocbook } from '../formats/docbook/read/index.ts'
import { readHtml } from '../formats/html/read.ts'
import { readJson } from '../formats/json/read.ts'
import { readMarkdown } from '../formats/markdown/read/index.ts'
import { readOrg } from '../formats/org/read/index.ts'
import { asOneDocument } from '../formats/reader.ts'
import type { AnyReader } from '../project/formats.ts'
import { type Format, formatOf } from '../project/formats.ts'
import { sniffFormat } from '../project/sniff.ts'
import { ensureTitle } from '../project/title.ts'
import { contextFor, type PluginOptions, type Setup, settingsForReading, setUp } from './setup.ts'

/** unified parses synchronously, so these cannot be loaded on demand. */
const READERS: Record<Format, AnyReader> = {
  docbook: readDocbook,
  org: readOrg,
  html: readHtml,
  markdown: readMarkdown,
  json: readJson,
}

export function parserFor(setup: Setup, format = setup.options.from): Parser<Root> {
  return (_text, file) => {
    const context = contextFor(file, setup)
    const read = own(READERS, format ?? formatOf(context.path) ?? sniffFormat(file.value) ?? '')
    const settings = settingsForReading(context, setup)
    try {
      if (!read)
        throw failure(
          'bad-option',
          `The format is not known. Set \`from\` to one of ${Object.keys(READERS).join(', ')}`,
        )
      // The reader takes the bytes, not unified's text, since they need not be UTF-8.
      const reading = asOneDocument(read(file.value, { ...context, settings, files: new Files(settings) }))
      if (file.path) ensureTitle(reading, context.path)
      file.data.metadata = reading.metadata
      // An error that the reader went on from ends the work all the same.
      const error = file.messages.find((message) => message.source === 'recto' && isError(message))
      if (error) throw error
      return reading.tree
    } catch (thrown) {
      const message = asFailure(thrown, context.path)
      if (!file.messages.includes(message)) file.messages.push(message)
      throw message
    }
  }
}

type ParserPlugin = Plugin<[PluginOptions?], string, Root>

function parserPlugin(format: Format): ParserPlugin {
  return function (options) {
    this.parser = parserFor(setUp(options), format)
  }
}

export const docbookParse: ParserPlugin = parserPlugin('docbook')
export const orgParse: ParserPlugin = parserPlugin('org')
export const htmlParse: ParserPlugin = parserPlugin('html')
export const markdownParse: ParserPlugin = parserPlugin('markdown')
export const jsonParse: ParserPlugin = parserPlugin('json')
