import { z } from 'astro/zod'

const entry = z.object({
  /** With its label: "Chapter 2. Firing". */
  title: z.string(),
  /** For navigation. */
  shortTitle: z.string(),
  subtitle: z.string().optional(),
  description: z.string().optional(),
  author: z.string().optional(),
  authors: z.array(z.string()).optional(),
  date: z.date().optional(),
  tags: z.array(z.string()).optional(),
  draft: z.boolean().optional(),
  lang: z.string(),
  /** With the site's `base`. */
  url: z.string(),
  /** The file that holds the start of its text, from the site's root. */
  file: z.string(),
  /** Its place in its book, from 0. */
  order: z.number(),
  /** The ids of its neighbours in its book. */
  parent: z.string().optional(),
  previous: z.string().optional(),
  next: z.string().optional(),
})

const schema = entry.catchall(z.unknown())

/** The data of an entry. Other metadata passes through, and `.extend()` gives it types. */
export function rectoSchema(): typeof schema {
  return schema
}
