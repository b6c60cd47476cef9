import { distance } from 'fastest-levenshtein'
import { z } from 'zod'
import { failure } from './messages/message.ts'

/** An object of optional fields, which names the nearest field when given an unknown one. */
export function fields<Shape extends z.ZodRawShape>(shape: Shape) {
  const error = (issue: z.core.$ZodRawIssue): string | undefined =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => unknownField(key, Object.keys(shape))).join(' ')
      : undefined
  return z.strictObject(shape, { error }).partial()
}

function unknownField(key: string, known: string[]): string {
  const nearest = known.find((name) => distance(name.toLowerCase(), key.toLowerCase()) <= 2)
  return `\`${key}\` is unknown. ${nearest ? `Did you mean \`${nearest}\`?` : `Use one of ${known.join(', ')}.`}`
}

/** What a part describes its options with. It is handed in, as zod is slow to load and most runs check nothing. */
export const checks = {
  z,
  fields,
  table: <Value extends z.ZodType>(value: Value): z.ZodRecord<z.ZodString, Value> => z.record(z.string(), value),
  oneOf: (expected: string, ...choices: z.ZodType[]): z.ZodType => z.union(choices, `Expected ${expected}`),
  hook: z.custom((value) => typeof value === 'function', 'Expected a function'),
  strings: z.array(z.string()),
}

export type Checks = typeof checks

/** Throws a message with the rule `bad-option` unless `value` fits `expected`. */
export function checkAgainst(expected: z.ZodType, value: unknown): void {
  const issues = expected.safeParse(value).error?.issues ?? []
  const faults = issues.map(
    ({ path, message }) => `${path.length > 0 ? `In \`${path.join('.')}\`` : 'In the options'}: ${message}`,
  )
  if (faults.length > 0) throw failure('bad-option', faults.join('; '))
}
