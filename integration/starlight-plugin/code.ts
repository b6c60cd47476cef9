import type { Element, ElementContent } from 'hast'
import { own } from '../../src/core/own.ts'
import { hasClass, idOf } from '../../src/core/tree/attributes.ts'
import { text } from '../../src/core/tree/build.ts'
import { marksOf } from '../../src/core/tree/marks.ts'
import { plainText } from '../../src/core/tree/titles.ts'
import { childElements, isBlank, isElement } from '../../src/core/tree/walk.ts'
import { shikiName } from '../../src/transforms/highlight/languages.ts'
import { codeOf } from '../../src/transforms/highlight/spans.ts'
import { restoreMarkup } from './code-markup.ts'
import { withPropertiesOf } from './prose.ts'
import { become, findAll, type StandIn } from './stand-in.ts'

/** A block of code in the site's Expressive Code. `parent` may be a listing, whose caption becomes the title. */
export function codeStandIn(pre: Element, parent: Element, aliases: Record<string, string>): StandIn | undefined {
  const [first] = pre.children
  const code = pre.children.length === 1 && isElement(first, 'code') && !idOf(first) ? first : pre
  if (code === pre && hasClass(pre, 'db-literallayout')) return undefined
  const hasMarkup = code.children.some((child) => child.type === 'element')
  const { fileName } = marksOf(pre)
  const caption = fileName === undefined ? soleCaption(pre, parent) : undefined
  const title = fileName === undefined ? caption?.children : [text(fileName)]
  const written = String(pre.properties.dataLanguage ?? '')
  const language = shikiName(own(aliases, written) ?? written).replace(/[^\w+#.-]/g, '')
  // With no title, Expressive Code takes a first line like `# /etc/hosts` for one. In a session, that is a command.
  const meta = title || hasMarkup || !language ? titleMeta(title ?? []) : ''

  return {
    markdown: fence(codeOf(code), `${language || 'text'} ${meta}`),
    adopt(result) {
      const [frame, ...others] = childElements(result)
      if (!frame || others.length > 0 || (hasMarkup && !restoreMarkup(frame, code))) return
      const [tab] = findAll(frame, 'title')
      if (tab && title) tab.children = title
      if (tab && caption) {
        tab.properties.id = idOf(caption)
        parent.children = parent.children.filter((child) => child !== caption)
      }
      Object.assign(pre.properties, { dataLanguage: undefined, dataFirstLine: undefined, tabIndex: undefined })
      become(pre, withPropertiesOf(pre, frame))
    },
  }
}

/** The caption of a figure that holds this block alone, if it is one line. */
function soleCaption(pre: Element, parent: Element): Element | undefined {
  const [caption, ...others] = parent.children.filter((child) => child !== pre && !isBlank(child))
  const isSole = parent.tagName === 'figure' && others.length === 0 && isElement(caption, 'figcaption')
  return isSole && findAll(caption, 'p').length === 0 ? caption : undefined
}

function titleMeta(title: ElementContent[]): string {
  return `title="${plainText(title).replace(/["\\&\s]/g, ' ')}"`
}

function fence(code: string, info: string): string {
  let tildes = '~~~'
  for (const [run] of code.matchAll(/~{3,}/g)) if (run.length >= tildes.length) tildes = `${run}~`
  return `${tildes}${info}\n${code}\n${tildes}`
}
