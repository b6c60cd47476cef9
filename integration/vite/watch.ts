import fs from 'node:fs'
import path from 'node:path'
import type { ViteDevServer } from 'vite'

/** After a change, Vite's watcher drops the file's further changes for 50 ms. A formatter's save falls in that time. */
const BLIND_MS = 60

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

function stampOf(file: string): string | undefined {
  try {
    const { mtimeMs, size } = fs.statSync(file)
    return `${mtimeMs} ${size}`
  } catch {
    return undefined
  }
}
