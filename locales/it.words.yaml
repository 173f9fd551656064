# Model-written. en.words.yaml explains each list.
common: all

headings:
  name: partita? incontro? evento nome titolo manifestazione cosa? attività?
  startDate: data datainizio inizio? dal? giorno?
  endDate: datafine fine? al?
  startTime: ora orario orainizio partenza? inizio? orari ore?
  endTime: orafine fine?
  duration: durata?
  allDay: tuttoilgiorno
  timeZone: fusoorario
  year: anno?
  month: mese?
  weekday: giorno?
  day: giorno?
  repeats: ripetizione ripeti ricorrenza frequenza? cadenza? quando? giorno? giorni?
  repeatUntil: fino? finoal?
  repeatExcept: salvo eccetto tranne eccezioni
  latitude: latitudine
  longitude: longitudine
  coordinates: coordinate
  distance: distanza distanze lunghezza percorso?
  elevationGain: altimetria dislivello
  url: link sito sitoweb
  registrationUrl: iscrizione? iscrizioni?
  resultsUrl: risultati? classifica? classifiche?
  photosUrl: album? galleria?
  registrationOpens: apertura? aperturaiscrizioni
  registrationCloses: scadenza
  image: immagine? foto?
  prices: prezzo quota costo
  datedPrice: prezzoridotto?
  priceUntil: prezzofinoal
  editionStatus: stato
  cancelled: annullato annullata
  postponed: rinviato
  terrain: terreno superficie tipo? fondo
  sport: sport disciplina? tipo?
  courseProfile: profilo?
  raceName: prova gara
  wave: onda ondata griglia
  location: campo? stadio? palestra? impianto? sede luogo località ritrovo
  address: indirizzo
  city: città comune
  region1: provincia regione
  region2: provincia
  countryIso: paese nazione
  organizer: organizzatore organizzazione
  description: note descrizione
  categories: categorie
  homeTeam: casa locali ospitante squadra1 squadraa
  awayTeam: ospite ospiti trasferta fuori squadra2 squadrab
  team: squadra
  opponent: avversario avversari avversaria
  homeOrAway: casatrasferta
  competition: gruppo torneo competizione campionato girone serie
  round: giornata turno settimana
  score: risultato punteggio reti gol
  teamScore: gf golfatti noi
  opponentScore: golsubiti loro
  newStartDate: nuovadata

headingParts:
  article: in la d l del della di da
  subject: evento prova gara
  subjectBefore: partita
  subjectAfter: partita
  otherDate: modif limit
  otherTime: durata
  person: allenator istruttor responsabil arbitro
  topic: argomento escursione corso
  season: stagione

joining:
  and: e
  or: o

dates:
  filler: o a del il dal
  until: al a
  unsettled: da_(definire|confermare|destinarsi)
  date: data
  rough: primavera
  formerly: era anziché invece_del
  now: (rinviat|spostat)[oa]_al
  often: quotid \bmes giorn settiman mensil

times:
  atHour: ore
  before: dalle alle
  noon: mezzogiorno
  midnight: mezzanotte
  until: alle
  allDay: tutto_il_giorno
  evening: \bsera
  start: partenza inizio
  beforeStart: iscri ritrovo
  notStart: entro fine\b
  hours: h or[ae]
  minutes: min*

distances:
  km: chilometri
  mi: miglia
  m: metri
  marathon: marath?o+na?
  half: mezza
  halfMarathon: maratonina
  halfAlone: mezza
  about: circa

prices:
  free: gratis gratuit[eoa]?
  until: fino_al entro_il
  before: prima_del
  from: dal
  after: dopo_il
  then: poi dopo(?!_il)

currencies:
  EUR: euro

statuses:
  canceled: annullat[oa] cancellat[oa]
  postponed: rinviat[oa] rimandat[oa]
  turned_virtual: virtuale
  sold_out: esaurito
  ok: confermat[oa]

statusRemarks:
  doubt: non
  reason: al per

answers:
  yes: vero
  no: n falso

sports:
  run: corsa podismo
  trail_run: trail
  cycling: ciclismo bici
  swim: nuoto

terrains:
  road: asfalto strada
  trail: sentiero
  track: pista
  multi_terrain: misto
  cross_country: cross campestre
  gravel: sterrato
  snow: neve
  sand: sabbia

profiles:
  flat: pianeggiante
  undulating: ondulato
  hilly: collinare
  extreme: estremo

participations:
  relay: staffetta

rows:
  total: totale
  note: notes?
  ditto: idem
  raceLike: corr[ie] corsa trofeo camminata

sides:
  home: (en_|em_|in_)?casa
  away: (in_)?trasferta fuori(_casa)?
  neutral: neutro

matches:
  letters: cf ct
  bye: riposo riposa
  scheduled: in_programma
  venue: '*stadi* campo palestra*'

gates:
  approval: approvat[oa] approvazione verificat[oa] controllat[oa]
  shown: pubblicat[oa] pubblicare visibile
  hidden: bozza nascost[oa]

verdicts:
  no: in_attesa rifiutat[oa]

stamps:
  timestamp: informazioni_cronologiche
  submitted: data_di_invio
  completed: ora_di_completamento

people:
  personal: inviato_da mittente (tuo|tua)_(nome|e_mail|telefono)
  address: e_mail* mail tel telefon* cellulare
  person: nome_completo cognome nome_e_cognome
  either: nome
  organiser: '*organi[sz]* club contatt[oi]'

keys:
  events: agenda calendario partite eventi gare programma
  others: notizie
  days: date
  sides: squadre

feeds:
  distance: distanz[ae]
  climb: dislivello(_positivo)?
  busy: occupato libero non_disponibile

ranges:
  from: in dal? a_partire_dal?
  until: au? al fino_al?
  except: (tranne|eccetto|esclus[oi])(_il|_ad?|_in)?
  times: volte
  weeks: settimane
  for: durante per
  endOf: fine_
  never: mai nessuna
  no: no niente
  during: in
  habitual: ^(il|la)\s
  afterOrdinal: :?[ae] [o°]
  period: periodo

repeats:
  mon: lun(edì)?
  tue: mar(tedì)?
  wed: mer(coledì)?
  thu: gio(vedì)?
  fri: ven(erdì)?
  sat: sab(at[oi])?
  sun: dom(enica|eniche)?
  every: ogni tutt[ie]
  other: altern[ie]
  of: del di dal nell[ae]
  to: al
  day: giorn[oi]
  week: settiman[ae]
  month: mes[ei]
  year: ann[oi]
  daily: giornalier[oa] quotidian[oa]
  weekly: settimanal(e|mente)
  monthly: mensil(e|mente)
  yearly: annual(e|mente)
  fortnightly: (15|quindici)_giorni quindicinale
  first: prim[oa]
  second: second[oa]
  third: terz[oa]
  fourth: quart[oa]
  fifth: quint[oa]
  last: ultim[oa]
  two: due
  three: tre
  four: quattro
  filler: e il? l[ae]? gli sera mattina una_volta_al?
  even: pari
  odd: dispari
