/** What is left of two lists without the items with which both begin and end. */
export function differingRun<Item>(
  old: Item[],
  now: Item[],
  isSame: (a: Item, b: Item) => boolean,
): { start: number; removed: Item[]; added: Item[] } {
  const shortest = Math.min(old.length, now.length)
  const agreeAt = (index: number): boolean => isSame(old.at(index) as Item, now.at(index) as Item)
  let [start, rest] = [0, 0]
  while (start < shortest && agreeAt(start)) start += 1
  while (start + rest < shortest && agreeAt(-1 - rest)) rest += 1
  return { start, removed: old.slice(start, old.length - rest), added: now.slice(start, now.length - rest) }
}
