import { randomUUID } from 'node:crypto'
import type { Point, Position } from 'unist'
import type { Headline, Keyword, OrgData } from '../../parse/element-types.ts'
import { parseOutline } from '../../parse/elements/outline.ts'
import { between } from '../../parse/positions.ts'
import type { OrgContext } from '../context.ts'
import { type Definition, definitionsIn, mentionsIn } from '../document/definitions.ts'
import { gather } from '../document/sources.ts'

/** What a text says, wherever it stands: its lines count from its own start. Nothing in it may be changed. */
export interface Survey {
  /** Equal for equal texts, while the file is watched. */
  stamp: string
  /** The title of a headline still holds any TODO keyword. */
  node: Headline | OrgData
  keywords: Keyword[]
  definitions: Definition[]
  mentions: string[]
  lineCount: number
}

/** A headline with its text up to the next, or the text before the first. */
export interface Part {
  text: string
  start: Point
  survey: Survey
}

/** Fifteen stars may be an inline task, so such lines stay in the part above. */
const HEADLINE = /\n\*{1,14} /g
const MEMORY = 'org-parts'

/** Cuts a file at its headlines. After a save, only the parts that changed are parsed. */
export function partsOf(text: string, { memory, path, settings }: OrgContext): Part[] {
  const earlier = memory?.get(MEMORY) as Map<string, Survey> | undefined
  const surveys = new Map<string, Survey>()
  const offsets = [0, ...Array.from(`\n${text}`.matchAll(HEADLINE), ({ index }) => index)]
  let line = 1
  const parts = offsets.map((offset, index): Part => {
    const own = text.slice(offset, offsets[index + 1])
    const survey = earlier?.get(own) ?? surveys.get(own) ?? surveyOf(own, path, settings.limits.nesting)
    const start = { line, column: 1, offset }
    surveys.set(own, survey)
    line += survey.lineCount
    return { text: own, start, survey }
  })
  memory?.set(MEMORY, surveys)
  return parts
}

function surveyOf(text: string, file: string, nesting: number): Survey {
  // A slice would keep the whole of each version of the file in memory.
  const tree = parseOutline(structuredClone(text), { file, nesting })
  const [first] = tree.children
  return {
    stamp: randomUUID(),
    node: first?.type === 'headline' && first.position?.start.offset === 0 && first.level < 15 ? first : tree,
    keywords: gather(tree).keywords,
    definitions: definitionsIn(tree),
    mentions: mentionsIn(text).map((mention) => structuredClone(mention)),
    lineCount: text.split('\n').length - 1,
  }
}

/** A position in the survey of a part, as one in the file. */
export function placed(position: Position | undefined, part: Part): Position | undefined {
  return position && between(placedPoint(position.start, part), placedPoint(position.end, part), position.file)
}

export function placedPoint({ line, column, offset = 0 }: Point, { start }: Part): Point {
  return { line: line + start.line - 1, column, offset: offset + (start.offset ?? 0) }
}
