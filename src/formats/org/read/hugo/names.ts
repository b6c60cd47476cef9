import type { Keywords } from '../settings/keywords.ts'
import { unquote } from '../settings/plist.ts'

type Settings = Pick<Keywords, 'last'>

const MOST_SEGMENTS = 10

/** The section that a post names, with its fragments: `notes/clay`. */
export function sectionOf(keywords: Settings): string {
  return joinPath([keywords.last('HUGO_SECTION'), keywords.last('HUGO_SECTION_FRAG')])
}

/** The path of a post's page, without an extension. The index of a bundle or a section goes by that one's name. */
export function pathOf(keywords: Settings, name: string): string {
  return joinPath([sectionOf(keywords), keywords.last('HUGO_BUNDLE'), pageName(unquote(name))]) || 'index'
}

/** The keys by which `relref` finds a page: its path, and each end of that. */
export function refKeysOf(path: string): string[] {
  const segments = path.split('/').slice(-MOST_SEGMENTS)
  return segments.map((_, index) => refKey(segments.slice(index).join('/')))
}

export function refKey(path: string): string {
  return `post:${joinPath([pageName(path)]).toLowerCase() || 'index'}`
}

function pageName(file: string): string {
  return file.replace(/\.(?:md|markdown|html|org)$/i, '').replace(/(?:^|\/)_?index$/, '')
}

/** It cannot lead upwards. */
export function joinPath(parts: (string | undefined)[]): string {
  const segments = parts.flatMap((part) => unquote(part ?? '').split(/[/\\]/))
  return segments
    .filter((segment) => !/^\.{0,2}$/.test(segment))
    .join('/')
    .normalize('NFC')
}

const SPELT_OUT: Record<string, string> = { '&': ' and ', '.': ' dot ', '+': ' plus ' }

/** The id that ox-hugo gives a heading, which links from elsewhere still use. Two hyphens stand for a parenthesis. */
export function anchorOf(title: string): string {
  const spelt = title.toLowerCase().replace(/[&.+]/g, (sign) => SPELT_OUT[sign] ?? sign)
  const phrases = spelt.split(/[()]/).map((phrase) => phrase.match(/[\p{L}\p{M}\p{N}]+/gu)?.join('-'))
  return phrases.filter(Boolean).join('--')
}
