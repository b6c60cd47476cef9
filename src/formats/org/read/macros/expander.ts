import type { Position } from 'unist'
import { pastLimit } from '../../../../core/limits.ts'
import type { Macro, PlainText } from '../../parse/object-types.ts'
import type { ObjectSyntax } from '../../parse/objects/object-syntax.ts'
import { type Holder, parseObjects } from '../../parse/objects/parse-objects.ts'
import { countBelow, type Locate, locateIn, plainText } from '../../parse/positions.ts'
import { walkOrg } from '../../parse/walk.ts'
import type { OrgContext } from '../context.ts'
import { callHook, fillTemplate } from '../settings/hooks.ts'
import type { Properties } from '../settings/properties.ts'
import type { MacroDocument } from './built-in-macros.ts'
import { type MacroDefinition, macroTable } from './macro-table.ts'

export interface Expanded {
  text: PlainText
  /** Places the expanded text in the source. All that a macro produced is at its call. */
  locate?: Locate
}

/** Where a macro is called. */
interface Call {
  holder: Holder
  scope: Properties
  position: Position | undefined
  depth: number
}

/** Replaces the macros of one document. As in Emacs it works on text, so that a macro can supply part of a link. */
export class MacroExpander {
  readonly #context: OrgContext
  readonly #syntax: ObjectSyntax
  readonly #table: Map<string, MacroDefinition>
  /** Calls that involve only templates give the same each time. This also makes a runaway reach its limit at once. */
  readonly #known = new Map<string, string>()
  #functionCalls = 0

  constructor(document: MacroDocument, syntax: ObjectSyntax, context: OrgContext) {
    this.#context = context
    this.#syntax = syntax
    this.#table = macroTable(document, context.settings.macros)
  }

  expand(raw: PlainText, holder: Holder, scope: Properties): Expanded {
    const locate = locateIn(raw)
    const callAt = (start: number, end: number): Call => ({ holder, scope, position: locate(start, end), depth: 0 })
    const { value, starts, origins } = this.#replace(raw.value, holder, callAt)
    const origin = (index: number): number => {
      const piece = countBelow(starts, index + 1) - 1
      const isExpansion = piece % 2 === 1
      return (origins[piece] ?? 0) + (isExpansion ? 0 : index - (starts[piece] ?? 0))
    }
    return { text: plainText(value, raw.position), locate: (start, end) => locate(origin(start), origin(end)) }
  }

  /** The result is made of pieces, text and expansions in turn. `starts` are their indices in it, `origins` in `source`. */
  #replace(
    source: string,
    holder: Holder,
    callAt: (start: number, end: number) => Call,
  ): { value: string; starts: number[]; origins: number[] } {
    const [starts, origins] = [[0], [0]]
    let value = ''
    const objects = source.includes('{{{') ? parseObjects(plainText(source), holder, this.#syntax) : []
    walkOrg({ type: 'paragraph', children: objects }, (node) => {
      // Whether `results` shows depends on the code before it, which the handlers know.
      if (node.type !== 'macro' || node.name === 'results') return
      const start = node.position?.start.offset ?? 0
      const end = start + node.value.length
      value += source.slice(origins.at(-1), start)
      starts.push(value.length)
      value += this.#expansion(node, callAt(start, end))
      starts.push(value.length)
      origins.push(start, end)
    })
    return { value: value + source.slice(origins.at(-1)), starts, origins }
  }

  #expansion(macro: Macro, call: Call): string {
    const known = this.#known.get(macro.value)
    // A call costs its depth too, so that a runaway of calls that yield little is stopped as soon.
    this.#spend(known?.length ?? call.depth, macro, call)
    if (known !== undefined) return known

    const definition = this.#table.get(macro.name)
    if (!definition || definition.kind === 'lisp') this.#warnOnce(macro.name, definition, call.position)
    if (!definition) return macro.value
    const functionCalls = this.#functionCalls
    const body = this.#body(definition, macro, call)
    for (const part of body) this.#spend(part.length, macro, call)
    const { value } = this.#replace(body.join(''), call.holder, () => ({ ...call, depth: call.depth + 1 }))
    if (functionCalls === this.#functionCalls) this.#known.set(macro.value, value)
    return value
  }

  /** In parts, so that the limit is checked before they are joined. */
  #body(definition: MacroDefinition, macro: Macro, call: Call): string[] {
    const { name, arguments: args } = macro
    if (definition.kind === 'lisp') return [args.join(',')]
    if (definition.kind === 'template') return fillTemplate(definition.template, args)
    this.#functionCalls += 1
    if (definition.kind === 'built-in') return [definition.call(args, call.scope)]
    return [String(callHook(`macros.${name}`, call.position, () => definition.call(...args)) ?? '')]
  }

  #spend(size: number, { name }: Macro, { depth, position }: Call): void {
    const { limits } = this.#context.settings
    const what = `Expanding the macro \`${name}\``
    if (depth >= limits.nesting) throw pastLimit(what, 'nesting', limits, position)
    this.#context.spend('macroExpansion', size, what, position)
  }

  #warnOnce(name: string, definition: MacroDefinition | undefined, position: Position | undefined): void {
    const { warn, isNew } = this.#context
    if (!isNew(`{{{${name}}}}`)) return
    if (definition) {
      const reason = `The macro \`${name}\` needs Lisp, which is never run, so its arguments show in its place`
      warn('org-lisp', `${reason}. Define it in the \`macros\` option`, position)
    } else {
      const fix = 'Define it with `#+MACRO` or the `macros` option'
      warn('unknown-macro', `There is no macro \`${name}\`. ${fix}`, position)
    }
  }
}
