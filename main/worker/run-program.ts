import { spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { closeSync, openSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { errorCode } from '../files/disk'
import { endGroup, endTree, HAS_PROCESS_GROUPS } from './process-tree'
import { LONGEST_TIMER_MS, type JobContext } from './protocol'

const MOST_OUTPUT = 64 * 1024 * 1024
const MOST_COMPLAINT = 400
/** How long a program's output may stay open after its end, held by something that it left running. */
const DRAIN_MS = 300
/** SAT and ASP solvers tell their verdict by the last three. */
const NORMAL_CODES = [0, 10, 20, 30]

const START_FAULTS: Partial<Record<string, string>> = {
  EACCES: 'it is not executable',
  ENOENT: 'it is gone, or the interpreter that its first line names is missing',
}

export interface Execution {
  /** From before its start to its end. */
  readonly ms: number
  readonly output: string
  /** The start of its standard error, on one line. */
  readonly complaint: string
  readonly isLate: boolean
  /** How it ended, unless that was normal or late. It completes "The program …". */
  readonly failure?: string
}

function startFailure(error: unknown): string {
  const code = errorCode(error) ?? 'no reason given'
  return `could not be started (${START_FAULTS[code] ?? code})`
}

function exitFailure(code: number | null, signal: string | null): string | undefined {
  return code !== null && NORMAL_CODES.includes(code) ? undefined : `ended with ${signal ?? `code ${code}`}`
}

/** `cause`, with what the program itself had to say. */
export function withComplaint(cause: string, { complaint }: Pick<Execution, 'complaint'>): string {
  return complaint ? `${cause}. Standard error: ${complaint}` : cause
}

/**
 * `input` as an open file without a name, or nothing where a pipe must do. Node's pipes are sockets, which a program
 * cannot open as `/dev/stdin`.
 */
function asOpenFile(input: string): number | undefined {
  if (process.platform === 'win32') return undefined
  const path = join(tmpdir(), `gridwright-${randomUUID()}`)
  try {
    try {
      writeFileSync(path, input, { flag: 'wx', mode: 0o600 })
      return openSync(path, 'r')
    } finally {
      rmSync(path, { force: true })
    }
  } catch {
    return undefined
  }
}

/** Runs a program on `input`, with no shell and no arguments. Nothing that it starts outlasts it. */
export function runProgram(path: string, input: string, timeoutMs: number, adopt: JobContext['adopt']) {
  const file = asOpenFile(input)
  const start = performance.now()
  return new Promise<Execution>((resolve) => {
    const child = spawn(path, [], {
      shell: false,
      windowsHide: true,
      detached: HAS_PROCESS_GROUPS,
      stdio: [file ?? 'pipe', 'pipe', 'pipe'],
    })
    adopt(child.pid)
    let output = ''
    let errors = ''
    let exit: { ms: number; failure?: string } | undefined
    let isOver = false
    function finish(failure = exit?.failure): void {
      if (isOver) return
      isOver = true
      clearTimeout(timer)
      const ms = exit?.ms ?? performance.now() - start
      if (child.pid !== undefined) (exit ? endGroup : endTree)(child.pid)
      for (const stream of [child.stdin, child.stdout, child.stderr]) stream?.destroy()
      adopt(undefined)
      const said = errors.replace(/[\s\p{Cc}]+/gu, ' ').trim()
      const complaint = said.length > MOST_COMPLAINT ? `${said.slice(0, MOST_COMPLAINT)}…` : said
      resolve({ ms, output, complaint, failure, isLate: !failure && (!exit || ms > timeoutMs) })
    }
    // After one more turn of the event loop, which reads what is waiting in the pipes.
    const finishIn = (ms: number) => setTimeout(() => setImmediate(() => finish()), Math.min(ms, LONGEST_TIMER_MS))
    let timer = finishIn(timeoutMs)
    child.on('error', (error) => finish(startFailure(error)))
    child.stdout?.setEncoding('utf8').on('data', (text: string) => {
      if ((output += text).length <= MOST_OUTPUT) return
      output = ''
      finish('printed more than 64 MB')
    })
    child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      if (errors.length < 10 * MOST_COMPLAINT) errors += text
    })
    child.on('exit', (code, signal) => {
      if (isOver) return
      exit = { ms: performance.now() - start, failure: exitFailure(code, signal) }
      clearTimeout(timer)
      timer = finishIn(DRAIN_MS)
    })
    child.on('close', () => finish())
    // A program may answer, or fail, before it has read everything.
    child.stdin?.on('error', () => undefined).end(input)
  })
    .catch((error: unknown): Execution => ({
      ms: 0,
      output: '',
      complaint: '',
      isLate: false,
      failure: startFailure(error),
    }))
    .finally(() => file !== undefined && closeSync(file))
}
