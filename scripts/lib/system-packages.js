import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { hasProgram, isRoot, run, say, SetupError } from './process.js'

/** The Debian package for a library that Electron loads. GTK brings every library that is not listed. */
const PACKAGES = [
  [/^lib(nss|smime|nspr)/, 'libnss3'],
  [/^libasound/, 'libasound2'],
  [/^lib(gbm|drm)/, 'libgbm1'],
  [/^libudev/, 'libudev1'],
  [/./, 'libgtk-3-0'],
]

const outputOf = (program, args) =>
  spawnSync(program, args, { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C' } }).stdout ?? ''

/** The libraries that `ldd` could not find. */
export function missingLibraries(lddOutput) {
  return [...new Set([...lddOutput.matchAll(/^\s*(\S+) => not found/gm)].map(([, library]) => library))]
}

/** Ubuntu 24.04 and Debian 13 renamed some packages to end in `t64`, so `exists` is asked which name is there. */
export function packagesWith(libraries, exists = (name) => outputOf('apt-cache', ['show', name]) !== '') {
  const names = new Set(libraries.map((library) => PACKAGES.find(([pattern]) => pattern.test(library))[1]))
  return [...names].map((name) => (exists(`${name}t64`) ? `${name}t64` : name))
}

export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

/** Installs packages as root on Debian; anywhere else, throws with the command to run. `choose` names them. */
function install(missing, choose) {
  if (missing.length === 0) return
  if (!isRoot() || !hasProgram('apt-get')) {
    const command = `sudo apt-get install -y ${choose().join(' ')}`
    throw new SetupError(`The system lacks ${missing.join(', ')}. On Debian or Ubuntu, run:\n\n  ${command}\n`)
  }
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }, stdio: ['ignore', 'ignore', 'inherit'] }
  run('apt-get', ['update', '-qq'], options)
  const packages = choose()
  say(`Installing system packages: ${packages.join(' ')}`)
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], options)
}

export function installPackages(packages) {
  install(packages, () => packages)
}

/** Of `{package: program}`, the packages whose program is not on the PATH. */
export function packagesFor(programs) {
  return Object.keys(programs).filter((name) => !hasProgram(programs[name]))
}

/** What the binary `electron` says it lacks, and a virtual display if there is no real one. */
export function ensureDisplayPackages(electron) {
  if (process.platform !== 'linux') return
  const libraries = missingLibraries(outputOf('ldd', [electron]))
  const fonts = libraries.length > 0 && !existsSync('/usr/share/fonts/truetype') ? ['fonts-dejavu-core'] : []
  const display = hasDisplay() ? [] : packagesFor({ xvfb: 'xvfb-run', xauth: 'xauth' })
  install([...libraries, ...display], () => [...packagesWith(libraries), ...fonts, ...display])
}

/** Runs a program on the user's display, or on a virtual one. */
export function runWithDisplay(program, args, options) {
  if (hasDisplay()) run(program, args, options)
  else run('xvfb-run', ['-a', '-s', '-screen 0 1600x1000x24', program, ...args], options)
}
