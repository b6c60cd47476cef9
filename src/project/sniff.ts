import type { Format } from './formats.ts'

/** The format of text that has no file name, where its start cannot be mistaken. */
export function sniffFormat(content: Uint8Array | string): Format | undefined {
  const start = Buffer.from(content.slice(0, 200)).toString('utf8').trimStart()
  if (/^<!doctype html|^<html/i.test(start)) return 'html'
  if (/^<\?xml|^<!DOCTYPE|^<(?:article|assembly|book|chapter|refentry|set)\b/.test(start)) return 'docbook'
  return /^#\+\w/.test(start) ? 'org' : undefined
}
