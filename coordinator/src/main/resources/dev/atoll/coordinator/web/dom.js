// Builds and updates elements. Whatever is not an element becomes a text node: nothing here parses markup.

const SVG = new Set(['svg', 'path', 'line'])

/** `kind` is a tag and classes, as in `span.pill.good`. Children that are null or false are left out. */
export function h (kind, ...children) {
  const [tag, ...classes] = kind.split('.')
  const element = SVG.has(tag) ? document.createElementNS('http://www.w3.org/2000/svg', tag) : document.createElement(tag)
  if (classes.length > 0) element.setAttribute('class', classes.join(' '))
  for (const child of children.flat()) {
    if (child?.constructor === Object) {
      for (const [name, value] of Object.entries(child)) {
        if (value !== false) element.setAttribute(name, value)
      }
    } else if (child !== null && child !== false) {
      element.append(child)
    }
  }
  return element
}

/** Changes only what differs, so that scrolling, focus, selected text and what was unfolded survive an update. */
export function show (id, ...children) {
  patch(document.getElementById(id), h('div', ...children))
}

function patch (old, fresh) {
  const wanted = [...fresh.childNodes]
  wanted.forEach((node, index) => {
    const present = old.childNodes[index]
    if (!present) {
      old.append(node)
    } else if (present.nodeName !== node.nodeName) {
      present.replaceWith(node)
    } else if (node.nodeType === Node.TEXT_NODE) {
      if (present.data !== node.data) present.data = node.data
    } else if (!present.isEqualNode(node)) {
      for (const name of present.getAttributeNames()) {
        if (name !== 'open' && !node.hasAttribute(name)) present.removeAttribute(name)
      }
      for (const { name, value } of node.attributes) present.setAttribute(name, value)
      patch(present, node)
    }
  })
  while (old.childNodes.length > wanted.length) old.lastChild.remove()
}

export const number = value => value.toLocaleString('en')

export const count = (value, noun) => `${number(value)} ${noun}${value === 1 ? '' : 's'}`

/** `SHARD_STATUS_READY` is `ready`. Each enumeration that the page shows has a prefix of two words. */
export const word = constant => String(constant).split('_').slice(2).join(' ').toLowerCase()

export const clock = millis => new Date(Number(millis)).toLocaleTimeString('en-GB')

export const pill = (text, tone) => h(`span.pill.${tone}`, text)

export const empty = text => h('p.empty', text)

/** A name that someone else chose: it cannot turn the text around it, nor hide a control character. */
export const chosen = text => h('bdi', text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\ufffd'))

export const some = (names, total = names.length, limit = 6) =>
  names.slice(0, limit).flatMap((name, index) => [index > 0 && ', ', chosen(name)])
    .concat(total > Math.min(limit, names.length) && ` and ${number(total - Math.min(limit, names.length))} more`)

/** A heading that ends in `#` is that of a column of numbers. */
export function table (headings, rows) {
  const kind = (tag, index) => headings[index].endsWith('#') ? `${tag}.number` : tag
  return h('table',
    h('thead', h('tr', headings.map((heading, index) => h(kind('th', index), heading.replace('#', ''))))),
    h('tbody', rows.map(cells => h('tr', cells.map((cell, index) => h(kind('td', index), cell))))))
}

export function pager (list, offset, size, total) {
  const button = (to, label, sign) =>
    h('button', { 'data-list': list, 'data-offset': to, 'aria-label': label, disabled: (to < 0 || to >= total) && '' }, sign)
  return total > size && [
    `${number(offset + 1)}–${number(Math.min(total, offset + size))} of ${number(total)}`,
    button(offset - size, 'Previous page', '‹'),
    button(offset + size, 'Next page', '›')]
}
