// The tables in which starting up is much of the time, under each Node that is here.
import { compareSmallBatches, compareStartUp } from './generate-peers'

compareSmallBatches()
compareStartUp()
