export function buildApi(): Promise<unknown>
