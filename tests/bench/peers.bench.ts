// Gridwright and the native tools, side by side in one run.
import { compareLargeBatches, compareSmallBatches, compareStartUp, timeOwnOrders } from './generate-peers'
import { compareSolvers } from './solve-peers'

compareSmallBatches()
compareStartUp()
compareLargeBatches()
timeOwnOrders()
compareSolvers()
