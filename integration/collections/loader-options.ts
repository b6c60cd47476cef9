import { z } from 'zod'
import { checkAgainst, checks, fields } from '../../src/core/checks.ts'
import { checkOptions } from '../../src/project/check-options.ts'
import type { Options } from '../../src/project/options.ts'
import type { GenerateId } from './ids.ts'
import type { Data } from './values.ts'

export interface LoaderOptions extends Pick<Options, 'profile' | 'split'> {
  /** The folder, from the site's root. By default, `src/content/<collection>`. */
  base?: string | URL
  /** Globs below `base`. By default, its DocBook and Org files. */
  pattern?: string | string[]
  /** Where your route puts an entry, without the site's `base`. By default, `/<collection>/<id>/`. */
  url?: string | ((id: string, data: Data) => string)
  /** Whether your route makes a page of an entry. A link to one that has none is text, with a warning. */
  hasRoute?: (entry: { id: string; data: Data }) => boolean
  /** Turns the metadata of a DocBook or Org document into the data that your schema wants. */
  metadata?: (metadata: Data) => Data
  /** The id of a document's first page. */
  generateId?: GenerateId
  /** Whether an entry has its text in `body`. */
  retainBody?: boolean
}

export interface GlobOptions extends LoaderOptions {
  /** The folder, from the site's root, which is also the default. */
  base?: string | URL
  /** Globs below `base`. */
  pattern: string | string[]
  /** As for `glob()`: Markdown is rendered when its page is, and not by the loader. */
  deferRender?: boolean
}

const shape = {
  base: z.union([z.string(), z.instanceof(URL)]),
  pattern: z.union([z.string(), z.array(z.string())]),
  url: z.union([z.string().includes('<id>'), checks.hook], 'Expected a function, or a path with `<id>` in it'),
  hasRoute: checks.hook,
  metadata: checks.hook,
  generateId: checks.hook,
  retainBody: z.boolean(),
  profile: z.unknown(),
  split: z.unknown(),
}

export function checkLoaderOptions(options: LoaderOptions): void {
  checkAgainst(fields(shape), options)
  checkOptions(variantOf(options))
}

export function checkGlobOptions(options: GlobOptions): void {
  checkAgainst(fields({ ...shape, deferRender: z.boolean() }).required({ pattern: true }), options)
  checkOptions(variantOf(options))
}

export function variantOf({ profile, split }: LoaderOptions): Options | undefined {
  if (profile === undefined && split === undefined) return undefined
  return { ...(profile !== undefined && { profile }), ...(split !== undefined && { split }) }
}
