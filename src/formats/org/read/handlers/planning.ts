import type { Element, ElementContent } from 'hast'
import { element, joined, text } from '../../../../core/tree/build.ts'
import { parseDate } from '../settings/dates.ts'
import { styled } from './shapes.ts'
import type { Handlers } from './state.ts'

export const planningHandlers = {
  timestamp: ({ value }) => timestamp(value),

  planning: (node) => {
    const times = (['closed', 'deadline', 'scheduled'] as const).map((key): ElementContent[] => {
      const value = node[key]
      return value ? [text(`${key.toUpperCase()}: `), timestamp(value)] : []
    })
    return styled('p', 'planning', joined(times, ' '))
  },

  clock: ({ value }) => styled('p', 'planning', `CLOCK: ${value}`),

  'property-drawer': (node, { options }) => {
    const shown = node.children.filter(({ key }) => options.allows('prop', key))
    const terms = shown.flatMap(({ key, value }) => [element('dt', {}, [text(key)]), element('dd', {}, [text(value)])])
    return terms.length > 0 ? styled('dl', 'properties', terms) : undefined
  },

  'statistics-cookie': ({ value }, { options }) =>
    options.isOn('stat') ? styled('span', 'statistics', value) : undefined,
} satisfies Handlers

function timestamp(value: string): Element {
  const date = parseDate(value)
  const node = styled(date ? 'time' : 'span', 'timestamp', value.replace(/(?<=[\]>])--/, '–'))
  const hasTime = /^[^\]>]*\d:\d\d/.test(value)
  if (date) node.properties.dateTime = date.toISOString().slice(0, hasTime ? 16 : 10)
  return node
}
