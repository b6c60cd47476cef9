import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { type Message, underRules, warning } from '../../src/core/messages/message.ts'
import { decodeUrl } from '../../src/core/tree/url.ts'
import type { Host } from './host.ts'

/** A loader is only told where its entries are. After a static build, this finds those that are linked to in vain. */
export function missingRoutes({ project, config }: Host, outDir: URL): Message[] {
  if (config.adapter) return []
  const isBuilt = (url: string): boolean => {
    const file = path.join(fileURLToPath(outDir), decodeUrl(url).slice(config.base.replace(/\/$/, '').length))
    return fs.existsSync(file.endsWith('.html') ? file : path.join(file, 'index.html'))
  }
  return project.pages.flatMap((page) => {
    if (!page.url?.startsWith('/') || isBuilt(page.url)) return []
    if (!project.backlinks(page).some(({ url }) => url && isBuilt(url))) return []
    const fix = "Correct the loader's `url`, or tell it with `hasRoute` that the entry has no page"
    const reason = `Links to this document lead to \`${page.url}\`, which the build did not make. ${fix}`
    return underRules(warning('no-route', reason, { file: page.file }), project.settings.rules, 'advice')
  })
}
