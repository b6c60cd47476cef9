import { words } from '../../parse/walk.ts'

/** By the web's name for an encoding: Emacs' names for it, where they differ. */
const CODINGS = {
  'iso-8859-1': 'latin-1',
  'iso-8859-2': 'latin-2',
  'iso-8859-3': 'latin-3',
  'iso-8859-4': 'latin-4',
  'iso-8859-5': 'cyrillic-iso-8bit',
  'iso-8859-7': 'greek-iso-8bit',
  'iso-8859-8': 'hebrew-iso-8bit',
  'iso-8859-9': 'latin-5',
  'iso-8859-10': 'latin-6',
  'iso-8859-13': 'latin-7',
  'iso-8859-14': 'latin-8',
  'iso-8859-15': 'latin-9 latin-0',
  'iso-8859-16': 'latin-10',
  'koi8-r': 'cyrillic-koi8 cp878',
  ibm866: 'cyrillic-alternativnyj alternativnyj',
  macintosh: 'mac-roman',
  'windows-874': 'thai-tis620 th-tis620 tis620 cp874 ibm874',
  gbk: 'chinese-iso-8bit chinese-gbk cn-gb-2312 cn-gb euc-china euc-cn cp936 windows-936',
  gb18030: 'chinese-gb18030',
  big5: 'chinese-big5 chinese-big5-hkscs cn-big5-hkscs cp950',
  'euc-jp': 'japanese-iso-8bit euc-japan euc-japan-1990 eucjp-ms',
  shift_jis: 'japanese-shift-jis japanese-cp932 cp932',
  'iso-2022-jp': 'junet',
  'euc-kr': 'korean-iso-8bit korean-cp949 euc-korea cp949',
  'utf-16': 'utf-16le-with-signature utf-16be-with-signature utf-16-le utf-16-be',
}
const WEB_NAMES = new Map(Object.entries(CODINGS).flatMap(([web, names]) => words(names).map((name) => [name, web])))
/** These leave the encoding open, or mean UTF-8. */
const UNDECLARED = /utf-?8|^(?:undecided|raw-text|no-conversion|binary|cp65001|iso-safe|unix|dos|mac)$|ascii$/
/** How far from the end Emacs looks for local variables. */
const TAIL = 3000

/** The `-*- coding: latin-1 -*-` of one of the first two lines, or the `coding:` of the local variables at the end. */
export function codingIn(start: string, source: Uint8Array | string): string | undefined {
  const cookie = /-\*-(?:.*?[\s;])?coding:\s*([\w-]+)/.exec(start.split(/\r\n?|\n/, 2).join('\n'))?.[1]
  const variables = Buffer.from(source.slice(-TAIL))
    .toString('latin1')
    .split(/^# Local Variables:\s*$/im)[1]
  return cookie ?? /^# coding:[ \t]*([\w-]+)/m.exec(variables?.split(/^# End:/im)[0] ?? '')?.[1]
}

export function webEncoding(coding: string | undefined): string | undefined {
  const name = coding?.toLowerCase().replace(/-(?:unix|dos|mac)$/, '')
  if (name === undefined || UNDECLARED.test(name)) return undefined
  return WEB_NAMES.get(name.replace(/^iso-(?=latin)/, '')) ?? name
}
