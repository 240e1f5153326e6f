// The address says what is shown, so that the back button works and a puzzle can be linked to: `#3`, `#2027-01-04`.
import { openPuzzles, todaysIndex } from './days'
import { element, type Child } from './elements'
import { isEmbedded } from './host'
import { pack } from './pack'

/** In the place of a puzzle's index. */
export const LIST = -1

const listeners = new EventTarget()
let address = location.hash

const addressOf = (index: number) => `#${index === LIST ? 'list' : (pack.puzzles[index].date ?? index + 1)}`

export function onAddress(listener: () => void): void {
  listeners.addEventListener('change', listener)
}

function change(to: string): void {
  address = to
  listeners.dispatchEvent(new Event('change'))
}

addEventListener('hashchange', () => change(location.hash))

/** The visitor has asked for nothing in particular. */
export function isFront(): boolean {
  return address === ''
}

/** The puzzle that the address names, if its day has come. */
export function addressedIndex(): number {
  const open = openPuzzles()
  if (!pack.isDaily && open.length === 1) return 0
  if (isFront()) return todaysIndex()
  const index = Number(address.slice(1)) - 1
  return index in open ? index : open.findIndex(({ date }) => `#${date}` === address)
}

/** A frame leaves its host's history alone. In `srcdoc`, following `#3` would even load the host into it. */
export function goTo(index: number): void {
  if (isEmbedded) change(addressOf(index))
  else location.hash = addressOf(index)
}

export function link(index: number, attributes: Record<string, string>, ...children: Child[]): HTMLAnchorElement {
  const made = element('a', { href: addressOf(index), 'data-index': index, ...attributes }, ...children)
  if (isEmbedded) {
    made.addEventListener('click', (event) => {
      event.preventDefault()
      goTo(index)
    })
  }
  return made
}
