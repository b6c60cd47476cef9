import { own } from '../../../../core/own.ts'
import { element, text } from '../../../../core/tree/build.ts'
import type { LatexFragment } from '../../parse/object-types.ts'
import { plainText } from '../../parse/positions.ts'
import { words } from '../../parse/walk.ts'
import { throughHook } from './hooks.ts'
import { orgRef } from './org-ref.ts'
import type { Result, State } from './state.ts'

/** Commands that lay out a printed page, and say nothing. */
const LAYOUT = new Set(
  words(`appendix backmatter bigskip centering cleardoublepage clearpage FloatBarrier frontmatter hfill hspace index
  listoffigures listoftables mainmatter maketitle medskip newpage noindent pagebreak par smallskip tableofcontents vfill vspace`),
)

const TEXT_TAGS = new Map(
  Object.entries({
    emph: 'em',
    textbf: 'strong',
    textit: 'i',
    textsubscript: 'sub',
    textsuperscript: 'sup',
    texttt: 'code',
    underline: 'u',
  }),
)

const TEXT_COMMANDS = new Map(Object.entries({ LaTeX: 'LaTeX', TeX: 'TeX', ldots: '…' }))

/** A TeX command in the prose. One that means nothing here shows as it is written. */
export function command(node: LatexFragment, state: State): Result {
  const { value, position } = node
  const name = /^\\([a-zA-Z]+)/.exec(value)?.[1] ?? ''
  const args = argumentsOf(value)
  const hook = own(state.context.settings.texCommands, name)
  if (hook !== undefined) {
    const call = { option: `texCommands.${name}`, args, position }
    return throughHook(typeof hook === 'string' ? hook : () => hook(...args), call, state)
  }
  if (LAYOUT.has(name)) return undefined
  const [argument] = args
  if (!argument) return text(TEXT_COMMANDS.get(name) ?? value)
  const tagName = TEXT_TAGS.get(name)
  if (args.length > 1) return asWritten(node, name, state)
  if (tagName) return element(tagName, {}, state.inline(plainText(argument, position), 'link'))
  return orgRef(name.toLowerCase(), argument, [], state) ?? asWritten(node, name, state)
}

/** What stands in each outermost pair of braces. */
function argumentsOf(source: string): string[] {
  const args: string[] = []
  let [depth, start] = [0, 0]
  for (const { 0: brace, index } of source.matchAll(/[{}]/g)) {
    if (brace === '{' && depth++ === 0) start = index + 1
    if (brace === '}' && --depth === 0) args.push(source.slice(start, index))
  }
  return args
}

function asWritten({ value, position }: LatexFragment, name: string, { context }: State): Result {
  if (context.isNew(`\\${name}`)) {
    const fix = `Say what it stands for in the \`texCommands\` option, or keep it for print with \`@@latex:…@@\``
    context.warn('tex-command', `The TeX command \`\\${name}\` shows as it is written. ${fix}`, position, 'advice')
  }
  return text(value)
}
