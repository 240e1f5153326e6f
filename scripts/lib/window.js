import { findElectron } from './electron.js'
import { isRoot, ROOT, run, SetupError } from './process.js'
import { hasDisplay } from './system-packages.js'

/** Opens the window on the built app. `command` is how this user runs the command line. */
export async function openWindow(files, command) {
  if (!hasDisplay()) {
    throw new SetupError(
      'There is no display to open a window on. The command line needs none; this makes a pack and a PDF:\n\n' +
        `  ${command} generate hitori --size 10 --count 12 --level medium -o pack.json && ${command} print pack.json -o book.pdf\n`,
    )
  }
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env
  // Chromium's sandbox refuses to run as root.
  const switches = isRoot() ? ['--no-sandbox'] : []
  run(await findElectron(), [...switches, ROOT, ...files], { env, cwd: process.cwd() })
}
