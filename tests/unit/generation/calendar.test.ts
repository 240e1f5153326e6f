import { expect, test } from 'vitest'
import { calendarOf, parseWeek, puzzlesBetween } from '../../../core/generation/calendar'
import { addDays, dayInBrief, inDateOrder, isDay, weekdayOf } from '../../../core/puzzle/dates'

test('only real days are dates', () => {
  expect(['2028-02-29', '2027-12-31'].filter(isDay)).toHaveLength(2)
  expect(['2027-02-29', '2027-04-31', '2027-13-01', '2027-1-4', '2027-01-04T00:00', 20270104].filter(isDay)).toEqual([])
  expect([addDays('2028-02-28', 2), weekdayOf('2027-01-03'), dayInBrief('2027-01-04')]).toEqual([
    '2028-03-01',
    7,
    'Mon 4 Jan 2027',
  ])
  expect(() => addDays('9999-12-31', 1)).toThrow('dates end')
})

test('a calendar starts on any weekday, and counting its days agrees with listing them', () => {
  const week = parseWeek('2, 3.5,-,5,6,7,-')
  const days = calendarOf('2027-01-02', week, 30)
  expect(days.slice(0, 4)).toEqual([
    { date: '2027-01-02', order: 7 },
    { date: '2027-01-04', order: 2 },
    { date: '2027-01-05', order: 3.5 },
    { date: '2027-01-07', order: 5 },
  ])
  for (let length = 0; length < 30; length++) {
    const last = addDays('2027-01-02', length)
    expect(puzzlesBetween('2027-01-02', last, week)).toBe(days.filter(({ date }) => date <= last).length)
  }
})

test('a bad week is refused', () => {
  expect(() => parseWeek('1,2,3')).toThrow('seven days, not 3')
  expect(() => parseWeek('1,2,3,4,5,,7')).toThrow('"" is not a grade')
  expect(() => calendarOf('2027-01-04', parseWeek('-,-,-,-,-,-,-'), 1)).toThrow('no day of the week')
})

test.each([
  [[undefined, undefined], 'no puzzle has a date'],
  [['2027-01-04', undefined], 'puzzle 2 ("p1") has no date'],
  [['2027-02-30'], 'puzzle 1 ("p0") has "2027-02-30" for a date'],
  [['2027-01-04', '2027-01-05', '2027-01-04'], 'puzzle 1 ("p0") and puzzle 3 ("p2") are both dated 2027-01-04'],
])('each puzzle needs a day of its own: %j', (dates, message) => {
  expect(() => inDateOrder(dates.map((date, at) => ({ id: `p${at}`, date })))).toThrow(message)
})
