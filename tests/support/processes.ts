import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

/** As a letter. Empty where neither `/proc` nor `ps` tells it, as on Windows. */
function stateOf(pid: number) {
  try {
    return readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1)[0]
  } catch {
    return spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).stdout?.trim()[0] ?? ''
  }
}

function exists(pid: number) {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    if (error.code === 'ESRCH') return false
    throw error
  }
}

/** A process that has ended but has not been reaped counts as gone. */
export function isRunning(pid: number) {
  return stateOf(pid) !== 'Z' && exists(pid)
}
