# Model-written. en.words.yaml explains each list.

headings:
  name: enw teitl digwyddiad enw_r_digwyddiad gweithgaredd? gweithgarwch? sesiwn? gêm? gornest? beth?
  startDate: dyddiad dyddiadau dyddiad_dechrau dyddiad_cychwyn dechrau? cychwyn? pryd? diwrnod? dydd?
  endDate: dyddiad_gorffen dyddiad_diwedd gorffen? diwedd? tan? hyd_at?
  startTime: amser amseroedd amser_dechrau amser_cychwyn cic_gyntaf y_gic_gyntaf dechrau? cychwyn? pryd?
  endTime: amser_gorffen gorffen? diwedd? tan?
  duration: hyd?
  allDay: drwy_r_dydd trwy_r_dydd
  timeZone: cylchfa_amser parth_amser
  year: blwyddyn?
  month: mis?
  weekday: diwrnod? dydd? diwrnod_yr_wythnos?
  day: diwrnod? dydd?
  repeats: ailadrodd pa_mor_aml amlder? pryd? diwrnod? diwrnodau? dydd? dyddiau? noson?
  repeatUntil: ailadrodd_tan tan? hyd_at? hyd?
  repeatExcept: ac_eithrio heblaw heblaw_am eithriadau ar_wahân_i
  latitude: lledred
  longitude: hydred
  coordinates: cyfesurynnau
  distance: pellter pellteroedd milltiroedd cilometrau cwrs?
  distanceUnit: uned?
  elevationGain: dringo dringfa esgyniad
  elevationDrop: disgyniad
  url: dolen gwefan linc mwy_o_wybodaeth? rhagor_o_wybodaeth? gwybodaeth? manylion?
  registrationUrl: dolen_gofrestru dolen_cofrestru ffurflen_gofrestru cofrestru? archebu? tocynnau?
  resultsUrl: canlyniadau? canlyniad?
  photosUrl: lluniau? oriel?
  registrationOpens: cofrestru_n_agor cofrestru_yn_agor dyddiad_agor agor?
  registrationCloses: dyddiad_cau cofrestru_n_cau cofrestru_yn_cau cau?
  courseUrl: llwybr? cwrs?
  image: llun? delwedd?
  prices: pris prisiau ffi ffioedd tâl cost tâl_mynediad ffi_gofrestru tâl_cofrestru
  datedPrice: pris_cynnar cyw_cynnar?
  priceUntil: pris_tan
  editionStatus: statws
  cancelled: wedi_canslo wedi_i_ganslo wedi_i_chanslo canslwyd
  postponed: wedi_gohirio wedi_i_ohirio wedi_i_gohirio gohiriwyd
  soldOut: wedi_gwerthu_allan llawn?
  terrain: tirwedd arwyneb tir? math?
  sport: camp chwaraeon math? gweithgaredd?
  courseProfile: proffil?
  courseType: math_o_gwrs? cwrs?
  raceName: ras rasys enw_r_ras enw_ras cystadleuaeth?
  wave: ton
  location: lleoliad lle ble man_cyfarfod man_cychwyn man_dechrau cae? maes? canolfan? stadiwm?
  address: cyfeiriad stryd
  city: tref dinas pentref
  region1: rhanbarth sir
  region2: sir
  countryIso: gwlad
  organizer: trefnydd trefnwyr trefnir_gan
  description: disgrifiad nodiadau nodyn manylion sylwadau gwybodaeth
  categories: categori categorïau tagiau math?
  homeTeam: cartref gartref adref tîm_cartref tîm_1 tîm_a
  awayTeam: oddi_cartref i_ffwrdd ffwrdd ymwelwyr tîm_oddi_cartref tîm_i_ffwrdd tîm_2 tîm_b
  team: tîm timau ein_tîm carfan
  opponent: gwrthwynebwyr gwrthwynebydd yn_erbyn erbyn
  homeOrAway: cartref_oddi_cartref cartref_neu_oddi_cartref cartref_i_ffwrdd adref_i_ffwrdd adref_oddi_cartref
  competition: cystadleuaeth cynghrair adran cwpan pencampwriaeth twrnamaint grŵp
  round: rownd cymal
  score: sgôr canlyniad sgôr_terfynol goliau pwyntiau
  homeScore: sgôr_cartref
  awayScore: sgôr_oddi_cartref
  teamScore: o_blaid ein_sgôr
  opponentScore: eu_sgôr goliau_yn_erbyn pwyntiau_yn_erbyn
  previousStartDate: dyddiad_gwreiddiol dyddiad_blaenorol
  newStartDate: dyddiad_newydd

headingParts:
  article: y yr r
  subject: ras digwyddiad
  subjectAfter: gêm
  otherDate: \bcau\b \bagor geni diweddar
  topic: pwnc rhaglen taith
  season: tymor

joining:
  and: a ac
  or: neu

months:
  march: Fawrth
  may: Fai
  june: Fehefin
  july: Orffennaf Ngorffennaf
  september: Fedi
  november: Dachwedd Nhachwedd Thachwedd
  december: Ragfyr

weekdays:
  monday: Llun ddydd_Llun nos_Lun bore_Llun
  tuesday: Mawrth ddydd_Mawrth nos_Fawrth bore_Mawrth
  wednesday: Mercher ddydd_Mercher nos_Fercher bore_Mercher
  thursday: Iau ddydd_Iau nos_Iau bore_Iau
  friday: Gwener ddydd_Gwener nos_Wener bore_Gwener
  saturday: Sadwrn ddydd_Sadwrn nos_Sadwrn bore_Sadwrn
  sunday: Sul ddydd_Sul nos_Sul bore_Sul

dates:
  filler: af il ydd edd ed fed eg ain o y yr ar mis fis
  until: i tan hyd
  unsettled: i'w_(gadarnhau|chadarnhau|cadarnhau|gyhoeddi|drefnu|threfnu|benderfynu) i_ddilyn dros_dro anhysbys
  date: dyddiad amser
  rough: dechrau canol diwedd mis y yr neu gwanwyn haf gaeaf pasg
  formerly: yn_lle gynt yn_wreiddiol (wedi_symud|symudwyd)_o
  now: nawr rŵan bellach dyddiad_newydd (wedi_symud|symudwyd)_i (wedi_gohirio|gohiriwyd)_tan
  ofSheet: diweddarwyd fersiwn ers sefydlwyd
  often: \b[bp]ob\b dyddiol wythnos ythefnos [mf]isol \bmis\b

times:
  before: am o
  oClock: o'r_gloch
  twelveHour: o'r_gloch
  morning: y\.?b y_bore
  afternoon: y\.?[hp] y_prynhawn y_p'?nawn yr_hwyr (?<!(?<!\d)(12|0?[1-4])([:.]\d\d)?_)y_nos
  noon: hanner_dydd canol_dydd
  midnight: hanner_nos canol_nos
  until: tan i hyd hyd_at
  allDay: "[dt]rwy'r_dydd"
  evening: \bnos\b noson hwyr swper
  start: dechrau ddechrau cychwyn gychwyn cic gic ras\b
  beforeStart: cofrestru gofrestru cyfarfod cwrdd drysau cyrraedd cynhesu rhifau
  notStart: tan\b cyn\b erbyn gorffen diwedd cau\b
  hours: awr oriau
  minutes: munud(au)? funud mun

distances:
  km: '[cg]ilome[td]r(au)?'
  mi: '[mf]illtir(oedd)?'
  m: '[mf]etr(au)? medr'
  yd: llath(en)?
  half: hanner
  otherMarathon: chwarter wltra
  halfAlone: hanner
  fullAlone: llawn marathon_llawn
  about: tua oddeutu
  laps: lap cylch

prices:
  free: (mynediad_)?am_ddim (yn_)?rhad_ac_am_ddim di_dâl
  until: tan hyd_at hyd erbyn
  before: cyn
  from: o
  after: ar_ôl
  then: wedyn yna ar_ôl_hynny

currencies:
  GBP: punt bunt

statuses:
  canceled: wedi('i|_ei|'u|_eu)?_(canslo|ganslo|chanslo) canslwyd canslo wedi('i|_ei)?_d?diddymu
  postponed: wedi('i|_ei|'u|_eu)?_[gh]?ohirio gohiriwyd gohirio
  turned_virtual: rhithiol rhithwir
  no_race: dim_ras heb_ei_ch?ynnal
  deleted: wedi('i|_ei)?_d?dileu
  sold_out: wedi_gwerthu_allan ras_(yn_)?llawn dim_lle(oedd|fydd)?_ar_ôl
  ok: wedi('i|_ei)?_(cadarnhau|gadarnhau|chadarnhau) cadarnhawyd (yn_mynd_)?ymlaen ar_agor

statusRemarks:
  soldOutAlone: (yn_)?llawn
  doubt: os oni efallai ddim heb nid
  reason: oherwydd achos tan hyd i

answers:
  yes: ie ia ydy ydi ydw oes do gwir
  no: na nage naci nac_(ydy|ydi|ydw|oes) naddo

sports:
  run: rhedeg rhedeg_ffordd
  trail_run: rhedeg_(llwybr(au)?|mynydd)
  triathlon: treiathlon
  duathlon: deuathlon
  cycling: beicio seiclo
  mountain_bike: beicio_mynydd
  swim: nofio

terrains:
  road: (ras_)?ffordd ffyrdd lôn heol
  trail: llwybr(au)? oddi_ar_y_ffordd
  track: trac
  multi_terrain: aml_dirwedd cymysg
  cross_country: traws_gwlad
  fell: mynydd ras_fynydd
  indoor: dan_do
  gravel: graean
  snow: eira
  sand: tywod traeth

profiles:
  flat: gwastad fflat
  undulating: tonnog
  hilly: bryniog mynyddig
  extreme: eithafol

courseTypes:
  point_to_point: pwynt_i_bwynt llinol
  out_and_back: allan_ac_yn_ôl yno_ac_yn_ôl
  single_loop: cylch cylchdaith (un|1)_lap
  loops: lapiau cylchoedd

participations:
  solo: unigol unigolyn
  relay: (ras_)?[cg]yfnewid
  team: tîm timau

rows:
  total: cyfanswm
  note: nodyn nodiadau noder allwedd ffynhonnell diweddarwyd
  ditto: fel_uchod yr_un_peth
  raceLike: \bras\b rasys pencampwriaeth gwlad cyfnewid \bher\b

sides:
  home: '[cg]artref? adref? gêm_gartref'
  away: oddi_cartref? (i_)?ffwrdd bant
  neutral: niwtral

matches:
  letters: co
  bye: dim_gêm wythnos_rydd
  scheduled: i_ddod heb_ddechrau
  versus: yn_erbyn
  venue: cae caeau maes parc canolfan ysgol neuadd stadiwm ffordd heol

gates:
  approval: cymeradwywyd(_gan)? cymeradwyaeth wedi('i|_ei)?_([cg]|ch)ymeradwyo gwiriwyd wedi('i|_ei)?_g?wirio
  shown: cyhoeddi cyhoeddwyd cyhoeddus gweladwy dangos_ar_y_wefan
  hidden: drafft cudd cuddio peidio_(â_)?ch?yhoeddi

verdicts:
  yes: iawn derbyniwyd wedi_gwneud
  no: (yn_)?aros dim_eto gwrthodwyd newydd dyblyg

stamps:
  timestamp: stamp_amser
  submitted: dyddiad_cyflwyno
  completed: amser_cwblhau

people:
  personal: (cyflwynwyd|anfonwyd)_gan anfonwr (eich|dy)_(enw|e_bost|cyfeiriad|rhif|ffôn) ddim_i'w_gyhoeddi
  address: e_bost ffôn symudol
  person: enw_(llawn|cyntaf) cyfenw
  either: enw
  organiser: trefn* cyswllt clwb ras ysgrifennydd ymholiadau

keys:
  events: digwyddiadau gemau rasys calendr canlyniadau
  others: newyddion chwaraewyr aelodau noddwyr
  days: dyddiadau
  sides: timau

ranges:
  from: o gan_ddechrau yn_dechrau ym yn yng yn_ystod
  afterFrom: ymlaen
  until: tan hyd(_at)? i
  afterUntil: yn_unig
  except: ac_eithrio heblaw(_am)? ar_wahân_i ond_(nid|ddim)(_ar|_ym|_yn)?
  times: gwaith o_weithiau sesiwn
  weeks: wythnos
  for: am
  endOf: d?diwedd_
  never: byth dim unwaith untro
  no: dim
  noEnd: parhaus am_byth amhenodol
  during: ym yn yng yn_ystod
  habitual: dyddiau nosweithiau boreau suliau sadyrnau
  period: cyfnod

repeats:
  mon: (d?dydd_|nos_)?l?lun
  # Mawrth is also March.
  tue: (d?dydd(iau)?|nos(weithiau)?|bore(au)?|prynhawn)_[mf]awrth
    (?<!(\b(o|ym|[mf]is|tan|hyd|at|diwedd)|\d[a-z]{0,3})\s)maw(rth)?(?!_(\d{4}|ymlaen|(-|i|tan|hyd)_(?![mf]er|iau|g?we|sad|sul)[a-z]))
  wed: (d?dydd_|nos_)?[mf]er(cher)?
  thu: (d?dydd_|nos_)?iau
  fri: (d?dydd_|nos_)?g?we(n|ner)?
  sat: (d?dydd_|nos_)?sad(wrn)? sadyrnau
  sun: (d?dydd_|nos_)?sul(iau)?
  weekdays: d?dyddiau'r_wythnos
  weekends: '[pb]enwythnosau (?<=ob_)penwythnos'
  every: bob pob phob
  other: yn_ail
  of: o'r yn ym
  to: i tan
  day: d?dydd d?diwrnod
  week: wythnos
  month: '[mf]is(?!_(ion|chwef|[mf]aw|ebr|[mf]ai|[mf]e[hd]|g?orff|awst|hydref|[td]ach|rh?ag))'
  year: '[bf]lwyddyn'
  daily: d?dyddiol
  weekly: wythnosol
  monthly: '[mf]isol'
  yearly: '[bf]lynyddol'
  fortnightly: '[pb]ythefnos(ol)?'
  quarterly: chwarterol
  first: '[cg]yntaf'
  second: ail
  third: '[td]rydydd [td]rydedd'
  fourth: '[pb]edwerydd [pb]edwaredd'
  fifth: '[pb]umed'
  last: olaf
  two: d?dwy d?dau
  three: tair tri
  four: pedair pedwar
  six: chwe
  filler:
    a ac y yr r ar unwaith yn(?=_(wythnosol|fisol|ddyddiol|flynyddol)) d?dyddiau nos nosweithiau bore(au)? prynhawn
    [dt]rwy'r_flwyddyn
