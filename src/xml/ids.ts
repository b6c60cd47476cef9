import { fileURLToPath } from 'node:url'
import { decodeUrl } from '../core/tree/url.ts'

export interface ExternalId {
  publicId?: string | undefined
  systemId: string
}

/**
 * The path in `file:///a`, `file:/a`, `file://localhost/a` or `file:a`.
 * Nothing for any other URL, or for one with a host or an encoded slash, which names no local path.
 */
export function pathOfFileUrl(url: string): string | undefined {
  if (!/^file:/i.test(url) || /%2f/i.test(url) || !URL.canParse(url)) return undefined
  if (url['file:'.length] !== '/') return decodeUrl(url.slice('file:'.length))
  const { host, href } = new URL(url)
  return host === '' ? fileURLToPath(href.replace(/%(?![\da-f]{2})/gi, '%25')) : undefined
}

const URN = /^urn:publicid:/i
const TRANSCRIBED: Record<string, string> = { '+': ' ', ':': '//', ';': '::' }

/** Takes a public id out of its wrapping as a URN (RFC 3151), in whichever of the two ids that stands. */
export function unwrapped({ publicId, systemId }: ExternalId): ExternalId {
  const unwrap = (id: string): string =>
    URN.test(id) ? decodeUrl(id.replace(URN, '').replace(/[+:;]/g, (sign) => TRANSCRIBED[sign] ?? sign)) : id
  const wrapped = publicId ?? (URN.test(systemId) ? systemId : undefined)
  return { publicId: wrapped && unwrap(wrapped), systemId }
}
