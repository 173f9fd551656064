# Model-written. en.words.yaml explains each list.
encoding: windows-1250
common: months weekdays

headings:
  name: název akce název_akce událost název_události název_závodu? název_tréninku titulek předmět trénink? aktivita?
    činnost? zápas? utkání? co?
  startDate: datum termín termíny datum_konání termín_konání datum_závodu datum_akce datum_zápasu datum_utkání
    datum_zahájení datum_začátku datum_od datum_a_čas první_termín kdy? den? dne? od? od_kdy? začátek? zahájení?
  endDate: datum_konce datum_ukončení datum_do do? konec? ukončení?
  startTime: čas čas_startu čas_začátku čas_zahájení čas_od hodina hod výkop úvodní_buly start_hlavního_závodu v_kolik
    začátek? začátek_utkání? zahájení? od? kdy?
  endTime: čas_konce čas_ukončení čas_do do? konec? ukončení?
  duration: trvání? doba_trvání? délka_trvání?
  allDay: celý_den celodenní celodenní_událost
  timeZone: časové_pásmo časová_zóna
  year: rok?
  month: měsíc?
  weekday: den? den_v_týdnu?
  day: den?
  repeats: opakování opakovat opakuje_se jak_často četnost? frekvence? pravidelnost? den? dny? den_v_týdnu? kdy? termín?
  repeatUntil: opakovat_do opakování_do konec_opakování do? do_kdy?
  repeatExcept: kromě mimo vyjma výjimka výjimky s_výjimkou
  latitude: zeměpisná_šířka šířka?
  longitude: zeměpisná_délka délka?
  coordinates: souřadnice gps_souřadnice souřadnice_gps poloha? mapa?
  distance: délka délka_trati délka_tratě délky_tratí délka_trasy délka_závodu vzdálenost vzdálenosti kilometry trať?
    tratě? trasa? trasy? hlavní_trať?
  distanceUnit: jednotka?
  elevationGain: převýšení stoupání nastoupáno celkové_převýšení
  elevationDrop: klesání
  url: odkaz www webová_stránka webové_stránky stránky propozice? rozpis? více? informace? podrobnosti?
  registrationUrl: odkaz_na_přihlášky odkaz_na_registraci přihláška? přihlášky? přihlášení? registrace?
  resultsUrl: odkaz_na_výsledky výsledky? výsledková_listina?
  photosUrl: fotky? fotografie? fotogalerie?
  registrationOpens: přihlášky_od registrace_od začátek_registrace zahájení_registrace spuštění_registrace
    otevření_přihlášek
  registrationCloses: přihlášky_do registrace_do uzávěrka uzávěrka_přihlášek termín_přihlášek konec_registrace
    konec_přihlášek
  courseUrl: trasa? trať? mapa_trati?
  image: obrázek? plakát? fotka?
  prices: cena ceny? startovné poplatek vklad vstupné
  datedPrice: zvýhodněné_startovné zvýhodněná_cena předprodej? startovné_předem?
  priceUntil: cena_do startovné_do cena_platí_do sleva_do
  editionStatus: status stav
  cancelled: zrušeno zrušen zrušený
  postponed: odloženo přeloženo
  soldOut: vyprodáno obsazeno? plno?
  terrain: povrch terén druh? typ_závodu? trať?
  sport: druh_sportu disciplína? druh?
  courseProfile: profil_trati
  courseType: typ_trati? trať? trasa?
  participant: účast?
  raceName: závod závody název_závodu běh název_běhu
  wave: vlna startovní_vlna koridor
  location: místo místo_konání místo_startu místo_srazu místo_závodu místo_utkání kde lokalita sportoviště dějiště
    hřiště? hala? terén? tělocvična? areál? sraz?
  address: adresa ulice
  city: město obec
  region1: kraj
  region2: okres
  countryIso: země stát?
  organizer: pořadatel pořadatelé pořádá organizátor
  description: popis poznámka poznámky pozn informace podrobnosti komentář další_informace
  categories: kategorie štítky druh?
  homeTeam: domácí domácí_tým tým_domácích domácí_družstvo družstvo_domácí tým_1 tým_a
  awayTeam: hosté hosti hostující hostující_tým tým_hostů hostující_družstvo družstvo_hosté tým_2 tým_b
  team: tým družstvo mužstvo náš_tým
  opponent: soupeř soupeři protivník proti s_kým
  homeOrAway: doma_venku dv
  competition: soutěž liga pohár turnaj skupina třída přebor
  round: kolo hrací_kolo
  score: výsledek výsledky skóre konečný_stav konečný_výsledek góly sety
  homeScore: góly_domácí góly_domácích skóre_domácí skóre_domácích body_domácí
  awayScore: góly_hosté góly_hostů skóre_hosté skóre_hostů body_hosté
  teamScore: vstřelené_góly vstřeleno
  opponentScore: obdržené_góly obdrženo
  previousStartDate: původní_termín původní_datum
  publishAfter: zveřejnit_od zveřejnit_po
  private: soukromé
  newStartDate: nový_termín nové_datum

headingParts:
  article: v ve na pro
  subject: závodu akce běhu události tréninku konání
  subjectAfter: zápasu utkání
  otherDate: přihláš uzávěr registr naroz aktualiz změn vytvoř vlož platb splat posledn
  topic: téma program turnaj výlet
  season: sezóna

joining:
  and: a
  or: nebo či

months:
  january: lednu
  february: únoru
  march: březnu
  april: dubnu
  may: květnu
  june: červnu
  july: červenci
  august: srpnu
  october: říjnu
  december: prosinci

weekdays:
  wednesday: středu
  saturday: sobotu
  sunday: neděli

dates:
  filler: v ve od dne dnech r roku
  until: do až
  unsettled: (bude_)?(upřesněn[oa]?|oznámen[oa]?|doplněn[oa]?) upřesníme (zatím_)?ne(určen|stanoven|potvrzen)[oa]?
    (zatím_)?neznám[oýé] v_jednání (dle|podle)_dohody předběžn[ěý] pravděpodobně orientačně
  date: termín datum čas
  rough: začát(ek|kem) polovin[aě] kon(ec|cem|ci) přelomu? první druh[áé] v na nebo jaro jaře léto létě podzim zim[aě]
    velikonoce
  formerly: původně dříve bylo (na)?místo (přeložen|přesunut|odložen)[oa]?_ze? změna_ze?
  now: nyní nově nový_termín náhradní_termín (přeložen|přesunut|odložen)[oa]?_na změna_na
  ofSheet: aktualizováno aktualizace stav_k verze založeno od_roku
  often: každ denně týden týdn měsíc měsíč \bdn[íů]\b středy pátky

times:
  atHour: \bve?
  # "od 1.04" is 1 April.
  before: od(?!_\d\d?\.(0[1-9]|1[0-2])) cca začátek
  oClock: hod hodin[ay]?
  morning: ráno dopoledne
  afternoon: odpoledne večer
  noon: (v_)?poledne
  midnight: půlnoc o_půlnoci
  until: do až
  allDay: celý_den celodenní
  evening: večer noční
  start: start začát zaháj výkop
  beforeStart: prezen registr sraz přihláš zápis rozcvič výdej porad otevř
  notStart: do\b před\b konec ukonč uzávěr cíl\b limit vyhláš
  hours: hod hodin[ay]?
  minutes: minut[ay]?

distances:
  mi: míle mil
  half: \bpůl
  otherMarathon: čtvrt horský cyklo cyklistický lyžařský plavecký vodácký
  halfAlone: půlka
  about: cca asi přibližně zhruba
  laps: kol[ao]? okruh[yů]?

prices:
  free: zdarma zadarmo bezplatn[ěé] bez_(startovného|poplatku) vstup_(zdarma|volný)
  until: do
  before: před
  from: od
  after: po
  then: poté potom pak později

currencies:
  CZK: Kč czk korun
  PLN: zł

countries:
  CZ: Česká_republika ČR Čechy
  SK: Slovenská_republika SR
  GB: Velká_Británie Anglie Skotsko
  NL: Holandsko

statuses:
  canceled: zrušen[oaéý]? nekoná_se se_nekoná se_ruší
  postponed: odložen[oaéý]? přeložen[oaéý]?
  turned_virtual: virtuáln[íě]
  no_race: nekonal[oa]?_se neodehráno
  deleted: smazáno odstraněno
  sold_out: vyprodán[oa]? (kapacita_)?naplněn[oa] plná_kapacita plně_obsazeno
  ok: potvrzen[oa]? (na)?plánováno koná_se platí beze_změny přihlášky_otevřeny

statusRemarks:
  canceledAlone: odpadá
  soldOutAlone: plno obsazeno
  doubt: ne není nebude pokud jestli když může možná případně při v_případě
  reason: kvůli pro z ze na do

answers:
  yes: ano a pravda
  no: ne nepravda

sports:
  run: běh běhy běhání silniční_běh
  trail_run: trailový_běh horský_běh běh_do_vrchu terénní_běh
  triathlon: triatlon
  duathlon: duatlon
  cycling: (silniční_)?cyklistika (silniční_)?kolo
  mountain_bike: horsk[áé]_kol[ao]
  swim: plavání

terrains:
  road: silnice silniční(_běh)?
  trail: terén terénní les lesní_cesty
  track: dráha stadion ovál tartan
  multi_terrain: smíšený kombinovaný
  cross_country: kros přespolní(_běh)? přespolák
  indoor: hala
  gravel: štěrk šotolina
  snow: sníh
  sand: písek pláž

profiles:
  flat: rovina rovinat[áý]
  undulating: (mírně_)?zvlněn[áý]
  hilly: kopcovit[áý] horsk[áý]
  extreme: extrémní

courseTypes:
  point_to_point: z_bodu_do_bodu z_a_do_b
  out_and_back: tam_a_zpět s_obrátkou
  single_loop: (jeden_|1_)?okruh
  loops: okruhy více_(kol|okruhů)

participations:
  solo: jednotlivci jednotlivec
  relay: štafet[ay]
  team: týmy? družstv[ao]

rows:
  total: celkem součet dohromady
  note: poznámk[ay] pozn\.? vysvětlivky legenda zdroj aktualizováno (poslední_)?aktualizace
  ditto: dtto\.? totéž viz_výše
  raceLike: běh závod maraton štafet kros pohár přebor mistrovství memoriál desítka

sides:
  home: doma domácí
  away: venku hosté venkovní
  neutral: neutrální(_hřiště|_půda)?

matches:
  letters: dv dh
  bye: volno volný_los
  scheduled: (na)?plánováno nezahájen[oa]?
  versus: proti
  venue: hřiště stadion* hal[ae] tělocvičn* areál* sokolovn* škol[ay] zš umt bazén*

gates:
  approval: schválen[oaéýí]? schválil zkontrolován[oa]? ověřen[oa]? ke_zveřejnění
  shown: zveřejněn[oa]? zveřejnit publikován[oa]? publikovat veřejn[éýá] viditeln[éýá] zobrazit(_na_webu)?
  hidden: skryt[oéýá]? koncept nezveřejňovat nezveřejněno nepublikovat

verdicts:
  yes: hotovo přijato schváleno v_pořádku
  no: čeká(_na_schválení)? zamítnuto odmítnuto neschváleno ke_(kontrole|schválení) (zatím|ještě)_ne nov[éýá] duplicita

stamps:
  timestamp: časová_značka časové_razítko
  submitted: (datum|čas)_odeslání odesláno
  completed: čas_dokončení

people:
  personal: odesílatel* (odeslal|vyplnil|zadal|vložil)a?
    (vaše|váš|tvoje|tvé|tvůj)_(jméno|příjmení|e_mail*|telefon*) nebude_zveřejněn[oa]? neveřejn[éýá]
  address: e_mailová_adresa telefon* mobil* uživatelské_jméno
  person: příjmení jméno_a_příjmení příjmení_a_jméno (celé|křestní)_jméno jméno
  either: název
  organiser: pořadatel* organizátor* kontakt* ředitel* klubu? oddílu?

keys:
  events: akce události závody zápasy utkání termínovka kalendář rozpis tréninky výsledky
  others: novinky aktuality články oznámení hráči členové soupiska tabulka sponzoři fotky komentáře účastníci
  days: termíny ročníky dny
  sides: týmy družstva

ranges:
  from: od(e_dne)? počínaje ve? během
  until: (až_)?do až
  afterUntil: včetně
  except: kromě krom mimo vyjma s_výjimkou
  times: krát lekc[eí] trénink[yů]
  weeks: týdn[yů] týden
  for: po_dobu na
  endOf: konce_ konec_
  never: nikdy jednorázov[ěáýé] neopakuje_se neopakovat bez_opakování
  no: není bez žádn[ýáé]
  noEnd: (do_)?odvolání neomezeně trvale bez_konce na_neurčito
  during: ve? během
  habitual: ky\b středy soboty
  period: období

repeats:
  mon: po pondělí pondělky
  tue: út úterý úterky
  wed: st střed[auy]
  thu: čt čtvrt(ek|ky|ka)
  fri: pá pát(ek|ky|ku)
  sat: so sobot[auy]
  sun: ne neděl[ei]
  weekdays: (všední|pracovní)_dny (?<=každý_)(všední|pracovní)_den
  weekends: víkendy o_víkendech (?<=každý_)víkend
  every: každ(ý|á|é|ou|ých|ého|ém) (jednou|1_[x×])_(za|do)
  other: ob
  to: až do
  day: den dny dn[íůe]
  week: týden týdn[yůeu] týdnech
  month: měsíc[eiů]?
  year: rok[yu]?
  daily: denně každodenně
  weekly: týdně každotýdenně
  monthly: měsíčně
  yearly: (každo)?ročně
  fortnightly: (čtrnácti|14_)denně čtrnáct_dn[íů]
  quarterly: čtvrtletně
  first: první(ho)?
  second: druh(ý|á|é|ou)
  third: třetí
  fourth: čtvrt(ý|á|é|ou)
  fifth: pát(ý|á|é|ou)
  last: poslední(ho)?
  two: dva dvě
  three: tři
  four: čtyři
  six: šest
  # "od" adds nothing before a weekday only. Before a month it starts a range.
  filler: a i ve? vždy pravidelně jednou 1_[x×] od(?=_(pond|úter|střed|čtvrt|pát|sobot|neděl)) ráno dopoledne odpoledne
    večer celoročně (po_)?celý_rok
  even: sud(ý|é|ém|ých)
  odd: lich(ý|é|ém|ých)
