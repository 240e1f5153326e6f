import type { Plugin } from 'vite'

export const modelsOnly: Plugin
