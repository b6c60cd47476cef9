import type { DocbookElement } from '../handler.ts'
import { type Conditions, splitValues } from '../profile.ts'
import { attribute, children } from '../source.ts'

const WEB_FORMAT = /^(?:x?html5?|web(?:help)?|online)$/i
const NO_CONDITION = /^(?:xmlns|xml:(?:id|base)$|id$|version$)/

/**
 * A property such as `renderas` of a module or a structure. An `output` for the web wins, then one for the
 * structure's default format, then one for every format, and then the module's own attribute.
 */
export function propertyOf(module: DocbookElement, name: string, structure: DocbookElement): string | undefined {
  const outputs = children(module, 'output').filter((output) => attribute(output, name) !== undefined)
  const defaultFormat = attribute(structure, 'defaultformat')
  const chosen =
    outputs.find((output) => formatsOf(output).some((format) => WEB_FORMAT.test(format))) ??
    outputs.find((output) => formatsOf(output).some((format) => format === defaultFormat)) ??
    outputs.find((output) => formatsOf(output).length === 0)
  // Any element is better than a guess, but what is suppressed in print is not so on the web.
  const lastResort = name === 'renderas' ? attribute(outputs[0], name) : undefined
  return (attribute(chosen ?? module, name) ?? lastResort)?.trim()
}

function formatsOf(output: DocbookElement): string[] {
  return (attribute(output, 'outputformat') ?? attribute(output, 'format') ?? '').match(/[^\s;]+/g) ?? []
}

/** The conditions inside a module. A `filterin` names all that is wanted of an attribute, whatever held outside. */
export function filtersIn(module: DocbookElement, outer: Conditions): Conditions {
  const filters = new Map(outer)
  for (const [name, values] of valuesOf(children(module, 'filterin'))) filters.set(name, (value) => values.has(value))
  for (const [name, values] of valuesOf(children(module, 'filterout'))) {
    const isWanted = filters.get(name) ?? (() => true)
    filters.set(name, (value) => !values.has(value) && isWanted(value))
  }
  return filters
}

function valuesOf(filters: DocbookElement[]): Map<string, Set<string>> {
  const byAttribute = new Map<string, Set<string>>()
  for (const [name, list] of filters.flatMap((filter) => Object.entries(filter.attributes))) {
    if (NO_CONDITION.test(name)) continue
    const values = byAttribute.get(name) ?? new Set()
    for (const value of splitValues(list ?? '')) values.add(value)
    byAttribute.set(name, values)
  }
  return byAttribute
}
