import { readFile } from 'node:fs/promises'
import { extname, join, sep } from 'node:path'
import { protocol } from 'electron'
import { RENDERER_FOLDER } from '../files/paths'

const SCHEME = 'gridwright'
/** Vite's server, under `npm run dev` alone: a build has no such door. */
export const DEV_SERVER = import.meta.env.DEV ? process.env.ELECTRON_RENDERER_URL : undefined
const ORIGIN = DEV_SERVER ?? `${SCHEME}://studio`

export const START_URL = `${ORIGIN}/index.html`
export const LICENCES_URL = `${ORIGIN}/licences.txt`

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' data: blob:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.ttf': 'font/ttf',
}

export function isAppUrl(url: string): boolean {
  return url.startsWith(`${ORIGIN}/`)
}

/** Must be called before the app is ready. */
export function declareProtocol(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ])
}

/** Serves the built renderer, and no file outside it. */
export function serveRenderer(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const path = join(RENDERER_FOLDER, new URL(url).pathname)
    const type = CONTENT_TYPES[extname(path)]
    const allowed = isAppUrl(url) && path.startsWith(RENDERER_FOLDER + sep) && type
    const body = allowed ? await readFile(path).catch(() => undefined) : undefined
    if (!body) return new Response(null, { status: 404 })
    return new Response(body, {
      headers: {
        'Content-Type': type,
        'Content-Security-Policy': CONTENT_SECURITY_POLICY,
        'X-Content-Type-Options': 'nosniff',
      },
    })
  })
}
