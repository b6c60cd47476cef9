import fs from 'node:fs'
import path from 'node:path'
import { threadId } from 'node:worker_threads'

/** Writes a file whole or not at all. A symbolic link in its place is replaced, not followed. */
export function replaceFile(file: string, content: string | Uint8Array): void {
  const folder = path.dirname(file)
  const draft = path.join(folder, `.recto-${process.pid}-${threadId}.tmp`)
  if (!fs.existsSync(folder)) fs.mkdirSync(folder, { recursive: true })
  try {
    fs.writeFileSync(draft, content)
    fs.renameSync(draft, file)
  } catch (error) {
    fs.rmSync(draft, { force: true })
    throw error
  }
}
