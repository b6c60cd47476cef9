import { parseArgs } from 'node:util'
import { failure, type Message } from '../core/messages/message.ts'
import { FORMATS, type Format, isFormat } from '../project/formats.ts'
import { isOutputFormat, OUTPUT_FORMATS, type OutputFormat } from './output-formats.ts'

export const USAGE = `Usage:
  recto convert FILE                 one document to standard output (- reads standard input)
  recto convert PATH... --out DIR    files and folders as one site
  recto check PATH...                the same work, with nothing written

Options:
  --to FORMAT       ${Object.keys(OUTPUT_FORMATS).join(', ')} (default: html)
  --from FORMAT     ${Object.keys(FORMATS).join(', ')} (default: by the file's extension)
  --standalone      a whole HTML page, not a fragment
  --config FILE     options, in .json, .js or .mjs
  --root DIR        read nothing outside this folder
  --strict          fail on warnings
  --messages json   messages as JSON, for CI and editors
  --no-highlight    leave code plain
  --help, --version
`

export interface Call {
  command: 'convert' | 'check'
  paths: string[]
  out: string | undefined
  to: OutputFormat
  from: Format | undefined
  standalone: boolean
  config: string | undefined
  root: string | undefined
  strict: boolean
  messages: 'text' | 'json'
  highlight: boolean
}

const FLAGS = {
  out: { type: 'string', short: 'o' },
  to: { type: 'string', default: 'html' },
  from: { type: 'string' },
  standalone: { type: 'boolean', default: false },
  config: { type: 'string' },
  root: { type: 'string' },
  strict: { type: 'boolean', default: false },
  messages: { type: 'string', default: 'text' },
  'no-highlight': { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const

export function wrongCall(reason: string): Message {
  return failure('wrong-call', reason)
}

export function parseCall(args: string[]): Call | 'help' | 'version' {
  const { values, positionals } = parseFlags(args)
  if (values.help) return 'help'
  if (values.version) return 'version'
  const [command, ...paths] = positionals
  const { to, from, out, standalone, config, root, strict, messages } = values
  if (command !== 'convert' && command !== 'check') {
    const fault = command === undefined ? 'No command is given' : `There is no command \`${command}\``
    throw wrongCall(`${fault}. Use \`convert\` or \`check\`, or see \`recto --help\``)
  }
  if (paths.length === 0) throw wrongCall(`Name a file or a folder to ${command}`)
  if (!isOutputFormat(to)) throw unknownFormat('--to', to, Object.keys(OUTPUT_FORMATS))
  if (from !== undefined && !isFormat(from)) throw unknownFormat('--from', from, Object.keys(FORMATS))
  if (messages !== 'text' && messages !== 'json') throw unknownFormat('--messages', messages, ['text', 'json'])
  if (command === 'check' && out !== undefined) throw wrongCall('`check` writes nothing. Leave out `--out`')
  return {
    command,
    paths,
    out,
    to,
    from,
    standalone,
    config,
    root,
    strict,
    messages,
    highlight: !values['no-highlight'],
  }
}

function parseFlags(args: string[]): ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true })
  } catch (error) {
    const [cause] = (error as Error).message.split(/\.\s/)
    throw wrongCall(`${cause}. See \`recto --help\``)
  }
}

function unknownFormat(flag: string, name: string, formats: string[]): Message {
  return wrongCall(`\`${flag}\` knows no format \`${name}\`. Use one of ${formats.join(', ')}`)
}
