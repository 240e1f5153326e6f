const KIND_OR_ENGINE =
  /\/core\/(kinds\.ts|engine\/|logic\/(?!advice\.ts)|(hitori|binairo)\/(?!(model|rules|offers|orders)\.ts))/
const TECHNIQUE =
  /\/core\/(engine\/(rounds|grade-scale)\.ts|((hitori|binairo)\/)?logic\/|\w+\/(line-counts|wall-sets)\.ts)/

/** A Vite plugin for a page's bundle. It fails the build if any import, however indirect, brings in what is barred. */
function guard(allowed, isBarred) {
  return {
    name: 'models-only',
    generateBundle(_options, bundle) {
      const moduleIds = Object.values(bundle).flatMap((output) => output.moduleIds ?? [])
      const found = moduleIds.filter((id) => isBarred(id.replaceAll('\\', '/')))
      if (found.length > 0) this.error(`A page may hold ${allowed}, but its bundle has ${found.slice(0, 5).join(', ')}`)
    },
  }
}

export const modelsOnly = guard('models only', (id) => KIND_OR_ENGINE.test(id))

/** For a page that gives hints. Solvers and generators stay out. */
export const techniquesOnly = guard(
  'models and techniques only',
  (id) => KIND_OR_ENGINE.test(id) && !TECHNIQUE.test(id),
)
