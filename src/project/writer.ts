import type { Reading } from '../input/reader.ts'
import type { StepContext } from '../input/step.ts'
import type { Resolver } from '../references/resolver.ts'

/**
 * Writes one document in another format, and warns of what that cannot express.
 * The tree is the writer's to change. It is normalised and numbered, with its labels, but neither split nor
 * resolved: references, footnotes, formulas and generated lists are still marks, and the title is its `h1`.
 */
export type Writer = (reading: Reading, context: WriteContext) => string

export interface WriteContext extends StepContext {
  /** The source's absolute path. */
  path: string
  /**
   * `resolver.site.find(address, resolver.table)` finds a target, and `answerReference` words a reference.
   * `resolver.href` leads to the file that is written for the target's document.
   */
  resolver: Resolver
}
