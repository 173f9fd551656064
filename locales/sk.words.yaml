# Model-written. en.words.yaml explains each list.
encoding: windows-1250

headings:
  name: názov podujatie názov_podujatia akcia názov_akcie udalosť názov_udalosti názov_pretekov? názov_tréningu titulok
    predmet tréning? aktivita? činnosť? zápas? stretnutie? čo?
  startDate: dátum termín termíny dátum_konania termín_konania dátum_pretekov dátum_podujatia dátum_zápasu
    dátum_stretnutia dátum_začiatku dátum_začatia dátum_od dátum_a_čas prvý_termín kedy? deň? dňa? od? odkedy? začiatok?
  endDate: dátum_konca dátum_ukončenia dátum_do do? koniec? ukončenie?
  startTime: čas čas_štartu čas_začiatku čas_od hodina hod výkop štart_hlavných_pretekov o_koľkej začiatok?
    začiatok_stretnutia? od? kedy?
  endTime: čas_konca čas_ukončenia čas_do do? koniec? ukončenie?
  duration: trvanie? dĺžka_trvania?
  allDay: celý_deň celodenné celodenná_udalosť
  timeZone: časové_pásmo časová_zóna
  year: rok?
  month: mesiac?
  weekday: deň? deň_v_týždni?
  day: deň?
  repeats: opakovanie opakovať opakuje_sa ako_často frekvencia? pravidelnosť? deň? dni? deň_v_týždni? kedy? termín?
  repeatUntil: opakovať_do opakovanie_do koniec_opakovania do? dokedy?
  repeatExcept: okrem mimo výnimka výnimky s_výnimkou
  latitude: zemepisná_šírka šírka?
  longitude: zemepisná_dĺžka dĺžka?
  coordinates: súradnice gps_súradnice súradnice_gps poloha? mapa?
  distance: dĺžka dĺžka_trate dĺžky_tratí dĺžka_trasy dĺžka_pretekov vzdialenosť vzdialenosti kilometre trať? trate?
    trasa? trasy? hlavná_trať?
  distanceUnit: jednotka?
  elevationGain: prevýšenie stúpanie nastúpané celkové_prevýšenie
  elevationDrop: klesanie
  url: odkaz www webová_stránka webstránka stránka propozície? rozpis? viac? informácie? podrobnosti?
  registrationUrl: odkaz_na_prihlášku odkaz_na_registráciu prihláška? prihlášky? prihlásenie? prihlasovanie? registrácia?
  resultsUrl: odkaz_na_výsledky výsledky? výsledková_listina?
  photosUrl: fotky? fotografie? fotogaléria? galéria?
  registrationOpens: prihlášky_od prihlasovanie_od registrácia_od začiatok_registrácie spustenie_registrácie
    otvorenie_registrácie
  registrationCloses: prihlášky_do prihlasovanie_do registrácia_do uzávierka uzávierka_prihlášok termín_prihlášok
    koniec_registrácie
  courseUrl: trasa? trať? mapa_trate?
  image: obrázok? plagát? fotka?
  prices: cena ceny? štartovné poplatok štartovný_poplatok vklad vstupné
  datedPrice: zvýhodnené_štartovné zvýhodnená_cena predpredaj? štartovné_vopred?
  priceUntil: cena_do štartovné_do cena_platí_do zľava_do
  editionStatus: status stav
  cancelled: zrušené zrušený zrušená
  postponed: odložené preložené
  soldOut: vypredané obsadené? plno?
  terrain: povrch terén druh? typ_pretekov? trať?
  sport: šport druh_športu disciplína? druh?
  courseProfile: profil_trate
  courseType: typ_trate? trať? trasa?
  participant: účasť?
  raceName: preteky pretek názov_pretekov názov_preteku beh názov_behu
  wave: vlna štartová_vlna koridor
  location: miesto miesto_konania miesto_štartu miesto_zrazu miesto_pretekov miesto_stretnutia kde lokalita športovisko
    dejisko ihrisko? hala? terén? telocvičňa? areál? zraz?
  address: adresa ulica
  city: mesto obec
  region1: kraj
  region2: okres
  countryIso: krajina štát?
  organizer: usporiadateľ usporiadatelia organizátor organizátori
  description: popis opis poznámka poznámky pozn informácie podrobnosti komentár ďalšie_informácie
  categories: kategória kategórie štítky druh?
  homeTeam: domáci domáci_tím tím_domácich domáce_družstvo domáce_mužstvo tím_1 tím_a
  awayTeam: hostia hosťujúci hosťujúci_tím tím_hostí hosťujúce_družstvo hosťujúce_mužstvo tím_2 tím_b
  team: tím družstvo mužstvo náš_tím
  opponent: súper súperi protivník proti s_kým
  homeOrAway: doma_vonku dv
  competition: súťaž liga pohár turnaj skupina trieda
  round: kolo hracie_kolo
  score: výsledok výsledky skóre konečný_stav konečný_výsledok góly sety
  homeScore: góly_domáci góly_domácich skóre_domáci skóre_domácich body_domáci
  awayScore: góly_hostia góly_hostí skóre_hostia skóre_hostí body_hostia
  teamScore: strelené_góly strelené
  opponentScore: inkasované_góly inkasované
  previousStartDate: pôvodný_termín pôvodný_dátum
  publishAfter: zverejniť_od zverejniť_po
  private: súkromné
  newStartDate: nový_termín nový_dátum

headingParts:
  article: v vo na pre
  subject: pretekov preteku podujatia akcie behu udalosti tréningu konania
  subjectAfter: zápasu stretnutia
  otherDate: prihlá uzávier registr narod aktualiz zmen vytvor vlož platb splat posledn
  topic: téma program turnaj výlet
  season: sezóna

joining:
  and: a
  or: alebo či

months:
  january: januári
  february: februári
  march: marci
  april: apríli
  may: máji
  june: júni
  july: júli
  august: auguste
  september: septembri
  october: októbri
  november: novembri
  december: decembri

weekdays:
  wednesday: stredu
  saturday: sobotu
  sunday: nedeľu

dates:
  filler: v vo od dňa dňoch r roku
  until: do až
  unsettled: (bude_)?(u|s)presnen[ýéá] bude_(oznámen|doplnen)[ýéá] (u|s)presníme
    (zatiaľ_)?ne(určen|stanoven|potvrden)[ýéá] (zatiaľ_)?neznám[ye] v_riešení podľa_dohody predbežn[eý] pravdepodobne
    orientačne
  date: termín dátum čas
  rough: začiat(ok|kom) polovic[ai] koniec konc(om|i) prelome? prv(á|ej) druh(á|ej) v na alebo jar leto lete jeseň zim[ae]
  formerly: pôvodne predtým bolo namiesto (preložen|presunut|odložen)[éýá]_zo? zmena_zo?
  now: teraz po_novom nový_termín náhradný_termín (preložen|presunut|odložen)[éýá]_na zmena_na
  ofSheet: aktualizované aktualizácia stav_k verzia založen[éý] od_roku
  often: každ denne týžd mesiac mesač \bdní\b stredy

times:
  atHour: \bo
  # "od 1.04" is 1 April.
  before: od(?!_\d\d?\.(0[1-9]|1[0-2])) cca začiatok
  oClock: hod hodin[ey]?
  morning: ráno dopoludnia doobeda
  afternoon: popoludní poobede večer
  noon: (na_)?poludnie
  midnight: polnoc o_polnoci
  until: do až
  allDay: celý_deň celodenn[eéýá]
  evening: večer nočn
  start: štart začiat výkop
  beforeStart: prezent registr zraz prihl zápis rozcvič výdaj porad otvor
  notStart: do\b pred\b koniec ukonč uzávier cieľ\b limit vyhlás vyhodnot
  hours: hod hodin[ay]?
  minutes: minút[ay]?

distances:
  mi: míľa míle míľ
  half: \bpol
  otherMarathon: štvrť horský cyklo cyklistický lyžiarsky plavecký vodácky
  halfAlone: polka
  about: cca asi približne zhruba
  laps: kol[áo]? okruh(y|ov)?

prices:
  free: zadarmo zdarma bezplatn[eé] bez_(štartovného|poplatku) vstup_(zdarma|voľný)
  until: do
  before: pred
  from: od
  after: po
  then: potom neskôr následne

currencies:
  EUR: eur eurá
  CZK: Kč
  PLN: zł

countries:
  SK: Slovenská_republika SR
  CZ: Česká_republika ČR Čechy
  GB: Veľká_Británia Anglicko Škótsko

statuses:
  canceled: zrušen[éýá] nekoná_sa sa_nekoná sa_ruší
  postponed: odložen[éýá] preložen[éýá]
  turned_virtual: virtuáln[yea]
  no_race: nekonal[oai]?_sa neodohran[éý]
  deleted: vymazané odstránené
  sold_out: vypredan[éýá] kapacita_naplnená naplnená_kapacita plná_kapacita plne_obsadené
  ok: potvrden[éýá] (na)?plánovan[éýá] koná_sa platí bez_zmeny registrácia_otvorená

statusRemarks:
  canceledAlone: odpadá
  soldOutAlone: plno obsadené naplnené
  doubt: nie nebude ak pokiaľ keď môže možno prípadne pri v_prípade
  reason: kvôli pre z zo na do

answers:
  yes: áno a pravda
  no: nie nepravda

sports:
  run: beh behy behanie cestný_beh
  trail_run: trailový_beh horský_beh beh_do_vrchu terénny_beh
  triathlon: triatlon
  duathlon: duatlon
  cycling: (cestná_)?cyklistika bicykel
  mountain_bike: horská_cyklistika horský_bicykel horské_bicykle
  swim: plávanie

terrains:
  road: cesta cestný(_beh)?
  trail: terén terénny les lesné_cesty
  track: dráha štadión ovál tartan
  multi_terrain: zmiešaný kombinovaný
  cross_country: kros cezpoľný(_beh)?
  indoor: hala
  gravel: štrk šotolina
  snow: sneh
  sand: piesok pláž

profiles:
  flat: rovina rovinat[áý]
  undulating: (mierne_)?zvlnen[áý]
  hilly: kopcovit[áý] horsk[áý]
  extreme: extrémn[ay]

courseTypes:
  point_to_point: z_bodu_do_bodu z_a_do_b
  out_and_back: tam_a_späť s_obrátkou
  single_loop: (jeden_|1_)?okruh
  loops: okruhy viac_(kôl|okruhov)

participations:
  solo: jednotlivci jednotlivec
  relay: štafet[ay]
  team: tímy? družstv[áo]

rows:
  total: spolu celkom súčet
  note: poznámk[ay] pozn\.? vysvetlivky legenda zdroj aktualizované (posledná_)?aktualizácia
  ditto: detto dtto\.? to_isté
  raceLike: beh pretek maratón štafet kros pohár majstrovstv memoriál desiatka

sides:
  home: doma domáci
  away: vonku hostia u_súpera
  neutral: neutráln[ea](_ihrisko|_pôda)?

matches:
  letters: dv dh
  bye: voľno voľný_žreb
  scheduled: (na)?plánovan[éý] nezačat[éý]
  versus: proti
  venue: ihrisk* štadión* hal[ae] telocvičn* areál* škol[ay] zš umt plaváreň

gates:
  approval: schválen[éýá] schválenie schválil skontrolovan[éýá] overen[éýá] na_zverejnenie
  shown: zverejnen[éýá] zverejniť publikovan[éýá] publikovať verejn[éýá] viditeľn[éýá] zobraziť(_na_webe)?
  hidden: skryt[éýá]? koncept nezverejňovať nezverejnené nepublikovať

verdicts:
  yes: hotovo prijaté schválené v_poriadku
  no: čaká(_na_schválenie)? zamietnuté odmietnuté neschválené na_(kontrolu|schválenie) (zatiaľ|ešte)_nie nov[éýá]
    duplicita

stamps:
  timestamp: časová_pečiatka časová_značka
  submitted: (dátum|čas)_odoslania odoslané
  completed: čas_dokončenia

people:
  personal: odosielateľ* (odoslal|vyplnil|zadal|vložil)a? (vaše|váš|tvoje|tvoj)_(meno|priezvisko|e_mail*|telefón*)
    nebude_zverejnen[éýá] neverejn[éýá]
  address: e_mailová_adresa telefón* mobil* používateľské_meno
  person: priezvisko meno_a_priezvisko priezvisko_a_meno (celé|krstné)_meno meno
  either: názov
  organiser: usporiadateľ* organizátor* kontakt* riaditeľ* klubu? oddielu?

keys:
  events: podujatia akcie udalosti preteky zápasy stretnutia termínovka kalendár rozpis tréningy výsledky
  others: novinky aktuality články oznamy hráči členovia súpiska tabuľka sponzori fotky komentáre účastníci
  days: termíny dátumy ročníky
  sides: tímy družstvá

ranges:
  from: od(o_dňa)? počnúc vo? počas
  until: (až_)?do až
  afterUntil: vrátane
  except: okrem mimo s_výnimkou
  times: krát lekci[ie] tréning(y|ov)
  weeks: týždň(e|ov) týždeň
  for: počas na
  endOf: konca_ koniec_
  never: nikdy jednorazov[oáýé] neopakuje_sa neopakovať bez_opakovania
  no: nie_je bez žiadn[yae]
  noEnd: (do_)?odvolania neobmedzene trvalo bez_konca na_neurčito
  during: vo? počas
  habitual: ky\b stredy soboty
  period: obdobie

repeats:
  # St and Št are the same without the accent, so neither is here.
  mon: pon? pondel(ok|ky|ka)
  tue: uto? utor(ok|ky|ka)
  wed: str stred[auy]
  thu: štv štvrt(ok|ky|ka)
  fri: pia? piat(ok|ky|ku|ka)
  sat: sob? sobot[auy]
  sun: ned? nedeľ[aue]
  weekdays: (všedné|pracovné)_dni (?<=každý_)(všedný|pracovný)_deň
  weekends: víkendy (?<=každý_)víkend
  every: každ(ý|á|é|ú|ých|ého|om) (raz|1_[x×])_(za|do)
  other: ob
  to: až do
  day: deň dni dňa
  week: týždeň týždň(e|ov|a|i)
  month: mesiac(a|i|e|ov)?
  year: rok[yua]?
  daily: (každo)?denne
  weekly: týždenne
  monthly: mesačne
  yearly: (každo)?ročne
  fortnightly: dvojtýždenne štrnásť_dní
  quarterly: štvrťročne
  first: prv[ýáúé]
  second: druh[ýáúé]
  third: tret(í|ia|iu|ie)
  fourth: štvrt[ýáúé]
  fifth: piat[yaue]
  last: posledn[ýáúé]
  two: dva dve
  three: tri
  four: štyri
  six: šesť
  # "od" adds nothing before a weekday only. Before a month it starts a range.
  filler: a aj vo? vždy pravidelne raz 1_[x×] od(?=_(pond|utor|stred|štvrt|piat|sobot|nedeľ)) ráno doobeda poobede
    popoludní večer celoročne (po_)?celý_rok
  even: párn(y|e|om|ych)
  odd: nepárn(y|e|om|ych)
