interface Branch {
  next: Map<string, Branch>
  /** The target that ends here. */
  target?: string
}

export interface RadioMatch {
  start: number
  end: number
  target: string
}

/** A word, a run of white space, or any other character. Each CJK character is a word, as no spaces part them. */
const TOKEN = /(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}\p{N}]){1,200}|\s+|./gsu
/** This bounds the work at each word of the text. */
const MOST_TOKENS = 64

/** A trie of the words of radio targets, which finds any number of them in one pass. */
export class RadioTargets {
  readonly #root: Branch = { next: new Map() }

  add(target: string): void {
    const tokens = target.match(TOKEN) ?? []
    if (tokens.length > MOST_TOKENS) return
    let branch = this.#root
    for (const key of tokens.map(keyOf)) {
      const next = branch.next.get(key) ?? { next: new Map() }
      branch.next.set(key, next)
      branch = next
    }
    branch.target ??= target
  }

  /** The longest mention that begins at each place, in order. Case and line breaks do not matter. */
  mentionsIn(text: string): RadioMatch[] {
    const tokens = text.match(TOKEN) ?? []
    const keys = tokens.map(keyOf)
    const mentions: RadioMatch[] = []
    let start = 0
    for (const [first, token] of tokens.entries()) {
      let longest: RadioMatch | undefined
      let branch = this.#root.next.get(keys[first] ?? '')
      for (let index = first, end = start; branch; branch = branch.next.get(keys[index] ?? '')) {
        end += tokens[index]?.length ?? 0
        index += 1
        if (branch.target !== undefined) longest = { start, end, target: branch.target }
      }
      if (longest) mentions.push(longest)
      start += token.length
    }
    return mentions
  }
}

function keyOf(token: string): string {
  return token.trim().toLowerCase() || ' '
}
