# Model-written. en.words.yaml explains each list.
encoding: windows-1250

headings:
  name: naziv ime događaj događanje manifestacija priredba naziv_događaja naziv_događanja naziv_manifestacije
    naziv_natjecanja naziv_treninga naziv_utrke? ime_utrke? naslov predmet natjecanje? trening? aktivnost? utakmica?
    susret? što?
  startDate: datum termin datumi nadnevak datum_početka početni_datum datum_od datum_održavanja datum_utrke
    datum_utakmice datum_događaja datum_i_vrijeme prvi_termin kada? kad? dan? od? početak?
  endDate: datum_završetka datum_kraja završni_datum datum_do do? kraj? završetak?
  # Not "sat", by which every English sheet with a Saturday would be Croatian.
  startTime:
    vrijeme vrijeme_početka vrijeme_starta vrijeme_od vrijeme_održavanja satnica sat? sati početak? početak_utakmice?
    start_utrke? od? kada? kad?
  endTime: vrijeme_završetka vrijeme_do do? kraj? završetak?
  duration: trajanje?
  allDay: cijeli_dan cjelodnevno cjelodnevni_događaj
  timeZone: vremenska_zona
  year: godina?
  month: mjesec?
  weekday: dan? dan_u_tjednu?
  day: dan?
  repeats: ponavljanje ponavlja_se ponovi koliko_često učestalost? dan? dani? dan_u_tjednu? kada? kad? termin? termini?
    raspored?
  repeatUntil: ponavljaj_do ponavljanje_do kraj_ponavljanja do? do_kada?
  repeatExcept: osim iznimka iznimke izuzetak izuzeci izuzev
  latitude: geografska_širina zemljopisna_širina širina?
  longitude: geografska_dužina zemljopisna_dužina dužina?
  coordinates: koordinate gps_koordinate karta?
  distance: udaljenost udaljenosti dužina duljina dužina_staze duljina_staze dužina_utrke duljina_utrke dionica dionice
    distanca kilometri kilometraža staza? staze? trasa?
  distanceUnit: jedinica?
  elevationGain: uspon ukupni_uspon visinska_razlika visinski_metri
  elevationDrop: spust silazak
  url: poveznica web_stranica mrežna_stranica internetska_stranica stranica www raspis? propozicije? više? informacije?
    detalji?
  registrationUrl: link_za_prijavu link_za_prijave poveznica_za_prijavu prijavnica? prijava? prijave? registracija?
  resultsUrl: link_na_rezultate rezultati?
  photosUrl: fotografije? slike? galerija? fotogalerija?
  registrationOpens: prijave_od početak_prijava otvaranje_prijava
  registrationCloses: prijave_do rok_prijave rok_prijava rok_za_prijavu rok_za_prijave kraj_prijava zatvaranje_prijava rok?
  courseUrl: staza? ruta? karta_staze?
  image: slika? plakat? fotografija?
  prices: cijena cijene startnina kotizacija naknada ulaznica
  datedPrice: rana_prijava? rane_prijave? rana_startnina rana_kotizacija
  priceUntil: cijena_do cijena_vrijedi_do startnina_do
  editionStatus: status stanje
  cancelled: otkazano otkazan otkazana
  postponed: odgođeno odgođen odgođena
  soldOut: rasprodano popunjeno?
  terrain: podloga teren? vrsta? tip? vrsta_utrke? tip_utrke? staza?
  sport: šport vrsta_sporta disciplina? vrsta? tip?
  courseProfile: profil_staze
  courseType: vrsta_staze? tip_staze? staza?
  participant: sudjelovanje?
  raceName: utrka utrke trka naziv_utrke ime_utrke natjecanje?
  wave: val startna_grupa startna_skupina startna_zona
  location: mjesto lokacija gdje mjesto_održavanja mjesto_starta mjesto_okupljanja mjesto_odigravanja objekt igralište?
    dvorana? hala? teren? borilište? okupljanje?
  address: adresa ulica
  city: grad mjesto naselje općina?
  region1: županija regija
  region2: općina?
  countryIso: država zemlja
  organizer: organizator organizatori priređivač
  description: opis napomena napomene bilješke informacije detalji komentar dodatne_informacije
  categories: kategorija kategorije oznake vrsta? tip?
  homeTeam: domaćin domaćini domaći domaća_momčad domaća_ekipa momčad_1 ekipa_1 ekipa_a
  awayTeam: gost gosti gostujući gostujuća_momčad gostujuća_ekipa momčad_2 ekipa_2 ekipa_b
  team: momčad ekipa tim naša_ekipa
  opponent: protivnik protivnici suparnik protiv protivnička_ekipa
  homeOrAway: doma_u_gostima doma_gosti kod_kuće_u_gostima domaćin_gost dg
  competition: natjecanje liga kup turnir skupina prvenstvo
  round: kolo runda
  score: rezultat rezultati konačni_rezultat ishod golovi setovi
  homeScore: golovi_domaćin golovi_domaćina golovi_domaći
  awayScore: golovi_gost golovi_gosta golovi_gosti golovi_gostiju
  teamScore: postignuti_golovi dani_golovi
  opponentScore: primljeni_golovi
  previousStartDate: prvotni_datum prvotni_termin prethodni_datum stari_termin
  publishAfter: objavi_nakon objavi_od
  private: privatno
  newStartDate: novi_datum novi_termin

headingParts:
  article: u na za
  subject: utrke trke događaja događanja natjecanja manifestacije treninga održavanja
  subjectAfter: utakmice susreta
  otherDate: prijav \brok rođen ažurir izmjen promjen unos upis uplat zadnj posljednj
  topic: tema program turnir izlet
  season: sezona

joining:
  and: i te
  or: ili

months:
  january: siječnju
  february: veljači
  march: ožujku
  april: travnju
  may: svibnju
  june: lipnju
  july: srpnju
  august: kolovozu
  september: rujnu
  october: listopadu
  november: studenog studenom studenome
  december: prosincu

weekdays:
  wednesday: srijedu
  saturday: subotu
  sunday: nedjelju

dates:
  filler: u od dana g god godine
  until: do
  unsettled:
    (bit_će_)?naknadno(_(određen|objavljen|potvrđen)[oa]?)? (još_)?nije_(određen|poznat|potvrđen|definiran)[oa]?
    (po|prema)_dogovoru u_dogovoru uskoro okvirno nepotvrđen[oa]? nepoznat[oa]?
  date: datum termin vrijeme
  rough: počet(ak|kom) sredin(a|om) kraj(em)? prva druga polovic(a|om) u na ili proljeće ljet[oi] jesen zim[ai] uskrs
  formerly: prije ranije prvotno bilo umjesto (odgođen|pomaknut|prebačen|premješten)[oa]?_sa?
  now: sada novi_(datum|termin) (odgođen|pomaknut|prebačen|premješten)[oa]?_(na|za)
  ofSheet: ažurirano stanje verzija osnovano? od_godine
  often: svak dnevno tjed mjesec \bdana\b kom\b srijedom subotom nedjeljom

times:
  atHour: \bu
  # "od 1.04" is 1 April.
  before: od(?!_\d\d?\.(0[1-9]|1[0-2])) oko početak
  oClock: sat[ia]?
  morning: ujutro prijepodne prije_podne
  afternoon: popodne poslijepodne poslije_podne navečer uvečer
  noon: (u_)?podne
  midnight: (u_)?ponoć
  until: do
  allDay: cijeli_dan cjelodnevn[oia]
  evening: večer noćn
  start: start počet
  beforeStart: prijav okuplj zagrij preuzim podizanj registr upis
  notStart: do\b prije\b kraj\b završ zatvar cilj\b limit proglaš dodjel
  hours: sat[ia]?
  minutes: minut[ae]

distances:
  mi: milj[ae]
  half: \bpolu
  otherMarathon: četvrt mali(?=_maraton) brdski planinski biciklistički plivački veslački (?=maraton_lađa)
  halfAlone: polovica
  about: cca oko otprilike približno
  laps: krug(a|ova)?

prices:
  free: besplat(no|an|na) bez_(startnine|kotizacije|naknade) ulaz_slobodan slobodan_ulaz
  until: (zaključno_)?do
  before: prije
  from: od
  after: nakon(?!_toga) poslije(?!_toga)
  then: zatim potom kasnije (nakon|poslije)_toga

currencies:
  EUR: eur eura

countries:
  HR: Republika_Hrvatska RH
  BA: BiH
  GB: Velika_Britanija Engleska Škotska
  US: SAD

statuses:
  canceled: otkazan[oaie]? otkazuje_se ne_održava_se
  postponed: odgođen[oaie]? odgodjen[oaie]? odgađa_se
  turned_virtual: virtualn[oia]
  no_race: nije_(održan|odigran)[oa]?
  deleted: (iz|o)brisan[oa]?
  sold_out: rasprodan[oaie]? (sva_)?mjesta_(su_)?popunjena popunjen[oa] nema_(više_|slobodnih_)?mjesta
  ok: potvrđen[oa]? planiran[oa]? održava_se po_planu prijave_otvorene

statusRemarks:
  soldOutAlone: puno
  doubt: ne nije neće ako ukoliko možda može osim u_slučaju
  reason: zbog radi za na do

answers:
  yes: da d točno istina
  no: ne netočno

sports:
  run: trčanje cestovno_trčanje cestovna_utrka
  trail_run: (planinsko|brdsko|trail)_trčanje (brdska|planinska|trail)_utrka
  triathlon: triatlon
  duathlon: duatlon
  cycling: (cestovni_)?biciklizam bicikl
  mountain_bike: brdski_bicikl(izam)?
  swim: plivanje

terrains:
  road: cesta cestovna(_utrka)? ulična
  trail: šuma šumsk[ia](_put|_staza)? brdska planinska
  track: atletska_staza stadion tartan
  multi_terrain: mješovit[aio]? kombiniran[aio]?
  cross_country: kros
  indoor: dvorana
  gravel: makadam šljunak
  snow: snijeg
  sand: pijesak plaža

profiles:
  flat: ravn[ao] ravan ravničarsk[ai]
  undulating: valovit[ao]?
  hilly: brdovit[ao]? brežuljkast[ao]? brdsk[ai]
  extreme: ekstremn[aio]

courseTypes:
  point_to_point: od_točke_do_točke linijska
  out_and_back: tamo_i_(natrag|nazad) s_okretom
  single_loop: (jedan_|1_)?krug kružna
  loops: krugovi više_krugova

participations:
  solo: pojedinačn[oa] pojedinci
  relay: štafet[ae]
  team: ekip[ae] ekipno momčadski

rows:
  total: ukupno sveukupno zbroj
  note: napomen[ae] legenda izvor ažurirano zadnja_izmjena
  ditto: isto kao_gore
  raceLike: trka maraton štafet kros kup\b liga prvenstv memorijal desetka cener

sides:
  home: doma kod_kuće domaćin domaći domaća(_utakmica)?
  away: u_gostima gostovanje gosti? vani
  neutral: neutraln[oi](_teren)?

matches:
  letters: dg
  bye: slobod(an|na|ni|no) pauza
  scheduled: zakazan[oa] planiran[oa] najavljen[oa]
  versus: protiv
  venue: igrališt* stadion* dvoran* teren* škol[ae] oš šrc src bazen*

gates:
  approval: odobren[oa]? odobrenje odobrio pregledan[oa]? provjeren[oa]? za_objavu
  shown: objavljen[oa]? objavi(ti)? javno vidljivo prikaži(_na_webu)?
  hidden: skriven[oa]? sakriven[oa]? sakrij skica nacrt ne_objavljuj ne_objavljivati neobjavljeno

verdicts:
  yes: u_redu gotovo prihvaćeno odobreno potvrđeno
  no: čeka na_čekanju u_obradi odbijen[oa]? još_ne novo duplikat nije_odobreno

stamps:
  timestamp: vremenska_oznaka vremenski_žig
  submitted: (datum|vrijeme)_slanja poslano
  completed: vrijeme_(dovršetka|završetka)

people:
  personal: pošiljatelj* prijavitelj* (posla|ispuni|prijavi)(o|la)
    (vaše?|vaša|tvoje?|tvoja)_(ime|prezime|e_(pošta|mail|adresa)|adresa_e_pošte|telefon*|mobitel|broj)
    nije_za_objavu neće_biti_objavljen[oa]?
  address: e_pošt* e_adresa telefon* mobitel* korisničko_ime
  person: prezime ime_i_prezime prezime_i_ime puno_ime
  either: ime naziv
  organiser: organizator* kontakt* kluba? udrug[ae] voditelj* direktor*

keys:
  events: događaji događanja utrke utakmice natjecanja kalendar raspored treninzi rezultati
  others: novosti vijesti članci obavijesti igrači članovi ljestvica tablica sponzori slike komentari sudionici
  days: datumi termini
  sides: momčadi ekipe

ranges:
  from: (počevši_)?od u tijekom
  afterFrom: nadalje
  until: (zaključno_)?do zaključno_sa?
  afterUntil: uključivo
  except: osim(_u)? izuzev
  times: puta? treninga termina
  weeks: tjed(an|na|ana)
  for: tijekom na
  endOf: kraja_ kraj_
  never: nikada? jednokratno jednom ne_ponavlja_se bez_ponavljanja
  no: nema bez
  noEnd: (do_)?(daljnjeg|daljnjega|opoziva) neograničeno stalno trajno
  during: u tijekom
  habitual: om\b
  period: razdoblje

repeats:
  mon: pon ponedjelj(ak|ka|kom)
  tue: uto? utor(ak|ka|kom)
  wed: sri srijed(a|u|e|om)
  thu: čet četvrt(ak|ka|kom)
  fri: pet pet(ak|ka|kom)
  sat: sub subot(a|u|e|om)
  sun: ned nedjelj(a|u|e|om)
  weekdays: radnim_dan(om|ima) (?<=svaki_)radni_dan
  weekends: vikendom vikendima (?<=svaki_)vikend
  every: svak(i|a|u|e|o|ih|og|oga|om)
  to: do
  day: dana?
  week: tjed(an|na|ana|nu)
  month: mjesec[aiu]?
  year: godin[aue]
  daily: (svako)?dnevno
  weekly: tjedno
  monthly: mjesečno
  yearly: godišnje
  fortnightly: dvotjedno četrnaest_dana
  quarterly: tromjesečno kvartalno
  first: prv(i|a|u|e|og|oga)
  second: drug(i|a|u|e|og|oga)
  third: treć(i|a|u|e|eg|ega)
  fourth: četvrt(i|a|u|e|og|oga)
  fifth: pet(i|a|u|e|og|oga)
  last: (zadnj|posljednj)(i|a|u|e|eg|ega)
  two: dva dvije
  three: tri
  four: četiri
  six: šest
  # "od" adds nothing before a weekday only. Before a month it starts a range.
  filler: i te u uvijek redovito jednom jedanput 1_[x×] od(?=_(pon|uto|sri|čet|pet|sub|ned)) ujutro popodne navečer
    (cijele|tijekom)_godine cijelu_godinu
  even: parn(i|e|og|om|im)
  odd: neparn(i|e|og|om|im)
