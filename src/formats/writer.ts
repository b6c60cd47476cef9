import type { Context } from '../core/context.ts'
import type { Resolver } from '../references/resolver.ts'
import type { TransformSettings } from '../transforms/options.ts'
import type { Reading } from './reader.ts'

/**
 * Writes one document in another format, and warns of what that cannot express.
 * The tree is the writer's to change. It is normalised and numbered, with its labels, but neither split nor
 * resolved: references, footnotes, formulas and generated lists are still marks, and the title is its `h1`.
 */
export type Writer<Context = WriteContext> = (reading: Reading, context: Context) => string

/** `Own` is the settings that the format declares. */
export interface WriteContext<Own = unknown> extends Context<TransformSettings & Own> {
  /** The source's absolute path. */
  path: string
  /**
   * `resolver.site.find(address, resolver.table)` finds a target, and `answerReference` words a reference.
   * `resolver.href` leads to the file that is written for the target's document.
   */
  resolver: Resolver
}
