import type { Root } from 'hast'
import type { Compiler, Plugin, Processor } from 'unified'
import type { VFile } from 'vfile'
import { documentTree } from '../core/tree/build.ts'
import { containersOf } from '../core/tree/structure.ts'
import { clone } from '../core/tree/walk.ts'
import { writeDocbook } from '../formats/docbook/write/index.ts'
import { writeJson } from '../formats/json/write.ts'
import { writeMarkdown } from '../formats/markdown/write/index.ts'
import type { AnyWriter } from '../project/formats.ts'
import { kindsOf } from '../references/kinds.ts'
import { TargetTable } from '../references/targets.ts'
import { contextFor, enforceStrict, type PluginOptions, type Setup, setUp } from './setup.ts'

type CompilerPlugin = Plugin<[PluginOptions?], Root, string>

const writers = new WeakSet<object>()
/** The preset's setup for a file, since it has read the other documents and a compiler cannot wait for that. */
const presetSetups = new WeakMap<VFile, Setup>()

/** If the processor ends in one of these compilers, readies it for the file and returns true. */
export function handOverToWriter(processor: Processor, file: VFile, setup: Setup): boolean {
  presetSetups.set(file, setup)
  return processor.compiler !== undefined && writers.has(processor.compiler)
}

function compilerPlugin(write: AnyWriter): CompilerPlugin {
  return function (options) {
    const ownSetup = setUp(options)
    const compiler: Compiler<Root, string> = (tree, file) => {
      const preset = presetSetups.get(file)
      const setup = options === undefined && preset ? preset : ownSetup
      const context = contextFor(file, setup)
      const table = new TargetTable(tree, context.path, kindsOf(context.settings))
      const resolver = (preset ?? setup).others.resolverFor(table, '')
      const reading = { tree: documentTree(clone(containersOf(tree)[0])), metadata: file.data.metadata ?? {} }
      const output = write(reading, { ...context, resolver })
      enforceStrict(file, setup)
      return output
    }
    writers.add(compiler)
    this.compiler = compiler as Compiler
  }
}

export const docbookStringify: CompilerPlugin = compilerPlugin(writeDocbook)
export const markdownStringify: CompilerPlugin = compilerPlugin(writeMarkdown)
export const jsonStringify: CompilerPlugin = compilerPlugin(writeJson)
