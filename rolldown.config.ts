import { defineConfig } from 'rolldown'

// The command is bundled, because loading its modules one by one took a quarter of a typical run.
export default defineConfig({
  input: { recto: './src/cli/bin.ts' },
  platform: 'node',
  external: /^[^./]/,
  transform: { target: 'node20' },
  output: { dir: 'dist/bin', cleanDir: true },
})
