import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { Files } from '../../src/core/input/files.ts'
import { failure, underRules, warning } from '../../src/core/messages/message.ts'
import type { Page } from '../../src/project/document.ts'
import type { Host } from '../site/host.ts'

/** Vite's own resolution, which knows the site's aliases and packages. */
export type Resolve = (source: string, importer: string) => Promise<string | undefined>

const DEFAULT_LAYOUT = fileURLToPath(new URL('../../../integration/components/Layout.astro', import.meta.url))

/** The layout of a page in `src/pages`: the document's, else the option's, else the default one. */
export async function layoutFor({ document }: Page, { project, reporter }: Host, resolve: Resolve): Promise<string> {
  const { settings } = project
  const fromRoot = async (name: string): Promise<string | undefined> => {
    const importer = path.join(settings.cwd, 'astro.config.mjs')
    return (await resolve(name, importer)) ?? resolve(`./${name}`, importer)
  }

  const { layout } = document.metadata
  const file = document.source.path
  if (typeof layout === 'string') {
    const found = (await resolve(layout, file)) ?? (await fromRoot(layout))
    // A document must not be able to run just any module.
    if (found?.endsWith('.astro') && new Files(settings).locate(path.resolve(found)).found) return found
    const fix = 'Give its path from the document, such as `../layouts/Page.astro`'
    const reason = `The layout \`${layout}\` is no .astro file inside the root. ${fix}`
    reporter.report(underRules(warning('missing-layout', reason, { file }), settings.rules))
  }
  const chosen = settings.layout === undefined ? DEFAULT_LAYOUT : await fromRoot(settings.layout)
  if (chosen) return chosen
  throw failure('bad-option', `The layout \`${settings.layout}\` is not found. Give its path from the site's root`)
}
