// How long a 5,000-puzzle pack takes to open in the real window, to scroll, and to be saved after an edit.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { quantile } from 'simple-statistics'
import { Random } from '../../core/grid/random'
import { makePack, newPack } from '../../core/puzzle/pack'
import { Studio } from '../support/studio'
import { scratch, table } from './measure'

const COUNT = 5000
const REPEATS = 5
const FRAMES = 240

/** Neither reading nor drawing cares whether a puzzle has a solution, so the clues are random. */
function packFile(title: string) {
  const random = new Random(title)
  const puzzles = Array.from({ length: COUNT }, (_, index) => {
    const side = random.pick([8, 10, 12, 14])
    const line = (cell) => Array.from({ length: side }, cell)
    return index % 2 === 0
      ? { id: `p${index}`, kind: 'hitori', rows: line(() => line(() => 1 + random.below(side))) }
      : { id: `p${index}`, kind: 'binairo', rows: line(() => line(() => random.pick('01....')).join('')) }
  })
  writeFileSync(join(scratch, `${title}.json`), makePack(newPack(title, puzzles)))
  return join(scratch, `${title}.json`)
}

/** Until the pack's title and its first pictures have been painted. */
const untilShown = (title: string) => `new Promise(function look(done) {
  const isShown = document.querySelector('[aria-label="Title of the pack"]')?.value === '${title}'
  if (isShown && document.querySelector('[role=option] canvas')) requestAnimationFrame(() => setTimeout(done))
  else requestAnimationFrame(() => look(done))
})`

const frameTimes = (pixels: number) => `(async () => {
  const list = document.querySelector('[role=listbox]').parentElement
  const times = []
  for (let last = await new Promise(requestAnimationFrame); times.length < ${FRAMES}; ) {
    list.scrollTop += ${pixels}
    const now = await new Promise(requestAnimationFrame)
    times.push(now - last)
    last = now
  }
  return times
})()`

async function timeEach(prepare: (repeat: number) => Promise<() => Promise<unknown>>) {
  const times: number[] = []
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const work = await prepare(repeat)
    const start = performance.now()
    await work()
    times.push(performance.now() - start)
  }
  return times
}

const studio = await Studio.launch(scratch)
const { page } = studio
const library = join(scratch, 'data', 'packs')
const row = table('A pack of 5,000 puzzles, 8×8 to 14×14, in a 1320×860 window', [
  'What',
  'Median ms',
  '95% ms',
  'Worst ms',
])
const report = (what: string, times: number[]) =>
  row(what, ...[0.5, 0.95, 1].map((share) => quantile(times, share).toFixed(1)))

try {
  await studio.resize(1320, 860)
  const imports = await timeEach(async (repeat) => {
    await studio.willOpen(packFile(`Big${repeat}`))
    await pause(500)
    return () => studio.menu('openFiles').then(() => page.evaluate(untilShown(`Big${repeat}`)))
  })
  report('Open the file', imports)

  const switches = await timeEach(async (repeat) => {
    const radio = await page.getByRole('radio', { name: `Big${repeat}` }).elementHandle()
    return () =>
      radio.evaluate((input: HTMLElement) => input.click()).then(() => page.evaluate(untilShown(`Big${repeat}`)))
  })
  report('Switch to it in the library', switches)
  report('A frame, scrolling 40 px a frame', await page.evaluate(frameTimes(40)))
  report('A frame, scrolling 220 px a frame', await page.evaluate(frameTimes(220)))

  const file = join(
    library,
    readdirSync(library).find((name) => name.startsWith(`big${REPEATS - 1}`)),
  )
  const saves = await timeEach(async (repeat) => async () => {
    await page.getByLabel('Author of the pack').fill(`Edit ${repeat}`)
    while (!readFileSync(file).subarray(0, 200).includes(`Edit ${repeat}`)) await pause(10)
  })
  report('From an edit to the disk', saves)
} finally {
  await studio.quit()
}
