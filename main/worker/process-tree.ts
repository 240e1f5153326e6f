// A program leads a process group of its own, which all that it starts inherits. Windows has no such groups.

export const HAS_PROCESS_GROUPS = process.platform !== 'win32'

/** Not imported, as most commands start no program and every command has a pool. */
const childProcess = () => process.getBuiltinModule('node:child_process')

function send(signal: NodeJS.Signals, target: number): void {
  try {
    process.kill(target, signal)
  } catch {
    // It has ended by itself.
  }
}

/** With `pid` itself. Without `ps`, that is all. */
function descendantsOf(pid: number): Set<number> {
  const { stdout, error } = childProcess().spawnSync('ps', ['-A', '-o', 'pid=,ppid=,pgid='], { encoding: 'utf8' })
  const processes = (error ? [] : stdout.split('\n')).map((line) => line.trim().split(/\s+/).map(Number))
  const found = new Set([pid])
  for (const known of found)
    for (const [own, parent, group] of processes) if (known === parent || known === group) found.add(own)
  return found
}

/** Ends what a program that has finished left in its group. */
export function endGroup(pid: number): void {
  if (HAS_PROCESS_GROUPS) send('SIGKILL', -pid)
}

/** Ends a running program and its descendants, even those that have left its group, as under `timeout`. */
export function endTree(pid: number): void {
  if (!HAS_PROCESS_GROUPS) {
    childProcess().spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true })
    return
  }
  // Stopped first, so that it starts no more while they are listed.
  send('SIGSTOP', -pid)
  for (const member of descendantsOf(pid)) for (const target of [-member, member]) send('SIGKILL', target)
}

/** `endTree` for a shell, on the last line that it was sent when its input ends. */
const GUARD = `
end() {
  kill -s STOP "$1"
  for child in $(ps -A -o pid=,ppid= | awk -v parent="$1" '$2 == parent { print $1 }'); do end "$child"; done
  kill -s KILL -- "$1"
}
while read -r line; do pids=$line; done
for pid in $pids; do end "$pid"; kill -s KILL -- "-$pid"; done`

/** Ends the programs that are running if this process dies with no chance to, as when its terminal is closed. */
export class Guard {
  private input: NodeJS.WritableStream | undefined

  watch(pids: readonly number[]): void {
    if (!HAS_PROCESS_GROUPS || (pids.length === 0 && !this.input)) return
    if (!this.input) {
      const guard = childProcess().spawn('/bin/sh', ['-c', GUARD], {
        detached: true,
        stdio: ['pipe', 'ignore', 'ignore'],
      })
      guard.on('error', () => undefined).unref()
      this.input = guard.stdin.on('error', () => undefined)
    }
    this.input.write(`${pids.join(' ')}\n`)
  }

  close(): void {
    this.input?.end()
    this.input = undefined
  }
}
