import type { appRequests } from './app'
import type { benchRequests } from './bench'
import type { editingRequests } from './editing'
import type { filesRequests } from './files'
import type { gamesRequests } from './games'
import type { generatingRequests } from './generating'
import type { packsRequests } from './packs'
import type { printRequests } from './print'
import type { solvingRequests } from './solving'

export type Requests = typeof appRequests &
  typeof benchRequests &
  typeof editingRequests &
  typeof filesRequests &
  typeof gamesRequests &
  typeof generatingRequests &
  typeof packsRequests &
  typeof printRequests &
  typeof solvingRequests
export type RequestName = keyof Requests
