import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { CLI, gridwright, jsonLines, scratchFolder } from '../support/cli'
import { isRunning } from '../support/processes'
import { hangingProgram, script } from '../support/programs'

const PUZZLE = { id: 'b', kind: 'binairo', rows: ['0.', '..'], solution: ['01', '10'], expected: 'secret' }
const RIGHT = 'echo 01; echo 10'

function workspace() {
  const cwd = scratchFolder(onTestFinished)
  writeFileSync(join(cwd, 'pack.json'), JSON.stringify({ format: 'gridwright-pack', version: 1, puzzles: [PUZZLE] }))
  const text = (name: string) => readFileSync(join(cwd, name), 'utf8')
  const run = (words: string) => gridwright(words.split(' '), { cwd })
  return { cwd, text, run, add: (name: string, body: string) => script(cwd, name, body) }
}

describe.skipIf(process.platform === 'win32')('programs', () => {
  test('each is started once, judged, and costs only its own measurement', async () => {
    const { cwd, run, text, add } = workspace()
    const hanging = hangingProgram(cwd)
    const bodies = {
      right: `cat /dev/stdin >> seen; echo c nodes 812; echo c ms 0; ${RIGHT}`,
      facts: `cat > given.lp; printf '0 1\\r\\n1 0\\r\\n'; exit 10`,
      wrong: 'echo 01; echo 01',
      denier: 'echo unsolvable',
      crash: `${RIGHT}; echo out of cheese >&2; exit 3`,
      babble: 'echo Hello; echo puzzled >&2',
      leaver: `sleep 600 & echo $! > left; ${RIGHT}`,
    }
    const flags = Object.entries(bodies).map(([name, body]) => (add(name, body), `--program ${name}=${name}`))
    flags.push('--program hang=hanging.sh --program-input facts=lp')
    const { status, stderr } = run(`bench pack.json --timeout 1.5 -o run ${flags.join(' ')}`)
    const lines = jsonLines(text('run')).slice(1)
    expect(lines).toMatchObject([
      { solver: 'auto', status: 'solved' },
      { solver: 'program:right', status: 'solved', nodes: 812 },
      { solver: 'program:facts', status: 'solved' },
      { status: 'error', wrong: true, error: expect.stringContaining('column 1 has too many 0s') },
      { status: 'error', wrong: true, error: expect.stringContaining('has a solution') },
      { status: 'error', error: expect.stringMatching(/code 3.*out of cheese/) },
      { status: 'error', error: expect.stringMatching(/Hello.*puzzled/) },
      { solver: 'program:leaver', status: 'solved' },
      { status: 'timeout', nodes: 7, error: expect.stringContaining('thinking hard') },
    ])
    expect([status, lines[1].ms > 0, lines.filter(({ wrong }) => wrong).length]).toEqual([1, true, 2])
    const rules = { distinctLines: true, oddLines: 'either' }
    expect(jsonLines(text('seen'))).toEqual([{ id: 'b', kind: 'binairo', rows: PUZZLE.rows, rules }])
    expect(text('given.lp')).toContain('clue(1,1,0).')
    expect(stderr).toMatch(/program:hang: 1 out of time[^]*includes its start/)
    expect(text('run')).not.toMatch(/hanging\.sh|gridwright-test/)
    expect(hanging.pids()).toHaveLength(3)
    await expect.poll(() => [...hanging.pids(), Number(text('left'))].filter(isRunning)).toEqual([])
  })

  test.for(['SIGINT', 'SIGKILL'] as const)('%s ends the children of a program', async (signal) => {
    const { cwd } = workspace()
    const { path, pids } = hangingProgram(cwd)
    const child = spawn(process.execPath, [CLI, 'solve', 'pack.json', '--program', `hang=${path}`], { cwd })
    await expect.poll(pids, { timeout: 30_000 }).toHaveLength(3)
    // The pool hears of a program a moment after its start.
    await new Promise((resolve) => setTimeout(resolve, 200))
    child.kill(signal)
    await once(child, 'exit')
    await expect.poll(() => pids().filter(isRunning), { timeout: 5000 }).toEqual([])
  })

  test('a resume needs the same programs, and only from flags', () => {
    const { cwd, run, text, add } = workspace()
    add('mine', `cat > given; ${RIGHT}`)
    add('sat', 'echo s SATISFIABLE; echo v -1 2 3 -4 0')
    const flags = '--program mine=mine --sat-program one=./sat --sat-program two=./sat'
    run(`bench pack.json ${flags} --program-input mine=dzn -o run`)
    const solvers = () => jsonLines(text('run')).flatMap(({ solver }) => solver ?? [])
    const all = ['auto', 'program:mine', 'external:one', 'external:two']
    expect(solvers()).toEqual(all)
    writeFileSync(join(cwd, 'run'), text('run').split('\n')[0])
    writeFileSync(join(cwd, 'given'), '')

    const refusal = (words: string) => run(words).stderr
    expect(refusal('bench -o run')).toContain('needs --program mine=PATH')
    expect(refusal(`bench -o run ${flags} --program-input mine=lp`)).toContain('input of program:mine (dzn against lp)')
    expect(refusal(`bench -o run ${flags} --program more=mine`)).toContain('without program:more')
    expect(refusal(`bench -o run ${flags.replace('two=./sat', 'two=./mine')}`)).toContain('behind external:two')
    expect(solvers()).toEqual([])
    run(`bench -o run ${flags}`)
    expect([solvers(), text('given').includes('width = 2;')]).toEqual([all, true])
    appendFileSync(join(cwd, 'mine'), '# changed\n')
    expect(run(`bench -o run ${flags}`)).toMatchObject({ status: 2, stderr: expect.stringContaining('SHA-256') })
  })

  test.each([
    ['solve pack.json --solver external --sat-program sh --sat-program cat', 'given two programs; name each'],
    ['solve pack.json --program a=pack.json', 'chmod +x'],
    ['solve pack.json --program a=sh --limit 2', 'gives one solution'],
    ['bench pack.json --program a=sh --node-limit 9 -o run', 'needs a timeout too'],
  ])('%s is refused', (words, cause) => {
    expect(workspace().run(words)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) })
  })
})
