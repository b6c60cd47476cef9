/** The names in each of the ISO 8879 entity sets, which DocBook's DTDs draw in. */
export const ISO_SETS: Record<string, string> = {
  amsa: `cularr curarr dArr darr2 dharl dharr dlarr drarr hArr harr harrw lAarr Larr larr2 larrhk larrlp larrtl lhard
    lharu lrarr2 lrhar2 lsh map mumap nearr nhArr nharr nlArr nlarr nrArr nrarr nwarr olarr orarr rAarr Rarr rarr2
    rarrhk rarrlp rarrtl rarrw rhard rharu rlarr2 rlhar2 rsh uArr uarr2 uharl uharr vArr varr xhArr xharr xlArr
    xrArr`,
  amsb: `amalg Barwed barwed Cap coprod Cup cuvee cuwed diam divonx intcal lthree ltimes minusb oast ocir odash odot
    ominus oplus osol otimes plusb plusdo prod rthree rtimes sdot sdotb setmn sqcap sqcup ssetmn sstarf sum timesb top
    uplus wreath xcirc xdtri xutri`,
  amsc: `dlcorn drcorn lceil lfloor rceil rfloor rpargt ulcorn urcorn`,
  amsn: `gnap gnE gne gnsim gvnE lnap lnE lne lnsim lvnE nap ncong nequiv ngE nge nges ngt nlE nle nles nlt nltri
    nltrie nmid npar npr npre nrtri nrtrie nsc nsce nsim nsime nsmid nspar nsub nsubE nsube nsup nsupE nsupe nVDash
    nVdash nvDash nvdash prnap prnE prnsim scnap scnE scnsim subnE subne supnE supne vsubnE vsubne vsupnE vsupne`,
  amso: `ang angmsd beth bprime comp daleth ell empty gimel image inodot nexist oS planck real sbsol vprime weierp`,
  amsr: `ape asymp bcong bepsi bowtie bsim bsime bump bumpe cire colone cuepr cuesc cupre dashv ecir ecolon eDot efDot
    egs els erDot esdot fork frown gap gE gEl gel ges Gg gl gsdot gsim Gt lap ldot lE lEg leg les lg Ll lsim Lt ltrie
    mid models pr prap pre prsim rtrie samalg sc scap sccue sce scsim sfrown smid smile spar sqsub sqsube sqsup sqsupe
    ssmile Sub subE Sup supE thkap thksim trie twixt Vdash vDash vdash veebar vltri vprop vrtri Vvdash`,
  box: `boxDL boxDl boxdL boxdl boxDR boxDr boxdR boxdr boxH boxh boxHD boxHd boxhD boxhd boxHU boxHu boxhU boxhu
    boxUL boxUl boxuL boxul boxUR boxUr boxuR boxur boxV boxv boxVH boxVh boxvH boxvh boxVL boxVl boxvL boxvl boxVR
    boxVr boxvR boxvr`,
  cyr1: `Acy acy Bcy bcy CHcy chcy Dcy dcy Ecy ecy Fcy fcy Gcy gcy HARDcy hardcy Icy icy IEcy iecy IOcy iocy Jcy jcy
    Kcy kcy KHcy khcy Lcy lcy Mcy mcy Ncy ncy numero Ocy ocy Pcy pcy Rcy rcy Scy scy SHCHcy shchcy SHcy shcy SOFTcy
    softcy Tcy tcy TScy tscy Ucy ucy Vcy vcy YAcy yacy Ycy ycy YUcy yucy Zcy zcy ZHcy zhcy`,
  cyr2: `DJcy djcy DScy dscy DZcy dzcy GJcy gjcy Iukcy iukcy Jsercy jsercy Jukcy jukcy KJcy kjcy LJcy ljcy NJcy njcy
    TSHcy tshcy Ubrcy ubrcy YIcy yicy`,
  dia: `acute breve caron cedil circ dblac die dot grave macr ogon ring tilde uml`,
  grk1: `Agr agr Bgr bgr Dgr dgr EEgr eegr Egr egr Ggr ggr Igr igr Kgr kgr KHgr khgr Lgr lgr Mgr mgr Ngr ngr Ogr ogr
    OHgr ohgr Pgr pgr PHgr phgr PSgr psgr Rgr rgr sfgr Sgr sgr Tgr tgr THgr thgr Ugr ugr Xgr xgr Zgr zgr`,
  grk2: `Aacgr aacgr Eacgr eacgr EEacgr eeacgr Iacgr iacgr idiagr Idigr idigr Oacgr oacgr OHacgr ohacgr Uacgr uacgr
    udiagr Udigr udigr`,
  grk3: `alpha beta chi Delta delta epsi epsis epsiv eta Gamma gamma gammad iota kappa kappav Lambda lambda mu nu
    Omega omega Phi phis phiv Pi pi piv Psi psi rho rhov Sigma sigma sigmav tau Theta thetas thetav Upsi upsi Xi xi
    zeta`,
  grk4: `b.alpha b.beta b.chi b.Delta b.delta b.epsi b.epsis b.epsiv b.eta b.Gamma b.gamma b.gammad b.iota b.kappa
    b.kappav b.Lambda b.lambda b.mu b.nu b.Omega b.omega b.Phi b.phis b.phiv b.Pi b.pi b.piv b.Psi b.psi b.rho b.rhov
    b.Sigma b.sigma b.sigmav b.tau b.Theta b.thetas b.thetav b.Upsi b.upsi b.Xi b.xi b.zeta`,
  lat1: `Aacute aacute Acirc acirc AElig aelig Agrave agrave Aring aring Atilde atilde Auml auml Ccedil ccedil Eacute
    eacute Ecirc ecirc Egrave egrave ETH eth Euml euml Iacute iacute Icirc icirc Igrave igrave Iuml iuml Ntilde ntilde
    Oacute oacute Ocirc ocirc Ograve ograve Oslash oslash Otilde otilde Ouml ouml szlig THORN thorn Uacute uacute
    Ucirc ucirc Ugrave ugrave Uuml uuml Yacute yacute yuml`,
  lat2: `Abreve abreve Amacr amacr Aogon aogon Cacute cacute Ccaron ccaron Ccirc ccirc Cdot cdot Dcaron dcaron Dstrok
    dstrok Ecaron ecaron Edot edot Emacr emacr ENG eng Eogon eogon gacute Gbreve gbreve Gcedil Gcirc gcirc Gdot gdot
    Hcirc hcirc Hstrok hstrok Idot IJlig ijlig Imacr imacr inodot Iogon iogon Itilde itilde Jcirc jcirc Kcedil kcedil
    kgreen Lacute lacute Lcaron lcaron Lcedil lcedil Lmidot lmidot Lstrok lstrok Nacute nacute napos Ncaron ncaron
    Ncedil ncedil Odblac odblac OElig oelig Omacr omacr Racute racute Rcaron rcaron Rcedil rcedil Sacute sacute Scaron
    scaron Scedil scedil Scirc scirc Tcaron tcaron Tcedil tcedil Tstrok tstrok Ubreve ubreve Udblac udblac Umacr umacr
    Uogon uogon Uring uring Utilde utilde Wcirc wcirc Ycirc ycirc Yuml Zacute zacute Zcaron zcaron Zdot zdot`,
  num: `amp apos ast brvbar bsol cent colon comma commat copy curren darr deg divide dollar equals excl frac12 frac14
    frac18 frac34 frac38 frac58 frac78 gt half horbar hyphen iexcl iquest laquo larr lcub ldquo lowbar lpar lsqb lsquo
    lt micro middot nbsp not num ohm ordf ordm para percnt period plus plusmn pound quest quot raquo rarr rcub rdquo
    reg rpar rsqb rsquo sect semi shy sol sung sup1 sup2 sup3 times trade uarr verbar yen`,
  pub: `blank blk12 blk14 blk34 block bull caret check cir clubs copysr cross Dagger dagger dash diams dlcrop drcrop
    dtri dtrif emsp emsp13 emsp14 ensp female ffilig fflig ffllig filig flat fllig frac13 frac15 frac16 frac23 frac25
    frac35 frac45 frac56 hairsp hearts hellip hybull incare ldquor lhblk loz lozf lsquor ltri ltrif male malt marker
    mdash mldr natur ndash nldr numsp phone puncsp rdquor rect rsquor rtri rtrif rx sext sharp spades squ squf star
    starf target telrec thinsp uhblk ulcrop urcrop utri utrif vellip`,
  tech: `aleph and ang90 angsph angst ap becaus bernou bottom cap compfn cong conint cup Dot DotDot equiv exist fnof
    forall ge hamilt iff infin int isin lagran lang lArr le lowast minus mnplus nabla ne ni notin or order par part
    permil perp phmmat Prime prime prop radic rang rArr sim sime square sub sube sup supe tdot there4 tprime Verbar
    wedgeq`,
}

/** The names that HTML lacks or defines otherwise, each before its character. */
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

export const ISO_ENTITIES: ReadonlyMap<string, string> = new Map(
  Array.from(TABLE.matchAll(/(\S+) (\S)/g), ([, name = '', character = '']) => [name, character]),
)
