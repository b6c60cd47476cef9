import type { ViteDevServer } from 'vite'
import { contains } from '../../src/core/input/files.ts'
import { asFailure, type Message } from '../../src/core/messages/message.ts'
import { asViteError } from '../site/errors.ts'
import type { Host } from '../site/host.ts'
import { dataStore, entryList, restartWithoutList } from '../undocumented/data-store.ts'
import { invalidate, invalidateFile } from '../undocumented/module-graph.ts'
import { pageReloader } from './page-reloader.ts'
import { SNAPSHOT_ID } from './plugin.ts'
import { onFileEvent, onRewrite } from './watch.ts'

/** Editors save in several steps, and a checkout changes many files. Those within this time are one change. */
const GATHER_MS = 5

/** Keeps the dev server's modules, and the open page, up with the files. */
export function reloadOnChange(server: ViteDevServer, host: Host): void {
  const entries = entryList(server, host.config)
  const shownErrors = new WeakSet<Message>()
  const reloadPage = pageReloader(server, dataStore(server, host.config))
  let timer: NodeJS.Timeout | undefined

  async function refresh(): Promise<void> {
    const known = host.entries.size
    const failed = await host.settled().then(
      () => [],
      (error) => [asFailure(error, '')],
    )
    if (known > 0 && host.entries.size > known) restartWithoutList(server, entries)
    for (const id of [...takeStaleModules(host), SNAPSHOT_ID]) invalidate(server, id)
    for (const file of await host.markdown.staleModules()) invalidateFile(server, file)
    const errors = [...failed, ...host.messages].filter((message) => message.fatal && !shownErrors.has(message))
    for (const error of errors) shownErrors.add(error)
    const [error] = errors
    if (error) showOverlay(error)
    else reloadPage()
  }

  function refreshSoon(): void {
    clearTimeout(timer)
    timer = setTimeout(refresh, GATHER_MS)
  }

  function showOverlay(error: Message): void {
    const { message, stack, id, frame, loc } = asViteError(error, host.project.settings.cwd)
    server.ws.send({ type: 'error', err: { message, stack, id, frame, loc, plugin: 'astro-recto' } })
  }

  // A document that was broken from the start, or that the schema refuses, has no page that could show its error.
  server.ws.on('connection', () => {
    const shownByPages = new Set([...host.entries.values()].map(({ path: file }) => file))
    const hidden = host.project.documents.filter(({ source }) => !source.isNamed && !shownByPages.has(source.path))
    const error = hidden.flatMap(({ messages }) => messages).find(({ fatal }) => fatal) ?? host.refusals[0]
    if (error) showOverlay(error)
  })

  // Astro rewrites this list when an entry is added, but goes on using the old one.
  onRewrite(server, entries.path, () => {
    entries.forget()
    reloadPage()
  })
  onFileEvent(server, (file, isNewOrGone) => {
    if (!host.notice(file, isNewOrGone)) return false
    refreshSoon()
    return true
  })
  // At the start, no page has been made that could be stale.
  host.onRegroup = () => server.httpServer?.listening !== false && refreshSoon()
  host.onRead = (files) => server.watcher.add(files.filter((file) => !contains(host.project.settings.cwd, file)))
}

function takeStaleModules(host: Host): string[] {
  const stalePages = new Set(host.project.takeStalePages())
  const stale = [...host.modules].filter(([, { page }]) => !page || stalePages.has(page)).map(([id]) => id)
  for (const id of stale) host.modules.delete(id)
  return stale
}
