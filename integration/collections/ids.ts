import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { slug } from 'github-slugger'
import { idFor } from '../../src/project/sources.ts'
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

/**
 * `id` is the default one. A post in a file of several counts as a file of its own name, and its slug stays in its
 * section, as in Hugo.
 */
export function generatedId(generateId: GenerateId, id: string, file: string, base: string, data: Data): string {
  const isInSection = data.slug && id !== idFor(file, base)
  const own = isInSection ? { ...data, slug: path.posix.join(path.posix.dirname(id), String(data.slug)) } : data
  return String(generateId({ entry: id + path.extname(file), base: pathToFileURL(base + path.sep), data: own }))
}
