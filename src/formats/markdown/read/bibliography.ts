import { declaration } from '../../../citations/build.ts'
import { idOf } from '../../../core/tree/attributes.ts'
import { at } from '../../../core/tree/build.ts'
import type { Bibliography } from '../../../core/tree/citation-marks.ts'
import { mark } from '../../../core/tree/marks.ts'
import { containersOf } from '../../../core/tree/structure.ts'
import { walk } from '../../../core/tree/walk.ts'
import type { Reading } from '../../reader.ts'

const FRONT_MATTER = { position: { start: { line: 1, column: 1 }, end: { line: 1, column: 4 } } }

/** Marks what pandoc knows: `bibliography`, `csl` and `nocite` in the front matter, and a `div` with the id `refs`. */
export function declareBibliography(reading: Reading): Reading {
  const { tree, metadata } = reading
  walk(tree, (node) => {
    if (node.tagName === 'div' && idOf(node) === 'refs') mark(node, { bibliography: { list: 'plain' } })
  })
  const [style] = strings(metadata.csl)
  const files = strings(metadata.bibliography)
  const uncited = strings(metadata.nocite).flatMap((keys) => keys.match(/(?<=@)[^\s,;\]]+/g) ?? [])
  const said: Bibliography = { files, uncited, ...(style && { style }) }
  if (style || files.length + uncited.length > 0)
    containersOf(tree)[0].children.push(at(declaration(said), FRONT_MATTER))
  return reading
}

function strings(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string')
}
