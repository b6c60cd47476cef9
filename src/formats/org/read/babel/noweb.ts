import { pastLimit } from '../../../../core/limits.ts'
import type { OrgElement, SrcBlock } from '../../parse/element-types.ts'
import { nameOf } from '../../parse/walk.ts'
import type { OrgContext } from '../context.ts'
import type { HeaderArguments } from './header-arguments.ts'

export interface Block {
  node: SrcBlock
  header: HeaderArguments
}

const REFERENCE = /<<(?![\s<])([^<>\n]+)(?<!\s)>>/g
const EXPANDS_WHEN_SHOWN = new Set(['yes', 'strip-tangle'])
const EXPANDS_WHEN_USED = new Set([...EXPANDS_WHEN_SHOWN, 'no-export', 'strip-export', 'eval'])

/** Puts the code of named blocks in place of `<<name>>`. */
export class Noweb {
  readonly #context: OrgContext
  readonly #results: ReadonlyMap<string, OrgElement>
  readonly #named = new Map<string, Block>()
  readonly #collected = new Map<string, Block[]>()
  readonly #bodies = new Map<string, string>()
  readonly #open = new Set<string>()

  constructor(blocks: Block[], results: ReadonlyMap<string, OrgElement>, context: OrgContext) {
    this.#context = context
    this.#results = results
    for (const block of blocks) {
      const [name, collection] = [nameOf(block.node), block.header.get('noweb-ref')]
      if (name && !this.#named.has(name)) this.#named.set(name, block)
      if (collection && !this.#collected.get(collection)?.push(block)) this.#collected.set(collection, [block])
    }
  }

  /** The code of a block as it is to be shown. A reference to nothing stays as it is written. */
  expand(block: Block): string {
    const mode = block.header.get('noweb') ?? ''
    if (mode === 'strip-export') return strip(block.node.value)
    return EXPANDS_WHEN_SHOWN.has(mode) ? this.#replace(block) : block.node.value
  }

  #replace({ node, header }: Block): string {
    const repeatsPrefix = header.get('noweb-prefix') !== 'no'
    const replaceInLine = (line: string): string => {
      let prefixStart = 0
      return line.replace(REFERENCE, (written: string, name: string, index: number) => {
        const prefix = repeatsPrefix ? line.slice(prefixStart, index) : ''
        prefixStart = index + written.length
        const lines = (this.#body(name, node) ?? written).split('\n')
        this.#spend(
          lines.reduce((size, { length }) => size + prefix.length + length + 1, 0),
          name,
          node,
        )
        return lines.join(`\n${prefix}`)
      })
    }
    return node.value.split('\n').map(replaceInLine).join('\n')
  }

  #body(name: string, from: SrcBlock): string | undefined {
    const known = this.#bodies.get(name)
    if (known !== undefined || this.#open.has(name)) return known
    const called = /^([^(]+)\(.*\)$/s.exec(name)?.[1]
    const results = called === undefined ? undefined : this.#results.get(called)
    if (results) return 'value' in results ? results.value : undefined
    const named = this.#named.get(name)
    const blocks = named ? [named] : this.#collected.get(name)
    if (!blocks) return undefined

    const { limits } = this.#context.settings
    if (this.#open.size >= limits.nesting) throw pastLimit(expanding(name), 'nesting', limits, from.position)
    this.#open.add(name)
    const parts = blocks.flatMap((block) => [
      EXPANDS_WHEN_USED.has(block.header.get('noweb') ?? '') ? this.#replace(block) : block.node.value,
      block.header.get('noweb-sep')?.replaceAll('\\n', '\n') ?? '\n',
    ])
    this.#open.delete(name)
    for (const [index, { length }] of parts.entries()) if (index % 2 === 1) this.#spend(length, name, from)
    this.#bodies.set(name, parts.slice(0, -1).join(''))
    return this.#bodies.get(name)
  }

  #spend(size: number, name: string, from: SrcBlock): void {
    this.#context.spend('nowebExpansion', size, expanding(name), from.position)
  }
}

function expanding(name: string): string {
  return `Expanding the noweb reference \`${name}\``
}

/** A line that held only references goes with them. */
function strip(code: string): string {
  const lines = code.split('\n').flatMap((line) => {
    const stripped = line.replace(REFERENCE, '')
    return stripped !== line && stripped.trim() === '' ? [] : [stripped]
  })
  return lines.join('\n')
}
