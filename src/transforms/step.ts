import type { Root } from 'hast'
import type { Context } from '../core/context.ts'
import type { TransformSettings } from './options.ts'

/** Changes a tree in place, whatever format it came from. */
export type Step = (tree: Root, context: StepContext) => void | Promise<void>

export type StepContext = Context<TransformSettings>
