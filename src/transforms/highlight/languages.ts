/** Names that Emacs, DocBook tools and Pygments use, by the name that shiki has for the language. */
const SPELLINGS: Record<string, string[]> = {
  'emacs-lisp': ['elisp', 'lisp-interaction', 'lisp-data'],
  shellscript: ['shell-script', 'ksh', 'dash', 'ash', 'csh', 'tcsh', 'eshell'],
  shellsession: ['shell-session', 'sh-session', 'terminal', 'screen'],
  ini: ['conf', 'conf-unix', 'conf-space', 'conf-colon', 'conf-windows', 'cfg', 'config', 'gitconfig'],
  toml: ['conf-toml'],
  cpp: ['cxx', 'cc', 'arduino'],
  python: ['python2', 'python3', 'ipython', 'jupyter-python', 'sage'],
  r: ['ess-r', 'jupyter-r'],
  julia: ['jupyter-julia', 'ess-julia'],
  matlab: ['octave'],
  javascript: ['js2', 'node', 'rjsx'],
  perl: ['cperl'],
  sql: ['sqlite', 'mysql', 'postgresql', 'psql', 'pgsql', 'plpgsql'],
  xml: ['nxml', 'sgml', 'docbook', 'svg', 'dtd'],
  xsl: ['xslt'],
  html: ['xhtml', 'mhtml', 'web'],
  'fortran-free-form': ['fortran'],
  make: ['makefile-gmake', 'gmake'],
  diff: ['patch'],
  ocaml: ['tuareg'],
  go: ['golang'],
  latex: ['beamer'],
  text: ['txt', 'plain', 'plaintext', 'none', 'fundamental', 'example', 'ascii', 'ditaa', 'artist', 'output'],
}

const SHIKI_NAMES = new Map(Object.entries(SPELLINGS).flatMap(([name, others]) => others.map((other) => [other, name])))

export function shikiName(language: string): string {
  const name = language.toLowerCase().replace(/(?:-ts)?(?:-mode)?$/, '')
  return SHIKI_NAMES.get(name) ?? name
}
