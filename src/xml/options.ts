import type { SourceContext } from '../core/context.ts'
import type { CoreSettings, OptionSet } from '../core/options.ts'

export interface XmlOptions {
  /** XML catalog files, which say where DTDs, entities and XIncludes are. */
  catalogs?: string[]
}

export type XmlSettings = Required<XmlOptions>
export type XmlContext = SourceContext<CoreSettings & XmlSettings>

export const xmlOptions: OptionSet<XmlOptions, XmlSettings> = {
  shape: ({ strings }) => ({ catalogs: strings }),
  settle: ({ catalogs = [] }, { absolute }) => ({ catalogs: catalogs.map(absolute) }),
}
