import fs from 'node:fs'
import path from 'node:path'
import type { ViteDevServer } from 'vite'

/** After a change, Vite's watcher drops the file's further changes for 50 ms. A formatter's save falls in that time. */
const BLIND_MS = 60
const POLL_MS = 100

/** `listener` returns whether the file matters. If so, it also hears of a change that the watcher dropped. */
export function onFileEvent(server: ViteDevServer, listener: (file: string, isNewOrGone: boolean) => boolean): void {
  function report(file: string, isNewOrGone: boolean): void {
    if (!listener(file, isNewOrGone)) return
    const stamp = stampOf(file)
    setTimeout(() => {
      if (stampOf(file) !== stamp) report(file, false)
    }, BLIND_MS).unref()
  }
  server.watcher.on('all', (event, file) => report(path.resolve(file), event !== 'change'))
}

/** For a file that is replaced by renaming, which Vite's watcher can lose. No request is served before it is checked. */
export function onRewrite(server: ViteDevServer, file: string, listener: () => void): void {
  let known = stampOf(file)
  function check(): void {
    const stamp = stampOf(file)
    if (stamp === known) return
    known = stamp
    listener()
  }
  const timer = setInterval(check, POLL_MS).unref()
  server.httpServer?.once('close', () => clearInterval(timer))
  server.middlewares.use((_request, _response, next) => {
    check()
    next()
  })
}

function stampOf(file: string): string | undefined {
  try {
    const { mtimeMs, size } = fs.statSync(file)
    return `${mtimeMs} ${size}`
  } catch {
    return undefined
  }
}
