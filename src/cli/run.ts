import { createRequire } from 'node:module'
import path from 'node:path'
import { byPlace, countMessages, foldMessages, formatMessage, messageRecord } from '../core/messages/format.ts'
import { asFailure, failsRun, type Message, warnInto } from '../core/messages/message.ts'
import { relativeUrl } from '../core/tree/url.ts'
import type { Page } from '../project/document.ts'
import { settingsFrom } from '../project/options.ts'
import { Project } from '../project/project.ts'
import { type Call, parseCall, USAGE } from './arguments.ts'
import { optionsFor } from './config.ts'
import { convertPages } from './convert.ts'
import { destinationFor } from './destinations.ts'
import { findInputs } from './inputs.ts'
import { type Io, Progress } from './terminal.ts'

const EXIT = { done: 0, failed: 1, wrongCall: 2 }

/** Runs the command, and returns its exit status. */
export async function run(args: string[], io: Io): Promise<number> {
  let form: Call['messages'] = 'text'
  try {
    const call = parseCall(args)
    if (typeof call === 'object') form = call.messages
    if (call === 'help') io.stdout(USAGE)
    else if (call === 'version') io.stdout(`${createRequire(import.meta.url)('astro-recto/package.json').version}\n`)
    else return await convert(call, io)
    return EXIT.done
  } catch (thrown) {
    const message = asFailure(thrown, '')
    report([message], form, io)
    return message.ruleId === 'wrong-call' || message.ruleId === 'bad-option' ? EXIT.wrongCall : EXIT.failed
  }
}

async function convert(call: Call, io: Io): Promise<number> {
  const { cwd, cacheDir } = io
  const options = await optionsFor(call, cwd)
  const unread: Message[] = []
  const { sources, folders } = await findInputs(call, io, warnInto(unread, '', options.rules ?? {}))
  const settings = settingsFrom(options, { cwd, roots: [cwd, ...folders], cacheDir })
  const progress = new Progress(io)
  const project = new Project(settings, {
    link: (url: string, from: Page | undefined) => relativeUrl(url, from?.url ?? ''),
    copiesNothing: call.command === 'convert' && call.out === undefined,
    onRead: (source) => progress.show(`Reading ${path.relative(cwd, source.path)}`),
  })
  project.setSources('paths', sources)
  await project.update()

  const destination = destinationFor(call, { project, folders, io })
  const messages = [...unread, ...project.messages, ...(await convertPages(project, call.to, destination, progress))]
  progress.clear()
  report(messages, call.messages, io)
  return messages.some((message) => failsRun(message, settings.strict)) ? EXIT.failed : EXIT.done
}

function report(messages: Message[], form: Call['messages'], { cwd, stderr }: Io): void {
  if (form === 'json') {
    const records = messages.toSorted(byPlace).map((message) => JSON.stringify(messageRecord(message, cwd)))
    stderr(`[${[...new Set(records)].join(',\n')}]\n`)
    return
  }
  const folded = foldMessages(messages)
  const lines = folded.map((entry) => formatMessage(entry, cwd))
  if (folded.length > 1) lines.push(countMessages(folded))
  if (lines.length > 0) stderr(`${lines.join('\n')}\n`)
}
