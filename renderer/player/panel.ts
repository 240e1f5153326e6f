import { button, element } from './elements'
import { phrases } from './pack'
import { isAllKept } from './storage'

export interface Message {
  readonly tone?: 'good' | 'bad' | 'hint'
  readonly title?: string
  readonly text: string
  /** Controls that go with it. */
  readonly extras?: HTMLElement
}

/** Sentences, of which the one that is pressed shows on the board. */
export function choices(sentences: readonly string[], chosen: number, choose: (at: number) => void): HTMLElement {
  const items = sentences.map((text, at) => button(text, () => choose(at), { 'aria-current': String(at === chosen) }))
  return element('ol', { class: 'choices' }, ...items.map((item) => element('li', {}, item)))
}

export function storageWarning(): HTMLElement {
  const warning = element('p', { class: 'warning' }, phrases.say('page.noStorage'))
  warning.hidden = isAllKept()
  return warning
}

/** Where the page speaks. It lies below all that is tapped in play, so nothing moves when it grows. */
export class Panel {
  private readonly warning = storageWarning()
  private readonly status = element('p', { role: 'status' })
  private readonly extras = element('div')
  private readonly box = element('div', { class: 'message' }, this.status, this.extras)
  readonly view = element('div', { class: 'panel' }, this.warning, this.box)

  /** The room that is kept for it on the screen. */
  get leastHeight(): number {
    return this.warning.offsetHeight + parseFloat(getComputedStyle(this.box).minHeight)
  }

  reveal(): void {
    this.status.scrollIntoView({ block: 'nearest' })
  }

  show({ tone, title, text, extras }: Message): void {
    const { view, status } = this
    // A page that is scrolled to its end would slide if it got shorter.
    view.style.minHeight = scrollY > 0 ? `${view.offsetHeight}px` : ''
    this.warning.hidden = isAllKept()
    this.box.dataset.tone = tone ?? ''
    const parts = title ? [element('strong', {}, title), text && ` ${text}`] : [text]
    if (status.textContent !== element('p', {}, ...parts).textContent) status.replaceChildren(...parts)

    const controls = () => [...this.extras.querySelectorAll<HTMLElement>('a, button')]
    const focused = controls().indexOf(document.activeElement as HTMLElement)
    this.extras.replaceChildren(extras ?? '')
    controls()[focused]?.focus({ preventScroll: true })
  }
}
