import type { OptionSet } from '../core/options.ts'
import { isAttributeName } from '../core/tree/attributes.ts'
import type { ReferenceSettings } from '../references/options.ts'
import type { CodeSettings } from './highlight/options.ts'

export interface TransformOptions {
  /** Where sets, books and references are cut into pages. */
  split?: false | 'chapter' | 'section'
  /** What each role becomes. `false` gives it no class. */
  roles?: Record<string, RoleRule | false>
  /** Further folders in which to look for images. */
  imagePaths?: string[]
  /** `false` drops authors' raw HTML and event attributes. */
  rawHtml?: boolean
}

export interface RoleRule {
  /** Classes to give in place of the role's name. */
  class?: string
  tag?: string
  attributes?: Record<string, string>
}

export interface TransformSettings extends ReferenceSettings, CodeSettings, Required<TransformOptions> {}

export const transformOptions: OptionSet<TransformOptions, Required<TransformOptions>> = {
  shape({ z, fields, table, oneOf, strings }) {
    const role = fields({
      class: z.string(),
      tag: z.string().regex(/^[a-z][a-z\d-]*$/, 'Expected the name of an HTML element'),
      attributes: z.record(z.string().refine(isAttributeName), z.string()),
    })
    return {
      split: z.literal([false, 'chapter', 'section']),
      roles: table(oneOf('false, or an object with class, tag or attributes', z.literal(false), role)),
      imagePaths: strings,
      rawHtml: z.boolean(),
    }
  },
  settle: ({ split = 'chapter', roles = {}, imagePaths = [], rawHtml = true }, { absolute }) => ({
    split,
    roles,
    imagePaths: imagePaths.map(absolute),
    rawHtml,
  }),
}
