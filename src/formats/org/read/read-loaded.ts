import path from 'node:path'
import type { Element } from 'hast'
import { at, container, documentTree, heading } from '../../../core/tree/build.ts'
import { mark } from '../../../core/tree/marks.ts'
import type { Reading } from '../../reader.ts'
import { abbreviationsIn } from '../parse/definitions.ts'
import type { OrgData } from '../parse/element-types.ts'
import { sectionOf } from '../parse/elements/outline.ts'
import { objectSyntax } from '../parse/objects/object-syntax.ts'
import { findRadioTargets } from '../parse/objects/parse-objects.ts'
import { walkOrg } from '../parse/walk.ts'
import { applyHeaderArguments } from './babel/code-blocks.ts'
import type { OrgContext } from './context.ts'
import { createState } from './convert.ts'
import type { Loaded } from './document/load.ts'
import { prune, publicKeywords } from './document/prune.ts'
import { searchKey } from './document/search.ts'
import { noteUses } from './document/uses.ts'
import { bibliographyKeywords } from './handlers/bibliography.ts'
import { indexFootnotes } from './handlers/footnotes.ts'
import { contentsFor } from './handlers/keywords.ts'
import { MORE_LINK_TYPES } from './handlers/link-types.ts'
import { styled, trimmed } from './handlers/shapes.ts'
import type { State } from './handlers/state.ts'
import { pathOf, refKeysOf } from './hugo/names.ts'
import { expandShortcodes } from './hugo/shortcodes.ts'
import { hugoSiteOf } from './hugo/site.ts'
import { MacroExpander } from './macros/expander.ts'
import { takeBlurbs } from './metadata/blurbs.ts'
import { languageOf, metadataOf } from './metadata/index.ts'
import { ExportOptions } from './settings/export-options.ts'
import type { Keywords } from './settings/keywords.ts'
import { ownProperty } from './settings/properties.ts'
import { texPreambleIn } from './settings/tex-preamble.ts'

/** Deeper than any heading can be shown. */
const ALL_LEVELS = 99

/** Converts one document: a file, or a post in it. */
export function readLoaded(loaded: Loaded, context: OrgContext): Reading {
  const { tree, borrowed } = loaded
  const state = stateFor(loaded, context)
  const withBorrowed = { ...tree, children: [...tree.children, ...sectionOf(borrowed)] }
  const leftOut = prune(loaded, state.options, applyHeaderArguments(withBorrowed, state.scope, context))
  const keywords = publicKeywords(loaded, leftOut, context.path)
  noteUses(loaded, context)
  const blurbs = takeBlurbs(loaded, state)
  state.syntax.radioTargets = findRadioTargets(tree, state.syntax)
  reserveCustomIds(tree, state)

  const root = at(container([], languageOf(keywords)), tree)
  nameRoot(root, loaded, state)
  const body = [...titles(keywords, state), ...contentsFor(state.options), ...state.all(tree.children)]
  root.children = [...body, ...bibliographyKeywords(keywords)]
  markRoot(root, keywords, state)
  expandShortcodes(root, state)
  const metadata = metadataOf({ ...loaded, keywords }, blurbs, state)
  for (const finish of state.atEnd) finish()
  state.names.settle(leftOut, path.basename(context.path))
  return { tree: documentTree(root), metadata }
}

function stateFor({ tree, keywords, footnotes, scope }: Loaded, context: OrgContext): State {
  const { settings } = context
  const lang = languageOf(keywords) ?? settings.lang
  const syntax = objectSyntax({
    nesting: settings.limits.nesting,
    abbreviations: abbreviationsIn(keywords.all),
    moreLinkTypes: [...MORE_LINK_TYPES, ...Object.keys(settings.linkTypes)],
    bareCitations: true,
    lenient: true,
    onAbbreviation: (size, place) => context.spend('macroExpansion', size, 'Expanding `#+LINK` abbreviations', place),
  })
  return createState({
    context,
    lang,
    syntax,
    scope,
    hugo: hugoSiteOf(keywords, context),
    options: new ExportOptions(keywords),
    macros: new MacroExpander({ path: context.path, tree, keywords, lang }, syntax, context),
    footnotes: indexFootnotes(footnotes),
  })
}

/** A custom id is the author's choice of a URL, so it wins over a name or a target that is spelt the same. */
function reserveCustomIds(tree: OrgData, { names }: State): void {
  walkOrg(tree, (node) => {
    const id = node.type === 'headline' && ownProperty(node, 'CUSTOM_ID')
    if (id) names.reserve(id)
    return node.type === 'headline'
  })
}

function titles(keywords: Keywords, state: State): Element[] {
  if (!state.options.isOn('title')) return []
  const line = (key: string, node: Element): Element[] => {
    const raw = keywords.text(key)
    node.children = trimmed(state.inline(raw, 'keyword'))
    return node.children.length > 0 ? [at(node, raw)] : []
  }
  return [...line('TITLE', heading(0, [])), ...line('SUBTITLE', styled('p', 'subtitle', []))]
}

function nameRoot(root: Element, { keywords, post }: Loaded, { names, scope, hugo, context }: State): void {
  const [id, customId, identifier] = [scope.own('ID'), scope.own('CUSTOM_ID'), keywords.last('IDENTIFIER')]
  if (customId) names.give(root, customId)
  if (id) names.giveShared(root, `id:${id}`)
  if (identifier) names.giveShared(root, `denote:${identifier}`)
  if (post) names.giveLocal(root, `*${searchKey(post.heading.rawTitle)}`)
  const name = keywords.last('FILE_NAME') ?? keywords.last('EXPORT_FILE_NAME') ?? path.parse(context.path).name
  if (hugo) for (const key of refKeysOf(pathOf(keywords, name))) names.giveShared(root, key)
}

function markRoot(root: Element, keywords: Keywords, { options, latexSnippets }: State): void {
  const texPreamble = texPreambleIn(keywords, latexSnippets)
  if (texPreamble) mark(root, { texPreamble })
  if (options.get('num') === undefined) return
  const depth = options.isOn('num') ? (options.number('num') ?? ALL_LEVELS) : 0
  mark(root, { sectionDepth: Math.min(depth, options.number('h') ?? ALL_LEVELS) })
}
