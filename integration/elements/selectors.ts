import type { Element } from 'hast'
import { splitTokens } from '../../src/core/tree/attributes.ts'

export function isSelector(key: string): boolean {
  return /^(?:\.\S+|[a-z][\w-]*)$/i.test(key)
}

/** The key of `table` that applies to an element: that of its first class which has one, else that of its tag. */
export function selectorFor({ tagName, properties }: Element, table: object): string | undefined {
  const { className } = properties
  const classes = Array.isArray(className) ? className : splitTokens(String(className ?? ''))
  return [...classes.map((name) => `.${name}`), tagName].find((selector) => Object.hasOwn(table, selector))
}
