# Model-written. en.words.yaml explains each list.
encoding: windows-1257

headings:
  name: pavadinimas renginys renginiai renginio_pavadinimas įvykis antraštė veikla? užsiėmimas? treniruotė?
    treniruotės? rungtynės? grupė?
  startDate: data pradžios_data renginio_data varžybų_data rungtynių_data data_ir_laikas diena? laikas? kada?
    pradžia? nuo?
  endDate: pabaigos_data pabaiga? iki?
  startTime: laikas valanda pradžios_laikas starto_laikas treniruotės_laikas treniruočių_laikas rungtynių_laikas
    pradžia? startas? nuo? kada?
  endTime: pabaigos_laikas pabaiga? iki?
  duration: trukmė?
  allDay: visą_dieną
  timeZone: laiko_juosta
  year: metai?
  month: mėnuo?
  weekday: savaitės_diena? diena?
  day: diena?
  repeats: kartojasi kartojimas pasikartojimas kartoti kaip_dažnai dažnumas? dažnis? periodiškumas? diena? dienos?
    savaitės_diena? savaitės_dienos? kada? laikas?
  repeatUntil: kartoti_iki kartojasi_iki iki?
  repeatExcept: išskyrus išimtis išimtys nevyksta?
  latitude: platuma
  longitude: ilguma
  coordinates: koordinatės
  distance: distancija distancijos atstumas atstumai nuotolis nuotoliai ilgis trasos_ilgis rungtis? rungtys? trasa? trasos?
  distanceUnit: vienetas? matavimo_vienetas
  elevationGain: sukilimas pakilimas bendras_sukilimas vertikalūs_metrai
  elevationDrop: nusileidimas
  url: nuoroda svetainė tinklalapis tinklapis interneto_svetainė puslapis nuostatai? daugiau? informacija?
  registrationUrl: registracijos_nuoroda registracija? registruotis?
  resultsUrl: rezultatai? protokolas?
  photosUrl: nuotraukos? galerija?
  registrationOpens: registracijos_pradžia registracija_nuo
  registrationCloses: registracijos_pabaiga registracija_iki registruotis_iki registracijos_terminas terminas
  courseUrl: trasa? maršrutas? trasos_žemėlapis?
  image: nuotrauka? paveikslėlis? plakatas?
  prices: kaina kainos mokestis starto_mokestis dalyvio_mokestis dalyvavimo_mokestis registracijos_mokestis
  datedPrice: išankstinė_kaina išankstinė_registracija?
  priceUntil: kaina_galioja_iki
  editionStatus: būsena statusas būklė
  cancelled: atšaukta atšauktas
  postponed: nukelta atidėta perkelta
  soldOut: išparduota
  terrain: danga trasos_danga paviršius tipas? rūšis?
  sport: sporto_šaka sportas šaka? disciplina? tipas? rūšis?
  courseProfile: reljefas trasos_profilis profilis?
  courseType: trasos_tipas?
  raceName: varžybos varžybų_pavadinimas bėgimas bėgimo_pavadinimas lenktynės rungtis?
  wave: starto_grupė starto_banga
  location: vieta renginio_vieta varžybų_vieta starto_vieta vykdymo_vieta rungtynių_vieta treniruotės_vieta
    treniruočių_vieta susitikimo_vieta varžybų_centras aikštė? aikštelė? stadionas? sporto_salė? arena? startas?
  address: adresas
  city: miestas miestelis gyvenvietė vietovė
  region1: apskritis regionas
  region2: savivaldybė rajonas
  countryIso: šalis valstybė
  organizer: organizatorius organizatoriai organizuoja rengėjas rengėjai vykdytojas vykdytojai
  description: aprašymas aprašas pastaba pastabos komentaras komentarai informacija papildoma_informacija
  categories: kategorija tipas? rūšis?
  homeTeam: šeimininkai šeimininkės šeimininkas namų_komanda namai komanda_1 komanda_a 1_komanda a_komanda
  awayTeam: svečiai viešnios svečias svečių_komanda išvykos_komanda komanda_2 komanda_b 2_komanda b_komanda
  team: komanda mūsų_komanda
  opponent: varžovas varžovai varžovės priešininkas priešininkai prieš
  homeOrAway: namie_išvykoje namuose_išvykoje namai_išvyka namuose_svečiuose n_i n_s
  competition: lyga turnyras čempionatas pirmenybės varžybos divizionas grupė pogrupis
  round: turas ratas etapas
  score: rezultatas galutinis_rezultatas įvarčiai
  homeScore: šeimininkų_įvarčiai šeimininkų_taškai
  awayScore: svečių_įvarčiai svečių_taškai
  teamScore: įmušta pelnyta
  opponentScore: praleista
  previousStartDate: ankstesnė_data pradinė_data
  newStartDate: nauja_data

headingParts:
  subject: renginio varžybų bėgimo rungtynių treniruotės treniruočių vykdymo
  otherDate: terminas registrac atnaujin pakeist sukurt gimimo
  topic: tema programa turnyras žygis
  season: sezonas

joining:
  and: ir bei
  or: arba ar

# "Mėnesį" is no filler, or "kas mėnesį 15 d." (the 15th of each month) would be 15 Kasım, the Turkish November.
months:
  january: sausio_mėnesį sausio_mėnesio
  february: vasario_mėnesį vasario_mėnesio
  march: kovą kovo_mėnesį kovo_mėnesio
  april: balandžio_mėnesį balandžio_mėnesio
  may: gegužės_mėnesį gegužės_mėnesio
  june: birželio_mėnesį birželio_mėnesio
  july: liepos_mėnesį liepos_mėnesio
  august: rugpjūčio_mėnesį rugpjūčio_mėnesio
  september: rugsėjo_mėnesį rugsėjo_mėnesio
  october: spalio_mėnesį spalio_mėnesio
  november: lapkričio_mėnesį lapkričio_mėnesio
  december: gruodžio_mėnesį gruodžio_mėnesio

weekdays:
  monday: I
  tuesday: II
  wednesday: III
  thursday: IV
  friday: V
  saturday: VI
  sunday: VII

dates:
  filler: m d mėn metų metai diena dienos nuo
  daySuffix: -?(oji|ąją|osios)
  until: iki
  unsettled:
    (bus_)?(patikslinta|paskelbta|pranešta)(_vėliau)? tikslinama derinama (dar_)?(nežinoma|nenustatyta|nepatvirtinta)
    paaiškės(_vėliau)? preliminari(ai)?
  date: data laikas
  rough: pradžia pradžioje vidurys viduryje pabaiga pabaigoje arba pavasaris pavasarį vasara ruduo rudenį žiema
    velykos m mėn
  formerly: buvo anksčiau (perkelta|nukelta)_iš vietoje?
  now: (perkelt|nukelt|atidėt)(as?|os)_į nauja_data dabar
  ofSheet: atnaujinta pakeista versija įkurtas? nuo
  often: \bkas kiekvien savait mėnes dieniais

times:
  before: nuo pradžia startas
  oClock: val\.?
  morning: ryto ryte
  afternoon: vakaro vakare po_pietų
  noon: vidurdien(is|į)
  midnight: vidurnakt(is|į)
  until: iki
  allDay: visą_dieną
  evening: vakar nakt
  start: start pradžia prasided
  beforeStart: registrac renkam rinkimas susirink atvykim apšilim numeri
  notStart: iki pabaig finiš uždar apdovanoj
  hours: val valand(a|os|ų)
  minutes: minu(tė|tės|čių)

distances:
  mi: myli(a|os|ų)
  marathon: maratonas
  # Not "pus" under `half`, which would halve a Campus Marathon.
  halfMarathon: \bpusmaraton* pusės?_maratono
  otherMarathon: slidinėjimo slidžių dviračių plaukimo
  about: apie maždaug
  laps: ratai ratų

prices:
  free: nemokama[is]? nemokamos be_mokesčio
  until: iki
  before: prieš
  from: nuo
  after: po(?!_to)
  then: vėliau po_to

currencies:
  EUR: eurai eurų euras

statuses:
  canceled: atšaukt(as?|os|i) atšaukiam(as?|os) neįvyks
  postponed: nukelt(as?|os) nukeliam(as?|os) atidėt(as?|os) perkelt(as?|os)
  turned_virtual: virtual(us|iai) nuotoliniu_būdu
  no_race: neįvyko
  deleted: ištrinta pašalinta
  sold_out: išparduot(as?|os) vietų_(nėra|nebėra|neliko) nėra_vietų
  ok: patvirtint(as?|os) planuojam(as?|os) suplanuota vyks įvyks įvyko sužaista registracija_(vyksta|atidaryta)

statusRemarks:
  canceledAlone: nevyks nevyksta
  soldOutAlone: pilna užpildyta
  doubt: ne nėra nebus jei jeigu gali galbūt esant atveju
  reason: dėl nes į iki

answers:
  yes: taip tiesa
  no: ne netiesa

sports:
  run: bėgimas plento_bėgimas
  trail_run: bekelės_bėgimas kalnų_bėgimas trailas
  triathlon: triatlonas
  duathlon: duatlonas
  cycling: dviračiai dviračių_sportas dviratis plento_dviračiai
  mountain_bike: kalnų_dvira(čiai|tis)
  swim: plaukimas

terrains:
  road: plentas asfaltas gatvės
  trail: bekelė takai miško_tak(as|ai)
  track: stadionas bėgimo_takas
  multi_terrain: mišri(_danga)? mišrus įvairi
  cross_country: krosas
  indoor: maniežas uždaros_patalpos
  gravel: žvyras žvyrkelis
  snow: sniegas
  sand: smėlis paplūdimys

profiles:
  flat: lyg(i|us)
  undulating: banguotas?
  hilly: kalvotas? kalnuotas?
  extreme: ekstremal(i|us)

courseTypes:
  point_to_point: iš_a_į_b
  out_and_back: pirmyn_(ir_)?atgal
  single_loop: (vienas_|1_)?ratas žiedinė
  loops: (keli_)?ratai

participations:
  solo: individual(us|i|iai) asmeninė
  relay: estafetė
  team: komanda komandinė

rows:
  total: iš_viso viso
  note: pastab(a|os) šaltinis atnaujinta
  ditto: tas_pats ten_pat
  raceLike: bėgim varžyb kros estafet čempionat taurė lenktyn

sides:
  home: namie namuose namai namų_rungtynės
  away: išvyka išvykoje svečiuose išvykos_rungtynės
  neutral: neutrali(_aikštė)?

matches:
  letters: ni ns
  bye: laisv(a|as|i) poilsis nežaidžia rungtynių_nėra
  scheduled: numatyt(a|os) būsimos neprasidėjo nežaista
  versus: prieš
  venue: stadion* aikšt* salė centras mokykl* *gimnazij* maniežas

gates:
  approval: patvirtinta patvirtinimas patvirtino patikrinta
  shown: paskelbta skelbti publikuot[ai] viešas? matomas? rodyti(_svetainėje|_kalendoriuje)?
  hidden: juodraštis paslėpta slėpti neskelbti nerodyti

verdicts:
  yes: patvirtinta atlikta gerai
  no: atmesta laukia(ma)? nepatvirtinta dar_ne

stamps:
  timestamp: laiko_žym(ė|a)
  submitted: pateikta pateikimo_(laikas|data)
  completed: užbaigimo_laikas

people:
  personal: pateikė pateikėj(as|o) siuntėj(as|o) užpildė (jūsų|tavo)_(vardas|pavardė|el\.?_pašt*|telefon*) neskelbiama
  address: el\.?_pašt* elektroninis_paštas telefon* mobilusis naudotojo_vardas
  person: vardas pavardė vardas,?_(ir_)?pavardė
  organiser: organizator* rengėj* kontakt* klub(as|o)

keys:
  events: renginiai įvykiai varžybos rungtynės bėgimai treniruotės tvarkaraštis kalendorius rezultatai
  others: naujienos žaidėjai nariai lentelė rėmėjai nuotraukos dalyviai juodraščiai
  days: datos dienos
  sides: komandos

ranges:
  from: nuo pradedant(_nuo)?
  afterFrom: pradžios
  until: iki
  afterUntil: pabaigos galo imtinai
  except: išskyrus (bet_)?ne
  times: kartai kartus kartų treniruotės treniruočių
  weeks: savai(tės|čių)
  for: iš_viso
  never: niekada vienkartin(is|ė) vieną_kartą nesikartoja
  no: nėra nebus
  noEnd: nuolat neribotai neterminuotai visus_metus
  habitual: dieniais
  period: laikotarpis

repeats:
  # Timetables number the weekdays I to VII, but "I ir III antradienį" is the first and third Tuesday.
  mon: pr pirm pirmad(ien(is?|iais?))? i(?!.+(dien|sav|mėn))
  tue: an antr antrad(ien(is?|iais?))? ii(?!.+(dien|sav|mėn))
  wed: tr treč trečiad(ien(is?|iais?))? iii(?!.+(dien|sav|mėn))
  thu: kt ketv ketvirtad(ien(is?|iais?))? iv(?!.+(dien|sav|mėn))
  fri: pn penkt penktad(ien(is?|iais?))? v(?!.+(dien|sav|mėn))
  sat: št šešt šeštad(ien(is?|iais?))? vi(?!.+(dien|sav|mėn))
  sun: sk sekm sekmad(ien(is?|iais?))? vii(?!.+(dien|sav|mėn))
  weekdays: darbo_dienomis (?<=kiekvieną_)darbo_dieną
  weekends: savaitgaliais (?<=kiekvieną_|kas_)savaitgalį
  # "Kiekvieną trečią mėnesio antradienį" is the third Tuesday of each month, and not of every third.
  every: (kas|kiekvien(as?|o))(?!_[a-z\d]+_mėnesio) (vieną_|1_)?kartą_per
  other: (kas|kiekvieną)_antr(as?|ą)(?!_mėnesio)
  to: iki
  day: dien(a|as|os) d
  week: savait(ė|es) sav
  month: mėn(uo|esį|esio|esius)?
  year: met(ai|us)
  daily: kasdien
  weekly: kassavait
  monthly: kasmėnesį
  yearly: kasmet
  quarterly: kas_ketvirtį
  first: pirm(as|ą|asis|ąjį)
  second: antr(as|ą|asis|ąjį)
  third: treči(as|ą|asis|ąjį)
  fourth: ketvirt(as|ą|asis|ąjį)
  fifth: penkt(as|ą|asis|ąjį)
  last: paskutin(is|į|ę)
  two: dvi du
  three: tris
  four: keturias
  six: šešias
  filler: ir bei kas kiekvien(as|ą) vakarais rytais visus_metus
  even: lygin(ė|ės|ę|ėmis)
  odd: nelygin(ė|ės|ę|ėmis)
