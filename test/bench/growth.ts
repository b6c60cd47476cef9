// npm run bench:growth -- [NAME]
// Converts each kind of large input at two sizes. At ten times the size, time and memory may grow twelvefold.
import fs from 'node:fs'
import path from 'node:path'
import { type Measurement, measure, median, printTable, RECTO, scratchFolder } from './measure.ts'

const times = (count: number, item: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => item(index)).join('')
const org = (text: string) => ({ 'a.org': text })
const docbook = (content: string) => ({ 'a.xml': `<article><title>T</title>${content}</article>` })
const figure = (id: string) => `<figure id="${id}"><title>Figure ${id}</title><para>x</para></figure>`
const prose = 'Words of <emphasis>ordinary</emphasis> prose, with <literal>code</literal>. '

/** Each takes a size, and gives the files of a folder. */
const INPUTS: Record<string, [size: number, (size: number) => Record<string, string>]> = {
  'a long book': [
    200,
    (size) => ({
      'a.xml': `<book><title>B</title>${times(size, (n) => `<chapter><title>C ${n}</title>${times(10, (s) => `<section><title>S</title><para>${prose.repeat(5)}<xref linkend="f${(n * 7) % size}-${s}"/></para>${figure(`f${n}-${s}`)}</section>`)}</chapter>`)}</book>`,
    }),
  ],
  'many files': [
    500,
    (size) =>
      Object.fromEntries(
        Array.from({ length: size }, (_, n) => [
          `${n}.org`,
          `* H\n#+name: t${n}\n#+caption: T\n| 1 |\n\ncref:t${(n + 1) % size} ${'Words. '.repeat(200)}`,
        ]),
      ),
  ],
  'a DocBook paragraph': [10_000, (size) => docbook(`<para>${prose.repeat(size)}</para>`)],
  'an Org paragraph': [10_000, (size) => org('Words of /ordinary/ prose, with =code=.\n'.repeat(size))],
  'a DocBook table': [
    5000,
    (size) =>
      docbook(
        `<informaltable><tgroup cols="3"><tbody>${'<row><entry>a</entry><entry>b</entry><entry>c</entry></row>'.repeat(size)}</tbody></tgroup></informaltable>`,
      ),
  ],
  'an Org table': [5000, (size) => org('| a | 1 | c |\n'.repeat(size))],
  'a DocBook list': [
    10_000,
    (size) => docbook(`<orderedlist>${'<listitem><para>a</para></listitem>'.repeat(size)}</orderedlist>`),
  ],
  'an Org list': [10_000, (size) => org('1. a\n   - b\n'.repeat(size))],
  references: [
    5000,
    (size) => docbook(times(size, (n) => `${figure(`f${n}`)}<para><xref linkend="f${size - n - 1}"/></para>`)),
  ],
  'index terms': [
    5000,
    (size) =>
      docbook(
        `${times(size, (n) => `<para>x<indexterm><primary>term ${n % 50}</primary><secondary>${n}</secondary></indexterm></para>`)}<index/>`,
      ),
  ],
  'headings with one title': [5000, (size) => org('* Same\nx\n'.repeat(size))],
  'local contents': [2000, (size) => org('* A\n#+toc: headlines 1 local\n** B\n'.repeat(size))],
  footnotes: [5000, (size) => org(`${times(size, (n) => `x[fn:${n}]\n`)}\n${times(size, (n) => `[fn:${n}] Note.\n`)}`)],
  'radio targets': [3000, (size) => org(times(size, (n) => `<<<term ${n}>>> and term ${size - n - 1}.\n\n`))],
  'unresolved ids': [
    2000,
    (size) => docbook(times(size, (n) => `<para id="known-${n}"><xref linkend="knwon-${n}"/></para>`)),
  ],
  'unclosed markup': [10_000, (size) => org('*a /b _c +d =e ~f $g \\(h x^{i '.repeat(size))],
  'unclosed brackets': [10_000, (size) => org('[[a [fn::b [cite:@c {{{d( <<e @@f: src_g{ '.repeat(size))],
  'unclosed blocks': [10_000, (size) => org(times(size, (n) => `#+begin_b${n}\n:drawer:\n\\begin{e${n}}\n`))],
}

const RUNS = Number(process.env.RUNS ?? 3)

function convert(files: Record<string, string>): Measurement {
  const folder = scratchFolder()
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text)
  const run = () =>
    measure([process.execPath, RECTO, 'convert', '.', '--out', scratchFolder(), '--no-highlight'], folder)
  return median(Array.from({ length: RUNS }, run))
}

const MOST_GROWTH = 12
const chosen = Object.entries(INPUTS).filter(([name]) => name.includes(process.argv[2] ?? ''))
const rows = chosen.map(([name, [size, generate]]) => {
  const [small, large] = [convert(generate(size)), convert(generate(size * 10))]
  const growth = [large.seconds / small.seconds, (large.megabytes ?? 0) / (small.megabytes ?? 1)]
  if (growth.some((factor) => factor > MOST_GROWTH)) process.exitCode = 1
  return [
    name,
    `${size} → ${size * 10}`,
    `${small.seconds.toFixed(2)} → ${large.seconds.toFixed(2)}`,
    ...growth.map((factor) => factor.toFixed(1)),
  ]
})
printTable(['Input', 'Size', 'Seconds', 'Time grows', 'Memory grows'], rows)
