import { build } from 'vite'
import { modelsOnly, techniquesOnly } from './models-only.js'

const PLAYER = 'virtual:player'
/** Of script and style together. It leaves a page room for its phrases within 200 KB. */
const MOST_BYTES = 160_000

async function bundle(context, entry, guard) {
  const built = await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins: [guard],
    build: {
      write: false,
      target: ['chrome110', 'firefox115', 'safari16'],
      lib: { entry: `renderer/player/${entry}`, formats: ['iife'], name: 'player', cssFileName: 'player' },
    },
  })
  const [code, sheet] = [built].flat()[0].output
  for (const file of code.moduleIds) if (!file.startsWith('\0')) context.addWatchFile(file)
  const [script, style] = [code.code, sheet.source].map((text) => String(text).trim())
  if (/<\/(script|style)|<!--/i.test(script + style)) context.error('The player holds text that would end its element')
  const bytes = Buffer.byteLength(script + style)
  if (bytes > MOST_BYTES) context.error(`The player has ${bytes} bytes, over its limit of ${MOST_BYTES}`)
  return JSON.stringify({ script, style })
}

/** A Vite plugin that bundles the web player by itself, and hands its script and its style to the worker as text. */
export const webPlayer = {
  name: 'web-player',
  resolveId: (id) => (id === PLAYER ? `\0${PLAYER}` : undefined),
  async load(id) {
    if (id !== `\0${PLAYER}`) return undefined
    const [hinting, contest] = await Promise.all([
      bundle(this, 'main.ts', techniquesOnly),
      bundle(this, 'contest.ts', modelsOnly),
    ])
    return `export const hinting = ${hinting}, contest = ${contest}`
  },
}
