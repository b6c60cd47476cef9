import type { Root } from 'hast'
import type { Warn } from '../messages/message.ts'
import type { Settings } from '../options/settings.ts'

/** Changes a tree in place, whatever format it came from. */
export type Step = (tree: Root, context: StepContext) => void | Promise<void>

export interface StepContext {
  settings: Settings
  warn: Warn
}
