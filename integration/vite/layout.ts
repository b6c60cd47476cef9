import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { Files } from '../../src/core/input/files.ts'
import { failure, underRules, warning } from '../../src/core/messages/message.ts'
import type { Page } from '../../src/project/document.ts'
import type { Settings } from '../../src/project/options.ts'
import { isSelector } from '../elements/selectors.ts'
import type { Host } from '../site/host.ts'

/** Vite's own resolution, which knows the site's aliases and packages. */
export type Resolve = (source: string, importer: string) => Promise<string | undefined>

const DEFAULT_LAYOUT = fileURLToPath(new URL('../../../integration/components/Layout.astro', import.meta.url))

/** The layout of a page in `src/pages`: the document's, else the option's, else the default one. */
export async function layoutFor({ document }: Page, { project, reporter }: Host, resolve: Resolve): Promise<string> {
  const { settings } = project
  const fromRoot = (name: string): Promise<string | undefined> => resolveFromRoot(name, settings.cwd, resolve)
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

/** The module of each of the `components` option's keys. All are checked, whether or not a page uses them. */
export async function componentModules({ components, cwd }: Settings, resolve: Resolve): Promise<Map<string, string>> {
  const modules = new Map<string, string>()
  for (const [selector, name] of Object.entries(components)) {
    if (!isSelector(selector))
      throw failure('bad-option', `\`components\` has the key \`${selector}\`. Use a tag, or a class after a dot`)
    const found = await resolveFromRoot(name, cwd, resolve)
    const fix = "Give its path from the site's root"
    if (!found) throw failure('bad-option', `The component \`${name}\` for \`${selector}\` is not found. ${fix}`)
    modules.set(selector, found)
  }
  return modules
}

async function resolveFromRoot(name: string, root: string, resolve: Resolve): Promise<string | undefined> {
  const importer = path.join(root, 'astro.config.mjs')
  return (await resolve(name, importer)) ?? resolve(`./${name}`, importer)
}
