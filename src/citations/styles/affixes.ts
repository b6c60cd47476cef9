import type { Element, ElementContent } from 'hast'
import { text } from '../../core/tree/build.ts'
import { textOf } from '../../core/tree/walk.ts'
import type { Cite } from './style.ts'

export function withAffixes(
  { prefix, suffix }: Pick<Cite, 'prefix' | 'suffix'>,
  content: ElementContent[],
): ElementContent[] {
  return [...(prefix ? [prefix, text(' ')] : []), ...content, ...(suffix ? [text(spaceBefore(suffix)), suffix] : [])]
}

export function spaceBefore(suffix: Element): string {
  return /^[,.;:)]/.test(textOf(suffix)) ? '' : ' '
}
