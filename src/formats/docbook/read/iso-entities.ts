/** The names of the ISO 8879 entity sets that HTML lacks or defines otherwise, each before its character. */
const TABLE = `
  hyphen - circ ^ ang90 ∟ sbsol ﹨ vprime ′ cupre ≼ gsdot ⋗ ldot ⋖ samalg ∐ epsis ∊ thetas θ phis φ

  darr2 ⇊ uarr2 ⇈ larr2 ⇇ rarr2 ⇉ lrarr2 ⇆ rlarr2 ⇄ lrhar2 ⇋ rlhar2 ⇌ dlarr ↙ drarr ↘

  agr α bgr β ggr γ dgr δ egr ε zgr ζ eegr η thgr θ igr ι kgr κ lgr λ mgr μ
  ngr ν xgr ξ ogr ο pgr π rgr ρ sgr σ sfgr ς tgr τ ugr υ phgr φ khgr χ psgr ψ ohgr ω
  Agr Α Bgr Β Ggr Γ Dgr Δ Egr Ε Zgr Ζ EEgr Η THgr Θ Igr Ι Kgr Κ Lgr Λ Mgr Μ
  Ngr Ν Xgr Ξ Ogr Ο Pgr Π Rgr Ρ Sgr Σ Tgr Τ Ugr Υ PHgr Φ KHgr Χ PSgr Ψ OHgr Ω

  aacgr ά eacgr έ eeacgr ή iacgr ί oacgr ό uacgr ύ ohacgr ώ idigr ϊ udigr ϋ idiagr ΐ udiagr ΰ
  Aacgr Ά Eacgr Έ EEacgr Ή Iacgr Ί Oacgr Ό Uacgr Ύ OHacgr Ώ Idigr Ϊ Udigr Ϋ

  b.alpha α b.beta β b.gamma γ b.gammad Ϝ b.delta δ b.epsi ε b.epsiv ε b.epsis ε b.zeta ζ b.eta η b.thetas θ
  b.thetav ϑ b.iota ι b.kappa κ b.kappav ϰ b.lambda λ b.mu μ b.nu ν b.xi ξ b.pi π b.piv ϖ b.rho ρ b.rhov ϱ
  b.sigma σ b.sigmav ς b.tau τ b.upsi υ b.phis φ b.phiv ϕ b.chi χ b.psi ψ b.omega ω
  b.Gamma Γ b.Delta Δ b.Theta Θ b.Lambda Λ b.Xi Ξ b.Pi Π b.Sigma Σ b.Upsi ϒ b.Phi Φ b.Psi Ψ b.Omega Ω
`

export const ISO_ENTITIES: readonly [name: string, character: string][] = Array.from(
  TABLE.matchAll(/(\S+) (\S)/g),
  ([, name = '', character = '']) => [name, character],
)
