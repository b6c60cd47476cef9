import type { Element } from 'hast'
import { headingOf } from '../../../core/tree/structure.ts'
import { plainText } from '../../../core/tree/titles.ts'
import type { Metadata } from '../../reader.ts'
import { parseDate } from './dates.ts'
import type { DocbookElement } from './handler.ts'
import { nameParts } from './handlers/structure/people.ts'
import {
  attribute,
  child,
  childOrInfo,
  children,
  elementsOf,
  hasOwnText,
  INFO,
  names,
  plain,
  sourceLang,
} from './source.ts'

const AUTHORS = names('author corpauthor')
const PLAIN_FIELDS = ['edition', 'releaseinfo', 'productname', 'productnumber', 'pubdate']

/** What the root's `info` says. `page` is the converted document, whose title is read as it will be shown. */
export function metadataOf(root: DocbookElement, page: Element): Metadata {
  const info = child(root, INFO)
  const meta = Object.fromEntries(children(info, 'meta').flatMap(metaEntry))
  const authors = [info, ...children(info, 'authorgroup')].flatMap((group) => children(group, AUTHORS)).map(nameOf)
  const abstract = child(info, 'abstract') ?? child(root, 'abstract')
  const summary = child(abstract, names('para simpara')) ?? child(child(root, 'refnamediv'), 'refpurpose')
  const dateOf = (name: string): Date | undefined => parseDate(plain(child(info, name)), sourceLang(root))
  return withoutEmpty({
    title: plainText(headingOf(page)?.children ?? []),
    subtitle: plain(childOrInfo(root, 'subtitle')),
    description: meta.description ?? plain(summary),
    author: authors.join(', '),
    authors,
    date: dateOf('pubdate') ?? dateOf('date'),
    tags: tagsOf(info),
    lang: sourceLang(root),
    layout: meta.layout,
    copyright: children(info, 'copyright').map(copyrightOf),
    publisher: plain(child(child(info, 'publisher') ?? info, 'publishername')),
    ...Object.fromEntries(PLAIN_FIELDS.map((name) => [name, plain(child(info, name))])),
    meta: Object.keys(meta).length > 0 ? meta : undefined,
  })
}

function metaEntry(node: DocbookElement): [string, string][] {
  const name = attribute(node, 'name')
  const listed = hasOwnText(node) ? plain(node) : elementsOf(node).map(plain).join(', ')
  return name ? [[name, attribute(node, 'content') ?? listed]] : []
}

function nameOf(author: DocbookElement): string {
  const named = child(author, 'personname') ?? author
  const parts = hasOwnText(named) ? [named] : nameParts(named)
  return parts.map(plain).join(' ') || plain(child(author, 'orgname') ?? author)
}

function tagsOf(info: DocbookElement | undefined): string[] {
  const keywords = children(info, 'keywordset').flatMap(elementsOf)
  const subjects = children(info, 'subjectset').flatMap(elementsOf).flatMap(elementsOf)
  return [...new Set([...keywords, ...subjects].map(plain))]
}

function copyrightOf(node: DocbookElement): string {
  const listOf = (name: string): string => children(node, name).map(plain).join(', ')
  return `${listOf('year')} ${listOf('holder')}`.trim()
}

function withoutEmpty(metadata: Metadata): Metadata {
  const isEmpty = (value: unknown): boolean => !value || (Array.isArray(value) && value.length === 0)
  return Object.fromEntries(Object.entries(metadata).filter(([, value]) => !isEmpty(value)))
}
