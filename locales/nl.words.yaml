# Model-written. en.words.yaml explains each list.
common: all

headings:
  name: titel naam evenement wat? activiteit?
  startDate: start? begin? datum startdatum begindatum wanneer? van? dag?
  endDate: einddatum einde? tot?
  startTime: start? begin? aftrap tijd starttijd aanvang van? uur aanvangstijd aanvangsuur vertrek? vertrektijd startuur begintijd tijdstip
  endTime: eindtijd einde? tot?
  duration: duur?
  allDay: heledag
  timeZone: tijdzone
  year: jaar?
  month: maand?
  weekday: dag? weekdag?
  day: dag?
  repeats: herhaling herhaalt herhalen frequentie? dag? dagen? wanneer?
  repeatUntil: tot? totenmet? tm?
  repeatExcept: behalve uitgezonderd uitzonderingen
  latitude: breedtegraad
  longitude: lengtegraad
  coordinates: coördinaten
  distance: kilometer parcours? afstand afstanden lengte aantalkm
  distanceUnit: eenheid?
  elevationGain: hoogtemeters stijging
  url: link website
  registrationUrl: inschrijflink inschrijven? inschrijving?
  resultsUrl: uitslag? uitslagen?
  photosUrl: fotos? fotoalbum?
  registrationOpens: inschrijvingopent startinschrijving inschrijvenvanaf
  registrationCloses: sluitingsdatum
  courseUrl: route? parcours?
  image: afbeelding? foto?
  prices: kosten prijs inschrijfgeld
  datedPrice: vroegboek? vroegboekprijs
  priceUntil: prijstot
  editionStatus: status
  cancelled: afgelast geannuleerd
  postponed: uitgesteld
  soldOut: uitverkocht
  terrain: type? ondergrond terrein soort?
  sport: sport type? discipline? soort?
  courseProfile: profiel?
  raceName: wedstrijd loop?
  wave: startvak startgroep
  location: stadion? accommodatie? sporthal? sportpark? veld? start? locatie plaats waar vertrekplaats startplaats zaal?
  address: adres
  city: stad woonplaats plaats
  region1: provincie
  countryIso: land?
  organizer: organisator organisatie
  description: beschrijving omschrijving opmerking opmerkingen
  categories: type? categorie
  homeTeam: thuis thuisploeg thuisteam thuisclub
  awayTeam: uit uitploeg uitteam uitclub bezoekers gasten
  team: team teams ploeg elftal
  opponent: tegenstander tegen
  homeOrAway: thuisuit tu
  competition: groep klasse poule competitie divisie afdeling
  round: ronde speelronde speeldag
  score: score uitslag doelpunten
  homeScore: thuisscore
  awayScore: uitscore
  teamScore: wij
  opponentScore: zij
  newStartDate: nieuwedatum verplaatstnaar

headingParts:
  article: in de der van het
  subject: wedstrijd
  subjectBefore: wedstrijd speel
  otherTime: eind duur inschrij
  person: trainer begeleid scheidsrechter
  topic: onderwerp programma rit tocht toernooi
  season: seizoen

joining:
  and: en
  or: of

dates:
  filler: e de van
  until: tot tm
  unsettled: n\.?t\.?b\.? n\.?n\.?b\.? volgt nog_niet_bekend
  date: datum
  rough: winter begin half eind voorjaar zomer najaar
  formerly: was in_plaats_van i\.?p\.?v\.?
  now: verplaatst_naar wordt
  often: dagelijks weke maand

times:
  before: starts? om van vanaf
  oClock: u uur
  after: start
  midnight: middernacht
  until: tot
  allDay: (de_)?hele_dag
  evening: avond
  start: start begin aanvang vertrek
  beforeStart: startnummer inschrij verzamel
  notStart: tot\b eind
  hours: u uur
  minutes: min*

distances:
  km: kilomet[a-z]{2,4}
  mi: mijl
  m: met(er|re|ro)s?
  marathon: marath?o+na?
  half: halve
  otherMarathon: kwart
  halfAlone: halve
  about: ca circa

prices:
  free: gratis
  until: tot_en_met t/m tot
  before: v[oó]{2}r
  from: vanaf
  after: na
  then: daarna

currencies:
  EUR: euro

statuses:
  canceled: afgelast geannuleerd
  postponed: uitgesteld
  turned_virtual: virtueel
  sold_out: uitverkocht volzet
  ok: bevestigd

statusRemarks:
  doubt: niet
  reason: wegens vanwege naar

answers:
  yes: ja j waar
  no: n nee onwaar

sports:
  run: hardlopen
  triathlon: triatlón
  duathlon: duatlón
  cycling: wielrennen fietsen
  swim: zwemmen

terrains:
  road: weg asfalt
  track: baan
  multi_terrain: gemengd
  cross_country: cross veldloop
  snow: sneeuw
  sand: zand strand

profiles:
  flat: vlak
  undulating: glooiend
  hilly: heuvelachtig

participations:
  relay: estafette

rows:
  total: totaal
  ditto: idem dito
  raceLike: loop

sides:
  home: thuis
  away: uit
  neutral: neutraal

matches:
  letters: tu
  bye: vrij vrijaf
  scheduled: gepland nog_niet_begonnen
  versus: tegen
  venue: '*stadi* veld *sporthal*'

gates:
  approval: goedgekeurd goedkeuring gecontroleerd
  shown: gepubliceerd publiceren zichtbaar
  hidden: verborgen

verdicts:
  no: afgewezen in_afwachting

stamps:
  timestamp: tijdstempel
  submitted: ingediend_op
  completed: tijd_van_voltooien

people:
  personal: ingediend_door inzender (je|jouw|uw)_(naam|e_mail*|telefoon*)
  address: e_mail* mail tel telefoon* mobiel
  person: voornaam achternaam
  either: naam
  organiser: '*organi[sz]* contact[os]? club'

keys:
  events: agenda wedstrijden evenementen programma uitslagen kalender
  others: nieuws spelers
  days: datums
  sides: teams

feeds:
  distance: afstand(en)?
  climb: hoogtemeters
  busy: bezet vrij afwezig

ranges:
  from: in vanaf van
  until: tot(_en_met)? t/m
  except: (behalve|niet|uitgezonderd)(_op|_in)?
  times: keer
  weeks: weken
  for: gedurende
  endOf: eind_
  never: nooit geen eenmalig
  no: geen
  noEnd: doorlopend
  during: in
  habitual: dags dagen
  afterOrdinal: ste de :?[ae]
  period: periode

repeats:
  mon: ma(andag(avond|en|s)?)?
  tue: di(nsdag(avond|en|s)?)?
  wed: wo(ensdag(avond|middag|en|s)?)?
  thu: do(nderdag(avond|en|s)?)?
  fri: vr(ijdag(avond|en|s)?)?
  sat: za(terdag(ochtend|morgen|middag|en|s)?)?
  sun: zo(ndag(ochtend|morgen|middag|en|s)?)?
  every: elke? iedere? per om_de
  of: van in
  to: t/m tot_en_met
  day: dag(en)?
  week: week weken
  month: maand(en)?
  year: jaar
  daily: dagelijks
  weekly: wekelijks
  monthly: maandelijks
  yearly: jaarlijks
  fortnightly: tweewekelijks om_de_(andere_)?week
  first: eerste
  second: tweede
  third: derde
  fourth: vierde
  fifth: vijfde
  last: laatste
  two: twee
  three: drie
  four: vier
  filler: en de op eens
  even: even
  odd: oneven
