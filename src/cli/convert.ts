import { Files } from '../core/input/files.ts'
import { asFailure, type Message, warnInto } from '../core/messages/message.ts'
import { documentTree } from '../core/tree/build.ts'
import { IndexedTree } from '../core/tree/indexed-tree.ts'
import { clone } from '../core/tree/walk.ts'
import { writeHtml } from '../formats/html/write.ts'
import type { Page } from '../project/document.ts'
import { type AnyWriter, formatOf } from '../project/formats.ts'
import type { Project } from '../project/project.ts'
import { type Asset, locateAssets } from '../transforms/assets.ts'
import type { Destination } from './destinations.ts'
import { OUTPUT_FORMATS, type OutputFormat } from './output-formats.ts'
import { standalonePage } from './standalone.ts'
import type { Progress } from './terminal.ts'

const DRAFT = 'This file is a draft, so it has no page. To publish it, remove `#+hugo_draft` or name it on its own'

interface Job {
  project: Project
  destination: Destination
  messages: Message[]
}

/** Converts each page and hands it to the destination. A fault in one spares the others. */
export async function convertPages(
  project: Project,
  to: OutputFormat,
  destination: Destination,
  progress: Progress,
): Promise<Message[]> {
  const job: Job = { project, destination, messages: [] }
  const reporterFor = (file: string) => (fault: unknown) => job.messages.push(asFailure(fault, file))
  const writer = await OUTPUT_FORMATS[to].load?.()
  for (const [index, page] of project.pages.entries()) {
    progress.show(`Page ${index + 1} of ${project.pages.length}: ${page.id}`)
    if (page.url === undefined) {
      warnInto(job.messages, page.file, project.settings.rules)('no-page', DRAFT, {}, 'advice')
      continue
    }
    const onFault = reporterFor(page.file)
    try {
      const output = writer ? written(page, writer, job) : await asHtml(page, job)
      if (output !== undefined) await destination.write(page, output, onFault)
    } catch (thrown) {
      onFault(thrown)
    }
  }
  try {
    await destination.finish(reporterFor(''))
  } catch (thrown) {
    reporterFor('')(thrown)
  }
  return job.messages
}

async function asHtml(page: Page, { project, destination, messages }: Job): Promise<string | undefined> {
  const rendering = await project.render(page)
  for (const message of rendering.messages) messages.push(message)
  if (rendering.messages.some((message) => message.fatal)) return undefined
  destination.publish(rendering.assets, page)
  const frame = destination.frameFor(page)
  return `${writeHtml(frame ? standalonePage(page, rendering, frame, project.settings) : rendering.tree)}\n`
}

function written(page: Page, writer: AnyWriter, { project, destination, messages }: Job): string {
  const { source, metadata, settings } = page.document
  const context = {
    settings,
    files: new Files(settings),
    path: source.path,
    warn: warnInto(messages, source.path, settings.rules),
  }
  const tree = documentTree(clone(page.container))
  const resolver = project.resolverFor(page)
  // Links are not resolved yet, and one to a document is no file to copy.
  const isFile = ({ node, path }: Asset): boolean =>
    node.tagName !== 'a' ||
    !formatOf(path) ||
    resolver.site.find({ keys: [], file: path }, resolver.table).status !== 'found'
  destination.publish(project.admit(locateAssets(new IndexedTree(tree), context).filter(isFile), context), page)
  return writer({ tree, metadata }, { ...context, resolver })
}
