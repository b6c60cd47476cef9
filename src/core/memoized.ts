/** Documents may make up any number of names. */
const MOST_KEYS = 1_000

/** A function of a name, such as a tag's, that works each answer out once. */
export function memoized<Value extends object | string>(answer: (name: string) => Value): (name: string) => Value {
  const answers = new Map<string, Value>()
  return (name) => {
    const known = answers.get(name)
    if (known !== undefined) return known
    const value = answer(name)
    if (answers.size < MOST_KEYS) answers.set(name, value)
    return value
  }
}
