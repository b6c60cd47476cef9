import { distance } from 'fastest-levenshtein'
import { checkAgainst, checks } from '../core/checks.ts'
import { failure } from '../core/messages/message.ts'
import { OPTION_SETS, type Options } from './options.ts'
import { RULE_IDS } from './rule-ids.ts'

const schema = checks.fields(Object.assign({}, ...OPTION_SETS.map((set) => set.shape(checks))))

export function checkOptions(options: unknown = {}): Options {
  checkAgainst(schema, options)
  checkRules(options as Options)
  return options as Options
}

/** The user's own code may report rules of any name. */
function checkRules({ rules = {}, filters, rehypePlugins, handlers }: Options): void {
  for (const id of Object.keys(rules).filter((name) => !RULE_IDS.includes(name))) {
    const nearest = RULE_IDS.find((known) => distance(known, id) <= 2)
    if (!nearest && (filters || rehypePlugins || handlers)) continue
    const fix = nearest ? `Did you mean \`${nearest}\`?` : 'Use the id that ends a message'
    throw failure('bad-option', `In \`rules\`: \`${id}\` is no rule. ${fix}`)
  }
}
