import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { FALLBACK_VERSION, fallbackRuntime } from './fallback-runtime.js'
import { say, SetupError } from './process.js'
import { ensureDisplayPackages } from './system-packages.js'

const DOWNLOAD_TIMEOUT_MS = 1_800_000

function installedExecutable(packageFolder) {
  const pointer = join(packageFolder, 'path.txt')
  const executable = existsSync(pointer) && join(packageFolder, 'dist', readFileSync(pointer, 'utf8'))
  return executable && existsSync(executable) ? executable : undefined
}

/** Electron's downloader reads only these variables, and not npm's own settings. */
function adoptNpmProxy({ env } = process) {
  const proxy = env.npm_config_https_proxy || env.npm_config_proxy
  if (proxy && !env.HTTPS_PROXY && !env.https_proxy) env.HTTPS_PROXY = proxy
  if (env.npm_config_noproxy && !env.NO_PROXY && !env.no_proxy) env.NO_PROXY = env.npm_config_noproxy
  if (Object.keys(env).some((name) => /^https?_proxy$/i.test(name) && env[name])) env.ELECTRON_GET_USE_PROXY = 'true'
}

/** On a terminal one line that is redrawn; in a log, a line for each tenth. */
function progressReporter() {
  const step = process.stderr.isTTY ? 1 : 10
  let shown = -1
  return ({ percent, total }) => {
    const reached = step * Math.floor((100 * percent) / step)
    if (reached === shown || !total) return
    shown = reached
    const ending = process.stderr.isTTY && reached < 100 ? '\r' : '\n'
    process.stderr.write(`  ${reached}% of ${Math.ceil(total / 2 ** 20)} MB${ending}`)
  }
}

/**
 * Returns why it failed, in case it did. Electron's installer is silent for the first half minute, so its archive is
 * fetched into the installer's cache first, with the installer's own library and checksums.
 */
export async function download(packageFolder, version) {
  adoptNpmProxy()
  const installer = join(packageFolder, 'install.js')
  const requireThere = createRequire(installer)
  try {
    const { downloadArtifact } = await import(pathToFileURL(requireThere.resolve('@electron/get')))
    await downloadArtifact({
      version,
      artifactName: 'electron',
      cacheRoot: process.env.electron_config_cache,
      checksums: requireThere('./checksums.json'),
      downloadOptions: {
        quiet: true,
        getProgressCallback: progressReporter(),
        signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS),
      },
    })
  } catch (error) {
    return [error.message, error.cause?.code].filter(Boolean).join(': ')
  }
  const { stderr, error } = spawnSync(process.execPath, [installer], { encoding: 'utf8', timeout: DOWNLOAD_TIMEOUT_MS })
  return error?.message ?? /\w*Error\b.*/.exec(stderr)?.[0] ?? 'no reason given'
}

/** The Electron executable to run: the official one, or failing that the fallback. Says which, and why. */
async function chooseElectron() {
  // Requiring the package itself would start its download and throw on failure.
  const manifest = createRequire(import.meta.url).resolve('electron/package.json')
  const { version } = JSON.parse(readFileSync(manifest, 'utf8'))
  const folder = dirname(manifest)
  let failure
  if (!installedExecutable(folder)) {
    say(`Downloading Electron ${version}…`)
    failure = `Electron ${version} could not be downloaded (${await download(folder, version)})`
  }
  const official = installedExecutable(folder)
  if (official) {
    say(`Using Electron ${version}, the official build.`)
    return official
  }
  if (process.env.GRIDWRIGHT_NO_FALLBACK || process.platform !== 'linux' || process.arch !== 'x64') {
    throw new SetupError(`${failure}. Check the connection and try again. Its installer asks for Node 22.12 or later.`)
  }
  say(`Using the fallback Electron ${FALLBACK_VERSION}, because ${failure}. GRIDWRIGHT_NO_FALLBACK=1 forbids this.`)
  return fallbackRuntime()
}

/** An Electron executable that can start: the system has what it needs to show a window. */
export async function findElectron() {
  const electron = await chooseElectron()
  ensureDisplayPackages(electron)
  return electron
}
