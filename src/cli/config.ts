import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { decode } from '../core/input/decode.ts'
import { parseJson } from '../core/input/json.ts'
import { asFailure, failure } from '../core/messages/message.ts'
import type { Options } from '../project/options.ts'
import type { Call } from './arguments.ts'

/** The options of the config file, with the flags on top. */
export async function optionsFor(call: Call, cwd: string): Promise<Options> {
  const options = call.config === undefined ? {} : await readConfig(path.resolve(cwd, call.config))
  return {
    ...options,
    ...(call.root !== undefined && { root: call.root }),
    ...(call.strict && { strict: true }),
    ...(!call.highlight && { highlight: false }),
    ...(call.command === 'check' && { cacheDir: false }),
  }
}

async function readConfig(file: string): Promise<Options> {
  // The schema library is slow to load, and only a config file needs it.
  const { checkOptions } = await import('../project/check-options.ts')
  const value = await loadValue(file)
  try {
    return checkOptions(value)
  } catch (error) {
    throw asFailure(error, file)
  }
}

async function loadValue(file: string): Promise<unknown> {
  const refuse = (reason: string): never => {
    throw failure('bad-option', reason, { file })
  }
  if (!fs.existsSync(file)) refuse('There is no such config file. Correct the path after `--config`')
  if (!/\.(?:json|m?js)$/i.test(file)) refuse('A config file must end in .json, .js or .mjs')
  if (/\.json$/i.test(file)) {
    const text = decode(fs.readFileSync(file), { file, warn: () => {} })
    return parseJson(text, { ruleId: 'bad-option', fix: 'Look for a missing quote or a stray comma', file })
  }
  try {
    return (await import(pathToFileURL(file).href)).default ?? null
  } catch (error) {
    return refuse(`The config file cannot be read: ${error instanceof Error ? error.message : error}`)
  }
}
