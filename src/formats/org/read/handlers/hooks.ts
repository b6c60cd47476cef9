import type { ElementContent } from 'hast'
import type { Position } from 'unist'
import type { Markup } from '../../options.ts'
import { plainText } from '../../parse/positions.ts'
import { adopt, callHook, fillTemplate } from '../settings/hooks.ts'
import type { State } from './state.ts'

export interface HookCall {
  /** As messages name it: `shortcodes.clip`. */
  option: string
  args: string[]
  position: Position | undefined
  /** The content that the hook is given. It follows a result that is text. */
  children?: ElementContent[]
}

/** What a template or a function from the options makes of a command. Text that it gives is read as Org. */
export function throughHook(
  hook: string | (() => string | Markup | undefined),
  { option, args, position, children = [] }: HookCall,
  state: State,
): ElementContent[] {
  const result = typeof hook === 'string' ? '' : (callHook(option, position, hook) ?? [])
  if (typeof result !== 'string') return adopt(result, option, position, children)
  const parts = typeof hook === 'string' ? fillTemplate(hook, args) : [result]
  for (const { length } of parts) state.context.spend('macroExpansion', length, `Expanding \`${option}\``, position)
  return [...state.inline(plainText(parts.join(''), position), 'paragraph'), ...children]
}
