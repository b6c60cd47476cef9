import path from 'node:path'
import type { Position } from 'unist'
import type { Writer } from '../writer.ts'
import { FORMAT_VERSION } from './schema.ts'

/** Stores the tree and the metadata. Paths in it start from the document's folder. */
export const writeJson: Writer = ({ tree, metadata }, context) => {
  const names = new Map<string, string>()
  const relative = (file = context.path): string => {
    const name = names.get(file) ?? path.relative(path.dirname(context.path), file).replaceAll(path.sep, '/')
    names.set(file, name)
    return name
  }
  const portable = (key: string, value: Position | undefined): unknown =>
    key === 'position' && value?.start ? { start: value.start, end: value.end, file: relative(value.file) } : value

  const dates = Object.keys(metadata).filter((key) => metadata[key] instanceof Date)
  return `${JSON.stringify({ format: 'recto', version: FORMAT_VERSION, metadata, dates, tree }, portable)}\n`
}
