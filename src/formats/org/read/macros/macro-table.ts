import type { Macros } from '../../options.ts'
import { builtInMacros, type MacroDocument, type MacroFunction } from './built-in-macros.ts'

export type MacroDefinition =
  | { kind: 'template'; template: string }
  | { kind: 'built-in'; call: MacroFunction }
  | { kind: 'hook'; call: (...args: string[]) => string }
  | { kind: 'lisp' }

/** By name in lower case. `#+MACRO` wins over the options, and those over the built-in macros. Lisp loses to both. */
export function macroTable(document: MacroDocument, hooks: Macros): Map<string, MacroDefinition> {
  const table = new Map<string, MacroDefinition>()
  for (const [name, call] of builtInMacros(document)) table.set(name, { kind: 'built-in', call })
  for (const [name, hook] of Object.entries(hooks)) {
    table.set(
      name.toLowerCase(),
      typeof hook === 'string' ? { kind: 'template', template: hook } : { kind: 'hook', call: hook },
    )
  }
  for (const definition of document.keywords.values('MACRO')) {
    const [lead = '', written = ''] = /^(\S+)\s*/.exec(definition) ?? []
    const [name, template] = [written.toLowerCase(), definition.slice(lead.length)]
    if (!/^\(eval\b/.test(template)) table.set(name, { kind: 'template', template })
    else if (!table.has(name)) table.set(name, { kind: 'lisp' })
  }
  return table
}
