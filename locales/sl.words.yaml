# Model-written. en.words.yaml explains each list.
encoding: windows-1250

headings:
  name: naziv ime prireditev dogodek naziv_prireditve ime_prireditve naziv_dogodka ime_dogodka naslov_dogodka
    naziv_tekmovanja ime_tekmovanja ime_teka? naziv_teka? zadeva tekmovanje? trening? vadba? aktivnost? dejavnost? tekma?
    srečanje? kaj?
  startDate: datum termin datumi datum_začetka datum_pričetka začetni_datum datum_od datum_prireditve datum_dogodka
    datum_tekme datum_teka datum_in_ura prvi_termin kdaj? dan? dne? od? začetek? pričetek?
  endDate: datum_konca datum_zaključka končni_datum datum_do do? konec? zaključek?
  startTime: ura čas ura_začetka ura_pričetka ura_štarta čas_začetka čas_štarta ura_od ura_tekme začetek? pričetek? od?
    ob? kdaj?
  endTime: ura_konca ura_zaključka čas_konca ura_do do? konec? zaključek?
  duration: trajanje?
  allDay: ves_dan cel_dan celodnevno celodnevni_dogodek
  timeZone: časovni_pas
  year: leto?
  month: mesec?
  weekday: dan? dan_v_tednu?
  day: dan?
  repeats: ponavljanje ponovitev ponovi se_ponavlja kako_pogosto pogostost? dan? dnevi? dan_v_tednu? kdaj? termin?
    termini? urnik?
  repeatUntil: ponavljaj_do ponavljanje_do konec_ponavljanja do? do_kdaj?
  repeatExcept: razen izjema izjeme z_izjemo
  latitude: zemljepisna_širina geografska_širina širina?
  longitude: zemljepisna_dolžina geografska_dolžina dolžina?
  coordinates: koordinate gps_koordinate zemljevid?
  distance: razdalja razdalje dolžina dolžina_proge dolžine_prog dolžina_trase kilometri proga? proge? trasa? trase?
  distanceUnit: enota?
  elevationGain: vzpon skupni_vzpon višinska_razlika višinski_metri višinci
  elevationDrop: spust
  url: povezava spletna_stran splet www razpis? več? informacije? podrobnosti?
  registrationUrl: povezava_za_prijavo povezava_do_prijave prijavnica? prijava? prijave? registracija?
  resultsUrl: povezava_do_rezultatov rezultati? izidi?
  photosUrl: fotografije? slike? galerija? fotogalerija?
  registrationOpens: prijave_od začetek_prijav odprtje_prijav
  registrationCloses: prijave_do rok_prijave rok_prijav rok_za_prijavo rok_za_prijave zaključek_prijav konec_prijav rok?
  courseUrl: trasa? proga? sled?
  image: slika? plakat? fotografija?
  prices: cena cene štartnina prijavnina kotizacija vadnina vstopnina prispevek
  datedPrice: zgodnja_prijava? zgodnje_prijave? predprijava? cena_v_predprijavi
  priceUntil: cena_do cena_velja_do štartnina_do
  editionStatus: status stanje
  cancelled: odpovedano odpovedan odpovedana odpade?
  postponed: prestavljeno preloženo
  soldOut: razprodano zasedeno? polno?
  terrain: podlaga teren površina vrsta? tip? vrsta_teka? proga?
  sport: šport panoga športna_panoga disciplina? vrsta? tip?
  courseProfile: profil_proge
  courseType: vrsta_proge? proga? trasa?
  participant: udeležba?
  raceName: tek teki ime_teka naziv_teka dirka tekmovanje? tekma?
  wave: val štartna_skupina štartna_cona
  location: lokacija kraj prizorišče kje kraj_prireditve kraj_dogodka kraj_tekmovanja kraj_tekme mesto_štarta
    zbirno_mesto zborno_mesto objekt igrišče? dvorana? telovadnica? zbor?
  address: naslov ulica
  city: mesto kraj naselje občina?
  region1: regija pokrajina
  region2: občina?
  countryIso: država
  organizer: organizator organizatorji prireditelj
  description: opis opomba opombe informacije podrobnosti komentar dodatne_informacije
  categories: kategorija kategorije oznake vrsta? tip?
  homeTeam: domači domačin domačini domača_ekipa domače_moštvo gostitelj ekipa_1 ekipa_a
  awayTeam: gostje gosti gost gostujoči gostujoča_ekipa gostujoče_moštvo ekipa_2 ekipa_b
  team: ekipa moštvo selekcija naša_ekipa
  opponent: nasprotnik nasprotniki nasprotna_ekipa tekmec proti
  homeOrAway: doma_v_gosteh doma_gosti doma_gostovanje dg
  competition: tekmovanje liga pokal turnir skupina prvenstvo
  round: krog kolo
  score: rezultat rezultati izid končni_izid končni_rezultat goli nizi
  homeScore: goli_domači goli_domačih točke_domači
  awayScore: goli_gostje goli_gosti goli_gostov točke_gostje
  teamScore: dani_goli doseženi_goli
  opponentScore: prejeti_goli
  previousStartDate: prvotni_datum prvotni_termin prejšnji_datum
  publishAfter: objavi_po objavi_od
  private: zasebno
  newStartDate: nov_datum nov_termin

headingParts:
  article: v na za
  subject: teka prireditve dogodka tekmovanja dirke treninga vadbe
  subjectAfter: tekme srečanja
  otherDate: prijav \brok rojstv posodob sprememb ustvar vnos vpis plačil zadnj
  topic: tema program turnir izlet
  season: sezona

joining:
  and: in ter
  or: ali

months:
  january: januarja januarju
  february: februarja februarju
  march: marca marcu
  april: aprila aprilu
  may: maja maju
  june: junija juniju
  july: julija juliju
  august: avgusta avgustu
  september: septembra septembru
  october: oktobra oktobru
  november: novembra novembru
  december: decembra decembru

weekdays:
  wednesday: sredo
  saturday: soboto
  sunday: nedeljo

dates:
  filler: v od dne leta
  until: do
  unsettled:
    (še_)?ni_(določen|znan|potrjen)[oa]? (bo_)?(znan|določen|objavljen|sporočen)[oa]?_(naknadno|kasneje|pozneje)
    naknadno po_dogovoru v_usklajevanju predvidoma okvirno nepotrjen[oa]? neznan[oa]?
  date: datum termin ura
  rough: začet(ek|ku) sredin[ai] sredi kon(ec|cu) prva druga polovica v ali pomlad spomladi poletje poleti jeseni? zima
    pozimi
  formerly: prej prvotno namesto (prestavljen|preložen)[oa]?_(s|z|iz)
  now: zdaj sedaj novi?_(datum|termin) (prestavljen|preložen)[oa]?_na
  ofSheet: posodobljeno stanje različica verzija ustanovljeno od_leta
  often: vsak dnevno teden tedn mesec \bdni\b kih\b sredah sobotah nedeljah

times:
  atHour: \bob
  # "od 1.04" is 1 April.
  before: od(?!_\d\d?\.(0[1-9]|1[0-2])) okoli začetek pričetek
  oClock: (\._)?ur[aie]
  morning: zjutraj dopoldne dopoldan
  afternoon: popoldne popoldan zvečer
  noon: opoldne opoldan poldne
  midnight: polnoč opolnoči
  until: do
  allDay: (ves|celi?)_dan celodnevn[oia]
  evening: večer nočn
  start: štart začet pričet
  beforeStart: prijav zbor zbir ogrev prevzem dvig registr vpis
  notStart: do\b pred\b konec zaključ cilj\b limit podelit razglas
  hours: ur[aie]?
  minutes: minut[aie]?

distances:
  mi: milj[aie]?
  half: \bpol
  # A mali maraton is 21 km in Slovenia, and any short race elsewhere.
  otherMarathon: četrt mali(?=_maraton) gorski kolesarski smučarski plavalni
  halfAlone: mali_maraton polovička
  about: cca približno okoli pribl
  laps: krog(a|i|ov)?

prices:
  free: brezplač(no|en|na) zastonj brez_(štartnine|prijavnine|kotizacije) prost_vstop vstop_prost
  until: do(_vključno)?
  before: pred
  from: od
  after: po
  then: nato potem kasneje pozneje

currencies:
  EUR: eur evro evra evri evre evrov

countries:
  GB: Velika_Britanija Anglija Škotska
  BA: BiH
  US: ZDA

statuses:
  canceled: odpovedan[oai]? odpade
  postponed: prestavljen[oai]? preložen[oai]?
  turned_virtual: virtualn[oia]
  no_race: ni_bil[oa]?_izveden[oa]? neodigran[oa]
  deleted: izbrisan[oa]?
  sold_out: razprodan[oai]? (vsa_)?mesta_(so_)?(zapolnjena|zasedena) ni_(več_)?prostih_mest
  ok: potrjen[oai]? načrtovan[oai]? po_načrtu prijave_odprte

statusRemarks:
  soldOutAlone: polno zasedeno zapolnjeno
  doubt: ne ni če lahko morda mogoče razen v_primeru ob_(dežju|slabem)
  reason: zaradi na do za

answers:
  yes: da d drži
  no: ne ne_drži

sports:
  run: tek teki cestni_tek
  trail_run: gorski_tek trail_tek
  triathlon: triatlon
  duathlon: duatlon
  cycling: (cestno_)?kolesarstvo kolesarjenje kolo
  mountain_bike: gorsko_(kolesarstvo|kolesarjenje|kolo)
  swim: plavanje

terrains:
  road: cesta cestni(_tek)?
  trail: teren brezpotje gozd gozdne_poti gorski(_tek)?
  track: (atletska_)?steza stadion tartan
  multi_terrain: mešan[aio]?
  cross_country: kros
  indoor: dvorana
  gravel: makadam
  snow: sneg
  sand: pesek mivka plaža

profiles:
  flat: ravninsk[ai] ravn[ao] ravnina
  undulating: razgiban[ao]? valovit[ao]?
  hilly: hribovit[ao]? gričevnat[ao]? gorsk[ai]
  extreme: ekstremn[aio]

courseTypes:
  point_to_point: od_točke_do_točke linijska
  out_and_back: tja_in_nazaj z_obratom
  single_loop: (en_|1_)?krog krožna
  loops: krogi več_krogov

participations:
  solo: posamezn(o|iki|ik) posamično
  relay: štafet[ae]
  team: ekip[ae] ekipno

rows:
  total: skupaj skupno vsota
  note: opomb[ae] legenda vir posodobljeno zadnja_sprememba
  ditto: enako isto kot_zgoraj
  raceLike: tek\b maraton štafet kros pokal prvenstv memorial desetka dirka vzpon

sides:
  home: doma domači domača(_tekma)?
  away: v_gosteh gostovanje gost(i|je) zunaj
  neutral: nevtraln[oi](_igrišče|_teren)?

matches:
  letters: dg
  bye: prost[ai]? prosto
  scheduled: načrtovan[oa] napovedan[oa]
  versus: proti
  venue: igrišč* stadion* dvoran* telovadnic* šol[ae] oš športni_(park|center) bazen*

gates:
  approval: odobren[oa]? odobritev odobril pregledan[oa]? preverjen[oa]? za_objavo
  shown: objavljen[oa]? objavi javno vidno prikaži(_na_spletu)?
  hidden: skrit[oa]? skrij osnutek ne_objavi neobjavljeno

verdicts:
  yes: v_redu urejeno sprejeto odobreno potrjeno
  no: čaka v_(čakanju|obdelavi|pregledu) zavrnjen[oa]? še_ne novo? dvojnik neodobreno

stamps:
  timestamp: časovni_žig
  submitted: (datum|čas)_oddaje oddano
  completed: (čas|ura)_(dokončanja|zaključka)

people:
  personal: pošiljatelj* prijavitelj* (poslal|oddal|izpolnil|vnesel)a?
    (vaše?|vaša|tvoje?|tvoja)_(ime|priimek|e_(pošta|naslov|mail)|elektronski|telefon*) ni_za_objavo ne_bo_objavljen[oa]?
  address: e_pošt* e_naslov elektronsk(i_naslov|a_pošta) telefon* gsm mobitel uporabniško_ime
  person: priimek ime_in_priimek priimek_in_ime polno_ime
  either: ime naziv
  organiser: organizator* prireditelj* kontakt* kluba? društv[oa] vodj[ae]

keys:
  events: dogodki prireditve tekme teki tekmovanja koledar razpored urnik treningi rezultati
  others: novice članki obvestila igralci člani lestvica sponzorji slike komentarji udeleženci
  days: datumi termini dnevi
  sides: ekipe moštva

ranges:
  from: od v
  afterFrom: dalje naprej
  until: do(_vključno)?
  afterUntil: vključno
  except: razen(_v)? z_izjemo
  times: krat vadb[ei]? treningov srečanj
  weeks: tedn(a|e|i|ov) teden
  for: za
  endOf: konca_ konec_
  never: nikoli enkratno enkrat se_ne_ponavlja brez_ponavljanja
  no: ni brez
  noEnd: (do_)?(preklica|nadaljnjega) neomejeno stalno
  during: v
  habitual: kih\b sredah sobotah nedeljah
  period: obdobje

repeats:
  mon: pon ponedelj(ek|ka|kih|ki|ke)
  tue: tor tor(ek|ka|kih|ki|ke)
  wed: sre sred(a|o|e|ah)
  thu: čet četrt(ek|ka|kih|ki|ke)
  fri: pet pet(ek|ka|kih|ki|ke)
  sat: sob sobot(a|o|e|ah)
  sun: ned nedelj(a|o|e|ah)
  weekdays: delavnik(i|ih) (?<=vsak_)delavnik
  weekends: vikendih (?<=vsak_)vikend
  every: vsak(a|o|e|i|ih|ega|em)? ((enkrat|1_[x×])_)?na
  to: do
  day: dan dni dneva
  week: teden tedn(a|e|i|ov|u)
  month: mesec(a|e|u|ev)?
  year: let[oi]
  daily: (vsako)?dnevno
  weekly: tedensko
  monthly: mesečno
  yearly: (vsako)?letno
  fortnightly: dvotedensko (štirinajst|14_)dnevno štirinajst_dni
  quarterly: četrtletno
  first: prv(i|a|o|ega)
  second: drug[iao]
  third: tretj[iao]
  fourth: četrt[iao]
  fifth: pet[iao]
  last: zadnj(i|a|o|ega)
  two: dva dve
  three: tri trije
  four: štiri štirje
  six: šest
  # "od" adds nothing before a weekday only. Before a month it starts a range.
  filler: in ter ob v vedno redno enkrat 1_[x×] od(?=_(pon|tor|sre|čet|pet|sob|ned)) zjutraj dopoldne popoldne zvečer
    (vse|celo)_leto
  even: sod(i|e|ih)
  odd: lih(i|e|ih)
