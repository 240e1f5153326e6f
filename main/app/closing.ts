import { dialog, type BrowserWindow } from 'electron'
import type { Activity } from './activity'
import { sendEvent } from './router'

/** A page that has hung must not keep the window open for ever. */
const WAIT_FOR_PAGE_MS = 10_000

/** Holds the window open until work is saved, and asks before a job is stopped or anything is lost. */
export class CloseGuard {
  private state: 'open' | 'asking' | 'free' = 'open'
  private pageAnswered: ((unsaved: string[]) => void) | undefined
  /** False until the page has started, and after it has crashed. */
  pageIsListening = false

  constructor(
    private readonly window: BrowserWindow,
    private readonly activity: Activity,
    private readonly beforeClose: () => Promise<void>,
  ) {
    window.on('close', (event) => {
      if (this.state === 'free') return
      event.preventDefault()
      if (this.state === 'open') void this.tryToClose()
    })
  }

  pageIsReady(unsaved: string[]): void {
    this.pageAnswered?.(unsaved)
  }

  private async tryToClose(): Promise<void> {
    this.state = 'asking'
    if (!(await this.mayStopJobs()) || !(await this.mayDiscard(await this.askPageToSave()))) {
      this.state = 'open'
      return
    }
    await this.beforeClose()
    this.state = 'free'
    this.window.close()
  }

  private async mayStopJobs(): Promise<boolean> {
    const jobs = this.activity.descriptions
    if (jobs.length === 0) return true
    return this.confirm(`Gridwright is still ${jobs.join(' and ')}.`, 'Quitting now stops that.', 'Stop and Quit')
  }

  private async mayDiscard(unsaved: string[]): Promise<boolean> {
    return unsaved.length === 0 || this.confirm('Some work is not saved.', unsaved.join('\n'), 'Quit Anyway')
  }

  private askPageToSave(): Promise<string[]> {
    if (!this.pageIsListening) return Promise.resolve([])
    return new Promise((resolve) => {
      this.pageAnswered = resolve
      setTimeout(resolve, WAIT_FOR_PAGE_MS, ['The window is not responding, so the latest changes may be lost.'])
      sendEvent(this.window.webContents, { type: 'closing' })
    })
  }

  private async confirm(message: string, detail: string, quit: string): Promise<boolean> {
    const buttons = ['Keep Working', quit]
    const options = { type: 'question' as const, message, detail, buttons, defaultId: 0, cancelId: 0 }
    return (await dialog.showMessageBox(this.window, options)).response === 1
  }
}
