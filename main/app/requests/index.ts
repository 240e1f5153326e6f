import type { Requests } from '../../../preload/requests'
import type { appRequests } from '../../../preload/requests/app'
import { benchHandlers } from './bench'
import { editingHandlers } from './editing'
import { filesHandlers } from './files'
import { gamesHandlers } from './games'
import { generatingHandlers } from './generating'
import type { Handlers, Services } from './handler'
import { packsHandlers } from './packs'
import { printHandlers } from './print'
import { solvingHandlers } from './solving'

/** The handlers of every request but those about the window itself. */
export function featureHandlers(services: Services): Omit<Handlers<Requests>, keyof typeof appRequests> {
  return {
    ...benchHandlers(services),
    ...editingHandlers(services),
    ...filesHandlers(services),
    ...gamesHandlers(services),
    ...generatingHandlers(services),
    ...packsHandlers(services),
    ...printHandlers(services),
    ...solvingHandlers(services),
  }
}
