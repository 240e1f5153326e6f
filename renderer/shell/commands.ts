import { onScopeDispose } from 'vue'
import type { CommandName } from '../../preload/commands'
import { startup } from './preference'
import { onAppEvent } from './request'

const handlers = new Map<CommandName, (() => void)[]>()

/** Handles a menu command for as long as the calling component lives. The latest handler wins. */
export function onCommand(command: CommandName, handler: () => void): void {
  handlers.set(command, [...(handlers.get(command) ?? []), handler])
  onScopeDispose(() => handlers.set(command, handlers.get(command)?.filter((other) => other !== handler) ?? []))
}

export function isTyping(): boolean {
  return document.activeElement?.matches('textarea, input:not([type=checkbox], [type=radio], [type=range])') ?? false
}

export function runCommand(command: CommandName): void {
  if ((command === 'undo' || command === 'redo') && isTyping()) document.execCommand(command)
  else if (!document.querySelector('dialog[open]')) handlers.get(command)?.at(-1)?.()
}

/**
 * The shortcuts that Chromium would keep from the menu: it spends Undo and Redo on the last text typed, even once that
 * field has been left, and on Linux Ctrl+/ is Select All.
 */
function contestedCommand({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): CommandName | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined
  if (key === '/') return 'showShortcuts'
  if (isTyping()) return undefined
  if (key.toLowerCase() === 'z') return shiftKey ? 'redo' : 'undo'
  return key.toLowerCase() === 'y' ? 'redo' : undefined
}

addEventListener('keydown', (event) => {
  const command = contestedCommand(event)
  if (!command) return
  event.preventDefault()
  runCommand(command)
})
onAppEvent('command', ({ command }) => runCommand(command))

/** An accelerator as the platform writes it: `Ctrl+Shift+Z`, or `⌘⇧Z`. */
export function keysLabel(accelerator: string): string {
  if (!startup.isMac) return accelerator.replace('CmdOrCtrl', 'Ctrl')
  return accelerator.replace('CmdOrCtrl+', '⌘').replace('Shift+', '⇧')
}
