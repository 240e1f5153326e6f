import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './cli'

export const EXAMPLES = join(ROOT, 'examples')

export function script(folder: string, name: string, body: string) {
  writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 })
  return join(folder, name)
}

/** A program that never ends. It has a child in its process group and, like `timeout`, one outside it. */
export function hangingProgram(folder: string) {
  const log = join(folder, 'pids')
  const lines = ['echo thinking hard >&2', 'echo c nodes 7', 'sleep 600 & inside=$!']
  lines.push(`perl -e 'setpgrp; sleep 600' & echo $$ $inside $! >> '${log}'`, 'wait')
  const pids = () => (existsSync(log) ? readFileSync(log, 'utf8').split(/\s/).filter(Boolean).map(Number) : [])
  return { path: script(folder, 'hanging.sh', lines.join('\n')), pids }
}
