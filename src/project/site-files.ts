import path from 'node:path'
import { decodeUrl, isAbsoluteUrl, pathToUrl, relativeUrl } from '../core/tree/url.ts'
import { writeInventory } from '../references/inventories/format.ts'
import { labelsOf } from '../references/inventories/own-items.ts'
import type { Target } from '../references/targets.ts'
import type { Project } from './project.ts'
import { redirectPage, redirectsOf } from './redirects.ts'

/**
 * What a site has besides its pages: its inventory and its redirects, by their paths from its top.
 * `base` is how the URLs of its pages begin.
 */
export function siteFiles(project: Project, base = ''): Map<string, string | Uint8Array> {
  const { settings, documents, pages } = project
  const fromTop = (url: string): string =>
    url.startsWith(base) ? url.slice(base.length) : url === base.slice(0, -1) ? '' : url
  const resolver = project.resolverFor(undefined)
  const href = (target: Target): string => fromTop(resolver.href(target))
  const files = new Map<string, string | Uint8Array>()

  const taken = new Set(pages.flatMap(({ url }) => (url === undefined ? [] : fileFor(fromTop(url)))))
  for (const document of documents) {
    const url = document.pages[0]?.url
    for (const redirect of url === undefined ? [] : redirectsOf(document, fromTop(url))) {
      const file = fileFor(redirect.from)
      const link = (target: Target): string =>
        base ? resolver.href(target) : relativeUrl(href(target), pathToUrl(file))
      if (!taken.has(file) && !isAbsoluteUrl(redirect.from)) files.set(file, redirectPage(redirect, link))
      taken.add(file)
    }
  }

  if (settings.inventory) {
    const own = pages.flatMap(({ id, url, title }) =>
      url === undefined ? [] : { name: id || 'index', type: 'std:doc', uri: fromTop(url), title },
    )
    files.set(
      'objects.inv',
      writeInventory(own[0]?.title ?? path.basename(settings.cwd), [...own, ...labelsOf({ ...resolver, href })]),
    )
  }
  return files
}

function fileFor(url: string): string {
  return /\.x?html?$/.test(url) ? decodeUrl(url) : path.posix.join(decodeUrl(url), 'index.html')
}
