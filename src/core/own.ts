/** Looks up a key that came from a document, where `constructor` and `__proto__` are ordinary words. */
export function own<Value>(table: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined
}
