import type { Root } from 'hast'
import type { Plugin, Processor } from 'unified'
import { IndexedTree } from '../core/tree/indexed-tree.ts'
import { containersOf } from '../core/tree/structure.ts'
import { writeHtml } from '../formats/html/write.ts'
import { BEFORE_FILTERS, BEFORE_NUMBERING, FINISHING, runPlugins, runSteps } from '../project/steps.ts'
import { splitPages } from '../transforms/split.ts'
import { detachTitle } from '../transforms/title.ts'
import { handOverToWriter } from './compilers.ts'
import { parserFor } from './parsers.ts'
import { contextFor, enforceStrict, type PluginOptions, setUp } from './setup.ts'
import { findImages, NUMBERING, RESOLVING, runFileSteps } from './steps.ts'

/** Every step in order. Unless the processor has others, it also parses by the file's extension and writes HTML. */
export const recto: Plugin<[PluginOptions?], Root> = function (this: Processor, options) {
  const setup = setUp(options)
  const { filters, rehypePlugins } = setup.settings
  this.parser ??= parserFor(setup)
  this.compiler ??= (tree) => writeHtml(tree as Root)

  return async (parsed, file) => {
    const context = contextFor(file, setup)
    file.data.metadata ??= {}
    const run = {
      path: context.path,
      metadata: file.data.metadata,
      messages: file.messages,
      rules: setup.settings.rules,
    }

    const read = new IndexedTree(parsed)
    await runSteps(BEFORE_FILTERS, read, context)
    const filtered = await runPlugins(filters, read, run)
    await runSteps(BEFORE_NUMBERING, filtered, context)
    const numbered = filtered.root
    await runFileSteps(NUMBERING, numbered, context, setup)
    if (handOverToWriter(this, file, setup)) return numbered

    // One file in gives one text out, so here a book is cut only on request.
    if (options?.split) splitPages(numbered, context)
    await runFileSteps(RESOLVING, numbered, context, setup)
    const finished = await runPlugins(rehypePlugins, new IndexedTree(numbered), run)
    await runSteps(FINISHING, finished, context)
    const tree = finished.root
    findImages(tree, context, setup)
    if (containersOf(tree).length === 1) detachTitle(tree)
    enforceStrict(file, setup)
    return tree
  }
}
