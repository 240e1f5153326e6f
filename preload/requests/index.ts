import { appRequests } from './app'
import { benchRequests } from './bench'
import { editingRequests } from './editing'
import { filesRequests } from './files'
import { gamesRequests } from './games'
import { generatingRequests } from './generating'
import { packsRequests } from './packs'
import { printRequests } from './print'
import { solvingRequests } from './solving'

export const REQUESTS = {
  ...appRequests,
  ...benchRequests,
  ...editingRequests,
  ...filesRequests,
  ...gamesRequests,
  ...generatingRequests,
  ...packsRequests,
  ...printRequests,
  ...solvingRequests,
}

export type Requests = typeof REQUESTS
export type RequestName = keyof Requests
