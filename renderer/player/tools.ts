import { element } from './elements'
import { phrases } from './pack'

/** Strokes in a square of 24. */
const ICONS = {
  clear: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5',
  again: 'M4.5 14a8 8 0 1 0 1-6.5M5 3v5h5',
  undo: 'M9 5l-5 5 5 5M4 10h11a4.5 4.5 0 0 1 0 9h-3',
  redo: 'M15 5l5 5-5 5M20 10H9a4.5 4.5 0 0 0 0 9h3',
  pencil: 'M4 20l1-5L16 4l4 4L9 19zM14 6l4 4',
  check: 'M4 13l5 5L20 6',
  hint: 'M9 17v-2a6.2 6.2 0 1 1 6 0v2zM10 21h4',
  zoomOut: 'M6 12h12',
  zoomIn: 'M6 12h12M12 6v12',
}
type ToolName = keyof typeof ICONS

/** Their icons are known everywhere, which leaves the others room for a long word. */
const WORDLESS: readonly ToolName[] = ['undo', 'redo', 'zoomOut', 'zoomIn']
const SVG = 'http://www.w3.org/2000/svg'

export function toolLabel(name: ToolName): string {
  return name === 'hint' ? phrases.say('hint.ask') : phrases.say(`page.tool.${name}`)
}

/** A button that `setTool` gives its face. */
export function tool(onPress: () => void): HTMLButtonElement {
  const icon = document.createElementNS(SVG, 'svg')
  icon.setAttribute('viewBox', '0 0 24 24')
  icon.setAttribute('aria-hidden', 'true')
  icon.append(document.createElementNS(SVG, 'path'))
  const made = element('button', { type: 'button' }, icon, element('span'))
  made.addEventListener('click', () => made.getAttribute('aria-disabled') !== 'true' && onPress())
  return made
}

export function setTool(button: HTMLButtonElement | undefined, name: ToolName, text?: string): void {
  if (!button) return
  const label = text ?? toolLabel(name)
  button.dataset.tool = name
  button.querySelector('path')?.setAttribute('d', ICONS[name])
  if (WORDLESS.includes(name)) button.setAttribute('aria-label', (button.title = label))
  else button.children[1].textContent = label
}

/** A button that is truly disabled would drop the focus. */
export function setDisabled(isDisabled: boolean, ...buttons: (HTMLButtonElement | undefined)[]): void {
  for (const button of buttons) button?.setAttribute('aria-disabled', String(isDisabled))
}
