import type { Position } from 'unist'
import { decode } from '../../../../core/input/decode.ts'
import { isMessage } from '../../../../core/messages/message.ts'
import type { OrgContext } from '../../options.ts'

export interface OrgFile {
  path: string
  text: string
}

/** Emacs' names for encodings, where the web's differ. */
const ENCODINGS = new Map([
  ['latin-0', 'iso-8859-15'],
  ['latin-1', 'iso-8859-1'],
  ['latin-2', 'iso-8859-2'],
  ['latin-3', 'iso-8859-3'],
  ['latin-4', 'iso-8859-4'],
  ['latin-5', 'iso-8859-9'],
  ['latin-9', 'iso-8859-15'],
  ['iso-8bit', 'gbk'],
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
  ['mac-roman', 'macintosh'],
])

export function decodeOrg(source: Uint8Array | string, file: string, { warn }: OrgContext, coding?: string): string {
  const declaredEncoding = (ascii: string): string | undefined => webEncoding(coding ?? cookieIn(ascii))
  return decode(source, { file, warn, declaredEncoding })
}

/** The `-*- coding: latin-1 -*-` of one of the first two lines. */
function cookieIn(ascii: string): string | undefined {
  return /-\*-(?:.*?[\s;])?coding:\s*([\w-]+)/.exec(ascii.split(/\r\n?|\n/, 2).join('\n'))?.[1]
}

function webEncoding(coding: string | undefined): string | undefined {
  const name = coding?.toLowerCase().replace(/-(?:unix|dos|mac)$/, '')
  if (name === undefined || /utf-?8|^undecided|^raw-text|^no-conversion|ascii$/.test(name)) return undefined
  const plain = name.replace(/^(?:iso-(?=latin)|japanese-|chinese-|korean-|cyrillic-)/, '')
  return ENCODINGS.get(plain) ?? plain
}

/** A file that a keyword names. One that cannot be had is a warning, as the document reads well enough without. */
export function readNamedFile(
  name: string,
  position: Position | undefined,
  context: OrgContext,
  coding?: string,
): OrgFile | undefined {
  const file = tryToInclude(name, position, context)
  return file && { path: file.path, text: decodeOrg(file.bytes, file.path, context, coding) }
}

function tryToInclude(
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
