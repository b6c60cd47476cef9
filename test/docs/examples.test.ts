import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { checks } from '../../src/core/checks.ts'
import { OPTION_SETS } from '../../src/project/options.ts'
import { RULE_IDS } from '../../src/project/rule-ids.ts'
import { reportedRules } from '../support/rules.ts'
import { site } from '../support/site.ts'

// A fence with title="name" is a file. A `console` fence is a command and its output, where … stands for any text.

const ROOT = path.resolve(import.meta.dirname, '../..')
const PAGES = [
  'README.md',
  ...fs
    .readdirSync(path.join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]
const read = (page: string) => fs.readFileSync(path.join(ROOT, page), 'utf8')
const fencesOf = (page: string) =>
  [...read(page).matchAll(/^(`{3,})(.*)\n([\s\S]*?)^\1$/gm)].map(([, , info, body]) => ({ info, body }))
const spaced = (text: string) => text.replace(/\s+/g, ' ').trim()

/** Makes the package, and what the examples import beside it, resolve from a folder. */
function installInto(dir: string) {
  fs.mkdirSync(path.join(dir, 'node_modules'))
  fs.symlinkSync(ROOT, path.join(dir, 'node_modules/astro-recto'))
  for (const name of ['unified', 'unist-util-visit'])
    fs.symlinkSync(path.join(ROOT, 'node_modules', name), path.join(dir, 'node_modules', name))
}

function run(command: string, cwd: string) {
  const [program, ...args] = command.split(' ')
  const bin = program === 'recto' ? [path.join(ROOT, JSON.parse(read('package.json')).bin.recto)] : []
  const env = { ...process.env, XDG_CACHE_HOME: path.join(cwd, '.cache') }
  const { stdout, stderr } = spawnSync(process.execPath, [...bin, ...args], { cwd, env, encoding: 'utf8' })
  return stdout + stderr
}

describe('the manual', () => {
  it.each(PAGES.filter((page) => fencesOf(page).some(({ info }) => info === 'console')))(
    '%s shows what its examples print',
    (page) => {
      const { dir, write } = site()
      installInto(dir)
      for (const { info, body } of fencesOf(page)) {
        const name = /title="(.+?)"/.exec(info)?.[1]
        if (name) write(name, body)
        for (const [, command, output] of info === 'console' ? body.matchAll(/^\$ (.+)\n((?:(?!\$ ).*\n)*)/gm) : []) {
          const pieces = spaced(output)
            .split('…')
            .map((piece) => RegExp.escape(piece.trim()))
          expect(spaced(run(command, dir)), command).toMatch(new RegExp(`^${pieces.join('.*')}$`))
        }
      }
    },
  )

  it.each(PAGES)('%s links only to files and headings that exist', (page) => {
    const prose = read(page)
      .replace(/^(`{3,}).*\n[\s\S]*?^\1$/gm, '')
      .replace(/(`+).+?\1/g, '')
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
      const target = file ? path.join(path.dirname(page), file) : page
      if (!fs.existsSync(path.join(ROOT, target))) return true
      const slugs = () =>
        [...read(target).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
          title
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        )
      return anchor !== undefined && !slugs().includes(anchor)
    })
    expect(broken.map(([link]) => link)).toEqual([])
  })

  it('lists every rule id that the source reports, and no other', () => {
    const listed = [...read('docs/messages.md').matchAll(/^\| `([a-z-]+)` \|/gm)].map(([, rule]) => rule)
    expect(listed.sort()).toEqual(reportedRules())
    expect(RULE_IDS).toEqual(reportedRules())
  })

  it('lists every option', () => {
    const declared = OPTION_SETS.flatMap((set) => Object.keys(set.shape(checks)))
    expect(declared.filter((name) => !read('docs/options.md').includes(`| \`${name}\` |`))).toEqual([])
  })
})
