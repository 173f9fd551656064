# Model-written. en.words.yaml explains each list.
encoding: windows-1257

headings:
  name: nimi nimetus üritus üritused ürituse_nimi ürituse_nimetus sündmus sündmuse_nimi pealkiri teema? tegevus?
    treening? treeningud? trenn? mäng? kohtumine? grupp? rühm? treeninggrupp? treeningrühm?
  startDate: kuupäev kuupäevad kpv kp alguskuupäev alguse_kuupäev toimumise_kuupäev võistluspäev toimumisaeg?
    toimumise_aeg? aeg? päev? millal? algus? alates?
  endDate: lõppkuupäev lõpukuupäev lõpu_kuupäev lõpp? kuni?
  startTime: kell kellaaeg aeg kl algusaeg alguse_aeg stardiaeg treeningu_aeg toimumisaeg? algus? start? millal?
  endTime: lõpuaeg lõppaeg lõpp? kuni?
  duration: kestus? kestvus?
  allDay: kogu_päev terve_päev
  timeZone: ajavöönd
  year: aasta?
  month: kuu?
  weekday: nädalapäev? päev?
  day: päev?
  repeats: kordus kordub korduvus kordumine kui_tihti sagedus? päev? päevad? nädalapäev? nädalapäevad? millal? aeg?
    toimumisaeg?
  repeatUntil: kordub_kuni korduse_lõpp kuni?
  repeatExcept: välja_arvatud v_a erand erandid ei_toimu?
  latitude: laiuskraad
  longitude: pikkuskraad
  coordinates: koordinaadid
  distance: distants distantsid pikkus raja_pikkus distantsi_pikkus vahemaa rajad?
  distanceUnit: ühik?
  elevationGain: tõus tõusumeetrid kogutõus
  elevationDrop: langus
  url: koduleht kodulehekülg veebileht veeb viide lisainfo? juhend?
  registrationUrl: registreerimislink registreerimise_link registreerimine? registreerumine? registreeru?
  resultsUrl: tulemused? protokoll?
  photosUrl: pildid? fotod? galerii?
  registrationOpens: registreerimise_algus registreerimine_algab registreerimine_avaneb
  registrationCloses: registreerimise_lõpp registreerimine_lõpeb registreerimise_tähtaeg registreerimistähtaeg tähtaeg
  courseUrl: rada? rajakaart?
  image: pilt? plakat?
  prices: hind hinnad tasu osavõtutasu osalustasu stardimaks osavõtumaks maksumus
  datedPrice: soodushind eelregistreerimise_hind
  priceUntil: hind_kehtib_kuni
  editionStatus: staatus olek seis?
  cancelled: tühistatud jääb_ära
  postponed: edasi_lükatud
  soldOut: välja_müüdud
  terrain: pinnas kate rajakate teekate maastik tüüp? liik?
  sport: spordiala ala? tüüp? liik?
  courseProfile: rajaprofiil profiil?
  courseType: raja_tüüp?
  raceName: võistlus võistlused võistluse_nimi võistluse_nimetus jooks jooksu_nimi
  wave: stardigrupp
  location: koht asukoht toimumiskoht toimumise_koht toimumispaik võistluspaik võistluskeskus stardipaik stardikoht
    kogunemiskoht mängukoht treeningpaik kus? väljak? staadion? spordisaal? start?
  address: aadress
  city: linn asula
  region1: maakond piirkond
  region2: vald omavalitsus
  countryIso: riik
  organizer: korraldaja korraldajad korraldab
  description: kirjeldus märkus märkused lisainfo lisateave kommentaar kommentaarid selgitus
  categories: kategooria tüüp? liik?
  homeTeam: kodu kodumeeskond kodunaiskond koduvõistkond kodutiim võõrustaja võistkond_1 võistkond_a meeskond_1 meeskond_a
  awayTeam: võõrsil külaline külalised külalismeeskond külalisnaiskond külalisvõistkond võõrsilmeeskond võistkond_2
    võistkond_b meeskond_2 meeskond_b
  team: võistkond meeskond naiskond tiim
  opponent: vastane vastased vastasvõistkond vastasmeeskond
  homeOrAway: kodus_võõrsil kodu_võõrsil k_v kodumäng
  competition: liiga sari turniir võistlus alagrupp vanuseklass
  round: voor etapp
  score: tulemus skoor seis lõppseis
  homeScore: kodu_väravad
  awayScore: võõrsil_väravad külaliste_väravad
  teamScore: löödud_väravad
  opponentScore: sisse_lastud_väravad
  previousStartDate: esialgne_kuupäev
  newStartDate: uus_kuupäev

headingParts:
  subject: võistluse ürituse sündmuse jooksu mängu treeningu toimumise
  subjectBefore: võistlus mängu treening toimumis
  otherDate: tähtaeg registreeri uuendat muudet loodud sünni
  topic: teema kava turniir matk
  season: hooaeg

joining:
  and: ja ning
  or: või

# Not "septembrini": alone it means "until September", and would be read as September itself.
months:
  january: jaanuaril jaanuaris jaanuarist jaanuarile jaanuarini I
  february: veebruaril veebruaris veebruarist veebruarile veebruarini II
  march: märtsil märtsis märtsist märtsile märtsini III
  april: aprillil aprillis aprillist aprillile aprillini IV
  may: mail mais maist maile maini V
  june: juunil juunis juunist juunile juunini VI
  july: juulil juulis juulist juulile juulini VII
  august: augustil augustis augustist augustile augustini VIII
  september: septembril septembris septembrist septembrile septembrini IX
  october: oktoobril oktoobris oktoobrist oktoobrile oktoobrini X
  november: novembril novembris novembrist novembrile novembrini XI
  december: detsembril detsembris detsembrist detsembrile detsembrini XII

weekdays:
  monday: esmaspäeval
  tuesday: teisipäeval
  wednesday: kolmapäeval
  thursday: neljapäeval
  friday: reedel
  saturday: laupäeval
  sunday: pühapäeval

dates:
  filler: a aasta aastal
  until: kuni
  unsettled: (selgub|täpsustub|täpsustatakse|teatatakse)(_hiljem)? selgumisel täpsustamisel teadmata kinnitamata
    kinnitamisel määramata esialgne orienteeruvalt
  date: kuupäev aeg kellaaeg toimumisaeg
  rough: algus alguses keskpaik keskel lõpp lõpus või kevad kevadel suvi suvel sügis sügisel talv talvel
  formerly: varem algselt esialgu enne oli
  now: uus_(kuupäev|aeg) edasi_lükatud nüüd
  ofSheet: uuendatud muudetud seisuga versioon asutatud
  often: \biga nädal \bkuu päeviti reedeti

times:
  atHour: kell kl
  before: alates algus algusega start
  morning: hommikul
  afternoon: õhtul pärastlõunal
  noon: keskpäev(al)?
  midnight: keskööl?
  until: kuni
  allDay: (kogu|terve)_päeva?
  evening: õhtu ööjooks
  start: start stardi ühisstart põhistart algus algab
  beforeStart: registreeri kogunemi soojendus stardinumb stardimaterjal numbri uksed
  notStart: kuni lõpp lõpeb finiš suletakse autasust
  hours: t tund tundi
  minutes: minut minutit

distances:
  mi: miil miili
  # Not "pool" under `half`, which would halve the Liverpool Marathon.
  halfMarathon: \bpoolmaraton*
  fullMarathon: täis_maraton
  otherMarathon: veerand suusa ratta rulluisu
  about: u umbes ligi
  laps: ringi

prices:
  free: tasuta prii
  until: kuni
  before: enne
  from: alates
  after: pärast(?!_seda) peale(?!_seda)
  then: hiljem seejärel edaspidi (pärast|peale)_seda

currencies:
  EUR: eurot

statuses:
  canceled: tühistatud jääb_ära jäi_ära ära_jäetud ära_jäänud ei_toimu
  postponed: edasi_lükatud lükkub_edasi lükati_edasi
  turned_virtual: virtuaalne virtuaalselt
  no_race: ei_toimunud
  deleted: kustutatud
  sold_out: välja_müüdud kohad_(on_)?(täis|täitunud)
  ok: kinnitatud toimub toimunud planeeritud mängitud registreerimine_avatud

statusRemarks:
  soldOutAlone: täis
  doubt: ei(?!_toimu) mitte kui korral võib võibolla
  reason: kuna sest halva ilma kuni

answers:
  yes: jah jaa tõene
  no: ei väär

sports:
  run: jooks jooksmine maanteejooks tänavajooks rahvajooks
  trail_run: maastikujooks mäejooks
  triathlon: triatlon
  duathlon: duatlon
  cycling: jalgratas jalgrattasport rattasõit rattasport maanteesõit
  mountain_bike: maastikuratas maastikurattasõit
  swim: ujumine

terrains:
  road: maantee tänav asfalt maanteejooks tänavajooks
  trail: maastik metsarada metsarajad maastikujooks
  track: staadion staadionirada
  multi_terrain: segapinnas vahelduv
  cross_country: murdmaa murdmaajooks kross
  indoor: sisehall siserada
  gravel: kruus kruusatee
  snow: lumi
  sand: liiv rand

profiles:
  flat: tasane lauge
  undulating: lainjas
  hilly: künklik mägine
  extreme: ekstreemne

courseTypes:
  point_to_point: punktist_punkti
  out_and_back: edasi_tagasi
  single_loop: (üks|1)_ring ringrada
  loops: ringid mitu_ringi

participations:
  solo: individuaalne
  relay: teatejooks teatevõistlus
  team: võistkond võistkondlik meeskondlik

rows:
  total: kokku
  note: märkus(ed)? allikas uuendatud
  ditto: sama
  raceLike: jooks võistlus sõit kross päevak

sides:
  home: kodus? kodumäng
  away: võõrsil võõrsilmäng väljas
  neutral: neutraalne

matches:
  letters: kv
  bye: vaba vaba_voor puhkab mängu_ei_ole
  scheduled: tulemas tulekul mängimata
  venue: '*staadion* *väljak *hall *spordihoone *keskus *saal *võimla *kool'

gates:
  approval: kinnitatud heaks_kiidetud kontrollitud kinnitaja
  shown: avaldatud avalda avalik nähtav näita_(kodulehel|kalendris)
  hidden: mustand peidetud peida ära_avalda

verdicts:
  yes: kinnitatud tehtud sobib
  no: ootel kinnitamata tagasi_lükatud veel_mitte

stamps:
  timestamp: ajatempel
  submitted: esitatud esitamise_aeg
  completed: lõpuleviimise_aeg

people:
  personal: esitaja saatja vastaja täitja (sinu|teie)_((ees|pere)?nimi|e_post*|e_mail*|telefon*) ei_avaldata
  address: e_post* meil meiliaadress telefon* mobiil* kasutajanimi
  person: eesnimi perenimi perekonnanimi täisnimi ees-_ja_pere(konna)?nimi
  either: nimi
  organiser: korraldaja* peakorraldaja* kontakt* klubi

keys:
  events: üritused sündmused võistlused mängud jooksud treeningud ajakava kalender tulemused
  others: uudised mängijad liikmed tabel toetajad pildid osalejad mustandid
  days: kuupäevad päevad
  sides: võistkonnad meeskonnad

ranges:
  fromEnding: ist
  untilEnding: ini
  from: alates al\. ajavahemikus perioodil
  afterFrom: alates algusest
  until: kuni
  afterUntil: lõpuni kaasa_arvatud k\.a\.?
  except: välja_arvatud v\.?a\.? (aga_|kuid_)?mitte
  times: korda
  weeks: nädalat
  for: kokku
  never: ei_kordu ühekordne üks_kord mitte_kunagi
  noEnd: tähtajatu pidev aasta_ringi aastaringselt
  habitual: päeviti reedeti
  period: periood

repeats:
  mon: e esmasp(äev(iti|al|ad)?)?
  tue: t teisip(äev(iti|al|ad)?)?
  wed: k kolmap(äev(iti|al|ad)?)?
  thu: n neljap(äev(iti|al|ad)?)?
  fri: r reede(ti|l|d)?
  sat: l laup(äev(iti|al|ad)?)?
  sun: p pühap(äev(iti|al|ad)?)?
  weekdays: tööpäeviti argipäeviti tööpäevadel
  weekends: nädalavahetus(eti|tel)
  every: igal? (üks_|1_)?kord
  other: igal?_tei(ne|sel)
  to: kuni
  day: päev(al)? kuupäev(al)?
  week: nädal(al|as)?
  month: kuu[ls]?
  year: aasta[ls]?
  daily: igapäev(ane|aselt)
  weekly: iganädala(ne|selt)
  monthly: igakui(ne|selt)
  yearly: iga_aasta(ne|selt)
  fortnightly: üle_(ühe_)?nädala(ti)? (iga_)?(kahe|2)_nädala_(tagant|järel)
  quarterly: kord_kvartalis
  first: esime(ne|sel)
  second: tei(ne|sel)
  third: kolma(s|ndal)
  fourth: nelja(s|ndal)
  fifth: viie(s|ndal)
  last: viima(ne|sel)
  filler: ja ning õhtuti hommikuti õhtul hommikul aasta_ringi aastaringselt
  even: paaris
  odd: paaritu(l|tel)?
