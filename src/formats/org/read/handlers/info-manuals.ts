import { words } from '../../parse/walk.ts'

/** The manuals that come with Emacs. */
const OF_EMACS = new Set(
  words(`auth autotype bovine calc ccmode cl dbus dired-x ebrowse ede ediff edt efaq efaq-w32 eglot eieio eintr elisp
  emacs emacs-gnutls emacs-mime epa erc ert eshell eudc eww flymake forms gnus htmlfontify idlwave ido info mairix-el
  message mh-e modus-themes newsticker nxml-mode octave-mode org pcl-cvs pgg rcirc reftex remember sasl sc semantic ses
  sieve smtpmail speedbar srecode todo-mode tramp transient url use-package vip viper vtable widget wisent woman`),
)
/** Other GNU manuals, each of which is one page under its own name. */
const OF_GNU = new Set(
  words('autoconf automake bash bison coreutils diffutils gawk gettext grep gzip make sed tar wget'),
)

/** Where `manual#Node` is on the web, if the manual is a known one. */
export function infoUrl(path: string): string | undefined {
  const [, manual = '', node] = /^\(?([^#:)]*)[#:)]*(.*)$/s.exec(path) ?? []
  const page = pageOf(manual)
  return page && `https://www.gnu.org/software/${page}.html#${anchorOf(node?.trim() || 'Top')}`
}

function pageOf(manual: string): string | undefined {
  if (OF_EMACS.has(manual)) return `emacs/manual/html_mono/${manual}`
  if (manual === 'libc') return 'libc/manual/html_mono/libc'
  return OF_GNU.has(manual) ? `${manual}/manual/${manual}` : undefined
}

/** By Texinfo's rules for cross-references in HTML. */
function anchorOf(node: string): string {
  const anchor = node.replace(/\s+|[^a-zA-Z\d]/g, (character) =>
    character.trim() === '' ? '-' : `_${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
  return /^[a-z]/i.test(anchor) ? anchor : `g_t${anchor}`
}
