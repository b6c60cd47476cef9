import type { Element, ElementContent, Parents } from 'hast'
import type { State } from 'hast-util-to-mdast'
import type { RootContent } from 'mdast'
import { type WrittenWork, writtenWorks } from '../../../citations/written.ts'
import { element, text } from '../../../core/tree/build.ts'
import { type Marks, marksOf } from '../../../core/tree/marks.ts'
import { isElement, textOf, walk } from '../../../core/tree/walk.ts'
import { verbatim } from './html.ts'

const PLAIN_KEY = /^[\p{L}\d]+(?:[_:./+-]+[\p{L}\d]+)*$/u
/** Text that would pass for more of the key before it. */
const RUNS_ON = /^[:./+-]*[\p{L}\d_]/u
/** pandoc has no syntax for the others, which are written as they read. */
const FORMS = new Set([undefined, 'parenthetical', 'text', 'year'])

/** The front matter with which the citations are formatted again. */
export function bibliographyFields(page: Element): Record<string, unknown> {
  let said: Marks['workList']
  const inWords: string[] = []
  walk(page, (node) => {
    const { workList: list, citation: cited } = marksOf(node)
    said ??= list
    if (cited && !FORMS.has(cited.form)) for (const { key } of cited.works) inWords.push(key)
  })
  const { files = [], uncited = [], style } = said ?? {}
  const nocite = [...new Set([...uncited, ...inWords])].map((key) => `@${key}`).join(', ')
  return {
    ...(files.length > 0 && { bibliography: files.length > 1 ? files : files[0] }),
    ...(style && { csl: style }),
    ...(nocite && { nocite }),
  }
}

/** pandoc's `[see @key, p. 2]` and `@key [p. 2]`. */
export function citation(node: Element, parent: Parents | undefined, state: State): RootContent[] {
  const { form } = marksOf(node).citation ?? {}
  if (!FORMS.has(form)) return state.all(node)
  const textBeside = (step: number): string => textOf(parent?.children[parent.children.indexOf(node) + step] ?? [])
  const syntax = (value: string): RootContent => verbatim(value, true)
  const words = (nodes: ElementContent[]): RootContent[] =>
    state.all(element('span', {}, nodes)).flatMap((part) => {
      if (part.type !== 'text') return part
      const pieces = part.value.split(/([;\]])/)
      return pieces.flatMap((value, index) => (index % 2 ? syntax(`\\${value}`) : value ? text(value) : []))
    })
  const inBrackets = ({ key, noAuthor, before, after }: WrittenWork): RootContent[] => [
    ...words(before),
    syntax(`${noAuthor || form === 'year' ? '-' : ''}${keyed(key, false)}`),
    ...words(after),
  ]
  const inText = ({ key, before, after }: WrittenWork): RootContent[] => {
    const rest = after.map((part, index) => (index === 0 ? text(textOf(part).replace(/^,? /, '')) : part))
    const locator = rest.length > 0 ? [syntax(' ['), ...words(rest), syntax(']')] : []
    return [...words(before), syntax(keyed(key, RUNS_ON.test(textBeside(1)))), ...locator]
  }
  const parts = writtenWorks(node).map(form === 'text' ? inText : inBrackets)
  const content = parts.flatMap((part, index) => (index > 0 ? [syntax('; '), ...part] : part))
  if (form !== 'text') return [syntax('['), ...content, syntax(']')]
  // Directly after a word, `@key` would pass for the end of an address.
  return /[\p{L}\d_./]$/u.test(textBeside(-1)) ? [syntax('<span>'), ...content, syntax('</span>')] : content
}

/** Where the list stands. A section that was made for it is made again. */
export function workList(node: Element, state: State): RootContent[] {
  if (node.tagName === 'section') return []
  const others = node.children.filter((child) => !isElement(child) || marksOf(child).work === undefined)
  return [
    verbatim('<div id="refs">', false),
    ...state.toFlow(state.all({ ...node, children: others })),
    verbatim('</div>', false),
  ]
}

function keyed(key: string, needsBraces: boolean): string {
  return PLAIN_KEY.test(key) && !needsBraces ? `@${key}` : `@{${key.replace(/[\\`*_$&<[\]~|]/g, '\\$&')}}`
}
