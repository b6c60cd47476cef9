import { z } from 'zod'
import { isAttributeName } from '../../core/tree/attributes.ts'
import type { Marks } from '../../core/tree/marks.ts'
import { en } from '../../references/languages/en.ts'

/** Raise it for any change that an older release could not read, and migrate the older versions in `read.ts`. */
export const FORMAT_VERSION = 1

const point = z.object({ line: z.int(), column: z.int(), offset: z.int().optional() })
const position = z.object({ start: point, end: point, file: z.string().optional() }).optional()
const strings = z.array(z.string())
const yes = z.literal(true)
/** Nodes are checked one at a time, so that a deep tree meets the limit on nesting and not the stack's. */
const nodes = z.array(z.unknown())

const address = z.object({
  keys: strings,
  file: z.string().optional(),
  document: z.string().optional(),
  textFrom: z.string().optional(),
  hint: z.string().optional(),
  unknownWork: z.string().optional(),
})

const citation = z.object({
  works: z.array(
    z.object({
      key: z.string(),
      noAuthor: yes.optional(),
      locator: z.string().optional(),
      authors: z.string().optional(),
    }),
  ),
  form: z.enum(['parenthetical', 'text', 'noun', 'author', 'title', 'year', 'full']).optional(),
  bare: yes.optional(),
  inNote: yes.optional(),
  tentative: yes.optional(),
  formatted: yes.optional(),
})

const bibliography = z
  .object({
    files: strings,
    style: z.string(),
    printStyle: z.enum(['author-year', 'numeric']),
    uncited: strings,
    list: z.enum(['plain', 'titled']),
  })
  .partial()

const marks = z
  .object({
    kind: z.string(),
    label: z.string(),
    // JSON writes "every level" as null.
    sectionDepth: z.number().nullable(),
    compound: yes,
    names: strings,
    localNames: strings,
    idHint: z.string(),
    title: nodes,
    shortTitle: nodes,
    summary: nodes,
    referenceText: z.string(),
    pageName: z.string(),
    oldPages: strings,
    unlisted: yes,
    keepWhole: yes,
    reference: z.object({
      to: z.array(address),
      style: z.enum(['full', 'label', 'number', 'parenthesized', 'title', 'content', 'template']),
      template: z.string().optional(),
      prefix: z.string().optional(),
      optional: yes.optional(),
    }),
    footnote: yes,
    footnoteCall: z.string(),
    list: z.object({
      of: z.string(),
      scope: z.enum(['section', 'document', 'book', 'site']),
      within: address.optional(),
      depth: z.number().nullish(),
      titled: yes.optional(),
    }),
    citation,
    affix: z.object({ work: z.int(), side: z.enum(['prefix', 'suffix']) }),
    bibliography,
    word: z.enum(Object.keys(en.words)),
    math: z.object({ display: z.boolean() }),
    texPreamble: z.string(),
    fileName: z.string(),
    linksFile: yes,
    number: z.string(),
    sequence: z.object({ series: z.string(), index: z.number() }),
    equationRows: z.enum(['series', 'parts']),
    page: z.never(),
    resolved: yes,
    workList: bibliography,
    work: z.string(),
    generatedId: yes,
  } satisfies Record<keyof Marks, z.ZodType>)
  .partial()

const value = z.union([z.string(), z.number(), z.boolean(), z.null(), z.array(z.union([z.string(), z.number()]))])

export const nodeSchema = z.discriminatedUnion('type', [
  z.object({ type: z.enum(['text', 'comment', 'raw']), value: z.string(), position }),
  z.object({
    type: z.literal('element'),
    tagName: z.string().regex(/^[a-zA-Z][^\s/<>"'=]*$/),
    properties: z.record(z.string().refine(isAttributeName), value),
    children: nodes,
    content: z.object({ children: nodes }).optional(),
    data: z.object({ recto: marks.optional() }).optional(),
    position,
  }),
])

export const fileSchema = z.object({
  metadata: z.looseObject({ title: z.string().optional(), description: z.string().optional() }),
  dates: strings,
  tree: z.object({ type: z.literal('root'), children: nodes.length(1) }),
})
