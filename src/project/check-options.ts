import { checkAgainst, checks } from '../core/checks.ts'
import { OPTION_SETS, type Options } from './options.ts'

const schema = checks.fields(Object.assign({}, ...OPTION_SETS.map((set) => set.shape(checks))))

export function checkOptions(options: unknown = {}): Options {
  checkAgainst(schema, options)
  return options as Options
}
