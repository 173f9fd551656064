# Model-written. en.words.yaml explains each list.
common: all

headings:
  name: name veranstaltung veranstaltungsname titel bezeichnung wettkampf? anlass? begegnung? paarung? spiel? was? turnier? ereignis aktion?
  startDate: start? datum termin startdatum beginn? von? wann? tag?
  endDate: enddatum ende? bis?
  startTime: start? anstoß anpfiff anwurf anspielzeit uhrzeit zeit zeitvon uhrzeitvon startzeit beginn? von? trainingszeit trainingszeiten zeiten anfang?
  endTime: endzeit zeitbis uhrzeitbis ende? bis?
  duration: dauer?
  allDay: ganztägig ganztags
  timeZone: zeitzone
  year: jahr?
  month: monat?
  weekday: wochentag? tag? trainingstag?
  day: tag?
  repeats: wiederholung wiederholt wiederholen turnus rhythmus? häufigkeit? wöchentlich? tag? tage? wochentag? wann?
  repeatUntil: wiederholenbis bis?
  repeatExcept: außer ausnahme ausnahmen ausgenommen nichtam
  latitude: breitengrad breite?
  longitude: längengrad länge?
  coordinates: position? koordinaten
  distance: kilometer distanz distanzen strecke strecken streckenlänge länge?
  distanceUnit: einheit?
  elevationGain: höhenmeter hm aufstieg anstieg steigung
  elevationDrop: abstieg
  url: link website homepage webseite internet? ausschreibung? infos?
  registrationUrl: anmeldungslink anmeldelink anmeldung? meldung?
  resultsUrl: ergebnisse? ergebnis? ergebnisliste? rangliste? resultat?
  photosUrl: fotos? bilder? galerie? fotogalerie? fotoalbum?
  registrationOpens: anmeldestart anmeldebeginn anmeldungab meldebeginn meldestart
  registrationCloses: meldeschluss anmeldeschluss
  courseUrl: route? strecke?
  image: bild? foto?
  prices: preis startgeld startgebühr gebühr kosten
  datedPrice: frühbucher? frühbucherpreis
  priceUntil: preisbis frühbucherbis
  editionStatus: status stand?
  cancelled: abgesagt
  postponed: verschoben
  soldOut: ausgebucht ausverkauft
  terrain: untergrund belag gelände art? typ?
  sport: sport sportart disziplin? art? typ?
  courseProfile: profil?
  raceName: lauf laufname rennen bewerb wettbewerb wettkampf?
  wave: welle startwelle startgruppe startblock
  location: halle? sporthalle? spielstätte? stadion? platz? sportplatz? anlage? start? ort veranstaltungsort
    austragungsort startort treffpunkt wo sportstätte trainingsstätte trainingsort spielort raum?
  address: adresse anschrift straße
  city: stadt gemeinde ort plzort
  region1: region bundesland kanton
  region2: landkreis kreis
  countryIso: nation land?
  organizer: veranstalter ausrichter organisator
  description: infotext? informationen? bemerkung? bemerkungen? info information beschreibung hinweise hinweis infos
  categories: typ? kategorie kategorien
  homeTeam: heim heimmannschaft heimteam heimverein gastgeber mannschaft1 mannschafta
  awayTeam: gast gäste gastmannschaft gastteam gastverein auswärts auswärtsteam auswärtsmannschaft mannschaft2 mannschaftb
  team: team teams mannschaft
  opponent: gegner gegen
  homeOrAway: ha heimauswärts heimspiel
  competition: gruppe liga staffel spielklasse klasse altersklasse wettbewerb pokal
  round: runde spieltag woche
  score: ergebnis endstand resultat spielstand tore erg
  homeScore: spieleheim heimtore
  awayScore: spielegast gasttore gästetore auswärtstore
  opponentScore: gegentore
  teamScore: wir
  newStartDate: neuertermin neuesdatum verlegtauf nachholtermin

headingParts:
  article: in des der
  subject: veranstaltung lauf
  subjectBefore: spiel veranstaltungs? wettkampf lauf
  otherDate: schluss geburt
  otherTime: ende dauer schluss ziel meldung einlass
  person: leit(er|ung) trainer ansprech schiedsrichter
  topic: thema programm übung wanderung ziel kurs angebot sportart disziplin
  season: saison spielzeit

joining:
  and: und
  or: oder

months:
  january: jänner
  march: maerz mrz

dates:
  filler: den dem am vom von
  until: bis
  unsettled: n\.n\. (noch_)?offen folgt voraussichtlich
  date: termin datum
  rough: winter anfang mitte ende frühjahr frühling sommer herbst
  formerly: statt anstatt war vorher ursprünglich (verlegt|verschoben)_vom?
  now: jetzt neu (verlegt|verschoben)_auf
  ofSheet: version stand seit
  often: täglich tägig woch monat

times:
  before: starts? ab um von
  oClock: h uhr
  after: start
  midnight: mitternacht
  until: bis
  allDay: ganzt*
  evening: abend
  start: start begin anstoß anpfiff
  beforeStart: anmeld meldung treff einlass startnummer
  notStart: bis\b ende ziel schluss
  hours: h std stunden?
  minutes: min*

distances:
  km: kilomet[a-z]{2,4}
  mi: meilen?
  m: met(er|re|ro)s?
  marathon: marath?o+na?
  half: halb
  otherMarathon: viertel
  halfAlone: hm halb
  about: ca circa
  laps: runden

prices:
  free: kostenlos frei gratis
  until: bis(_zum)?
  before: vor_dem
  from: ab(_dem)?
  after: nach_dem
  then: danach dann später

currencies:
  EUR: euro

statuses:
  canceled: abgesagt absage fällt_aus entfällt
  postponed: verschoben verlegt
  turned_virtual: virtuell?
  deleted: gelöscht
  sold_out: ausgebucht ausverkauft
  ok: bestätigt findet_statt geplant

statusRemarks:
  doubt: nicht falls evtl
  reason: wegen aufgrund auf

answers:
  yes: ja j wahr
  no: n nein falsch

sports:
  run: laufen lauf straßenlauf laufsport
  trail_run: traillauf berglauf
  cycling: rad radsport radfahren radrennen
  swim: schwimmen

terrains:
  road: asphalt straße
  trail: gelände
  track: bahn
  multi_terrain: gemischt
  cross_country: cross crosslauf
  indoor: halle
  gravel: schotter
  snow: schnee
  sand: strand

profiles:
  flat: flach
  undulating: wellig
  hilly: hügelig bergig
  extreme: extrem

courseTypes:
  out_and_back: wendepunktstrecke
  single_loop: rundkurs
  loops: runden

participations:
  solo: einzel
  relay: staffel
  team: mannschaft

rows:
  total: summe gesamt insgesamt anzahl
  note: stand hinweis
  ditto: dito
  raceLike: cross athlon lauf

sides:
  home: heim heimspiel zu_hause daheim
  away: auswärts auswärtsspiel gast

matches:
  letters: ha
  bye: spielfrei freilos
  scheduled: geplant
  versus: gegen
  venue: park arena *stadi* *platz* *halle* *sporthal*

gates:
  approval: freigegeben freigabe genehmigt geprüft
  shown: veröffentlich(t|en) öffentlich sichtbar
  hidden: entwurf versteckt ausblenden verborgen

verdicts:
  no: offen abgelehnt ausstehend

stamps:
  timestamp: zeitstempel
  submitted: eingereicht_am
  completed: fertigstellungszeit

people:
  personal: eingereicht_von einsender(in)? absender(in)? (deine?|ihre?)_((vor|nach)?name|e_mail|telefon*|handy*)
    nicht_veröffentlicht
  address: e_mail* mail tel telefon* handy* mobil*
  person: vorname nachname vor-_und_nachname
  either: name
  organiser: '*organi[sz]* veranstalt* ausrichter* kontakt* ansprechpartner*'

keys:
  events: termine spiele spielplan veranstaltungen kalender
  others: nachrichten neuigkeiten spieler mitglieder tabelle
  days: termine
  sides: teams mannschaften

feeds:
  distance: distanz(en)? strecken? streckenlängen?
  climb: höhenmeter anstieg aufstieg
  busy: beschäftigt besetzt gebucht frei mit_vorbehalt abwesend

ranges:
  from: in ab vo[nm] im
  until: bis(_zum|_einschließlich)?
  except: außer(_am|_im)? nicht_(am|im) ausgenommen
  times: mal termine
  weeks: wochen
  for: für
  endOf: ende_
  never: keine nie einmalig
  no: keine?
  noEnd: laufend unbefristet
  during: in im
  habitual: tags
  afterOrdinal: \.
  period: zeitraum periode monate

repeats:
  mon: mo(ntags?(abends?)?)?
  tue: di(enstags?(abends?)?)?
  wed: mi(ttwochs?(abends?)?)?
  thu: do(nnerstags?(abends?)?)?
  fri: fr(eitags?(abends?)?)?
  sat: sa(mstags?)? sonnabends?
  sun: so(nntags?)?
  weekdays: wochentags
  every: jede[nrsm]? alle immer jeweils pro
  of: im des eines in
  to: bis
  day: tage?
  week: wochen? kw kalenderwochen?
  month: monat[es]?
  year: jahre?
  daily: täglich
  weekly: wöchentl(ich)? wöchig
  monthly: monatl(ich)?
  yearly: jährlich
  fortnightly: (14|vierzehn)_täg(l?ich|ig) zweiwöch(entlich|ig)
  first: erste[nr]?
  second: zweite[nr]?
  third: dritte[nr]?
  fourth: vierte[nr]?
  fifth: fünfte[nr]?
  last: letzte[nr]?
  two: zwei
  three: drei
  four: vier
  filler: und u am einmal abends? morgens? ganzjährig
  even: gerade[nr]?
  odd: ungerade[nr]?
