import type { Element, ElementContent, Root } from 'hast'
import type { SourceContext } from '../core/context.ts'
import { Files } from '../core/input/files.ts'
import { asFailure, type Message, warnInto } from '../core/messages/message.ts'
import { documentTree } from '../core/tree/build.ts'
import { IndexedTree } from '../core/tree/indexed-tree.ts'
import { clone } from '../core/tree/walk.ts'
import type { Metadata } from '../formats/reader.ts'
import { type Ask, resolvePage } from '../references/resolve.ts'
import { type Asset, locateAssets } from '../transforms/assets.ts'
import { detachTitle, type Heading, listHeadings } from '../transforms/title.ts'
import type { Settings } from './options.ts'
import { AFTER_RESOLVING, FINISHING, runPlugins, runSteps } from './steps.ts'

export interface Rendering {
  /** One `div.recto`, without the title. It is the caller's to change. */
  tree: Root
  /** The title with its label and markup, for an `h1`. */
  title: ElementContent[]
  headings: Heading[]
  /** The images and linked files in `tree` and `title`. */
  assets: Asset[]
  /** With an error among them, `tree` is unfinished. */
  messages: Message[]
  /** The paths that were looked for. */
  consulted: Set<string>
}

export interface RenderContext {
  settings: Settings
  /** The document's absolute path. */
  path: string
  metadata: Metadata
  ask: Ask
  /** Chooses the assets that may be published. */
  admit: (assets: Asset[], context: SourceContext<Settings>) => Asset[]
}

/** Resolves and finishes a copy of one page. Never throws: a fault is among the messages. */
export async function renderPage(
  container: Element,
  { settings, path, metadata, ask, admit }: RenderContext,
): Promise<Rendering> {
  const messages: Message[] = []
  const files = new Files(settings)
  const context = { settings, path, files, warn: warnInto(messages, path, settings.rules) }
  const page = clone(container)
  const rendering: Rendering = {
    tree: documentTree(page),
    title: [],
    headings: [],
    assets: [],
    messages,
    consulted: files.consulted,
  }
  try {
    resolvePage(page, { settings, warn: context.warn, ask })
    const resolved = new IndexedTree(rendering.tree)
    await runSteps(AFTER_RESOLVING, resolved, context)
    const tree = await runPlugins(settings.rehypePlugins, resolved, { path, metadata, messages, rules: settings.rules })
    rendering.tree = tree.root
    rendering.headings = listHeadings(tree.root)
    await runSteps(FINISHING, tree, context)
    rendering.assets = admit(locateAssets(tree, context), context)
    rendering.title = detachTitle(rendering.tree)
  } catch (thrown) {
    messages.push(asFailure(thrown, path))
  }
  return rendering
}
