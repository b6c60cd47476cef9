import type { SourceContext } from '../core/context.ts'
import type { CoreSettings, OptionSet } from '../core/options.ts'

export interface XmlOptions {
  /** XML catalog files, which say where DTDs, entities and XIncludes are. */
  catalogs?: string[]
  /** Entities that win over those that documents declare: `{ version: '2.4', '%beta': 'INCLUDE' }`. Values are XML. */
  entities?: Record<string, string>
}

export type XmlSettings = Required<XmlOptions>
export type XmlContext = SourceContext<CoreSettings & XmlSettings>

export const xmlOptions: OptionSet<XmlOptions, XmlSettings> = {
  shape: ({ z, strings, table }) => ({ catalogs: strings, entities: table(z.string()) }),
  settle: ({ catalogs = [], entities = {} }, { absolute }) => ({ catalogs: catalogs.map(absolute), entities }),
}
