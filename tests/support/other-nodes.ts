import { spawnSync } from 'node:child_process'
import { delimiter, join } from 'node:path'

/** A program for each release of Node but this one: those that `GRIDWRIGHT_OTHER_NODES` lists, and those on the `PATH`. */
export function otherNodes() {
  const listed = (variable: string) => (process.env[variable] ?? '').split(delimiter).filter(Boolean)
  const named = listed('GRIDWRIGHT_OTHER_NODES')
  const found = new Map<string, string>()
  for (const program of [...named, ...listed('PATH').map((folder) => join(folder, 'node'))]) {
    const { status, stdout } = spawnSync(program, ['-p', 'process.versions.node'], { encoding: 'utf8' })
    if (status !== 0 && named.includes(program)) throw new Error(`GRIDWRIGHT_OTHER_NODES: ${program} does not run`)
    if (status === 0 && (named.includes(program) || isSupported(stdout))) found.set(stdout.trim(), program)
  }
  found.delete(process.versions.node)
  return [...found].map(([version, program]) => ({ version, program }))
}

/** As `engines` in package.json has it. */
function isSupported(version: string) {
  const [major, minor] = version.split('.').map(Number)
  return major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)
}
