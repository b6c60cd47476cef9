import path from 'node:path'

/** Whether a link names another place than a file beside the document: it has a scheme, or starts at a root. */
export function isAbsoluteUrl(url: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/)/i.test(url)
}

/** A relative file path as a URL, safe from `#`, `?`, `%`, `:` and spaces in its names. */
export function pathToUrl(file: string): string {
  const names = file.split(path.sep).join('/').toWellFormed().split('/')
  return names.map(encodeURIComponent).join('/')
}

/** The text that a URL's escapes stand for. A stray `%` stands for itself. */
export function decodeUrl(url: string): string {
  try {
    return url.includes('%') ? decodeURIComponent(url) : url
  } catch {
    return url
  }
}

const NOT_IN_FRAGMENTS = /[\s"#%<>`]/g

/** `#id`, with no more escapes than a URL needs, so that `#fig:a` stays readable. */
export function fragment(id: string): string {
  return `#${NOT_IN_FRAGMENTS.test(id) ? id.replace(NOT_IN_FRAGMENTS, encodeURIComponent) : id}`
}

/** Splits `a/b.pdf?x#y` into the path and the rest. */
export function splitUrl(url: string): [path: string, suffix: string] {
  const end = url.search(/[?#]/)
  return end < 0 ? [url, ''] : [url.slice(0, end), url.slice(end)]
}

/** The link from one URL to another, both relative to the top of the site. */
export function relativeUrl(to: string, from: string): string {
  let shared = 0
  for (let end = from.indexOf('/') + 1; end > 0 && to.startsWith(from.slice(0, end)); end = from.indexOf('/', end) + 1)
    shared = end
  let up = ''
  for (let slash = from.indexOf('/', shared); slash >= 0; slash = from.indexOf('/', slash + 1)) up += '../'
  return up + to.slice(shared)
}
