import type { AstroConfig } from 'astro'
import { isAbsoluteUrl } from '../../src/core/tree/url.ts'

/** The URL of a route such as `guide/intro`, by the site's `base`, `trailingSlash` and `build.format`. */
export function siteUrl(route: string, { base, trailingSlash, build }: AstroConfig, isIndex = false): string {
  if (isAbsoluteUrl(route) && !route.startsWith('/')) return route
  const segments = route.split('/').filter(Boolean)
  const path = ['', ...base.split('/').filter(Boolean), ...segments].join('/')
  const isFile = build.format === 'file' || (build.format === 'preserve' && !isIndex)
  if (path.endsWith('.html')) return path
  if (isFile && segments.length > 0) return `${path}.html`
  return trailingSlash === 'never' ? path || '/' : `${path}/`
}

/** `guide/index` is the route `guide`. */
export function withoutIndex(id: string): string {
  return id.replace(/(?:^|\/)index$/, '')
}
