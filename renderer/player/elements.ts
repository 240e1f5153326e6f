export type Child = Node | string | false | undefined

/** A new element. Text goes in as text, so nothing in a pack can become markup. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Record<string, string | number> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name)
  for (const [attribute, value] of Object.entries(attributes)) made.setAttribute(attribute, String(value))
  made.append(...children.filter((child): child is Node | string => Boolean(child)))
  return made
}

export function button(text: string, onClick: () => void, attributes: Record<string, string> = {}): HTMLButtonElement {
  const made = element('button', { type: 'button', ...attributes }, text)
  made.addEventListener('click', onClick)
  return made
}

export function choice<Value extends string>(
  label: string,
  values: readonly Value[],
  labelOf: (value: Value) => string,
  chosen: Value,
  onChange: (value: Value) => void,
): HTMLLabelElement {
  const options = values.map((value) => element('option', { value }, labelOf(value)))
  const select = element('select', { 'aria-label': label }, ...options)
  select.value = chosen
  select.addEventListener('change', () => onChange(select.value as Value))
  return element('label', { class: 'option' }, label, select)
}

/** Users' words, which keep their own direction without turning the line around them. */
export function words(text: string): HTMLElement {
  return element('bdi', {}, text)
}
