/** A place in a work, such as `pp. 3-5`. */
export interface Locator {
  /** CSL's name for what is counted. */
  label: string
  value: string
  written: string
}

/** By CSL's name: the short forms, singular and plural. */
export const LOCATOR_TERMS: Record<string, [one: string, many: string]> = {
  book: ['bk.', 'bks.'],
  chapter: ['chap.', 'chaps.'],
  column: ['col.', 'cols.'],
  figure: ['fig.', 'figs.'],
  folio: ['fol.', 'fols.'],
  issue: ['no.', 'nos.'],
  line: ['l.', 'll.'],
  note: ['n.', 'nn.'],
  page: ['p.', 'pp.'],
  paragraph: ['para.', 'paras.'],
  part: ['pt.', 'pts.'],
  section: ['sec.', 'secs.'],
  verse: ['v.', 'vv.'],
  volume: ['vol.', 'vols.'],
}

const LABELS = new Map([
  ...Object.entries(LOCATOR_TERMS).flatMap(([label, short]) =>
    [label, `${label}s`, ...short].map((word) => [word, label] as const),
  ),
  ...Object.entries({ '': 'page', p: 'page', pp: 'page', 'ch.': 'chapter', '§': 'section', '¶': 'paragraph' }),
])
const NUMBER = String.raw`(?:\d[\da-z]*(?:[.:]\d+)*|[ivxlc]+|[IVXLC]+)(?![\p{L}\d])`
const LOCATOR = new RegExp(
  String.raw`^[,\s]{0,20}((?:([A-Za-z]+\.|[A-Za-z]+(?=\s)|[§¶])\s?)?(${NUMBER}(?:(?:[-–]+|,\s?)${NUMBER}){0,100}))`,
  'u',
)

/** The locator with which a suffix begins, and the rest of the suffix. A bare number is a page. */
export function takeLocator(suffix: string): [Locator | undefined, rest: string] {
  const [whole, written = '', word = '', value = ''] = LOCATOR.exec(suffix) ?? []
  const label = LABELS.get(word.toLowerCase())
  const rest = suffix.slice(whole?.length)
  const isProse = word === '' && (!/^\d/.test(value) || /^\s\p{L}/u.test(rest))
  return whole && label && !isProse
    ? [{ label, value: value.replace(/[-–]+/g, '–'), written }, rest]
    : [undefined, suffix]
}
