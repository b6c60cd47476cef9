import { defineConfig } from 'astro/config'
import recto from 'astro-recto'

export default defineConfig({ integrations: [recto({ strict: true })] })
