import fs from 'node:fs'
import { defineConfig, type Plugin } from 'rolldown'

/** The dependencies that every run loads. The others are imported on demand, from where npm put them. */
const INLINED = [
  'character-entities',
  'fastest-levenshtein',
  'github-slugger',
  'property-information',
  'unist-util-stringify-position',
  'vfile-message',
]

/** Their licences ask that a copy carries the notice. */
const notices: Plugin = {
  name: 'notices',
  generateBundle() {
    const source = INLINED.map((name) => {
      const file = fs.readdirSync(`node_modules/${name}`).find((entry) => /^licen[cs]e/i.test(entry))
      return `${name}\n\n${fs.readFileSync(`node_modules/${name}/${file}`, 'utf8')}`
    }).join('\n\n')
    this.emitFile({ type: 'asset', fileName: 'LICENSES.txt', source })
  },
}

// The command is bundled, because loading its modules one by one took a quarter of a typical run.
const command = defineConfig({
  input: { recto: './src/cli/bin.ts' },
  platform: 'node',
  external: (id) => /^[^./]/.test(id) && !INLINED.includes(id),
  transform: { target: 'node20' },
  plugins: [notices],
  output: {
    dir: 'dist/bin',
    cleanDir: true,
    // The entry awaits at its top level, so a chunk that imported from it would never load.
    codeSplitting: { groups: [{ name: 'core', tags: ['$initial'], test: (id) => !id.endsWith('bin.ts') }] },
  },
})

// On its own, so that it starts without the rest.
const writingThread = defineConfig({
  input: './src/cli/writing-thread.ts',
  platform: 'node',
  transform: { target: 'node20' },
  output: { dir: 'dist/bin' },
})

export default [command, writingThread]
