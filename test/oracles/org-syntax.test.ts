import { spawnSync } from 'node:child_process'
import { describe, expect, it } from 'vitest'
import { parseOrg } from '../../src/formats/org/parse/index.ts'
import { ELEMENTS, OBJECTS } from '../formats/org/samples.ts'
import { nodesOf } from '../formats/org/support.ts'
import { site } from '../support/site.ts'

const hasEmacs = spawnSync('emacs', ['--version']).status === 0

/** Prints a line for each file: the types of its nodes. */
const LIST_TYPES = `
(dolist (file (prog1 command-line-args-left (setq command-line-args-left nil)))
  (with-temp-buffer
    (insert-file-contents file)
    (org-mode)
    (org-element-map (org-element-parse-buffer) (append org-element-all-elements org-element-all-objects)
      (lambda (node) (princ (format "%s " (org-element-type node)))))
    (terpri)))`

describe.skipIf(!hasEmacs)('Emacs', () => {
  it('finds the same nodes as parseOrg', () => {
    const texts = [...ELEMENTS, ...OBJECTS].map(([text]) => `${text}\n`)
    const files = Object.fromEntries(texts.map((text, index) => [`${index}.org`, text]))
    const args = ['-Q', '--batch', '-l', 'org-element', '--eval', LIST_TYPES, ...Object.keys(files)]
    const lines = spawnSync('emacs', args, { cwd: site(files).dir, encoding: 'utf8' }).stdout.split('\n')

    const theirs = texts.map((text, index) => [text, lines[index].trim().split(' ').sort()])
    const typesOf = (text: string) => nodesOf(parseOrg(text)).map(({ type }) => type)
    const isCounted = (type: string) => type !== 'org-data' && type !== 'plain-text'
    expect(texts.map((text) => [text, typesOf(text).filter(isCounted).sort()])).toEqual(theirs)
  })
})
