import type { Root } from 'hast'
import type { PluggableList } from 'unified'
import { type Message, type Rules, underRules } from '../core/messages/message.ts'
import { IndexedTree } from '../core/tree/indexed-tree.ts'
import type { Metadata } from '../formats/reader.ts'
import { describeImages, shapeFigures } from '../transforms/figures.ts'
import { placeFootnotes } from '../transforms/footnotes.ts'
import { highlightCode } from '../transforms/highlight/index.ts'
import { markEquations } from '../transforms/math/equations.ts'
import { renderMath } from '../transforms/math/render.ts'
import { readRawHtml } from '../transforms/raw-html.ts'
import { applyRoles } from '../transforms/roles.ts'
import { dropScripts } from '../transforms/safety.ts'
import type { Step } from '../transforms/step.ts'
import { collectSubcaptions } from '../transforms/subcaptions.ts'
import { dissolveWrappers } from '../transforms/wrappers.ts'

/** From a reader's tree to the one that `filters` see. */
export const BEFORE_FILTERS: Step[] = [readRawHtml, dropScripts, dissolveWrappers, applyRoles]
export const BEFORE_NUMBERING: Step[] = [markEquations, shapeFigures]
/** From a resolved page to the one that `rehypePlugins` see. */
export const AFTER_RESOLVING: Step[] = [describeImages, collectSubcaptions, placeFootnotes]
export const FINISHING: Step[] = [renderMath, highlightCode]

export async function runSteps(steps: Step[], ...[tree, context]: Parameters<Step>): Promise<void> {
  for (const step of steps) await step(tree, context)
}

export interface PluginRun {
  path: string
  /** Plugins find it in `file.data.metadata`, and may change it. */
  metadata: Metadata
  messages: Message[]
  rules: Rules
}

/** Runs a user's rehype plugins, and adds what they report to `messages`. */
export async function runPlugins(plugins: PluggableList, tree: IndexedTree, run: PluginRun): Promise<IndexedTree> {
  if (plugins.length === 0) return tree
  const [{ unified }, { VFile }] = await Promise.all([import('unified'), import('vfile')])
  const file = new VFile({ path: run.path, data: { metadata: run.metadata } })
  const result = await unified().use(plugins).run(tree.root, file)
  for (const message of file.messages) {
    const holder = message.place && 'start' in message.place ? message.place.file : undefined
    Object.assign(message, { file: holder ?? run.path, ruleId: message.ruleId ?? 'plugin' })
    run.messages.push(...underRules(message, run.rules))
  }
  return new IndexedTree(result as Root)
}
