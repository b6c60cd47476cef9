import type { Answer } from '../references/answer.ts'
import type { Resolver } from '../references/resolver.ts'

type Question = (resolver: Resolver) => Answer

/** What one page asked about the site when it was rendered, and the answers that it got. */
export class Lookups {
  readonly #asked: [question: Question, answer: string][] = []

  ask(question: Question, resolver: Resolver): Answer {
    const answer = question(resolver)
    this.#asked.push([question, JSON.stringify(answer)])
    return answer
  }

  stillHold(resolver: Resolver): boolean {
    return this.#asked.every(([question, answer]) => JSON.stringify(question(resolver)) === answer)
  }
}
