import type { Position } from 'unist'
import { decode } from '../../../../core/input/decode.ts'
import { isMessage } from '../../../../core/messages/message.ts'
import type { OrgContext } from '../context.ts'
import { codingIn, webEncoding } from './codings.ts'

export interface OrgFile {
  path: string
  text: string
}

export function decodeOrg(source: Uint8Array | string, file: string, { warn }: OrgContext, coding?: string): string {
  const declaredEncoding = (start: string): string | undefined => webEncoding(coding ?? codingIn(start, source))
  return decode(source, { file, warn, declaredEncoding })
}

/** A file that a keyword names. One that cannot be had is a warning, as the document reads well enough without. */
export function tryToInclude(
  name: string,
  position: Position | undefined,
  { files, path, warn }: OrgContext,
): { path: string; bytes: Uint8Array } | undefined {
  try {
    return files.include(name, position?.file ?? path, position)
  } catch (error) {
    if (!isMessage(error) || error.ruleId === undefined || error.ruleId === 'limit') throw error
    warn(error.ruleId, error.reason, position)
    return undefined
  }
}
