import type { Plugin } from 'vite'

export const modelsOnly: Plugin
export const techniquesOnly: Plugin
