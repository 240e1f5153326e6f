import type { Playable } from '../../core/formats/playable'
import { dateValue } from '../../core/puzzle/dates'
import { clockFace } from '../../core/puzzle/play'
import { link, LIST } from './address'
import { comingNote, isOnTime, openPuzzles, streakNote, todaysIndex } from './days'
import { button, element } from './elements'
import { gradeOf, kindAndSize } from './facts'
import type { Game } from './game'
import { isEmbedded } from './host'
import { pack, phrases } from './pack'
import type { Message } from './panel'
import type { Result } from './saved-game'

const hasHints = () => 'hint.ask' in pack.phrases

/** A game from an earlier page was not timed. */
function timeOf({ day, ms, hints }: Result): string | undefined {
  if (day === undefined) return undefined
  const time = clockFace(ms)
  return hasHints()
    ? phrases.say('page.result.timeAndHints', { time, count: hints })
    : phrases.say('page.result.time', { time })
}

/** It names no cell and no technique. */
function resultText(puzzle: Playable, date: string, result: Result): string {
  const hasAddress = !isEmbedded && location.protocol.startsWith('http')
  const lines = [
    phrases.say('page.result.heading', { pack: pack.title, date: dateValue(date) }),
    [kindAndSize(puzzle), gradeOf(puzzle)].filter(Boolean).join(' · '),
    timeOf(result) ?? phrases.say('page.list.solved'),
    isOnTime(puzzle) && streakNote(),
    hasAddress && location.origin + location.pathname,
  ]
  return lines.filter(Boolean).join('\n')
}

/** In a frame, or without HTTPS, a browser may refuse its clipboard. The text is then shown, selected. */
function copyButton(text: () => string): HTMLElement {
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text())
      made.textContent = phrases.say('page.result.copied')
    } catch {
      const field = element('textarea', { readonly: '', rows: 4, 'aria-label': phrases.say('page.result.byHand') })
      field.value = text()
      made.replaceWith(field)
      field.select()
    }
  }
  const made = button(phrases.say('page.result.copy'), () => void copy(), { class: 'primary' })
  return made
}

function onward(index: number): HTMLElement | undefined {
  const current = todaysIndex()
  if (pack.puzzles.length === 1) return undefined
  if (current > index) return link(current, { class: 'button' }, phrases.say('page.daily.today'))
  if (pack.isDaily) return link(LIST, { class: 'button' }, phrases.say('page.daily.archive'))
  const isLast = index + 1 === pack.puzzles.length
  const label = phrases.say(isLast ? 'page.navigation.back' : 'page.navigation.onward')
  return link(isLast ? LIST : index + 1, { class: 'button primary' }, label)
}

export function solvedMessage({ puzzle, result, ms, hints }: Game): Message {
  const { date } = puzzle
  const index = pack.puzzles.indexOf(puzzle)
  const copy = date && result && copyButton(() => resultText(puzzle, date, result))
  const facts = [timeOf({ day: result?.day, ms, hints }), isOnTime(puzzle) && streakNote()]
  const coming = date && index + 1 === openPuzzles().length && element('p', { class: 'muted' }, comingNote())
  return {
    tone: 'good',
    title: phrases.say('page.status.solved'),
    text: facts.filter(Boolean).join(' · '),
    extras: element('div', { class: 'offers' }, copy, onward(index), coming),
  }
}
