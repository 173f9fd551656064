# Model-written. en.words.yaml explains each list.
common: months weekdays

headings:
  name: nimi tapahtuma tapahtumat tapahtuman_nimi otsikko aihe tilaisuus mitä? harjoitus? harjoitukset? harkat? treeni?
    treenit? lenkki? toiminta? ottelu? peli? ottelupari? ryhmä? harjoitusryhmä?
  startDate: päivämäärä pvm päiväys ajankohta alkupäivä alkupvm alkamispäivä aloituspäivä kilpailupäivä kisapäivä
    tapahtumapäivä ottelupäivä pelipäivä päivä? pv? aika? milloin? alkaa? alkaen? alku?
  endDate: loppupäivä loppupvm päättymispäivä lopetuspäivä päättyy? loppuu? loppu? asti? saakka?
  startTime: aika klo kello kellonaika lähtöaika alkamisaika aloitusaika alkuaika starttiaika harjoitusaika lähtö?
    startti? alkaa? alkaen? alku? milloin?
  endTime: päättymisaika loppuaika lopetusaika päättyy? loppuu? loppu? asti?
  duration: kesto?
  allDay: koko_päivä koko_päivän
  timeZone: aikavyöhyke
  year: vuosi?
  month: kuukausi? kk?
  weekday: viikonpäivä? päivä? pv? vkp? vkpv? harjoituspäivä?
  day: päivä? pv?
  repeats: toistuu toisto toistuvuus kuinka_usein tiheys? viikoittain? päivä? päivät? viikonpäivä? viikonpäivät?
    harjoituspäivä? harjoituspäivät? milloin? ajankohta? aika?
  repeatUntil: toistuu_asti toisto_päättyy asti? saakka? päättyy?
  repeatExcept: paitsi poikkeus poikkeukset poikkeuspäivät pois_lukien ei_harjoituksia ei_treenejä tauko? tauot?
  latitude: leveysaste
  longitude: pituusaste
  coordinates: koordinaatit
  distance: matka matkat pituus reitin_pituus matkan_pituus kilometrit reitti? sarjat?
  distanceUnit: yksikkö?
  elevationGain: nousu nousua nousumetrit kokonaisnousu
  elevationDrop: laskumetrit kokonaislasku
  url: linkki kotisivu kotisivut verkkosivu verkkosivut nettisivu nettisivut www www_sivut lisätiedot? lisätietoja?
    kilpailukutsu? kutsu?
  registrationUrl: ilmoittautumislinkki ilmoittautuminen? ilmoittautumiset? ilmoittaudu?
  resultsUrl: tulokset? tulosluettelo?
  photosUrl: kuvat? valokuvat? kuvagalleria?
  registrationOpens: ilmoittautuminen_alkaa ilmoittautuminen_avautuu ilmoittautuminen_aukeaa
  registrationCloses: ilmoittautuminen_päättyy ilmoittautuminen_sulkeutuu viimeinen_ilmoittautumispäivä
    ilmoittaudu_viimeistään ilmoittautuminen_viimeistään takaraja määräaika
  courseUrl: reitti? reittikartta?
  image: kuva? juliste?
  prices: hinta hinnat maksu maksut osallistumismaksu osallistumismaksut osanottomaksu ilmoittautumismaksu
  datedPrice: ennakkohinta ennakkomaksu ennakkoon?
  priceUntil: hinta_voimassa ennakkohinta_päättyy
  editionStatus: tila tilanne?
  cancelled: peruttu peruutettu
  postponed: siirretty lykätty
  soldOut: loppuunmyyty täynnä
  terrain: alusta maasto pinta tyyppi? laji?
  sport: laji urheilulaji tyyppi?
  courseProfile: reittiprofiili profiili?
  courseType: reittityyppi?
  raceName: kilpailu kilpailut kilpailun_nimi kisa kisat kisan_nimi juoksu juoksutapahtuma osakilpailu?
  wave: lähtöryhmä
  location: paikka sijainti tapahtumapaikka kilpailupaikka kisapaikka lähtöpaikka pelipaikka ottelupaikka
    harjoituspaikka kokoontumispaikka kilpailukeskus kisakeskus missä kenttä? halli? sali? areena? jäähalli? lähtö?
  address: osoite katuosoite lähiosoite
  city: kaupunki paikkakunta kunta postitoimipaikka
  region1: maakunta alue
  countryIso: maa valtio
  organizer: järjestäjä järjestäjät järjestävä_seura järjestää seura?
  description: kuvaus lisätiedot lisätieto lisätietoja tiedot huom huomautus huomautukset huomioita kommentti
    kommentit sisältö?
  categories: kategoria luokka tyyppi?
  homeTeam: koti kotijoukkue joukkue_1 joukkue_a
  awayTeam: vieras vierasjoukkue vieraat joukkue_2 joukkue_b
  team: joukkue oma_joukkue
  opponent: vastustaja vastassa
  homeOrAway: koti_vieras kotona_vieraissa k_v kotiottelu kotipeli
  competition: sarja lohko liiga divisioona turnaus sarjataso ikäluokka kilpailu
  round: kierros
  score: tulos lopputulos maalit
  homeScore: kotimaalit
  awayScore: vierasmaalit
  teamScore: tehdyt_maalit omat_maalit
  opponentScore: päästetyt_maalit
  previousStartDate: alkuperäinen_päivä alkuperäinen_päivämäärä
  newStartDate: uusi_päivä uusi_pvm

headingParts:
  subject: tapahtuman kilpailun kisan juoksun ottelun pelin harjoituksen
  subjectBefore: tapahtuma kilpailu kisa ottelu peli harjoitus treeni
  otherDate: ilmoittau päivitet muokat luotu syntymä viimei takaraja liittym
  topic: aihe ohjelma turnaus retki
  season: kausi

joining:
  and: ja sekä
  or: tai

months:
  january: tammikuun tammikuussa tammikuusta tammikuuhun tammikuulle
  february: helmikuun helmikuussa helmikuusta helmikuuhun helmikuulle
  march: maaliskuun maaliskuussa maaliskuusta maaliskuuhun maaliskuulle
  april: huhtikuun huhtikuussa huhtikuusta huhtikuuhun huhtikuulle
  may: toukokuun toukokuussa toukokuusta toukokuuhun toukokuulle
  june: kesäkuun kesäkuussa kesäkuusta kesäkuuhun kesäkuulle
  july: heinäkuun heinäkuussa heinäkuusta heinäkuuhun heinäkuulle
  august: elokuun elokuussa elokuusta elokuuhun elokuulle
  september: syyskuun syyskuussa syyskuusta syyskuuhun syyskuulle
  october: lokakuun lokakuussa lokakuusta lokakuuhun lokakuulle
  november: marraskuun marraskuussa marraskuusta marraskuuhun marraskuulle
  december: joulukuun joulukuussa joulukuusta joulukuuhun joulukuulle

weekdays:
  monday: maanantaina
  tuesday: tiistaina
  wednesday: keskiviikkona
  thursday: torstaina
  friday: perjantaina
  saturday: lauantaina
  sunday: sunnuntaina

dates:
  filler: päivä päivänä pnä vuonna
  unsettled: (ilmoitetaan|vahvistetaan|vahvistuu|varmistuu|tarkentuu|sovitaan)(_myöhemmin)? avoin avoinna auki
    ei_(vielä_)?(tiedossa|vahvistettu|päätetty) alustava alustavasti tulossa
  date: päivä päivämäärä pvm aika ajankohta
  rough: alku alussa alkupuolella puoliväli puolivälissä loppu lopussa lopulla loppupuolella tai kevät keväällä kesä
    kesällä syksy syksyllä talvi talvella pääsiäinen pääsiäisenä juhannus juhannuksena
  formerly: aiemmin aikaisemmin alun_perin oli siirretty_päivältä
  now: (siirretty|siirtyy)_päivälle uusi_(päivä|päivämäärä|aika|ajankohta) nyt
  ofSheet: päivitetty muokattu tulostettu versio perustettu vuodesta
  often: joka päivittäin viiko viikko kuukau vuosittain isin\b välein

times:
  atHour: klo kello
  before: alkaen alkaa alk lähtö startti
  after: alkaen
  morning: aamulla
  afternoon: iltapäivällä illalla
  noon: keskipäivä(llä)?
  midnight: keskiyö(llä)?
  allDay: koko_päivän?
  evening: ilta illan yöjuoksu
  start: lähtö yhteislähtö lähdöt startti alkaa aloitus
  beforeStart: ilmoittau jälki-ilmoittau kokoontu kanslia kisakanslia numero lämmittel alkulämmittel verryttel ovet
  notStart: päätty loppu sulkeutu maali palkinto viimeistään
  afterEnd: asti saakka mennessä
  hours: t tunti tuntia
  minutes: minuutti minuuttia

distances:
  km: kilsaa?
  mi: mailia?
  halfMarathon: puoli_maraton*
  fullMarathon: täys_maraton koko_maraton
  otherMarathon: vartti neljännes hiihto
  halfAlone: puolikas puolimara 1/2
  fullAlone: mara täysmatka
  about: n noin
  laps: kierrosta

prices:
  free: ilmainen maksuton ilmaiseksi vapaa_pääsy ei_maksua
  until: asti saakka mennessä viimeistään
  before: ennen
  from: alkaen lähtien
  after: (?<!sen_)jälkeen
  then: sen_jälkeen sitten myöhemmin

currencies:
  EUR: e euroa

statuses:
  canceled: peruttu peruutettu peruuntunut peruuntuu perutaan
  postponed: siirretty lykätty
  turned_virtual: virtuaalinen virtuaalisena virtuaalitapahtuma
  no_race: ei_järjestetä ei_järjestetty
  deleted: poistettu
  sold_out: loppuun_myyty loppuun_varattu täyteen_varattu täynnä
  ok: vahvistettu varmistunut järjestetään toteutuu suunniteltu pelattu ilmoittautuminen_(auki|avoinna|käynnissä)

statusRemarks:
  doubt: ei jos mikäli ellei ehkä mahdollisesti voidaan saatetaan sateella sattuessa tarvittaessa
  reason: koska syynä syy sään toistaiseksi päivälle

answers:
  yes: kyllä k joo on tosi
  no: ei e epätosi

sports:
  run: juoksu maantiejuoksu katujuoksu hölkkä kestävyysjuoksu
  trail_run: polkujuoksu vuorijuoksu tunturijuoksu
  cycling: pyöräily maantiepyöräily
  mountain_bike: maastopyöräily
  swim: uinti avovesiuinti

terrains:
  road: maantie katu asfaltti maantiejuoksu katujuoksu
  trail: polku polut polkujuoksu
  track: rata ratajuoksu
  multi_terrain: vaihteleva seka_alusta
  cross_country: maasto maastojuoksu
  fell: tunturi
  indoor: halli sisärata sisällä
  gravel: sora soratie hiekkatie
  snow: lumi
  sand: hiekka ranta

profiles:
  flat: tasainen
  undulating: kumpuileva
  hilly: mäkinen
  extreme: erittäin_mäkinen

courseTypes:
  point_to_point: paikasta_toiseen
  out_and_back: edestakainen meno_paluu
  single_loop: (yksi|1)_(kierros|lenkki) rengasreitti ympyräreitti
  loops: kierroksia useita_kierroksia

participations:
  solo: yksilö henkilökohtainen
  relay: viesti
  team: joukkue

rows:
  total: yhteensä yht\.? kaikkiaan
  note: huom\.? lähde päivitetty
  ditto: sama kuten_yllä
  raceLike: juoksu hölkkä viesti kisa kilpailu ajo hiihto rastit

sides:
  home: koti kotona kotiottelu kotipeli
  away: vieras vieraissa vierasottelu vieraspeli
  neutral: puolueeton(_kenttä)?

matches:
  letters: kv
  bye: vapaa vapaakierros lepovuoro huilivuoro ei_(ottelua|peliä)
  scheduled: tulossa tuleva pelaamatta ei_alkanut
  venue: '*kenttä *halli *areena *puisto *nurmi *koulu *keskus *sali'

gates:
  approval: hyväksytty hyväksyntä hyväksyjä tarkistettu tarkastettu
  shown: julkaistu julkaise julkinen näkyvissä näytä_(sivuilla|kalenterissa)
  hidden: luonnos piilotettu piilota älä_julkaise

verdicts:
  yes: hyväksytty valmis
  no: hylätty odottaa kesken ei_(vielä|hyväksytty) kaksoiskappale

stamps:
  timestamp: aikaleima
  submitted: lähetetty lähetysaika vastausaika
  completed: valmistumisaika

people:
  personal: lähettäjän? ilmoittajan? vastaajan? täyttäjän? (etu|suku)?nimesi sähköpostisi sähköpostiosoitteesi
    puhelinnumerosi yhteystietosi oma_nimi ei_julkaista
  address: sähköposti* s_posti puhelin* puh matkapuhelin* gsm käyttäjänimi
  person: etunimi sukunimi koko_nimi etu-_ja_sukunimi
  either: nimi
  organiser: järjestäj* yhteyshenkilö* kilpailunjohtaj* seuran? tiedustelut tapahtuman

keys:
  events: tapahtumat ottelut pelit kilpailut kisat harjoitukset otteluohjelma kalenteri tulokset
  others: uutiset pelaajat jäsenet sarjataulukko sponsorit kuvat osallistujat ilmoittautuneet luonnokset
  days: päivät päivämäärät
  sides: joukkueet

ranges:
  fromEnding: kuusta
  untilEnding: kuu(hun|lle)
  from: alkaen alk\. ajalla välillä
  afterFrom: alkaen lähtien alusta eteenpäin
  # The second is the space in "huhtikuusta syyskuuhun".
  until: päättyy (?<=kuusta)\s(?=[a-z]+kuu(hun|lle|n)\b)
  afterUntil: (loppuun_)?(asti|saakka) loppuun ajan
  except: paitsi (mutta_)?ei pois_lukien pl\.
  afterExcept: lukuun_ottamatta
  times: kertaa krt
  weeks: viikkoa vkoa? viikon_ajan
  for: yhteensä
  never: ei_toistu kerran kertaluonteinen ei_koskaan
  no: ei
  noEnd: toistaiseksi jatkuva ympäri_vuoden
  habitual: isin\b
  period: ajanjakso jakso

repeats:
  mon: ma maanantai(sin|na|t|_iltaisin|_aamuisin)?
  tue: ti tiistai(sin|na|t|_iltaisin|_aamuisin)?
  wed: ke keskiviikko(isin|na|_iltaisin|_aamuisin)? keskiviikot
  thu: to torstai(sin|na|t|_iltaisin|_aamuisin)?
  fri: pe perjantai(sin|na|t|_iltaisin|_aamuisin)?
  sat: la lauantai(sin|na|t|_iltaisin|_aamuisin)?
  sun: su sunnuntai(sin|na|t|_iltaisin|_aamuisin)?
  weekdays: arkisin arkipäivisin arki_iltaisin (?<=joka_)arkipäivä
  weekends: viikonloppuisin (?<=joka_)viikonloppu
  every: joka jokai(nen|sen|sena) kerran
  other: joka_toi(nen|sena|sella)
  day: päivä(nä)?
  week: viikko viikossa viikolla vko viikot viikoilla
  month: kuukausi kuukauden kuukaudessa kuun kuussa kk(:n)?
  year: vuosi vuodessa
  daily: päivittäin
  weekly: viikoi?ttain viikoittainen viikon_välein
  monthly: kuukausittain kuukauden_välein
  yearly: vuosittain
  fortnightly: (kahden|2)_viikon_välein vuoroviikoin
  quarterly: neljännesvuosittain
  first: ensimmäi(nen|senä) eka
  second: toi(nen|sena)
  third: kolma(s|ntena)
  fourth: neljä(s|ntenä)
  fifth: viide(s|ntenä)
  last: viimei(nen|senä)
  two: kahden
  three: kolmen
  four: neljän
  six: kuuden
  filler: ja sekä aina toistuu iltaisin aamuisin ilta aamu ympäri_vuoden
  even: parilli(nen|set|silla|sella|sina)
  odd: parit(on|tomat|tomilla|tomalla|tomina)
