import { createHash } from 'node:crypto'

/** Stands for a text in keys and stamps. It is safe in a file name. */
export function digest(text: string | Uint8Array): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 32)
}
