import type { Plugin } from 'vite'

export const webPlayer: Plugin
