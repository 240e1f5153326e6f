#!/usr/bin/env node
import { useCodeCache } from '../files/code-cache'

useCodeCache()
void import('./program').then(({ runCommandLine }) => runCommandLine())
