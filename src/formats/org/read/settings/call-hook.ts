import type { Position } from 'unist'
import { failure } from '../../../../core/messages/message.ts'

/** Runs a function from the options, so that an error in it names the place that called it. */
export function callHook<Result>(option: string, position: Position | undefined, call: () => Result): Result {
  try {
    return call()
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error)
    throw Object.assign(failure('hook', `The option \`${option}\` threw: ${cause}`, position), { cause: error })
  }
}
