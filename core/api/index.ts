// The package's entry. The build keeps each of these files apart, so that a bundler can drop those that are unused.
export { read, write } from './files'
export { generate } from './generate'
export { hint } from './hint'
export { check, explain, solve } from './solving'
export { verify } from './verify'
