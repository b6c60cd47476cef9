// Shows the figure, table, equation, footnote or cited work behind a reference, on hover and on focus.

const LINKS = 'a.recto-ref, .recto-footnote-call > a, .recto-citation a'
const WORKS = '.recto-work, .db-biblioentry, .db-bibliomixed'
const PREVIEWABLE = `figure, table, .recto-equation, .recto-statement, .recto-footnotes li, ${WORKS}`
/** Long enough to pass over a link, or to move from it into its preview. */
const DELAY_MS = 200
const MARGIN = 8

const pages = new Map<string, Promise<Document | undefined>>()
const box = Object.assign(document.createElement('div'), {
  id: 'recto-preview',
  className: 'recto recto-preview',
  popover: 'manual',
  role: 'tooltip',
})
let current: HTMLAnchorElement | undefined
let timer: number | undefined

function pageOf(link: HTMLAnchorElement): Document | Promise<Document | undefined> {
  if (link.pathname === location.pathname) return document
  const page =
    pages.get(link.pathname) ??
    fetch(link.pathname)
      .then(async (response) => new DOMParser().parseFromString(await response.text(), 'text/html'))
      .catch(() => undefined)
  pages.set(link.pathname, page)
  return page
}

async function contentFor(link: HTMLAnchorElement): Promise<Node[] | undefined> {
  if (link.origin !== location.origin || !link.hash) return undefined
  const target = (await pageOf(link))?.getElementById(decodeURIComponent(link.hash.slice(1)))?.closest(PREVIEWABLE)
  if (!target) return undefined
  const copy = document.importNode(target, true)
  copy.querySelector('.recto-footnote-back')?.remove()
  for (const node of [copy, ...copy.querySelectorAll('*')]) {
    // An SVG drawing needs its own ids.
    if (!node.closest('svg')) node.removeAttribute('id')
    for (const name of ['href', 'src']) {
      const url = node instanceof HTMLElement && node.getAttribute(name)
      if (url) node.setAttribute(name, new URL(url, link.href).href)
    }
  }
  return copy.matches('li') ? [...copy.childNodes] : [copy]
}

async function show(link: HTMLAnchorElement | undefined): Promise<void> {
  if (link === current) return
  current?.removeAttribute('aria-describedby')
  current = link
  box.remove()
  const content = link && (await contentFor(link))
  if (!link || !content || link !== current) return
  box.replaceChildren(...content)
  document.body.append(box)
  box.showPopover()
  link.setAttribute('aria-describedby', box.id)
  place()
}

function place(): void {
  if (!current) return
  const { left, top, bottom } = current.getBoundingClientRect()
  const isBelow = top < innerHeight / 2
  box.style.left = `${Math.max(MARGIN, Math.min(left, document.documentElement.clientWidth - box.offsetWidth - MARGIN))}px`
  box.style.top = isBelow ? `${bottom + MARGIN}px` : 'auto'
  box.style.bottom = isBelow ? 'auto' : `${innerHeight - top + MARGIN}px`
}

function follow({ target }: Event): void {
  clearTimeout(timer)
  if (!(target instanceof Element) || box.contains(target)) return
  timer = window.setTimeout(show, DELAY_MS, target.closest<HTMLAnchorElement>(LINKS) ?? undefined)
}

function close(): void {
  clearTimeout(timer)
  show(undefined)
}

addEventListener('pointerover', follow)
addEventListener('focusin', follow)
addEventListener('hashchange', close)
addEventListener('keydown', ({ key }) => key === 'Escape' && close())
addEventListener('scroll', place, { passive: true })
// An image that arrives late makes the preview wider.
box.addEventListener('load', place, true)

export {}
