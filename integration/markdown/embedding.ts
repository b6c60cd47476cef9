import { digest } from '../../src/core/digest.ts'
import { type Message, warnInto } from '../../src/core/messages/message.ts'
import type { GuestText } from '../../src/formats/markdown/embed/read.ts'
import { type RewriteContext, rewrite } from '../../src/formats/markdown/embed/rewrite.ts'
import type { Page } from '../../src/project/document.ts'
import { Lookups } from '../../src/project/lookups.ts'
import type { Answer } from '../../src/references/answer.ts'
import type { Ask } from '../../src/references/resolve.ts'
import type { Resolver } from '../../src/references/resolver.ts'
import { Site } from '../../src/references/site.ts'

/** One of Astro's Markdown pages, with its numbers and references written in. */
export interface Embedding {
  /** The body as its author wrote it, trimmed. */
  written: string
  /** The file and its body with tokens. A page that needs none has neither, and an empty stamp. */
  text: string | undefined
  body: string | undefined
  stamp: string
  messages: Message[]
  /** Whether its look-ups still have the same answers. */
  holdsFor: (resolver: Resolver) => boolean
}

interface Surroundings extends Pick<RewriteContext, 'hasOwnMath' | 'framesCode'> {
  resolver: Resolver
  /** Astro's own `glob()` keeps a page until its text changes, so that must not show another document's numbers. */
  isCachedByAstro: boolean
}

export async function embed(page: Page, guest: GuestText, surroundings: Surroundings): Promise<Embedding> {
  const { resolver, isCachedByAstro, ...habits } = surroundings
  const { settings, source } = page.document
  const messages: Message[] = []
  const lookups = new Lookups()
  const ask: Ask = isCachedByAstro
    ? (question) => withLoaderAdvice(question({ ...resolver, site: new Site([]) }))
    : (question) => lookups.ask(question, resolver)
  const warn = warnInto(messages, source.path, settings.rules)
  const text = await rewrite(page.container, guest, { settings, warn, ask, ...habits })
  let { site } = resolver
  return {
    written: guest.source.slice(guest.bodyStart).trim(),
    text,
    body: text?.slice(guest.bodyStart),
    stamp: text === undefined ? '' : digest(text),
    messages: [...(text === undefined ? [] : page.document.messages), ...messages],
    holdsFor(now) {
      if (isCachedByAstro || (now.site !== site && !lookups.stillHold(now))) return false
      site = now.site
      return true
    },
  }
}

function withLoaderAdvice({ node, problems }: Answer): Answer {
  const fix = "A page of Astro's `glob()` can refer only to itself. Load its collection with `rectoGlob()`"
  return {
    node,
    problems: problems.map(({ ruleId, reason }) => ({ ruleId, reason: `${reason.split('. ')[0]}. ${fix}` })),
  }
}
