/** The first index at which `holds` is true, in a list where it stays true from there on. */
export function firstIndexWhere<Item>(sorted: readonly Item[], holds: (item: Item) => boolean): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (holds(sorted[middle] as Item)) high = middle
    else low = middle + 1
  }
  return low
}
