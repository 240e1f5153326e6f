import { expect, test } from 'vitest'
import { en } from '../../../core/phrases/en/templates'
import { english } from '../../../core/phrases/english'
import { Phrasebook } from '../../../core/phrases/phrasebook'
import { layOutDay } from '../../../core/print/daily'
import { addDays } from '../../../core/puzzle/dates'
import { gridOf, parseSolution } from '../../../core/puzzle/puzzle'
import { openInter, SIGNED } from './support'

const typeface = await openInter()
const grid = gridOf(SIGNED)
const solution = parseSolution(grid, SIGNED.solution)

function blockOf(date, grade, width, phrasebook = english, words = {}) {
  const day = { date, grid, grade, author: 'Ж', before: { date: addDays(date, -1), grid, solution } }
  return layOutDay(day, { daily: { rule: true, ...words } }, { width }, phrasebook, typeface)
}

test.each([100, 128, 180, 300])('in a column of %i points, all days are as deep, and nothing sticks out', (width) => {
  const words = { heading: 'The daily brain-teaser', credit: 'x'.repeat(200) }
  const blocks = [blockOf('2027-05-03', 1, width, english, words), blockOf('2027-09-23', 8, width, english, words)]
  expect(blocks[0].height).toBe(blocks[1].height)
  const sticksOut = ({ x, y, text, style, ...box }) =>
    x < 0 ||
    x + (text ? typeface.width(text, style.weight) * style.size : box.width) > width ||
    y + (box.height ?? 0) > blocks[0].height
  expect(blocks.flatMap(({ operations }) => operations).filter(sticksOut)).toEqual([])
})

test('every word of a block, dates included, comes from the phrasebook', () => {
  const foreign = (template) => template.replace(/\{[\w.]+|[a-z]/gi, (part) => (part.length > 1 ? part : 'ω'))
  const templates = Object.fromEntries(Object.entries(en).map(([key, template]) => [key, foreign(template)]))
  const phrasebook = new Phrasebook({ ...templates, 'term.date': '{day: 1º|{day}.} {month} {year}' })
  const { title, operations } = blockOf('2027-05-01', 4, 255, phrasebook)
  const texts = [title, ...operations.flatMap(({ text }) => text ?? [])]
  expect(texts).toContain('1º ωωω 2027')
  expect(texts.filter((text) => /[a-z]/i.test(text))).toEqual([])
})
