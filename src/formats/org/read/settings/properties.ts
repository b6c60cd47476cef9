import type { Headline, Inlinetask, Keyword, NodeProperty, OrgData } from '../../parse/element-types.ts'
import { keywordNamed } from '../../parse/elements/keywords.ts'
import type { Keywords } from './keywords.ts'
import { parsePlist } from './plist.ts'

type Property = Pick<NodeProperty, 'key' | 'value'>

/** The properties of a heading or a file. Keys are asked for in upper case. */
export class Properties {
  readonly owner: Headline | Inlinetask | OrgData | undefined
  readonly #parent: Properties | undefined
  /** A value that `adds` was written only as `:KEY+:`, and so goes after the inherited one. */
  readonly #values = new Map<string, { value: string; adds: boolean; parsed?: Map<string, string> }>()

  private constructor(properties: Property[], parent?: Properties, owner?: Properties['owner']) {
    this.owner = owner
    this.#parent = parent
    for (const { key, value } of properties) {
      const adds = key.endsWith('+')
      const name = (adds ? key.slice(0, -1) : key).toUpperCase()
      const before = adds ? this.#values.get(name) : undefined
      this.#values.set(name, before ? { ...before, value: `${before.value} ${value}` } : { value, adds })
    }
  }

  /** Those of the drawer at the top of the file, which inherits from `#+PROPERTY`. */
  static ofFile(tree: OrgData, keywords: Keywords): Properties {
    const global = keywords.values('PROPERTY').map((line) => {
      const [lead = '', key = ''] = /^(\S+)\s*/.exec(line) ?? []
      return { key, value: line.slice(lead.length) }
    })
    return new Properties(global).below(tree)
  }

  below(node: Headline | Inlinetask | OrgData): Properties {
    return new Properties(propertiesOf(node), this, node)
  }

  own(key: string): string | undefined {
    return this.#values.get(key)?.value
  }

  inherited(key: string): string | undefined {
    return this.own(key) ?? this.#parent?.inherited(key)
  }

  /** One `:argument` of an inherited property. A `:KEY:` hides all of the one above it, and a `:KEY+:` adds to it. */
  argument(key: string, name: string): string | undefined {
    const own = this.#values.get(key)
    if (own) own.parsed ??= new Map(parsePlist(own.value))
    return own?.parsed?.get(name) ?? (own && !own.adds ? undefined : this.#parent?.argument(key, name))
  }
}

export function propertiesOf(node: Headline | Inlinetask | OrgData): NodeProperty[] {
  const section = node.children.find((child) => child.type === 'section')
  const elements = node.type === 'inlinetask' ? node.children : (section?.children ?? [])
  return elements.find((child) => child.type === 'property-drawer')?.children ?? []
}

export function ownProperty(node: Headline | Inlinetask | OrgData, key: string): string | undefined {
  return propertiesOf(node).findLast((property) => property.key.toUpperCase() === key)?.value
}

/** `:EXPORT_X:` stands for `#+X`. */
export function asKeyword({ key, value, position }: NodeProperty): Keyword | undefined {
  // `HUGO_SECTION*` is the name from before 2022.
  const name = /^EXPORT_(.+?)\+?$/i.exec(key)?.[1]?.replace(/^HUGO_SECTION\*$/i, 'HUGO_SECTION_FRAG')
  return name === undefined ? undefined : keywordNamed(name, value, position)
}

/** What the `EXPORT_` properties of a heading or at the top of a file say, but for the file's name. */
export function exportKeywordsOf(node: Headline | OrgData): Keyword[] {
  return propertiesOf(node)
    .flatMap((property) => asKeyword(property) ?? [])
    .filter(({ key }) => key !== 'FILE_NAME')
}
