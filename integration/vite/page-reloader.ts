import path from 'node:path'
import type { ViteDevServer } from 'vite'
import type { AstroFile } from '../undocumented/data-store.ts'

/**
 * Makes a function that reloads the open page. A page that is still loading hears no message, so it is told again when
 * it connects. If Astro wrote its store meanwhile, the server may also have cached a collection from the old one.
 */
export function pageReloader(server: ViteDevServer, store: AstroFile): () => void {
  let isLoading = false
  let isOwed = false
  let isStoreSuspect = false
  const reload = (): void => server.ws.send({ type: 'full-reload' })

  server.middlewares.use((request, _response, next) => {
    if (request.headers.accept?.includes('text/html')) {
      isLoading = true
      isOwed = false
    }
    next()
  })
  server.watcher.on('change', (file) => {
    isStoreSuspect ||= isLoading && path.resolve(file).startsWith(store.path)
  })
  server.ws.on('connection', () => {
    if (isStoreSuspect) store.forget()
    if (isOwed || isStoreSuspect) reload()
    isLoading = false
    isOwed = false
    isStoreSuspect = false
  })
  return () => {
    isOwed = true
    reload()
  }
}
