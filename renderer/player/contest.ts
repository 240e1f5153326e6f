// A page without hints has a script of its own, which holds no technique that could be called by hand.
import { startPage } from './page'

startPage()
