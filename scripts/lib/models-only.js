const KIND_OR_ENGINE =
  /\/core\/(kinds\.ts|engine\/|logic\/(?!advice\.ts)|(hitori|binairo)\/(?!(model|rules|offers|orders)\.ts))/

/** The modules that belong to a solver or a generator. */
function algorithmsAmong(moduleIds) {
  return moduleIds.filter((id) => KIND_OR_ENGINE.test(id.replaceAll('\\', '/')))
}

/** A Vite plugin for a page's bundle. It fails the build if any import, however indirect, brings an algorithm in. */
export const modelsOnly = {
  name: 'models-only',
  generateBundle(_options, bundle) {
    const found = algorithmsAmong(Object.values(bundle).flatMap((output) => output.moduleIds ?? []))
    if (found.length > 0) this.error(`A page may hold models only, but its bundle has ${found.slice(0, 5).join(', ')}`)
  },
}
