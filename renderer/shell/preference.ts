import { effectScope, shallowRef, watch, type ShallowRef } from 'vue'
import type * as z from 'zod'
import type { Startup } from '../../preload/requests/app'
import { reportError } from './notices'
import { request } from './request'

/** What the main process told us at the start. Set before any component or store exists. */
export let startup: Startup

export async function loadStartup(): Promise<Startup> {
  return (startup = await request('app.start', undefined))
}

const known = new Map<string, ShallowRef>()

/** A value that is remembered between starts. Assign to change it; a stored value that `schema` rejects is ignored. */
export function usePreference<T>(key: string, schema: z.ZodType<T>, fallback: T): ShallowRef<T> {
  if (!known.has(key)) {
    const preference = shallowRef(schema.safeParse(startup.preferences[key]).data ?? fallback)
    const save = () => {
      const value = JSON.parse(JSON.stringify(preference.value ?? null)) as z.core.util.JSONType
      request('app.setPreference', { key, value }).catch(reportError)
    }
    // Detached, so that saving outlives the component that asked first.
    effectScope(true).run(() => watch(preference, save))
    known.set(key, preference)
  }
  return known.get(key) as ShallowRef<T>
}
