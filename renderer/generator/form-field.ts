import { computed } from 'vue'

/** Gives the fields of the form `owner[form]`, for `v-model`. A change makes a new form. */
export function fieldOf<Owner, Form extends keyof Owner>(owner: Owner, form: Form) {
  return <Name extends keyof Owner[Form]>(name: Name) =>
    computed({ get: () => owner[form][name], set: (value) => (owner[form] = { ...owner[form], [name]: value }) })
}
