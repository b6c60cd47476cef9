import path from 'node:path'
import type { ViteDevServer } from 'vite'

/**
 * Makes a function that reloads the open page. A page that is still loading hears no message, so it is told again when
 * it connects. That holds too for the reload that Astro sends after it writes its store into `astroFolder`.
 */
export function pageReloader(server: ViteDevServer, astroFolder: string): () => void {
  const store = path.join(astroFolder, 'data-store')
  let isOwed = false
  server.watcher.on('change', (file) => {
    isOwed ||= path.resolve(file).startsWith(store)
  })
  server.middlewares.use((request, _response, next) => {
    if (request.headers.accept?.includes('text/html')) isOwed = false
    next()
  })
  server.ws.on('connection', () => {
    if (isOwed) server.ws.send({ type: 'full-reload' })
    isOwed = false
  })
  return () => {
    isOwed = true
    server.ws.send({ type: 'full-reload' })
  }
}
