import type { Element, ElementContent, ElementData } from 'hast'
import type { Bibliography, Citation } from './citation-marks.ts'

/**
 * What a reader tells the shared steps about an element, where HTML cannot say it.
 * Marks live in `element.data.recto` and are plain JSON.
 */
export interface Marks {
  /**
   * What the element is, for numbering and for the wording of references: a key of the kinds table.
   * Readers need not mark what the HTML shows: `figure`, `table`, `section`, `.recto-<kind>`.
   */
  kind?: string
  /** The author's own number. The empty string means no number, and none for subsections. */
  label?: string
  /** On the root: how deep the author wants sections numbered. It wins over `numberSections`. */
  sectionDepth?: number
  /** On an `ol`: the numbers of its items begin with that of the enclosing item, as in `2.a`. */
  compound?: true

  /** Keys besides its id by which the whole site finds the element, such as `id:6f1c`. */
  names?: string[]
  /** Keys that hold in this document only, such as `*Heading`. */
  localNames?: string[]
  /** What a generated id should look like. It makes the element get one, even with no name. */
  idHint?: string
  /** The title for references, where it is not the element's heading, caption, `dt` or `.recto-title`. */
  title?: ElementContent[]
  /** The title for generated lists and navigation. */
  shortTitle?: ElementContent[]
  /** On a section: a line that says what it is about, shown in contents and as its page's description. */
  summary?: ElementContent[]
  /** What a reference in the `full` style reads, in place of the kind's wording. */
  referenceText?: string
  /** On a section: the author's name for its page, such as `ref/psql`, without an extension. */
  pageName?: string
  /** On a section or the root: the files in which another tool published it, such as `ch01s02.html`. */
  oldPages?: string[]
  /** On a section: generated contents leave it out, with its subsections. */
  unlisted?: true
  /** On a section: its subsections stay on its page. */
  keepWhole?: true

  /** On an `a`: it points at a target. With no children, resolving writes its text. */
  reference?: Reference
  /** On a `span`: its children are a footnote, which moves to the foot of the page. */
  footnote?: true
  /** On an empty `span`: a further call of the footnote that has this id or name. */
  footnoteCall?: string
  /** On an empty `nav`: resolving fills it with a list. */
  list?: GeneratedList
  /** On a `span`: it cites works. Its children are what it reads where no bibliography has any of them. */
  citation?: Citation
  /** On a `span` in a citation: its children are the author's words before or after the work with this index. */
  affix?: { work: number; side: 'prefix' | 'suffix' }
  /** On an empty `span`, or on the `div` that is to hold the list: what the document says of its bibliography. */
  bibliography?: Bibliography
  /** On an empty element: it gets this word, in the language that holds there. */
  word?: Word
  /** Its text is TeX. */
  math?: { display: boolean }
  /** On the root: TeX definitions, such as `\newcommand`, for every formula of the document. */
  texPreamble?: string
  /** On a `pre`: the file that the code belongs in, as Org's `:tangle` names it. */
  fileName?: string
  /** On an `a`: its `href` names a file to publish, so a missing file is a warning. */
  linksFile?: true

  /** Set by numbering: `2.1`, `2.1a`. */
  number?: string
  /** Set by numbering: the place of the number among those that run on with it, for ranges. */
  sequence?: { series: string; index: number }
  /** Set on an equation that its TeX numbers. Anchors in it stand for further rows: 2 and 3, or as parts 1a and 1b. */
  equationRows?: 'series' | 'parts'
  /** Set by splitting, on each `div.recto` after the first. `parent` is a page's name; the first page's is empty. */
  page?: { name: string; parent: string }
  /** Set by resolving, on a link whose `href` it wrote. */
  resolved?: true
  /** Set by citing, on the list of works, or on the section that was made for it. It says how to make it again. */
  workList?: Pick<Bibliography, 'files' | 'style' | 'uncited'>
  /** Set by citing, on an entry of that list: its key. */
  work?: string
  /** Set when Recto made up the element's id. Other documents cannot refer to it by that id. */
  generatedId?: true
}

export interface Reference {
  /** Several make a group: "Figures 1 and 3". */
  to: Address[]
  style: ReferenceStyle
  /** For the `template` style. `{name}`, `{number}`, `{label}`, `{title}` and `{quoted}` are filled in. */
  template?: string
  /** Stands in for the kind's name: "Plate 1". */
  prefix?: string
  /**
   * Finding nothing is no fault: the author's text stays, and with none the key shows as a citation.
   * A key with a kind's prefix, such as `fig:`, must be found all the same.
   */
  optional?: true
}

/**
 * | Style | A figure | With no number |
 * |---|---|---|
 * | `full` | Figure 2.1, “Title” | the section called “Title” |
 * | `label` | Figure 2.1 | Title |
 * | `number` | 2.1 | Title |
 * | `parenthesized` | (2.1) | Title |
 * | `title` | Title | Title |
 * | `content` | what the element holds, as DocBook's `endterm` | |
 */
export type ReferenceStyle = 'full' | 'label' | 'number' | 'parenthesized' | 'title' | 'content' | 'template'

export interface Address {
  /** Ids or names to try, in order. The first is the one that messages show. With none, the document itself. */
  keys: string[]
  /** Look only in the document at this path, or the one that includes it. Relative to the referring document. */
  file?: string
  /** Look only in the document or book that has this id, as DocBook's `targetdoc`. */
  document?: string
  /** Take the text from the element with this id, and link to the target all the same. */
  textFrom?: string
  /** What to do if nothing is found, where the reader knows better than the usual advice. */
  hint?: string
  /** Set by citing, for a key that no bibliography has: the warning to give if it is no target either. */
  unknownWork?: string
}

export interface GeneratedList {
  /** `contents`, or a kind. */
  of: string
  /** `section` is the section around the list, or the one that `within` names. */
  scope: 'section' | 'document' | 'book' | 'site'
  within?: Address
  /** For `contents`: how many levels. */
  depth?: number
  /** Whether it gets a title such as "List of Figures". */
  titled?: true
}

export type Word =
  | 'note'
  | 'tip'
  | 'important'
  | 'caution'
  | 'warning'
  | 'danger'
  | 'abstract'
  | 'preface'
  | 'dedication'
  | 'acknowledgements'
  | 'colophon'
  | 'bibliography'
  | 'glossary'
  | 'index'
  | 'symbols'
  | 'see'
  | 'seeAlso'
  | 'name'
  | 'synopsis'
  | 'description'
  | 'question'
  | 'answer'
  | 'edition'
  | 'revisionHistory'
  | 'footnotes'
  | 'backToText'
  | 'contents'
  | 'onThisPage'
  | 'previous'
  | 'next'
  | 'referredToBy'

declare module 'hast' {
  interface ElementData {
    recto?: Marks
  }
}

declare module 'unist' {
  interface Position {
    /** The absolute path of the file that holds the node, which may be an included one. */
    file?: string
  }
}

const NO_MARKS: Readonly<Marks> = Object.freeze({})

export function marksOf(node: Element): Readonly<Marks> {
  return node.data?.recto ?? NO_MARKS
}

/** Adds marks to those that the element has, and returns the element. */
export function mark(node: Element, marks: Marks): Element {
  return replaceMarks(node, node.data?.recto ? { ...node.data.recto, ...marks } : marks)
}

export function replaceMarks(node: Element, marks: Marks): Element {
  node.data = dataWith(node.data, marks)
  return node
}

/** A copy of `data` with these marks. It is no spread, so that all data with marks alone has one shape. */
export function dataWith(data: ElementData | undefined, marks: Marks): ElementData {
  const copy = Object.assign({ recto: marks }, data)
  copy.recto = marks
  return copy
}
