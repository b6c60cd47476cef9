import type { Literal } from 'mdast'
import type { Extension as TreeExtension } from 'mdast-util-from-markdown'
import type { Code, Construct, Extension, State } from 'micromark-util-types'

/** A formula with its dollars. */
export interface DollarMath extends Literal {
  type: 'dollarMath'
}

/** A line that opens or closes a `div` whose content is Markdown: `::: note`, or `<div id="fig:pair">`. */
export interface DivLine extends Literal {
  type: 'divLine'
}

declare module 'mdast' {
  interface RootContentMap {
    dollarMath: DollarMath
    divLine: DivLine
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    dollarMath: 'dollarMath'
    dollarMathText: 'dollarMathText'
    divLine: 'divLine'
  }
}

const [DOLLAR, BACKSLASH, BACKTICK, COLON, LESS_THAN] = [36, 92, 96, 58, 60]
const DIV_LINE = /^(?::{3,}\s*(?:\{.*\}|[\w-]+)?\s*:*|<div\s(?=.*(?:id=["'](?:fig|tbl|lst):|wrapper=))[^<>]*>)\s*$/

// micromark gives line ends and tabs negative codes.
const isLineEnd = (code: Code): boolean => code !== null && code < -2
const isSpace = (code: Code): boolean => code === null || code < 0 || code === 32
const isDigit = (code: Code): boolean => code !== null && code >= 48 && code <= 57

/** By pandoc's rule, which leaves "$5 or $6" alone: no space inside single dollars, and no digit after them. */
const dollarMath: Construct = {
  tokenize(effects, ok, nok) {
    let isDouble = false
    let previous: Code = null
    const consume = (code: Code, next: State): State => {
      // micromark needs each line end to be a token of its own.
      if (isLineEnd(code)) {
        effects.exit('dollarMathText')
        effects.enter('lineEnding')
        effects.consume(code)
        effects.exit('lineEnding')
        effects.enter('dollarMathText')
      } else effects.consume(code)
      previous = code
      return next
    }
    const opened: State = (code) => {
      isDouble = code === DOLLAR
      return isDouble ? consume(code, inside) : isSpace(code) ? nok(code) : inside(code)
    }
    const inside: State = (code) => {
      if (code === null || (code === BACKTICK && !isDouble)) return nok(code)
      if (code !== DOLLAR) return consume(code, code === BACKSLASH ? escaped : inside)
      return isDouble ? consume(code, closing) : isSpace(previous) ? nok(code) : consume(code, closed)
    }
    const escaped: State = (code) => (code === null ? nok(code) : consume(code, inside))
    const closing: State = (code) => (code === DOLLAR ? consume(code, closed) : inside(code))
    const closed: State = (code) => {
      if (!isDouble && isDigit(code)) return nok(code)
      effects.exit('dollarMathText')
      effects.exit('dollarMath')
      return ok(code)
    }
    return (code) => {
      effects.enter('dollarMath')
      effects.enter('dollarMathText')
      return consume(code, opened)
    }
  },
}

const divLine: Construct = {
  tokenize(effects, ok, nok) {
    const inLine: State = (code) => {
      if (code === null || isLineEnd(code))
        return DIV_LINE.test(this.sliceSerialize(effects.exit('divLine'))) ? ok(code) : nok(code)
      effects.consume(code)
      return inLine
    }
    return (code) => {
      effects.enter('divLine')
      return inLine(code)
    }
  },
}

export const pandocSyntax: Extension = {
  text: { [DOLLAR]: dollarMath },
  flow: { [COLON]: divLine, [LESS_THAN]: divLine },
}

export const pandocNodes: TreeExtension = {
  enter: {
    dollarMath(token) {
      this.enter({ type: 'dollarMath', value: this.sliceSerialize(token) }, token)
    },
    divLine(token) {
      this.enter({ type: 'divLine', value: this.sliceSerialize(token) }, token)
    },
  },
  exit: {
    dollarMath(token) {
      this.exit(token)
    },
    divLine(token) {
      this.exit(token)
    },
  },
}
