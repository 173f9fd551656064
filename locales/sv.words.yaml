# Model-written. en.words.yaml explains each list.
common: all

headings:
  name: match? titel namn evenemang aktivitet? vad?
  startDate: start? datum startdatum dag? när? från?
  endDate: slutdatum slut? till?
  startTime: start? avspark nedsläpp tid starttid klockan kl tider
  endTime: sluttid slut?
  duration: varaktighet?
  allDay: heldag
  timeZone: tidszon
  year: år?
  month: månad?
  weekday: dag? veckodag?
  day: dag?
  repeats: upprepning upprepas återkommer återkommande frekvens? dag? dagar? veckodag? när?
  repeatUntil: till? tillochmed? tom?
  repeatExcept: utom undantag
  latitude: latitud
  longitude: longitud?
  coordinates: position? koordinater
  distance: kilometer distans distanser sträcka sträckor längd
  elevationGain: höjdmeter stigning
  url: länk hemsida webbplats
  registrationUrl: anmälningslänk anmälan?
  resultsUrl: resultat?
  photosUrl: bilder? fotoalbum? foton? galleri?
  registrationOpens: anmälanöppnar
  registrationCloses: sistaanmälningsdag
  image: bild? foto?
  prices: pris avgift startavgift anmälningsavgift
  priceUntil: pristill
  editionStatus: status
  cancelled: inställd inställt
  postponed: uppskjuten
  terrain: typ? underlag terräng
  sport: sport typ? idrott gren?
  courseProfile: profil?
  raceName: lopp tävling
  wave: startgrupp
  location: arena? stadion? anläggning? spelplats? start? ort plats
  address: adress
  city: ort stad
  region1: region län
  countryIso: nation land?
  organizer: arrangör
  description: information beskrivning
  categories: typ? kategori
  homeTeam: hemma hemmalag
  awayTeam: borta bortalag
  team: lag
  opponent: motståndare motstånd
  homeOrAway: hemmaborta hb
  competition: division cup grupp turnering liga serie tävling
  round: omgång
  score: resultat mål
  homeScore: hemmamål
  awayScore: bortamål
  newStartDate: nyttdatum

headingParts:
  subjectBefore: match tävlings
  otherTime: slut
  person: ledare tränare domare
  topic: ämne träning
  season: säsong

joining:
  and: och

dates:
  filler: den e a
  daySuffix: :[ae]
  until: till
  unsettled: ej_(bestämt|fastställt|klart) meddelas_senare
  date: datum
  formerly: tidigare i_stället_för flyttad_från
  now: flyttad_till
  ofSheet: version
  often: daglig veck månad

times:
  atHour: klo?
  before: starts? från
  after: start
  midnight: midnatt
  until: till?
  allDay: heldag hela_dagen
  evening: kväll
  start: start
  beforeStart: startnummer samling anmäl
  notStart: till?\b slut
  hours: h tim timmar
  minutes: min*

distances:
  km: kilomet[a-z]{2,4}
  m: met(er|re|ro)s?
  marathon: marath?o+na?
  half: halv
  about: ca

prices:
  free: gratis
  until: till t\.?o\.?m\.? fram_till
  before: före
  from: från
  after: efter
  then: därefter

currencies:
  EUR: euro

statuses:
  canceled: inställ[dt]
  postponed: uppskjute[nt] framflyttad
  turned_virtual: virtuell?
  sold_out: fullbokad
  ok: bekräftad

statusRemarks:
  doubt: inte ej
  reason: pga på till

answers:
  yes: ja j sant
  no: n nej falskt

sports:
  run: löpning
  trail_run: traillöpning
  cycling: cykel cykling
  swim: simning

terrains:
  road: väg landsväg asfalt
  trail: terräng
  track: bana
  multi_terrain: blandat
  gravel: grus
  snow: snö
  sand: strand

profiles:
  flat: platt
  hilly: kuperad
  extreme: extrem

rows:
  total: totalt summa
  ditto: dito
  raceLike: lopp

sides:
  home: hemma
  away: borta

matches:
  letters: hb
  bye: spelledig
  scheduled: kommande
  venue: park hall? arena *stadi* *hallen*

gates:
  approval: godkän[dt] granska[dt] kontrollera[dt]
  shown: publicera[dt]? synlig
  hidden: utkast dold

verdicts:
  no: väntar avslagen

stamps:
  timestamp: tidstämpel tidsstämpel
  completed: slutförandetid

people:
  personal: inskickad_av avsändare (ditt|din)_(namn|e_post*|telefon*)
  address: e_mail* tel telefon* mobil* e_post*
  person: förnamn efternamn
  either: namn
  organiser: '*organi[sz]* kontakt* arrangör*'

keys:
  events: matcher evenemang tävlingar kalender
  others: nyheter

feeds:
  distance: distans(er)? sträcka
  climb: höjdmeter stigning
  busy: upptagen ledig

ranges:
  from: från(_och_med)? fr\.o\.m\.? i
  until: till? till_och_med t\.o\.m\.?
  except: (utom|ej)(_i)?
  times: gånger
  weeks: veckor
  for: i
  endOf: slutet_av_
  never: aldrig ingen
  no: inge[nt]
  noEnd: tills_vidare
  during: i
  habitual: dags dagar
  afterOrdinal: :?[ae]
  period: period termin

repeats:
  mon: mån(dag(ar|en)?)?
  tue: tis(dag(ar|en)?)?
  wed: ons(dag(ar|en)?)?
  thu: tors?(dag(ar|en)?)?
  fri: fre(dag(ar|en)?)?
  sat: lör(dag(ar|en)?)?
  sun: sön(dag(ar|en)?)?
  weekdays: vardagar
  every: varje var
  other: varannan
  of: i
  to: till
  day: dag(ar|en)?
  week: veck(a|or)
  month: månad(en|er)?
  year: år
  daily: dagligen
  weekly: veckovis
  monthly: månadsvis
  yearly: årligen
  first: första
  second: andra
  third: tredje
  fourth: fjärde
  fifth: femte
  last: sista
  filler: och på den
  even: jämna?
  odd: udda ojämna?
