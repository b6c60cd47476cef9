import type { ElementContent } from 'hast'
import type { Position } from 'unist'
import { failure } from '../../../../core/messages/message.ts'
import type { Markup } from '../../options.ts'

/** Runs a function from the options, so that an error in it names the place that called it. */
export function callHook<Result>(option: string, position: Position | undefined, call: () => Result): Result {
  try {
    return call()
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error)
    throw Object.assign(failure('hook', `The option \`${option}\` threw: ${cause}`, position), { cause: error })
  }
}

/** A template with `$1` and `$2` filled in. It comes in parts, so that its size is known before they are joined. */
export function fillTemplate(template: string, args: readonly string[]): string[] {
  return template.split(/\$(\d+)/).map((part, index) => (index % 2 === 0 ? part : (args[Number(part) - 1] ?? '')))
}

/** A copy of a hook's nodes, since it may return the same ones twice. Those that it was `lent` stay as they are. */
export function adopt(
  markup: Markup,
  option: string,
  position: Position | undefined,
  lent: ElementContent[] = [],
): ElementContent[] {
  const kept = new Set<Markup>(lent)
  const copy = (node: Markup): ElementContent[] => {
    if (Array.isArray(node)) return node.flatMap(copy)
    if (typeof node?.type !== 'string') {
      throw failure('hook', `The option \`${option}\` returned no hast node. Return a string, or nodes`, position)
    }
    if (node.type === 'root') return copy(node.children as ElementContent[])
    if (kept.delete(node)) return [node]
    if (node.type !== 'element') return [{ ...node, position }]
    return [
      { ...node, properties: structuredClone(node.properties ?? {}), children: copy(node.children ?? []), position },
    ]
  }
  return copy(markup)
}
