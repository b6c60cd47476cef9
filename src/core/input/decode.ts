import { isAscii, isUtf8 } from 'node:buffer'
import { failure, type Warn } from '../messages/message.ts'
import { pointAt } from '../tree/positions.ts'

export interface DecodeOptions {
  file: string
  warn: Warn
  /** Finds the encoding that the file declares, given its bytes read as ASCII. */
  declaredEncoding?: ((ascii: string) => string | undefined) | undefined
}

/** Text from bytes, with no byte-order mark and with `\n` for every line end. */
export function decode(source: Uint8Array | string, options: DecodeOptions): string {
  const text = typeof source === 'string' ? source : decodeBytes(source, options)
  const unmarked = text.startsWith('\ufeff') ? text.slice(1) : text
  return unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked
}

const DECLARATION_REACH = 4096

function decodeBytes(source: Uint8Array, { file, warn, declaredEncoding }: DecodeOptions): string {
  const bytes = Buffer.from(source.buffer, source.byteOffset, source.byteLength)
  const declared = (): string | undefined => declaredEncoding?.(bytes.toString('latin1', 0, DECLARATION_REACH))
  // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
  const encoding = markedEncoding(bytes) ?? declared()?.replace(/^utf-?(?:16|32).*/i, 'utf-8') ?? 'utf-8'
  const decoder = decoderFor(encoding, file)
  if (decoder.encoding === 'windows-1252') {
    if (!isMultibyteUtf8(bytes)) return decodeWindows1252(bytes)
    warn('encoding', `The file declares ${encoding} but holds UTF-8, and was read as UTF-8. Declare UTF-8`, { file })
    return bytes.toString('utf8')
  }
  try {
    return decoder.decode(bytes)
  } catch {
    return decodeDamaged(bytes, decoder.encoding, file, warn)
  }
}

/** A byte-order mark, or the zero bytes that UTF-16 gives to the ASCII at the start of any markup. */
function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4)
  if (start === 'fffe0000' || start === '0000feff') return 'utf-32'
  if (start.startsWith('efbbbf')) return 'utf-8'
  if (/^(?:fffe|..00..00)/.test(start)) return 'utf-16le'
  if (/^(?:feff|00..00..)/.test(start)) return 'utf-16be'
  return undefined
}

function decoderFor(encoding: string, file: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true })
  } catch {
    const place = { file, start: { line: 1, column: 1 } }
    throw failure('encoding', `The encoding \`${encoding}\` cannot be read. Save the file as UTF-8`, place)
  }
}

function decodeDamaged(bytes: Buffer, encoding: string, file: string, warn: Warn): string {
  const patched = new TextDecoder(encoding).decode(bytes)
  const place = { file, start: pointAt(patched, patched.indexOf('\ufffd')) }
  if (encoding === 'utf-8' && !isMostlyUtf8(patched)) {
    const fix = 'Save it as UTF-8, or declare its encoding'
    warn('encoding', `The file is not UTF-8, and was read as Windows-1252. ${fix}`, place)
    return decodeWindows1252(bytes)
  }
  const name = encoding.toUpperCase()
  warn('encoding', `Bytes that are not ${name} show as \ufffd. Mend them, or declare the file's encoding`, place)
  return patched
}

/**
 * Whether a file has as many sound characters outside ASCII as bad bytes. A capital or an `é` with a mark after it, as
 * in `CAFÉ»`, is UTF-8 by chance, and shows as a rare letter at the end of a Latin word.
 */
function isMostlyUtf8(patched: string): boolean {
  const count = (pattern: RegExp): number => patched.match(pattern)?.length ?? 0
  const byChance = count(/[a-zA-Z][\u0180-\u07ff\u2c00-\ufdff](?![^\0-\x7f\ufffd])/g)
  return count(/[^\0-\x7f\ufffd]/gu) - byChance >= count(/\ufffd/g)
}

function decodeWindows1252(bytes: Buffer): string {
  // Without `stream`, some releases of Node take a short cut that reads the bytes as ISO-8859-1.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true })
}

function isMultibyteUtf8(bytes: Buffer): boolean {
  return isUtf8(bytes) && !isAscii(bytes)
}
