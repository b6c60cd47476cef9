import type { Element, ElementContent } from 'hast'
import { codeBlock, text } from '../../../../core/tree/build.ts'
import { mark } from '../../../../core/tree/marks.ts'
import type { ExampleBlock, SrcBlock } from '../../parse/element-types.ts'
import { dedent } from '../../parse/indentation.ts'
import { words } from '../../parse/walk.ts'
import { headerOf } from '../babel/code-blocks.ts'
import { exported } from '../hugo/exports.ts'
import { styled } from './shapes.ts'
import type { Handlers, State } from './state.ts'

const LONGEST_PATH = 1024

export const codeHandlers = {
  'src-block': (node, state) => {
    const block = listing(node, node.language, state)
    const file = headerOf(node, state.scope).get('tangle') ?? 'no'
    return /^(?:yes|no|nil|t|'?\(.*|)$/s.test(file) || file.length > LONGEST_PATH
      ? block
      : mark(block, { fileName: file })
  },
  'example-block': (node, state) => listing(node, undefined, state),
  'fixed-width': ({ value }) => codeBlock([text(dedent(value.split('\n')).join('\n'))]),
  'export-block': ({ backend, value, position }, state) => exported(backend, `${value}\n`, position, state),
} satisfies Handlers

/** How a block marks the lines that links can name. */
interface Labels {
  /** What stands before and after a label: `(ref:` and `)`. */
  open: string
  close: string
  areShown: boolean
}

function listing({ value, switches }: SrcBlock | ExampleBlock, language: string | undefined, state: State): Element {
  const firstLine = firstLineOf(switches, state)
  if (firstLine !== undefined) state.lastLine = firstLine + value.split('\n').length - 1
  const labels = labelsOf(switches)
  if (!value.includes(labels.open)) return codeBlock([text(value)], { language, firstLine })
  const lines = value.split('\n').flatMap((line, index) => {
    const content = labelledLine(line, labels, firstLine === undefined ? undefined : firstLine + index, state)
    return index > 0 ? [text('\n'), content] : [content]
  })
  return codeBlock(lines, { language, firstLine })
}

/** `-n` starts the numbers anew, and `+n` goes on from the last numbered block. */
function firstLineOf(switches: string, { lastLine }: State): number | undefined {
  const [, sign, number = '1'] = /(?:^|\s)([-+])n(?: *(\d{1,9}))?(?!\S)/.exec(switches) ?? []
  return sign === undefined ? undefined : Number(number) + (sign === '+' ? lastLine : 0)
}

function labelsOf(switches: string): Labels {
  const [, open = '(ref:', close = ')'] = /-l +"([^"%]+)%s([^"]*)"/.exec(switches) ?? []
  const flags = words(switches)
  return { open, close, areShown: !flags.includes('-r') || flags.includes('-k') }
}

function labelledLine(line: string, labels: Labels, number: number | undefined, state: State): ElementContent {
  const { open, close, areShown } = labels
  const content = line.trimEnd()
  const start = content.lastIndexOf(open, content.length - close.length - open.length)
  const label =
    start >= 0 && content.endsWith(close) ? content.slice(start + open.length, content.length - close.length) : ''
  if (!/^[\w-][\w -]*$/.test(label)) return text(line)

  const code = content.slice(0, start)
  const node = styled('span', 'coderef', areShown ? `${code}(${label})` : code.trimEnd())
  if (state.codeLabels.has(label)) return node
  state.codeLabels.set(label, String(number ?? label))
  return mark(state.names.giveLocal(node, `(${label})`), { idHint: `coderef-${label}` })
}
