import { usePreferredDark } from '@vueuse/core'
import { ref } from 'vue'

export const isDark = usePreferredDark()

const resolved = new Map<string, string>()

/** A design token as a colour that a canvas understands. An effect that calls this runs again when the theme changes. */
export function tokenColour(token: `--${string}`, dark = isDark.value): string {
  const key = `${dark} ${token}`
  let colour = resolved.get(key)
  if (colour === undefined) {
    const probe = document.body.appendChild(document.createElement('span'))
    probe.style.colorScheme = dark ? 'dark' : 'light'
    probe.style.color = `var(${token})`
    colour = getComputedStyle(probe).color
    probe.remove()
    resolved.set(key, colour)
  }
  return colour
}

/** A canvas does not wait for a font, so what paints text depends on this. */
export const canvasFont = ref('sans-serif')
export const fontLoaded = document.fonts
  .load('12px "Inter Variable"')
  .then(() => (canvasFont.value = '"Inter Variable"'))
