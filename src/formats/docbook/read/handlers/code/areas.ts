import type { Element, ElementContent } from 'hast'
import { wrapInlineRuns } from '../../../../../core/tree/blocks.ts'
import { element, text } from '../../../../../core/tree/build.ts'
import type { Conversion } from '../../conversion.ts'
import type { DocbookElement } from '../../handler.ts'
import { classed, traces } from '../../shapes.ts'
import { attribute, child, children, childrenExcept, is, names, remembered, VERBATIM } from '../../source.ts'
import { trimSpace } from '../../space.ts'
import { bestObject } from '../media/choice.ts'
import { calloutMark } from './callout-marks.ts'
import { type Insertion, insertInLines } from './lines.ts'

interface Area {
  /** Its mark, after an anchor if it is the first of a set. */
  nodes: ElementContent[]
  units: string | undefined
  coords: number[]
}

const ANNOTATED_LISTINGS = names('programlistingco screenco')
export const AREAS = names('area areaset')
const PICTURES = names('imageobject graphic')

function areasIn(state: Conversion, spec: DocbookElement | undefined): Area[] {
  return children(spec, AREAS).flatMap((outer) => {
    const set = is(outer, 'areaset') ? outer : undefined
    return (set ? children(set, 'area') : [outer]).map((area, index) => {
      const opening = set && index === 0 ? state.one(set) : []
      const shown = state.one(area, () => calloutMark(state, area, outer))
      const written = attribute(area, 'coords') ?? attribute(set, 'coords') ?? ''
      return {
        nodes: [...opening, ...shown],
        units: attribute(area, 'units') ?? attribute(set, 'units') ?? attribute(spec, 'units'),
        coords: (written.match(/\d+(?:\.\d+)?/g) ?? []).map(Number),
      }
    })
  })
}

const listingOf = remembered((parent) => child(parent, VERBATIM))

/** Puts the marks of the `areaspec` beside the listing being converted on its lines. */
export function withAreas(state: Conversion, content: ElementContent[]): ElementContent[] {
  if (!is(state.parent, ANNOTATED_LISTINGS) || listingOf(state.parent) !== state.stack.at(-1)) return content
  return insertInLines(content, areasIn(state, child(state.parent, 'areaspec')).map(placeInListing))
}

function placeInListing({ nodes, units, coords: [line = 1, column] }: Area): Insertion {
  return { nodes, line, column: units === 'linerange' || column === undefined ? Number.MAX_SAFE_INTEGER : column }
}

/** CALS gives two corners, in hundredths of a percent from the lower left. */
function placeOnPicture({ nodes, coords: [left = 0, bottom = 0, right = left, top = bottom] }: Area): Element {
  const place = `left:${(left + right) / 200}%;bottom:${(bottom + top) / 200}%`
  return element('span', { style: `position:absolute;${place};translate:-50% 50%` }, nodes)
}

/** Marks in other units than those of CALS follow the picture. */
export function imageWithAreas(state: Conversion, node: DocbookElement): Element {
  const pictures = children(node, PICTURES)
  const best = bestObject(pictures) ?? pictures[0]
  const areas = areasIn(state, child(node, 'areaspec'))
  const isPlaced = ({ units = 'calspair' }: Area): boolean => units === 'calspair'
  const frame = element('div', { style: 'position:relative;display:inline-block' }, [
    ...(best ? state.one(best) : []),
    ...areas.filter(isPlaced).map(placeOnPicture),
  ])
  const loose = areas.filter((area) => !isPlaced(area)).flatMap(({ nodes }) => [...nodes, text(' ')])
  const others = pictures.filter((picture) => picture !== best)
  const rest = trimSpace([...loose, ...traces(state, others), ...state.flow(childrenExcept(node, PICTURES))])
  return classed('div', node.localName, [frame, ...wrapInlineRuns(rest)])
}
