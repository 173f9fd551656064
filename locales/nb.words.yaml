# Model-written. en.words.yaml explains each list.
common: months weekdays

# Bokmål and Nynorsk.
headings:
  name: navn namn tittel arrangement arrangementsnavn arrangementsnamn hendelse hending tilskiping emne overskrift
    aktivitet? hva? kva? trening? treningsøkt? økt? stevne? stevnenavn kamp? konkurranse? gruppe? parti?
  startDate: dato datoer datoar startdato løpsdato kampdato spilledato stevnedato dato_og_tid dato_fra fra_dato
    frå_dato løpsdag? spilledag? når? tidspunkt? fra? frå? dag? start?
  endDate: sluttdato dato_til til_dato siste_dag slutt? slutter? til?
  startTime: tid tidspunkt klokken klokka klokkeslett kl starttid starttidspunkt kampstart avspark treningstid
    treningstider tidsrom oppmøtetid? start? starter? fra? frå? når?
  endTime: sluttid sluttidspunkt slutt? slutter? til?
  duration: varighet? varigheit?
  allDay: hele_dagen heile_dagen heldag
  timeZone: tidssone
  year: år? årstall?
  month: måned? månad?
  weekday: ukedag? vekedag? dag? treningsdag?
  day: dag?
  repeats: gjentakelse gjentagelse gjentas gjenta gjentaking hvor_ofte kor_ofte hyppighet? frekvens? ukentlig? dag?
    dager? dagar? ukedag? ukedager? vekedag? treningsdag? treningsdager? når?
  repeatUntil: gjentas_til gjenta_til inntil? til? til_og_med? tom?
  repeatExcept: unntatt unntak unnateke bortsett_fra utenom utanom ingen_trening treningsfri
  latitude: breddegrad breiddegrad
  longitude: lengdegrad
  coordinates: koordinater koordinatar
  distance: distanse distanser distansar lengde lengd løypelengde løypelengd avstand strekning antall_km løype?
    løyper? øvelse? øvelser?
  distanceUnit: enhet? eining?
  elevationGain: høydemeter høgdemeter stigning total_stigning
  url: hjemmeside heimeside nettside nettsted nettstad lenke lenkje les_mer? mer_info? meir_info? innbydelse? innbyding?
  registrationUrl: påmeldingslenke påmeldingslink lenke_til_påmelding påmelding? meld_deg_på?
  resultsUrl: resultater? resultat? resultatliste?
  photosUrl: bilder? bilete? galleri?
  registrationOpens: påmelding_åpner påmeldingen_åpner påmelding_opnar påmeldingsstart påmelding_fra åpner?
  registrationCloses: påmeldingsfrist påmelding_stenger påmelding_innen siste_påmelding frist
  courseUrl: løype? løypekart? rute?
  image: bilde? plakat?
  prices: pris priser prisar startkontingent kontingent startavgift deltakeravgift deltakaravgift påmeldingsavgift
    avgift egenandel
  datedPrice: tidlig_påmelding? tidligpris
  priceUntil: pris_gjelder_til
  editionStatus: status
  cancelled: avlyst
  postponed: utsatt utsett
  soldOut: utsolgt utseld fulltegnet fullteikna
  terrain: underlag terreng type? løpstype?
  sport: idrett idrettsgren gren? grein? disiplin? type? aktivitet?
  courseProfile: løypeprofil profil?
  courseType: løypetype?
  raceName: løp løpet løpsnavn løpsnamn løpets_navn navn_på_løp mosjonsløp renn ritt konkurranse? øvelse?
  wave: pulje startpulje startgruppe
  location: sted stad oppmøtested oppmøtestad møtested møtestad startsted startstad spillested spelestad treningssted
    treningsstad samlingsplass lokasjon hvor oppmøte? kvar? bane? hall? anlegg? arena? lokale? stadion? start?
  address: adresse gateadresse
  city: by stad poststed poststad tettsted kommune?
  region1: fylke region landsdel
  region2: kommune
  countryIso: land?
  organizer: arrangør arrangører arrangørar arrangert_av arrangørklubb tilskipar
  description: beskrivelse skildring merknad merknader kommentar kommentarer notat notater informasjon opplysninger
    detaljer innhold?
  categories: kategori kategorier type?
  homeTeam: hjemme hjemmelag heime heimelag lag_1 lag_a
  awayTeam: borte bortelag gjester gjestelag lag_2 lag_b
  team: lag vårt_lag
  opponent: motstander motstandar motstandere mot
  homeOrAway: hjemme_borte heime_borte h_b hjemmekamp heimekamp
  competition: turnering gruppe serie divisjon avdeling klasse pulje liga
  round: runde serierunde
  score: resultat stilling sluttresultat mål
  homeScore: hjemmemål heimemål mål_hjemme
  awayScore: bortemål mål_borte
  teamScore: mål_for våre_mål
  opponentScore: mål_mot mål_imot
  previousStartDate: opprinnelig_dato tidligere_dato
  newStartDate: ny_dato

headingParts:
  article: for på av ca
  subject: løp løpet løpets arrangement arrangementet arrangementets kampen stevnet
  subjectBefore: kamp løps spille stevne trenings arrangements
  otherDate: frist oppdater endret endra opprett fødsel født påmeld innmeld
  topic: emne tema program tur turnering
  season: sesong

joining:
  and: og samt
  or: eller

weekdays:
  tuesday: tysdag
  saturday: laurdag
  sunday: sundag

dates:
  filler: d den fra frå år
  until: til
  unsettled:
    kommer(_senere|_snart)? kjem(_seinare|_snart)? følger (ikke|ikkje)_(fastsatt|fastsett|bestemt|avklart|klar[t]?|satt)(_ennå|_enda|_enno)?
    (kunngjøres|annonseres|bestemmes|avtales|fastsettes|oppgis)(_senere)? ukjent uavklart ubestemt foreløpig førebels
    tentativt? med_forbehold
  date: dato tid tidspunkt
  rough: primo medio ultimo starten begynnelsen byrjinga midten slutten tidlig sent i av eller vår våren sommer
    sommeren sommar sommaren høst høsten haust hausten vinter vinteren påske påsken pinse
  formerly: (flyttet|flytta|utsatt|utsett|endret|endra)_(fra|frå) opprinnelig opphavleg tidligere tidlegare
    i_(stedet|staden)_for var
  now: (flyttet|flytta|utsatt|utsett|endret|endra)_til ny_dato nå
  ofSheet: oppdatert revidert utskrevet versjon siden sidan stiftet skipa
  often: hver kvar daglig dagleg uke veke måned månad årlig årleg

times:
  atHour: kl klokken klokka
  before: fra frå start starter kampstart avspark
  morning: om_(morgenen|morgonen|formiddagen)
  afternoon: (om|på)_(ettermiddagen|kvelden)
  midnight: midnatt
  until: til(_kl\.?)?
  allDay: hei?le_dagen heldag*
  evening: kveld aften natt
  start: start fellesstart kampstart avspark avgang begynn
  beforeStart: samling påmeld etteranmeld oppmøte frammøte fremmøte henting utdeling startnum oppvarm opprop sekretariat dørene
  notStart: inntil innen senest seinast slutt stenger premie målgang
  hours: t timer? timar
  minutes: minutt(er)?

distances:
  fullMarathon: hei?l_marath?on
  half: halv
  otherMarathon: kvart
  halfAlone: halv 1/2
  fullAlone: hei?l
  about: ca cirka omtrent omlag
  laps: runder rundar

prices:
  free: gratis(_deltakelse|_deltaking|_inngang)? ingen_startkontingent
  until: til(_og_med)? inntil fr[ae]m_til t\.?o\.?m\.? innen innan
  before: før
  from: fr[aå](_og_med)? f\.o\.m\.?
  after: etter
  then: deretter

currencies:
  NOK: nok nkr

statuses:
  canceled: avlyst avlyses kansellert
  postponed: utsatt utsettes utsett
  turned_virtual: virtuelt
  no_race: arrangeres_ikke ikke_arrangert
  deleted: slettet sletta
  sold_out: utsolgt utsel[dt] fulltegnet fullteikna fullbooket fullbooka
  ok: bekreftet bekrefta stadfesta planlagt gjennomføres gjennomført arrangeres spilt åpen(_for_påmelding)? påmelding_åpen

statusRemarks:
  canceledAlone: utgår utgått
  soldOutAlone: fullt venteliste
  doubt: ikke ikkje hvis viss dersom kanskje muligens evt eventuelt kan ved tilfelle
  reason: pga på grunnet grunna til inntil

answers:
  yes: ja j sann
  no: nei usann

sports:
  run: løp løping springing mosjonsløp gateløp
  trail_run: terrengløp terrengløping stiløp stiløping fjelløp motbakkeløp
  triathlon: triatlon
  duathlon: duatlon
  cycling: sykkel sykling sykkelritt landeveissykling
  mountain_bike: terrengsykkel terrengsykling terrengritt stisykling
  swim: svømming symjing

terrains:
  road: ve[ig] landeve[ig] asfalt gate gateløp
  trail: sti stier skog terreng terrengløp stiløp
  track: bane baneløp
  multi_terrain: (blandet|blanda|variert)(_underlag)?
  fell: fjell fjelløp motbakke motbakkeløp
  indoor: innendørs innandørs inne
  gravel: grus grusve[ig]
  snow: snø
  sand: strand

profiles:
  flat: flatt
  undulating: (lett|små)_kupert
  hilly: kupert bakkete bratt
  extreme: ekstremt?

courseTypes:
  point_to_point: (fra_)?a_til_b punkt_til_punkt
  out_and_back: tur_retur tur/retur t/r fr[ae]m_og_tilbake
  single_loop: rundløype (en|ein|1)_runde
  loops: (flere_|fleire_)?rund[ea]r

participations:
  solo: individuel[lt]
  relay: stafett
  team: lag

rows:
  total: totalt til_samm?[ea]n i_alt antall
  note: merk obs kilde kjelde (sist_)?oppdatert
  ditto: samme same som_over
  raceLike: løp stafett stevne mesterskap meisterskap karusell renn ritt rundt

sides:
  home: (hjemme|heime)(kamp|bane)?
  away: borte(kamp|bane)?
  neutral: nøytral(_bane)?

matches:
  letters: hb
  bye: spillefri spelefri fri står_over ingen_kamp
  scheduled: planlagt kommende komande ikke_(spilt|startet) ikkje_spelt
  versus: mot
  venue: '*hallen* *hall *anlegg* *idrettspark* *kunstgress* *kunstgras* *skole *skule *banen bane'

gates:
  approval: godkjent godkjend godkjent_av godkjenning kontrollert sjekket
  shown: publisert publiser offentlig offentleg synlig synleg vis_på_nettsid(en?|a) vis_i_kalender(en)?
  hidden: utkast kladd skjult? gøymd ikke_vis

verdicts:
  yes: godkjen[td] akseptert ferdig
  no: avvist avslått venter ventar avventer (ikke|ikkje)_(godkjen[td]|ennå|enno) duplikat

stamps:
  timestamp: tidsmerke tidsstempel
  submitted: innsendt sendt_inn innsendingsdato
  completed: fullføringstidspunkt fullføringstid

people:
  personal: (innsendt|sendt_inn|fylt_ut|utfylt|foreslått)_av innsend[ea]r avsend[ea]r
    (ditt|din)_((for|etter|fulle_)?na[vm]n|e_post*|telefon*|mobil*) (na[vm]net|telefonnummeret)_ditt e_post*_din
    publiseres_ikke
  address: e_post* tlf telefon* mobil* brukernavn brukarnamn
  person: forna[vm]n førenamn etterna[vm]n fullt_na[vm]n for-_og_etterna[vm]n
  either: navn namn
  organiser: arrangør* kontakt* løpsled* løpsleiar* klubb klubbens

keys:
  events: løp kamper kampar terminliste kampoppsett arrangementer hendelser aktiviteter stevner treninger kalender resultater
  others: nyheter nyheiter spillere spelarar medlemmer tabell sponsorer bilder deltakere påmeldinger utkast
  days: datoer datoar dager dagar
  sides: lag

ranges:
  from: fra(_og_med)? f\.o\.m\.? starter oppstart i_perioden i
  afterFrom: og_(utover|fr[ae]mover)
  until: til(_og_med)? inntil fr[ae]m_til t\.o\.m\.? ut
  afterUntil: inkl\.? inklusive?
  except: (unntatt|unnateke|unnteke|bortsett_fra|ut[ea]nom|(men_)?ikkj?e)(_i)?
  times: ganger gonger økter treninger
  weeks: uker veker
  for: i
  endOf: (utgangen|slutten)_av_ ultimo_
  never: ingen aldri én_gang ein_gong engangs* gjentas_ikke
  no: ingen inga
  noEnd: løpende fortløpende inntil_videre inntil_vidare ingen_sluttdato hei?le_året
  during: i
  habitual: dager\b dagene dagane
  period: periode

repeats:
  mon: man(dag(er|ar|ene|ane|en|s)?(_kveld(er)?)?)?
  tue: t(ir|irs|ys) t(ir|y)sdag(er|ar|ene|ane|en|s)?(_kveld(er)?)?
  wed: ons(dag(er|ar|ene|ane|en|s)?(_kveld(er)?)?)?
  thu: tor(s(dag(er|ar|ene|ane|en|s)?(_kveld(er)?)?)?)?
  fri: fre(dag(er|ar|ene|ane|en|s)?(_kveld(er)?)?)?
  sat: l(ør|aur?)(dag(er|ar|ene|ane|en|s)?)?
  sun: s[øu]n(dag(er|ar|ene|ane|en|s)?)?
  weekdays: hverdager kvardagar ukedager (?<=hver_)(hverdag|ukedag)
  weekends: helger helgene (?<=hver_|kvar_)helg
  every: hvert? kvart? alle per pr (en|ein|1)_g[ao]ng
  other: (ann(en|et|an?)_(hver|kvar)t?|hver_(annen|andre))(?!_[a-z]+dag_i_)
  of: i
  to: til
  day: dag(er|ar|en)?
  week: uk(e[nr]?|a) vek(er?|a)
  month: mån[ea]d(ens?|er)? mnd
  year: år(et)?
  daily: dagl[ie]g
  weekly: ukentlig vekentleg
  monthly: månedlig månadleg
  yearly: årl[ie]g
  fortnightly: (hver|kvar)_fjort[ea]nde_dag
  quarterly: kvartalsvis
  first: f[øy]rste
  second: andre
  third: tredje
  fourth: fjerde
  fifth: femte
  last: siste
  two: to
  three: tre
  four: fire
  six: seks
  filler: og om på den gjentas kveld morgen morgon formiddag ettermiddag hei?le_året året_rundt
  even: partalls like
  odd: oddetalls ulike odde
