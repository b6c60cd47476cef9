import path from 'node:path'
import { element, text } from '../core/tree/build.ts'
import { pathToUrl, relativeUrl } from '../core/tree/url.ts'
import type { Page } from '../project/document.ts'
import type { Project } from '../project/project.ts'
import { siteFiles } from '../project/site-files.ts'
import type { Asset } from '../transforms/assets.ts'
import type { Call } from './arguments.ts'
import { OutputFolder } from './output-folder.ts'
import { type Frame, type Links, linksFrom } from './standalone.ts'
import { readStylesheet } from './stylesheet.ts'
import type { Io } from './terminal.ts'

type OnFault = (fault: unknown) => void

/** Where converted pages go. */
export interface Destination {
  /** Sees that a page's images and linked files can be reached from it. */
  publish: (assets: Asset[], page: Page) => void
  /** What a whole HTML page needs. Without it, only the content is written. */
  frameFor: (page: Page) => Frame | undefined
  /** A fault is thrown, or else told to `onFault` by the end of `finish`. */
  write: (page: Page, output: string, onFault: OnFault) => unknown
  /** Writes what the site has besides its pages. */
  finish: (onFault: OnFault) => unknown
}

const NOWHERE: Destination = { publish: () => {}, frameFor: () => undefined, write: () => {}, finish: () => {} }
const STYLESHEET = 'recto.css'

export function destinationFor(
  call: Call,
  { project, folders, io }: { project: Project; folders: string[]; io: Io },
): Destination {
  if (call.command === 'check') return NOWHERE
  const isStyled = project.settings.stylesheet
  if (call.out !== undefined) {
    const extras = call.to === 'html' ? siteFiles(project) : new Map<string, string>()
    if (call.to === 'html' && isStyled && project.pages.length > 0) extras.set(STYLESHEET, readStylesheet())
    const config = call.config && path.resolve(io.cwd, call.config)
    const reserved = [...extras.keys()].map(pathToUrl)
    const setting = { inputFolders: folders, config, reserved, writingThread: io.writingThread }
    return intoFolder(new OutputFolder(path.resolve(io.cwd, call.out), project, setting), extras)
  }
  const frame = (): Frame => ({
    head: isStyled ? [element('style', {}, [text(readStylesheet())])] : [],
    links: linksFrom(() => ''),
  })
  return {
    ...NOWHERE,
    frameFor: () => (call.standalone ? frame() : undefined),
    write: (_, output) => io.stdout(output),
  }
}

function intoFolder(folder: OutputFolder, extras: Map<string, string | Uint8Array>): Destination {
  const from = (page: Page, url: string | undefined): string => relativeUrl(url ?? '', page.url ?? '')
  /** The pages of one folder come in a row, and share their links. */
  let links: { base: string; to: Links } | undefined
  return {
    publish(assets, page) {
      for (const { node, property, path: file, suffix } of assets)
        node.properties[property] = from(page, folder.copy(file)) + suffix
    },
    frameFor(page) {
      const head = extras.has(STYLESHEET)
        ? [element('link', { rel: ['stylesheet'], href: from(page, STYLESHEET) })]
        : []
      const base = (page.url ?? '').replace(/[^/]*$/, '')
      if (links?.base !== base) links = { base, to: linksFrom((other) => relativeUrl(other.url ?? '', base)) }
      return { head, links: links.to }
    },
    write: (page, output, onFault) => folder.write(page.url ?? '', output, onFault),
    async finish(onFault) {
      try {
        for (const [file, content] of extras) await folder.write(pathToUrl(file), content, onFault)
      } finally {
        await folder.close()
      }
    },
  }
}
