import type { Root } from 'hast'
import type { Plugin } from 'unified'
import { formatCitations } from '../citations/index.ts'
import { Files } from '../core/input/files.ts'
import { IndexedTree } from '../core/tree/indexed-tree.ts'
import { marksOf } from '../core/tree/marks.ts'
import { containersOf } from '../core/tree/structure.ts'
import { clone } from '../core/tree/walk.ts'
import { AFTER_RESOLVING } from '../project/steps.ts'
import { kindsOf } from '../references/kinds.ts'
import { numberTree } from '../references/number.ts'
import { resolvePage } from '../references/resolve.ts'
import { TargetTable } from '../references/targets.ts'
import { locateAssets } from '../transforms/assets.ts'
import { shapeFigures } from '../transforms/figures.ts'
import { numberFootnotes } from '../transforms/footnotes.ts'
import { highlightCode } from '../transforms/highlight/index.ts'
import { assignIds } from '../transforms/ids.ts'
import { markEquations } from '../transforms/math/equations.ts'
import { renderMath } from '../transforms/math/render.ts'
import { readRawHtml } from '../transforms/raw-html.ts'
import { applyRoles } from '../transforms/roles.ts'
import { dropScripts } from '../transforms/safety.ts'
import { splitPages } from '../transforms/split.ts'
import type { Step } from '../transforms/step.ts'
import { dissolveWrappers } from '../transforms/wrappers.ts'
import {
  contextFor,
  enforceStrict,
  type FileContext,
  type PluginOptions,
  type Setup,
  settingsForReading,
  setUp,
} from './setup.ts'

type FileStep = (tree: Root, context: FileContext, setup: Setup) => void | Promise<void>
type StepPlugin = Plugin<[PluginOptions?], Root>

/** Another plugin may have changed the tree since the last step, so each lists its elements anew. */
const alone =
  (step: Step): FileStep =>
  (tree, context) =>
    step(new IndexedTree(tree), context)

const readOthers: FileStep = (_tree, { warn }, { others }) => others.read(warn)
const numberInPlace: FileStep = (tree, context, { others }) => numberTree(tree, context, others.placeOf(context.path))

const cite: FileStep = (tree, context, setup) => {
  const files = new Files(settingsForReading(context, setup))
  formatCitations(tree, { ...context, files }, setup.others.placeOf(context.path)?.sharedList)
}

export const NUMBERING: FileStep[] = [readOthers, cite, alone(markEquations), numberInPlace, alone(assignIds)]
export const RESOLVING: FileStep[] = [readOthers, numberFootnotes, resolveReferences, ...AFTER_RESOLVING.map(alone)]

/** It waits only where a step must, so that most plugins also work with `processSync`. */
export function runFileSteps([step, ...rest]: FileStep[], ...input: Parameters<FileStep>): void | Promise<void> {
  const pending = step?.(...input)
  if (pending) return pending.then(() => runFileSteps(rest, ...input))
  return step && runFileSteps(rest, ...input)
}

function resolveReferences(tree: Root, context: FileContext, { others }: Setup): void {
  const pages = containersOf(tree)
  // The targets are those of a copy, so that the titles that references quote do not change meanwhile.
  const table = new TargetTable({ ...tree, children: pages.map(clone) }, context.path, kindsOf(context.settings))
  for (const page of pages) {
    const resolver = others.resolverFor(table, marksOf(page).page?.name ?? '')
    resolvePage(page, { ...context, ask: (question) => question(resolver) })
  }
}

export function findImages(tree: Root, context: FileContext, setup: Setup): void {
  locateAssets(new IndexedTree(tree), { ...context, files: new Files(settingsForReading(context, setup)) })
}

function stepPlugin(...steps: FileStep[]): StepPlugin {
  return (options) => {
    const setup = setUp(options)
    return (tree, file) =>
      runFileSteps([...steps, () => enforceStrict(file, setup)], tree, contextFor(file, setup), setup)
  }
}

/** Parses or drops authors' raw HTML, and drops links that run scripts. */
export const rectoRawHtml: StepPlugin = stepPlugin(alone(readRawHtml), alone(dropScripts))
/** Dissolves each wrapper `div` or `span` into its one child. */
export const rectoWrappers: StepPlugin = stepPlugin(alone(dissolveWrappers))
/** Turns roles into classes. */
export const rectoRoles: StepPlugin = stepPlugin(alone(applyRoles))
/** Formats citations, and lists the works. */
export const rectoCitations: StepPlugin = stepPlugin(readOthers, cite)
/** Gives figures and subfigures their classes, their grid and their alternative text. */
export const rectoFigures: StepPlugin = stepPlugin(alone(shapeFigures))
/** Writes numbers and labels, and gives an id to all that can be linked to. */
export const rectoNumber: StepPlugin = stepPlugin(...NUMBERING)
/** Cuts a book into one `div.recto` for each page. */
export const rectoSplit: StepPlugin = stepPlugin(splitPages)
/** Turns references into links, fills generated lists and places footnotes. */
export const rectoResolve: StepPlugin = stepPlugin(...RESOLVING)
/** Turns TeX into MathML. */
export const rectoMath: StepPlugin = stepPlugin(alone(renderMath))
/** Colours code, and numbers its lines. */
export const rectoHighlight: StepPlugin = stepPlugin(alone(highlightCode))
/** Looks for images in `imagePaths` and under other extensions, and warns of missing ones. */
export const rectoImages: StepPlugin = stepPlugin(findImages)
