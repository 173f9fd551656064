# Model-written. en.words.yaml explains each list.
common: months weekdays

headings:
  name: navn titel arrangement arrangementsnavn begivenhed event emne overskrift aktivitet? hvad? træning?
    træningstype? træningspas? stævne? stævnenavn kamp? konkurrence? hold? gruppe?
  startDate: dato datoer startdato løbsdato kampdato spilledato stævnedato dato_og_tid dato_fra fra_dato løbsdag?
    spilledag? hvornår? tidspunkt? fra? dag? start?
  endDate: slutdato dato_til til_dato sidste_dag slut? slutter? til?
  startTime: tid tidspunkt klokken klokkeslæt kl starttid starttidspunkt kampstart spilletid? træningstid
    træningstider tidsrum mødetid? start? starter? fra? hvornår?
  endTime: sluttid sluttidspunkt slut? slutter? til?
  duration: varighed?
  allDay: hele_dagen heldag heldagsbegivenhed
  timeZone: tidszone
  year: år? årstal?
  month: måned?
  weekday: ugedag? dag? træningsdag?
  day: dag?
  repeats: gentagelse gentagelser gentages gentag hvor_ofte hyppighed? frekvens? ugentligt? dag? dage? ugedag?
    ugedage? træningsdag? træningsdage? hvornår?
  repeatUntil: gentages_indtil gentag_indtil gentages_til indtil? til? til_og_med? tom?
  repeatExcept: undtagen undtaget undtagelse undtagelser på_nær bortset_fra ingen_træning
  latitude: breddegrad
  longitude: længdegrad
  coordinates: koordinater
  distance: distance distancer længde rutelængde afstand strækning antal_km
  distanceUnit: enhed?
  elevationGain: højdemeter stigning samlet_stigning
  elevationDrop: fald?
  url: hjemmeside webside websted webadresse læs_mere? mere_info? indbydelse?
  registrationUrl: tilmeldingslink link_til_tilmelding tilmelding? tilmeld? tilmeld_dig?
  resultsUrl: resultater? resultat? resultatliste?
  photosUrl: billeder? fotos? galleri?
  registrationOpens: tilmelding_åbner tilmeldingsstart tilmelding_fra åbner?
  registrationCloses: tilmeldingsfrist tilmelding_lukker tilmelding_senest sidste_tilmelding sidste_tilmeldingsdag frist
  courseUrl: rute? rutekort?
  image: billede? plakat?
  prices: pris priser gebyr startgebyr deltagergebyr deltagerpris tilmeldingsgebyr startpenge entré?
  datedPrice: tidlig_tilmelding? tidlig_pris
  priceUntil: pris_gælder_til pris_indtil
  editionStatus: status
  cancelled: aflyst
  postponed: udsat udskudt
  soldOut: udsolgt fuldt_booket
  terrain: underlag terræn type? løbstype?
  sport: idræt idrætsgren sportsgren disciplin? type? aktivitet?
  courseProfile: ruteprofil profil?
  courseType: rutetype?
  raceName: løb løbet løbsnavn løbets_navn navn_på_løb motionsløb konkurrence?
  wave: startgruppe startbølge
  location: sted mødested startsted spillested træningssted stævneplads lokation lokalitet hvor bane? hal? anlæg?
    lokale? stadion? start?
  address: adresse vej? gade
  city: by bynavn postby kommune?
  region1: region landsdel
  region2: kommune
  countryIso: land?
  organizer: arrangør arrangører arrangeret_af arrangørklub vært
  description: beskrivelse bemærkning bemærkninger kommentar kommentarer noter oplysninger detaljer indhold?
  categories: kategori kategorier type?
  homeTeam: hjemme hjemmehold hold_1 hold_a
  awayTeam: ude udehold gæster gæstehold hold_2 hold_b
  team: hold vores_hold
  opponent: modstander modstandere mod
  homeOrAway: hjemme_ude ude_hjemme h_u u_h hjemmekamp
  competition: turnering gruppe række pulje serie division liga kreds
  round: runde spillerunde
  score: resultat stilling slutresultat mål
  homeScore: hjemmemål mål_hjemme
  awayScore: udemål mål_ude
  teamScore: mål_for vores_mål
  opponentScore: mål_imod mål_mod
  previousStartDate: oprindelig_dato tidligere_dato
  newStartDate: ny_dato

headingParts:
  article: for på af ca
  subject: løb løbet løbets arrangement arrangementet arrangementets kampen kampens stævnet stævnets
  subjectBefore: kamp løbs spille stævne trænings arrangements
  otherDate: frist opdater ændret oprettet fødsel født tilmeld indmeld
  topic: emne tema program tur turnering
  season: sæson

joining:
  and: og samt
  or: eller

dates:
  filler: d den fra år
  until: til indtil
  unsettled:
    (dato_)?følger(_senere|_snarest)? kommer(_senere|_snart)? (endnu_)?ikke_(fastlagt|fastsat|bestemt|afklaret)(_endnu)?
    (oplyses|meddeles|annonceres|offentliggøres|fastlægges|aftales)_(senere|snarest|nærmere) ukendt uafklaret afventer
    foreløbigt? forventet med_forbehold
  date: dato tid tidspunkt
  rough: primo medio ultimo start starten midt midten slut slutningen først sidst i af eller forår foråret sommer
    sommeren efterår efteråret vinter vinteren påske påsken pinse pinsen
  formerly: (flyttet|udsat|udskudt|rykket|ændret)_fra oprindeligt? tidligere i_stedet_for var
  now: (flyttet|udsat|udskudt|rykket|ændret)_til ny_dato nu
  ofSheet: opdateret revideret udskrevet udgave siden stiftet grundlagt
  often: hver kvar daglig ugen uger uke måned årlig

times:
  atHour: kl klokken
  before: fra start starter kampstart
  morning: om_(morgenen|formiddagen)
  afternoon: om_(eftermiddagen|aftenen)
  midnight: midnat
  until: til(_kl\.?)? indtil
  allDay: hele_dagen heldag*
  evening: aften natløb natte
  start: start fællesstart kampstart løbsstart afgang begynd
  beforeStart: samling tilmeld eftertilmeld mødetid mødes fremmøde udlever nummerudlever startnum opvarm indskriv dørene
  notStart: indtil senest slut lukker præmie
  hours: t timer?
  minutes: minut(ter)?

distances:
  fullMarathon: hel_marath?on
  half: halv
  otherMarathon: kvart
  halfAlone: halv 1/2
  fullAlone: hel
  about: ca cirka omkring
  laps: omgange runder

prices:
  free: gratis(_deltagelse|_adgang)? fri_entré
  until: til(_og_med)? indtil frem_til t\.?o\.?m\.? senest
  before: før inden
  from: fra(_og_med)?
  after: efter
  then: derefter herefter

currencies:
  DKK: dkk dkr

statuses:
  canceled: aflyst aflyses
  postponed: udsat udskudt udsættes udskydes
  turned_virtual: virtuelt
  no_race: afholdes_ikke ikke_afholdt
  deleted: slettet
  sold_out: udsolgt fuldt?_booket fuldtegnet overtegnet
  ok: bekræftet planlagt fastlagt gennemføres afholdes afholdt gennemført spillet åben(_for_tilmelding)? tilmelding_åben

statusRemarks:
  canceledAlone: udgår udgået annulleret
  soldOutAlone: fuldt? fyldt(_op)? optaget venteliste
  doubt: ikke hvis medmindre måske muligvis evt eventuelt kan ved tilfælde
  reason: pga på grundet til indtil da

answers:
  yes: ja j sand
  no: nej falsk

sports:
  run: løb løbe motionsløb landevejsløb gadeløb
  trail_run: trailløb bjergløb
  triathlon: triatlon
  duathlon: duatlon
  cycling: cykling cykel cykelløb landevejscykling
  mountain_bike: mountainbike
  swim: svømning åbent_vand

terrains:
  road: vej landevej asfalt gade landevejsløb gadeløb
  trail: sti stier skov skovstier terræn trailløb
  track: bane baneløb
  multi_terrain: blandet(_underlag|_terræn)?
  cross_country: crossløb terrænløb
  fell: bjergløb
  indoor: indendørs inde
  gravel: grus grusvej
  snow: sne
  sand: strand

profiles:
  flat: fladt?
  undulating: (let|lettere|små)_kuperet
  hilly: kuperet bakket
  extreme: ekstremt?

courseTypes:
  point_to_point: (fra_)?a_til_b punkt_til_punkt
  out_and_back: ud_og_hjem frem_og_tilbage
  single_loop: rundstrækning rundtur (en|1)_(omgang|runde)
  loops: (flere_)?(omgange|runder)

participations:
  solo: individuelt?
  relay: stafet
  team: hold

rows:
  total: i_alt samlet antal
  note: bemærk obs kilde (sidst_|senest_)?opdateret
  ditto: do\.? samme som_ovenfor
  raceLike: løb stafet stævne mesterskab

sides:
  home: hjemme hjemmekamp hjemmebane
  away: ude udekamp udebane
  neutral: neutral_bane

matches:
  letters: hu
  bye: oversidder sidder_over spillefri fri ingen_kamp
  scheduled: planlagt kommende ikke_(spillet|startet)
  versus: mod
  venue: '*hallen* hal *anlæg* *idrætspark* *center *centret *skole *banen bane'

gates:
  approval: godkendt godkendt_af godkendelse kontrolleret tjekket
  shown: offentlig offentliggjort offentliggør udgivet udgiv synlig vis_på_hjemmesiden? vis_i_kalender(en)?
  hidden: kladde udkast skjult? vis_ikke

verdicts:
  yes: godkendt accepteret færdig
  no: afvist afventer venter ikke_godkendt ikke_endnu endnu_ikke dublet

stamps:
  timestamp: tidsstempel
  submitted: indsendt(_den)? indsendelsesdato
  completed: færdiggørelsestidspunkt fuldførelsestidspunkt

people:
  personal:
    (indsendt|udfyldt|foreslået)_af indsender afsender (dit|din)_((for|efter|fulde_)?navn|e_mail*|mail*|telefon*|mobil*)
    offentliggøres_ikke
  address: mailadresse tlf telefon* mobil* brugernavn
  person: fornavn efternavn fulde_navn for-_og_efternavn medlemsnavn
  either: navn
  organiser: arrangør* kontakt* løbsleder* klub klubbens

keys:
  events: løb kampe kampprogram arrangementer begivenheder aktiviteter stævner træninger kalender resultater
  others: nyheder spillere medlemmer stilling sponsorer billeder deltagere tilmeldinger kladder
  days: datoer dage
  sides: hold

# A sheet headed "Dato, Tid, Aktivitet, Sted" may as well be Norwegian and is taken for Danish, so `ranges` and
# `repeats` have the Bokmål forms too.
ranges:
  from: fra(_og_med)? starter med_start i_perioden i
  afterFrom: og_frem(efter|ad)?
  until: til(_og_med)? indtil frem_til t\.o\.m\.? inntil fram_til
  afterUntil: inkl\.? inklusive?
  except: (undtagen|undtaget|på_nær|bortset_fra|(dog_|men_)?ikke|unntatt|bortsett_fra)(_i)?
  times: gange træninger ganger
  weeks: uger uker
  for: i
  endOf: (udgangen|slutningen)_af_ ultimo_
  never: ingen aldrig (kun_)?én_gang engangs* gentages_ikke
  no: ingen intet
  noEnd: løbende indtil_videre ingen_slutdato hele_året
  during: i
  habitual: dage\b dagene dager\b
  period: periode

repeats:
  mon: man(dag(e|ene|en|er|s)?)?
  tue: tir(s(dag(e|ene|en|er|s)?)?)?
  wed: ons(dag(e|ene|en|er|s)?)?
  thu: tor(s(dag(e|ene|en|er|s)?)?)?
  fri: fre(dag(e|ene|en|er|s)?)?
  sat: lør(dag(e|ene|en|er|s)?)?
  sun: søn(dag(e|ene|en|er|s)?)?
  weekdays: hverdage (?<=hver_)hverdag
  weekends: weekender(ne)? (?<=hver_)weekend
  every: hvert? alle pr (en|1)_gang_om
  other: (hver_anden|hvert_andet|annen_hver|hver_annen)(?!_[a-z]+dag_i_)
  of: i
  to: til
  day: dag(e|en)?
  week: uge[nr]? uke[nr]?
  month: måned(ens?|er)? md mdr
  year: år(et)?
  daily: dagligt?
  weekly: ugentligt? ukentlig
  monthly: månedligt?
  yearly: årligt?
  fortnightly: hver_fjortende_dag
  quarterly: kvartalsvist? hvert_kvartal
  first: første
  second: anden andre
  third: tredje
  fourth: fjerde
  fifth: femte
  last: sidste siste
  two: to
  three: tre
  four: fire
  six: seks
  filler: og om på den d gentages aften morgen formiddag eftermiddag hele_året året_rundt
  even: lige
  odd: ulige
