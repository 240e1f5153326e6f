// What differs when the page is in another site's frame.
import type { HostMessage } from '../../core/formats/playable'

/** The share of a screen's height that a browser is taken to leave to a site. */
const SHARE_OF_SCREEN = 0.85

export const isEmbedded = parent !== window

/** Any site may embed the page, and no message holds a secret. */
export function tellHost(message: HostMessage): void {
  if (isEmbedded) parent.postMessage({ source: 'gridwright', ...message }, '*')
}

export function tellHostOfHeight(): void {
  const { body } = document
  const tell = () => tellHost({ type: 'height', height: Math.ceil(body.getBoundingClientRect().height) })
  if (isEmbedded) new ResizeObserver(tell).observe(body)
}

/** Not `innerHeight`, which changes as a phone's address bar slides away. A frame may be taller than the screen. */
export function viewHeight(): number {
  const { clientHeight } = document.documentElement
  return isEmbedded ? Math.min(clientHeight, Math.round(screen.availHeight * SHARE_OF_SCREEN)) : clientHeight
}
