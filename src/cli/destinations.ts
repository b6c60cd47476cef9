import path from 'node:path'
import { element, text } from '../core/tree/build.ts'
import { pathToUrl, relativeUrl } from '../core/tree/url.ts'
import type { Page } from '../project/document.ts'
import type { Project } from '../project/project.ts'
import { siteFiles } from '../project/site-files.ts'
import type { Asset } from '../transforms/assets.ts'
import type { Call } from './arguments.ts'
import { OutputFolder } from './output-folder.ts'
import type { Frame } from './standalone.ts'
import { readStylesheet } from './stylesheet.ts'
import type { Io } from './terminal.ts'

/** Where converted pages go. */
export interface Destination {
  /** Sees that a page's images and linked files can be reached from it. */
  publish: (assets: Asset[], page: Page) => void
  /** What a whole HTML page needs. Without it, only the content is written. */
  frameFor: (page: Page) => Frame | undefined
  write: (page: Page, output: string) => void
  /** Writes what the site has besides its pages. */
  finish: () => void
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
    const setting = { inputFolders: folders, config, reserved: [...extras.keys()].map(pathToUrl) }
    return intoFolder(new OutputFolder(path.resolve(io.cwd, call.out), project, setting), extras)
  }
  const frame = (): Frame => ({
    head: isStyled ? [element('style', {}, [text(readStylesheet())])] : [],
    linkTo: () => '',
  })
  return {
    ...NOWHERE,
    frameFor: () => (call.standalone ? frame() : undefined),
    write: (_, output) => io.stdout(output),
  }
}

function intoFolder(folder: OutputFolder, extras: Map<string, string | Uint8Array>): Destination {
  const from = (page: Page, url: string | undefined): string => relativeUrl(url ?? '', page.url ?? '')
  return {
    publish(assets, page) {
      for (const { node, property, path: file, suffix } of assets)
        node.properties[property] = from(page, folder.copy(file)) + suffix
    },
    frameFor(page) {
      const head = extras.has(STYLESHEET)
        ? [element('link', { rel: ['stylesheet'], href: from(page, STYLESHEET) })]
        : []
      return { head, linkTo: (other) => from(page, other.url) }
    },
    write: (page, output) => folder.write(page.url ?? '', output),
    finish() {
      for (const [file, content] of extras) folder.write(pathToUrl(file), content)
    },
  }
}
