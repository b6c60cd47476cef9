import path from 'node:path'
import { citationOptions } from '../citations/options.ts'
import { coreOptions, type Surroundings } from '../core/options.ts'
import { docbookOptions } from '../formats/docbook/options.ts'
import { markdownOptions } from '../formats/markdown/options.ts'
import { orgOptions } from '../formats/org/options.ts'
import { referenceOptions } from '../references/options.ts'
import { codeOptions } from '../transforms/highlight/options.ts'
import { transformOptions } from '../transforms/options.ts'
import { xmlOptions } from '../xml/options.ts'
import { siteOptions } from './site-options.ts'

export const OPTION_SETS = [
  coreOptions,
  referenceOptions,
  transformOptions,
  codeOptions,
  citationOptions,
  xmlOptions,
  docbookOptions,
  orgOptions,
  markdownOptions,
  siteOptions,
] as const

type Settle = (typeof OPTION_SETS)[number]['settle']
type AllOf<Union> = (Union extends unknown ? (part: Union) => void : never) extends (all: infer All) => void
  ? All
  : never

/** One object serves the integration, the unified plugins and the CLI. docs/options.md describes each. */
export interface Options extends AllOf<Parameters<Settle>[0]> {}

/** Options with their defaults filled in, and with absolute paths. */
export interface Settings extends AllOf<ReturnType<Settle>> {}

export function settingsFrom(
  options: Options,
  { cwd, roots = [cwd], cacheDir }: Pick<Surroundings, 'cwd'> & Partial<Pick<Surroundings, 'roots' | 'cacheDir'>>,
): Settings {
  const surroundings: Surroundings = { cwd, roots, cacheDir, absolute: (file) => path.resolve(cwd, file) }
  return Object.assign({}, ...OPTION_SETS.map((set) => set.settle(options, surroundings)))
}
