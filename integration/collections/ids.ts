import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { slug } from 'github-slugger'
import type { Data } from './values.ts'

/** As for Astro's `glob()`: `entry` is the file's path below `base`. */
export type GenerateId = (options: { entry: string; base: URL; data: Data }) => string

/** The id that Astro's `glob()` gives by default. */
export const slugId: GenerateId = ({ entry, data }) => {
  if (data.slug) return String(data.slug)
  const segments = entry.slice(0, entry.length - path.extname(entry).length).split('/')
  return segments
    .map((segment) => slug(segment))
    .join('/')
    .replace(/\/index$/, '')
}

/** `id` is the default one. A document that is a part of its file counts as a file of its own name. */
export function generatedId(generateId: GenerateId, id: string, file: string, base: string, data: Data): string {
  return String(generateId({ entry: id + path.extname(file), base: pathToFileURL(base + path.sep), data }))
}
