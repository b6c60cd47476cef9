import type { Context } from '../core/context.ts'
import type { IndexedTree } from '../core/tree/indexed-tree.ts'
import type { TransformSettings } from './options.ts'

/** Changes a tree in place, whatever format it came from. */
export type Step = (tree: IndexedTree, context: StepContext) => void | Promise<void>

export type StepContext = Context<TransformSettings>
