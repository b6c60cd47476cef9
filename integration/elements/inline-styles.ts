import type { Root } from 'hast'
import { hasClass } from '../../src/core/tree/attributes.ts'
import { walk } from '../../src/core/tree/walk.ts'

/** Declarations that can neither leave their rule nor load anything: no escapes, and only whole quotes and brackets. */
function isSelfContained(style: string): boolean {
  if (/[{}\\@<]|\/\*|url\(|image-set\(/i.test(style)) return false
  let depth = 0
  for (const character of style.replace(/"[^"\n]*"|'[^'\n]*'/g, '')) {
    depth += character === '(' ? 1 : character === ')' ? -1 : 0
    if (depth < 0 || `"'[]`.includes(character)) return false
  }
  return depth === 0
}

/**
 * A content security policy forbids the `style` attribute. This renames each to `data-style`, and returns a stylesheet
 * that has the same effect. A style that is not fit for a stylesheet stays, for the policy to judge.
 */
export function extractInlineStyles(tree: Root): string {
  const styles = new Set<string>()
  walk(tree, (node) => {
    // Its own stylesheet selects by the attribute.
    if (hasClass(node, 'expressive-code')) return false
    const style = String(node.properties.style ?? '').replace(/\s+/g, ' ')
    if (style === '' || !isSelfContained(style)) return true
    Object.assign(node.properties, { style: undefined, dataStyle: style })
    return styles.add(style)
  })
  // The id weighs as an inline style does, and matches nothing.
  return [...styles].map((style) => `[data-style="${style.replaceAll('"', '\\"')}"]:not(#\\ ){${style}}\n`).join('')
}
