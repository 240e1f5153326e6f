// Gridwright and the native tools, side by side in one run.
import { compareGenerators, compareStartUp, timeOwnOrders } from './generate-peers'
import { compareSolvers } from './solve-peers'

compareGenerators()
compareStartUp()
timeOwnOrders()
compareSolvers()
