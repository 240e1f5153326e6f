// Gridwright and the native tools, side by side in one run.
import { compareLargeBatches, compareSmallBatches, compareStartUp, timeOwnOrders } from './generate-peers'
import { timeTechniques } from './generate-techniques'
import { timePatterns } from './patterns'
import { compareSolvers } from './solve-peers'

compareSmallBatches()
compareStartUp()
compareLargeBatches()
timeOwnOrders()
timePatterns()
timeTechniques()
compareSolvers()
