import type { RequestName } from '../../../preload/requests'
import type { Feature, Services } from './handler'

type FeatureName<Name = RequestName> = Name extends `${infer Word}.${string}` ? Word : never

/** Every feature but the window's own. Each is loaded at its first request, since the first view needs only two. */
export function featureLoaders(services: Services): Record<Exclude<FeatureName, 'app'>, () => Promise<Feature>> {
  return {
    bench: async () => (await import('./bench')).benchFeature(services),
    editing: async () => (await import('./editing')).editingFeature(services),
    files: async () => (await import('./files')).filesFeature(services),
    games: async () => (await import('./games')).gamesFeature(services),
    generating: async () => (await import('./generating')).generatingFeature(services),
    packs: async () => (await import('./packs')).packsFeature(services),
    print: async () => (await import('./print')).printFeature(services),
    solving: async () => (await import('./solving')).solvingFeature(services),
  }
}
