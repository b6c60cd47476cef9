import type { ReferenceSettings } from './options.ts'
import type { Site } from './site.ts'
import type { Target, TargetTable } from './targets.ts'

/** All that one page may ask about the site. */
export interface Resolver {
  site: Site
  settings: ReferenceSettings
  /** The page's own document. A page that is no Recto document, such as an `.astro` one, has none. */
  table: TargetTable | undefined
  /** The URL of a target from this page. */
  href: (target: Target) => string
}

/** A warning that does not know its place yet. */
export interface Problem {
  ruleId: string
  reason: string
}
