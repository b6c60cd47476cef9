import type { Element, ElementContent, Root } from 'hast'
import { decode } from '../../core/input/decode.ts'
import { attributes } from '../../core/tree/attributes.ts'
import { parseHtml } from '../../core/tree/parse-html.ts'
import { containersOf, isContainer } from '../../core/tree/structure.ts'
import { childElements, foldSpace, textOf } from '../../core/tree/walk.ts'
import { adoptMarkup } from '../markup/adopt.ts'
import type { Metadata, Reader } from '../reader.ts'

/** Reads a whole HTML page or a fragment of one. */
export const readHtml: Reader = (source, { path, settings, warn }) => {
  const html = decode(source, { file: path, warn, declaredEncoding })
  const isFragment = !/<(?:!doctype|html|head|body)[\s>]/i.test(html)
  const tree = parseHtml(html, { isFragment, limits: settings.limits })
  const page = childNamed(tree, 'html')
  if (isFragment || !page) return adoptMarkup(tree.children as ElementContent[], {}, path)

  const body = childNamed(page, 'body')
  const reading = adoptMarkup(contentOf(body), metadataOf(page), path)
  const root = attributes(containersOf(reading.tree)[0])
  for (const [name, value] of [page, body].flatMap((node) => (node ? [...attributes(node)] : []))) {
    if (name === 'class') root.classes.add(value)
    else if (!root.has(name) && !name.startsWith('xml')) root.set(name, value)
  }
  return reading
}

function declaredEncoding(ascii: string): string | undefined {
  const markup = ascii.replace(/<!--.*?(?:-->|$)|<(script|style|title)\b.*?(?:<\/\1|$)/gis, '')
  for (const [tag] of markup.matchAll(/<(?:meta\s|\?xml\s)(?:"[^"]*"|'[^']*'|[^<>"'])*/gi)) {
    const pairs = [...tag.matchAll(/([\w-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s/]+(?:\/\S+)?))/g)]
    const values = new Map(pairs.map(([, name = '', ...value]) => [name.toLowerCase(), value.join('').trim()]))
    const isType = values.get('http-equiv')?.toLowerCase() === 'content-type'
    const inType = isType ? /charset\s*=\s*["']?([\w:.-]+)/i.exec(values.get('content') ?? '')?.[1] : undefined
    const found = values.get(tag.startsWith('<?') ? 'encoding' : 'charset') ?? inType
    if (found) return found
  }
  return undefined
}

function childNamed(parent: Root | Element | undefined, tagName: string): Element | undefined {
  return parent && childElements(parent).find((child) => child.tagName === tagName)
}

/** A page that Recto wrote has navigation around its `main`, which is not the author's. */
function contentOf(body: Element | undefined): ElementContent[] {
  const main = childNamed(body, 'main')
  return (main && childElements(main).some(isContainer) ? main : body)?.children ?? []
}

function metadataOf(page: Element): Metadata {
  const head = childNamed(page, 'head')
  const meta = (name: string): string | undefined => {
    const found = head && childElements(head).find((node) => node.tagName === 'meta' && node.properties.name === name)
    return found && attributes(found).get('content')
  }
  const title = childNamed(head, 'title')
  const fields = {
    title: title && foldSpace(textOf(title)),
    description: meta('description'),
    author: meta('author'),
    lang: attributes(page).get('lang'),
  }
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value))
}
