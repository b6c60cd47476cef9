import type { ZodType } from 'zod'
import type { Checks } from './checks.ts'
import { DEFAULT_LIMITS, type Limits } from './limits.ts'
import type { Rules } from './messages/message.ts'

/** The options that one part of Recto declares. `project` puts the sets of all parts together. */
export interface OptionSet<Options, Settings> {
  /** What each option may be. */
  shape: (checks: Checks) => Record<keyof Options, ZodType>
  /** Fills in the defaults, and makes paths absolute. */
  settle: (options: Options, surroundings: Surroundings) => Settings
}

export interface Surroundings {
  cwd: string
  /** The roots where the options name none. */
  roots: string[]
  /** The cache where the options name none. */
  cacheDir: string | undefined
  absolute: (file: string) => string
}

export interface CoreOptions {
  /** Warnings fail the build. */
  strict?: boolean
  /** Nothing outside this folder is read. */
  root?: string
  limits?: Partial<Limits>
  /** By rule id: turns a message off, or makes it a warning or an error. */
  rules?: Rules
  /** Where the files are that links name by another prefix: `{ '~/notes/': 'src/content/' }`. */
  paths?: Record<string, string>
}

export interface CoreSettings {
  /** The folder that relative paths start from, in options and in messages. */
  cwd: string
  /** Nothing outside these folders is read. */
  roots: string[]
  strict: boolean
  limits: Limits
  rules: Rules
  /** Each prefix with its absolute path, the longest first. */
  paths: [prefix: string, target: string][]
}

export const coreOptions: OptionSet<CoreOptions, CoreSettings> = {
  shape: ({ z, fields, table }) => ({
    strict: z.boolean(),
    root: z.string(),
    rules: table(z.enum(['off', 'warn', 'error'])),
    paths: z.record(z.string().min(1), z.string()),
    limits: fields(Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, z.int().positive()]))),
  }),
  settle: ({ strict = false, root, limits, rules = {}, paths = {} }, { cwd, roots, absolute }) => ({
    cwd,
    roots: root === undefined ? roots : [absolute(root)],
    strict,
    rules,
    paths: Object.entries(paths)
      .sort(([a], [b]) => b.length - a.length)
      .map(([prefix, target]) => [prefix, absolute(target)]),
    limits: { ...DEFAULT_LIMITS, ...limits },
  }),
}

/** Makes a function that computes its value once for each object of settings. */
export function perSettings<Settings extends CoreSettings, Value>(
  compute: (settings: Settings) => Value,
): (settings: Settings) => Value {
  const values = new WeakMap<Settings, Value>()
  return (settings) => {
    const value = values.get(settings) ?? compute(settings)
    values.set(settings, value)
    return value
  }
}
