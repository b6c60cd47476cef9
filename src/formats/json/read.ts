import path from 'node:path'
import type { Element, Root } from 'hast'
import type { z } from 'zod'
import { decode } from '../../core/input/decode.ts'
import { contains } from '../../core/input/files.ts'
import { parseJson } from '../../core/input/json.ts'
import { pastLimit } from '../../core/limits.ts'
import { failure, type Message } from '../../core/messages/message.ts'
import { marksOf } from '../../core/tree/marks.ts'
import { isContainer } from '../../core/tree/structure.ts'
import { isElement } from '../../core/tree/walk.ts'
import type { Metadata, ReadContext, Reader } from '../reader.ts'
import { FORMAT_VERSION, fileSchema, nodeSchema } from './schema.ts'

/** A reader adds elements around the author's, so a stored tree is deeper than its source. */
const ELEMENTS_PER_LEVEL = 4

/** Opens what `writeJson` stored. */
export const readJson: Reader = (source, context) => {
  const stored = parseJson(decode(source, { file: context.path, warn: context.warn }), {
    ruleId: 'bad-json',
    fix: 'Write it again with `--to json`',
  })
  checkVersion(stored)
  const { dates, tree } = check(fileSchema, stored, [])
  const adopt = nodeAdopter(context)
  for (const [index, node] of tree.children.entries()) adopt(node, ['tree', 'children', index], 0)

  const reading = stored as { tree: Root; metadata: Metadata }
  const [page] = reading.tree.children
  if (!isElement(page) || !isContainer(page)) throw malformed('Its tree must hold one `div.recto`')
  for (const key of dates) reading.metadata[key] = new Date(String(reading.metadata[key]))
  return { tree: reading.tree, metadata: reading.metadata }
}

function checkVersion(stored: unknown): void {
  const { format, version } = Object(stored) as Record<string, unknown>
  if (format !== 'recto') throw malformed('It does not have `"format": "recto"`')
  if (version === FORMAT_VERSION) return
  const known = `This release reads version ${FORMAT_VERSION}`
  throw failure(
    'bad-json',
    `The format version ${JSON.stringify(version)} is unknown. ${known}: upgrade Recto, or write the file again`,
  )
}

type Trail = (string | number)[]

/** Checks a node and all below it, and makes the paths of their positions absolute. */
function nodeAdopter({ path: file, settings }: ReadContext): (node: unknown, trail: Trail, depth: number) => void {
  const absolute = new Map<string | undefined, string>()
  const resolve = (name: string | undefined): string => {
    const resolved = absolute.get(name) ?? path.resolve(path.dirname(file), name ?? file)
    // Messages quote the line of a position, which must not come from outside the root.
    const safe = settings.roots.some((root) => contains(root, resolved)) ? resolved : file
    absolute.set(name, safe)
    return safe
  }
  return function adopt(stored, trail, depth) {
    if (depth > settings.limits.nesting * ELEMENTS_PER_LEVEL)
      throw pastLimit('The nesting of the tree', 'nesting', settings.limits)
    const { type } = check(nodeSchema, stored, trail)
    const node = stored as Element
    if (node.position) node.position.file = resolve(node.position.file)
    if (type !== 'element') return
    const { title, shortTitle, summary, list, sectionDepth } = marksOf(node)
    if (sectionDepth === null) Object.assign(marksOf(node), { sectionDepth: Number.POSITIVE_INFINITY })
    if (list?.depth === null) delete list.depth
    for (const [field, nodes] of Object.entries({
      children: node.children,
      content: node.content?.children,
      title,
      shortTitle,
      summary,
    })) {
      for (const [index, child] of nodes?.entries() ?? []) adopt(child, [...trail, field, index], depth + 1)
    }
  }
}

function check<Schema extends z.ZodType>(schema: Schema, value: unknown, trail: Trail): z.infer<Schema> {
  const result = schema.safeParse(value)
  if (result.success) return result.data
  const [issue] = result.error.issues
  throw malformed(`At \`${[...trail, ...(issue?.path ?? [])].join('.')}\`: ${issue?.message}`)
}

function malformed(detail: string): Message {
  return failure('bad-json', `This is no tree of Recto's. ${detail}. Mend it, or write it again with \`--to json\``)
}
