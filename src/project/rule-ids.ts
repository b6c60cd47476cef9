/** Every rule that Recto reports, so that a slip in `rules` is caught. docs/messages.md describes them. */
export const RULE_IDS =
  `ambiguous-reference assembly-part bad-bibliography bad-include bad-inventory bad-json bad-metadata
  bad-option bad-pointer bad-tex cannot-write citation-style draft-link duplicate-id duplicate-page
  encoding exception hook hugo-front-matter hugo-markdown hugo-shortcode ignored-setting
  include-cycle limit malformed-xml misplaced-content missing-bibliography missing-file
  missing-image missing-layout missing-resource no-page no-route no-wording not-docbook not-written
  org-exports org-lisp org-subtrees outside-root plugin private-file remote-include stray-caption
  tex-command unbound-prefix undefined-entity unknown-citation unknown-column unknown-element
  unknown-kind unknown-language unknown-macro unknown-xrefstyle unreadable-source
  unresolved-reference unsafe-link unused-footnote wrong-call`.split(/\s+/)
