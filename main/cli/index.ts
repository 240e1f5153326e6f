#!/usr/bin/env node
import Module from 'node:module'

// From Node 22.8 on. It keeps a cache for each release of Node, which serves whatever is loaded after this line.
;(Module as { enableCompileCache?: () => void }).enableCompileCache?.()
void import('./program').then(({ runCommandLine }) => runCommandLine())
