import type { Position } from 'unist'
import type { ReadContext } from '../../input/reader.ts'
import { pastLimit } from '../../options/limits.ts'
import type { ObjectSyntax } from '../objects/object-syntax.ts'
import { type Holder, parseObjects } from '../objects/parse-objects.ts'
import type { Macro, PlainText } from '../syntax/object-types.ts'
import { countBelow, type Locate, locateIn, plainText } from '../syntax/positions.ts'
import { walkOrg } from '../syntax/walk.ts'
import { builtInMacros, type MacroDocument, type MacroFunction } from './built-in-macros.ts'
import { callHook } from './call-hook.ts'
import type { Properties } from './properties.ts'

export interface Expanded {
  text: PlainText
  /** Places the expanded text in the source. All that a macro produced is at its call. */
  locate: Locate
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
  readonly #context: ReadContext
  readonly #syntax: ObjectSyntax
  readonly #templates = new Map<string, string>()
  readonly #hooks = new Map<string, (...args: string[]) => string>()
  readonly #builtIn: Map<string, MacroFunction>
  /** Calls that involve only templates give the same each time. This also makes a runaway reach its limit at once. */
  readonly #known = new Map<string, string>()
  readonly #warned = new Set<string>()
  #functionCalls = 0
  #size = 0

  constructor(document: MacroDocument, syntax: ObjectSyntax, context: ReadContext) {
    this.#context = context
    this.#syntax = syntax
    this.#builtIn = builtInMacros(document)
    for (const [name, macro] of Object.entries(context.settings.macros)) {
      if (typeof macro === 'string') this.#templates.set(name.toLowerCase(), macro)
      else this.#hooks.set(name.toLowerCase(), macro)
    }
    const fromOptions = new Set([...this.#templates.keys(), ...this.#hooks.keys()])
    for (const definition of document.keywords.values('MACRO')) {
      const [lead = '', name = ''] = /^(\S+)\s*/.exec(definition.toLowerCase()) ?? []
      const template = definition.slice(lead.length)
      if (!(isLisp(template) && fromOptions.has(name))) this.#templates.set(name, template)
    }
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
    const { limits } = this.#context.settings
    const what = `Expanding the macro \`${macro.name}\``
    const spend = (size: number): void => {
      this.#size += size
      if (this.#size > limits.macroExpansion) throw pastLimit(what, 'macroExpansion', limits, call.position)
    }
    if (call.depth >= limits.nesting) throw pastLimit(what, 'nesting', limits, call.position)
    const known = this.#known.get(macro.value)
    spend(known?.length ?? 0)
    if (known !== undefined) return known

    const functionCalls = this.#functionCalls
    const body = this.#body(macro, call, spend)
    if (body === undefined) return macro.value
    const { value } = this.#replace(body, call.holder, () => ({ ...call, depth: call.depth + 1 }))
    if (functionCalls === this.#functionCalls) this.#known.set(macro.value, value)
    return value
  }

  #body(
    { name, arguments: args }: Macro,
    { scope, position }: Call,
    spend: (size: number) => void,
  ): string | undefined {
    const paid = (text: string): string => {
      spend(text.length)
      return text
    }
    const template = this.#templates.get(name)
    if (template !== undefined && !isLisp(template)) {
      return paid(template).replace(/\$(\d+)/g, (_, number) => paid(args[Number(number) - 1] ?? ''))
    }
    const [hook, builtIn] = [this.#hooks.get(name), this.#builtIn.get(name)]
    if (hook || builtIn) this.#functionCalls += 1
    if (hook) return paid(String(callHook(`macros.${name}`, position, () => hook(...args)) ?? ''))
    if (builtIn) return paid(builtIn(args, scope))
    this.#warnOnce(name, template !== undefined, position)
    return template === undefined ? undefined : paid(args.join(','))
  }

  #warnOnce(name: string, isDefined: boolean, position: Position | undefined): void {
    if (this.#warned.has(name)) return
    this.#warned.add(name)
    const { warn } = this.#context
    if (isDefined) {
      const reason = `The macro \`${name}\` needs Lisp, which is never run, so its arguments show in its place`
      warn('org-lisp', `${reason}. Define it in the \`macros\` option`, position)
    } else {
      warn(
        'unknown-macro',
        `There is no macro \`${name}\`. Define it with \`#+MACRO\` or the \`macros\` option`,
        position,
      )
    }
  }
}

function isLisp(template: string): boolean {
  return /^\(eval\b/.test(template)
}
