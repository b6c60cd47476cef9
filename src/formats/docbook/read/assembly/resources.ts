import path from 'node:path'
import { decodeUrl } from '../../../../core/tree/url.ts'
import type { XmlParser } from '../../../../xml/index.ts'
import type { DocbookContext } from '../../options.ts'
import type { DocbookElement } from '../handler.ts'
import { type Conditions, meets, pruned } from '../profile.ts'
import { attribute, children, sourceId, walkSource } from '../source.ts'

interface Resource {
  node: DocbookElement
  /** What its `href` is relative to. */
  base: string
  isWanted: boolean
}

/** The topics that an assembly declares. */
export class Resources {
  readonly #byId = new Map<string | undefined, Resource>()
  readonly #context: DocbookContext
  readonly #parser: XmlParser
  readonly #profile: Conditions

  constructor(assembly: DocbookElement, parser: XmlParser, profile: Conditions, context: DocbookContext) {
    this.#context = context
    this.#parser = parser
    this.#profile = profile
    for (const group of children(assembly, 'resources')) {
      // docbook-xsl takes this base for a folder, with or without a slash.
      const folder = attribute(group, 'xml:base') && group.base ? path.join(group.base, path.sep) : group.base
      for (const node of children(group, 'resource')) {
        const base = node.base ?? folder ?? assembly.base ?? node.position?.file ?? context.path
        const isWanted = meets(group, profile) && meets(node, profile)
        if (!this.#byId.get(sourceId(node))?.isWanted) this.#byId.set(sourceId(node), { node, base, isWanted })
      }
    }
    walkSource(assembly, (node) => this.#keepPrivate(attribute(node, 'resourceref')))
  }

  /** The element that a `resourceref` leads to. Nothing where the profile leaves it out, or after an error. */
  read(referrer: DocbookElement): DocbookElement | undefined {
    const id = attribute(referrer, 'resourceref')?.trim() ?? ''
    const resource = this.#byId.get(id)
    if (!resource) return this.#report(`No resource has the id \`${id}\`. Declare it, or correct the name`, referrer)
    const root = resource.isWanted ? this.#rootOf(resource) : undefined
    return root && meets(root, this.#profile) ? pruned(root, this.#profile) : undefined
  }

  #rootOf({ node, base }: Resource): DocbookElement | undefined {
    const [href, pointer] = addressOf(node)
    if (href === '') return this.#report('This resource names no file. Give its path in `href`', node)
    const nodes = this.#parser.include(href, node, { base, pointer: pointer && decodeUrl(pointer) })
    return nodes.find((root) => root.type === 'element')
  }

  /** A topic that every structure filters out must not get a page of its own. Reading it outweighs this. */
  #keepPrivate(id: string | undefined): void {
    const resource = id === undefined ? undefined : this.#byId.get(id)
    const [href, pointer] = resource ? addressOf(resource.node) : []
    if (!resource || !href || pointer) return
    const folder = resource.base.endsWith(path.sep) ? resource.base : path.dirname(resource.base)
    this.#context.files.noteUse(path.resolve(folder, decodeUrl(href)), 'private')
  }

  #report(reason: string, node: DocbookElement): undefined {
    this.#context.warn('missing-resource', reason, node.position, 'error')
  }
}

/** Drafts of DocBook 5.1 had `fileref` for `href`. */
function addressOf(resource: DocbookElement): [href: string, pointer: string | undefined] {
  const [href = '', pointer] = (attribute(resource, 'href') ?? attribute(resource, 'fileref') ?? '').trim().split('#')
  return [href, pointer || undefined]
}
