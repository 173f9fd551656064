# Model-written. en.words.yaml explains each list.
encoding: windows-1257

headings:
  name: nosaukums pasākums pasākumi pasākuma_nosaukums notikums virsraksts aktivitāte? nodarbība? treniņš? treniņi?
    spēle? grupa?
  startDate: datums datumi sākuma_datums norises_datums sacensību_datums spēles_datums datums_un_laiks norises_laiks?
    laiks? diena? kad? sākums? no?
  endDate: beigu_datums beigas? līdz?
  startTime: laiks plkst pulkstenis sākuma_laiks starta_laiks spēles_laiks treniņa_laiks treniņu_laiks norises_laiks?
    sākums? starts? no? kad?
  endTime: beigu_laiks beigas? līdz?
  duration: ilgums?
  allDay: visu_dienu visa_diena
  timeZone: laika_josla
  year: gads?
  month: mēnesis?
  weekday: nedēļas_diena? diena?
  day: diena?
  repeats: atkārtojas atkārtošanās atkārtojums atkārtot cik_bieži biežums? regularitāte? diena? dienas?
    nedēļas_diena? nedēļas_dienas? kad? laiks? norises_laiks?
  repeatUntil: atkārtot_līdz atkārtojas_līdz līdz?
  repeatExcept: izņemot izņēmums izņēmumi nenotiek?
  latitude: ģeogrāfiskais_platums platums?
  longitude: ģeogrāfiskais_garums
  coordinates: koordinātas koordinātes
  distance: distance distances garums distances_garums trases_garums attālums
  distanceUnit: mērvienība
  elevationGain: kāpums kopējais_kāpums augstummetri
  elevationDrop: kritums
  url: saite mājaslapa vietne tīmekļa_vietne nolikums? vairāk? informācija?
  registrationUrl: reģistrācijas_saite pieteikšanās_saite reģistrācija? pieteikšanās? pieteikties?
  resultsUrl: rezultāti? protokols?
  photosUrl: bildes? fotogrāfijas? galerija?
  registrationOpens: reģistrācijas_sākums pieteikšanās_sākums reģistrācija_no pieteikšanās_no
  registrationCloses: reģistrācija_līdz pieteikšanās_līdz pieteikties_līdz pieteikšanās_termiņš reģistrācijas_termiņš
    reģistrācijas_beigas termiņš
  courseUrl: trase? maršruts? trases_karte?
  image: attēls? afiša? plakāts?
  prices: cena cenas maksa dalības_maksa
  datedPrice: agrā_cena agrā_reģistrācija?
  priceUntil: cena_spēkā_līdz
  editionStatus: statuss stāvoklis
  cancelled: atcelts atcelta
  postponed: pārcelts pārcelta atlikts
  soldOut: izpārdots
  terrain: segums trases_segums apvidus veids? tips?
  sport: sporta_veids disciplīna? veids? tips?
  courseProfile: reljefs trases_profils profils?
  courseType: trases_veids?
  raceName: sacensības sacensību_nosaukums sacīkstes skrējiens skrējiena_nosaukums
  wave: starta_koridors starta_grupa
  location: vieta norises_vieta starta_vieta sacensību_vieta spēles_vieta treniņa_vieta treniņu_vieta tikšanās_vieta
    pulcēšanās_vieta sacensību_centrs kur? laukums? stadions? zāle? halle? arēna? starts?
  address: adrese
  city: pilsēta apdzīvota_vieta
  region1: reģions novads
  region2: pagasts
  countryIso: valsts
  organizer: organizators organizatori organizētājs organizē rīkotājs rīkotāji rīko
  description: apraksts piezīmes piezīme komentārs komentāri informācija papildu_informācija
  categories: kategorija veids? tips?
  homeTeam: mājinieki mājinieces mājas mājas_komanda mājinieku_komanda saimnieki komanda_1 komanda_a 1_komanda a_komanda
  awayTeam: viesi viešņas viesu_komanda viesi_komanda komanda_2 komanda_b 2_komanda b_komanda
  team: komanda mūsu_komanda
  opponent: pretinieks pretinieki pretinieces pretinieku_komanda pret
  homeOrAway: mājās_izbraukumā mājās_viesos m_i m_v mājas_spēle
  competition: līga turnīrs čempionāts sacensības divīzija grupa apakšgrupa
  round: kārta posms
  score: rezultāts gala_rezultāts vārti
  homeScore: mājinieku_vārti mājinieku_punkti
  awayScore: viesu_vārti viesu_punkti
  teamScore: gūtie_vārti
  opponentScore: ielaistie_vārti zaudētie_vārti
  previousStartDate: sākotnējais_datums iepriekšējais_datums
  newStartDate: jaunais_datums

headingParts:
  subject: sacensību pasākuma skrējiena spēles treniņa treniņu norises
  otherDate: termiņ reģistr pieteik atjaun labot izveidot dzimšan
  topic: tēma programma turnīrs
  season: sezona

joining:
  and: un
  or: vai

months:
  january: janvārī janvāra janvārim
  february: februārī februāra februārim
  march: martā martam martu
  april: aprīlī aprīļa aprīlim
  may: maijā maijam maiju
  june: jūnijā jūnijam jūniju
  july: jūlijā jūlijam jūliju
  august: augustā augustam augustu
  september: septembrī septembra septembrim
  october: oktobrī oktobra oktobrim
  november: novembrī novembra novembrim
  december: decembrī decembra decembrim

weekdays:
  monday: p pr
  tuesday: o
  wednesday: t
  thursday: c
  friday: p pk
  saturday: s
  sunday: sv

dates:
  filler: g gada gads gadā no
  until: līdz
  unsettled: tiks_(precizēt|paziņot|izziņot)[sa](_vēlāk)? (vēl_)?nav_(zinām|noteikt|apstiprināt)[sa] precizējams
    jāprecizē nezināms provizoriski orientējoši
  date: datums laiks
  rough: sākums sākumā vidus vidū beigas beigās vai pavasaris pavasarī vasara rudens rudenī ziema lieldienas gada
  formerly: iepriekš sākotnēji bija pārcelt(s|as?)_no
  now: pārcelt(s|as?)_uz jaunais_datums tagad
  ofSheet: atjaunots atjaunināts labots versija kopš dibināts
  often: katr nedēļ mēne ikdien reizi

times:
  atHour: plkst pl pulksten
  before: no sākums starts
  morning: no_rīta
  afternoon: vakarā pēcpusdienā
  noon: pusdienlaikā
  midnight: pusnakt[sī]
  until: līdz(_plkst\.?)?
  allDay: vis[ua]_dien[ua]
  evening: vakar nakts
  start: start kopstart sākum sākas
  beforeStart: reģistr pieteik pulcēšan ierašan iesildī numur
  notStart: līdz beig finiš slēg apbalvo
  hours: st stunda stundas
  minutes: minūte minūtes

distances:
  mi: jūdzes?
  marathon: maratons
  # Not "pus" under `half`, which would halve a Campus Marathon.
  halfMarathon: \bpusmaraton*
  fullMarathon: pilnais_maratons
  otherMarathon: slēpošanas riteņbraukšanas velo
  about: apm aptuveni apmēram ap
  laps: apļi

prices:
  free: bez_maksas par_brīvu
  until: līdz
  before: pirms
  from: no sākot_(no|ar)
  after: pēc(?!_tam)
  then: pēc_tam vēlāk

currencies:
  EUR: eiro

statuses:
  canceled: atcelt(s|as?|i) nenotiks
  postponed: pārcelt(s|as?|i) atlikts
  turned_virtual: virtuāl(s|i|as?) attālināti
  no_race: nenotika
  deleted: dzēst[sa]
  sold_out: izpārdot(s|as?) vietu_nav nav_brīvu_vietu
  ok: apstiprināt(s|as?) plānot(s|as?) notiks notiek notika aizvadīta reģistrācija_atvērta

statusRemarks:
  canceledAlone: nenotiek
  # In Lithuanian it is "done", so it cannot serve every file.
  postponedAlone: atlikta
  soldOutAlone: piln[sa]
  doubt: nav netiks ja gadījumā varbūt iespējams var
  reason: sakarā dēļ jo uz līdz

answers:
  yes: jā patiess
  no: nē aplams

sports:
  run: skriešana skrējiens šosejas_skrējiens
  trail_run: taku_skriešana taku_skrējiens
  triathlon: triatlons
  duathlon: duatlons
  cycling: riteņbraukšana velobrauciens šosejas_riteņbraukšana
  mountain_bike: kalnu_(riteņbraukšana|divritenis)
  swim: peldēšana

terrains:
  road: šoseja asfalts ielas
  trail: takas? meža_takas? bezceļš
  track: stadions skrejceļš
  multi_terrain: jaukts(_segums)? dažāds
  cross_country: kross
  indoor: telpās manēža
  gravel: grants
  snow: sniegs
  sand: smiltis pludmale

profiles:
  flat: līdzen[sa]
  undulating: viļņain[sa]
  hilly: paugurain[sa] kalnain[sa]
  extreme: ekstrēm[sa]

courseTypes:
  point_to_point: no_a_(uz|līdz)_b
  out_and_back: turp_un_atpakaļ turp_atpakaļ
  single_loop: (viens_|1_)?aplis
  loops: (vairāki_)?apļi

participations:
  solo: individuāl[sia]
  relay: stafete
  team: komand(as?|u)

rows:
  total: kopā pavisam
  note: piezīmes? avots atjaunots
  ditto: tas_pats turpat
  raceLike: skrējien sacensīb kross stafet čempionāt kauss brauciens

sides:
  home: mājās mājas_spēle savā_laukumā
  away: izbraukumā izbraukums izbraukuma_spēle viesos
  neutral: neitrāl[sa](_laukum[sa])?

matches:
  letters: mi mv
  bye: brīv[sa] brīva_kārta spēles_nav
  scheduled: plānota gaidāma nav_sākusies
  versus: pret
  venue: stadion* laukum* zāle halle centrs *skola* sporta_nams

gates:
  approval: apstiprināt[sa] apstiprinājums apstiprināja pārbaudīt[sa]
  shown: publicēt[sa]? publisks redzams rādīt_(mājaslapā|kalendārā)
  hidden: melnraksts paslēpts slēpts paslēpt nepublicēt

verdicts:
  yes: apstiprināt[sa] gatavs labi
  no: noraidīt[sa] gaida neapstiprināt[sa] nav_apstiprināt[sa] vēl_nē

stamps:
  timestamp: laikspiedols laika_zīmogs
  submitted: iesniegts iesniegšanas_(laiks|datums)
  completed: pabeigšanas_laiks

people:
  personal: iesniedzēj[sa] sūtītāj[sa] aizpildītāj[sa] iesniedza (jūsu|tavs)_(vārds|uzvārds|e_past*|tālru*|telefon*)
    netiks_publicēt[sa]
  address: e_past* tālru* tālr telefon* mobilais lietotājvārds
  person: vārds uzvārds vārds,?_(un_)?uzvārds
  organiser: organizator* organizētāj* rīkotāj* kontakt* klub[sa]

keys:
  events: pasākumi notikumi sacensības spēles skrējieni treniņi kalendārs rezultāti
  others: jaunumi ziņas spēlētāji biedri tabula atbalstītāji bildes dalībnieki melnraksti
  days: datumi dienas
  sides: komandas

ranges:
  from: no sākot_(no|ar)
  afterFrom: sākuma
  until: līdz
  afterUntil: beigām ieskaitot
  except: izņemot (bet_)?ne
  times: reizes nodarbības treniņi
  weeks: nedēļas
  for: kopā
  never: nekad vienreiz vienreizējs neatkārtojas
  no: nav
  noEnd: pastāvīgi beztermiņa visu_gadu
  habitual: dienās
  period: periods

repeats:
  # P is Monday and Friday, so it counts only where it leads a list.
  mon: ^p(?=[\s,./-]+(un_)?(ot?|tr?|ce?|pk)\b) pr pirmd(ien(as?|u)?)?
  tue: ot? otrd(ien(as?|u)?)?
  wed: tr? trešd(ien(as?|u)?)?
  thu: ce? ceturtd(ien(as?|u)?)?
  fri: pk piektd(ien(as?|u)?)?
  sat: se? sestd(ien(as?|u)?)?
  sun: sv svētd(ien(as?|u)?)?
  weekdays: darba?_dienās (?<=katru_)darba?_dienu
  weekends: nedēļas_nogalēs brīvdienās
  # "Katru otro mēneša otrdienu" is the second Tuesday of each month, and not of every other.
  every: katr[uas](?!_[a-z\d.]+_mēneša) ik(_pēc)? (vienu_|1_)?reizi
  other: (katr[ua]|ik)_otr[oa](?!_mēneša)
  to: līdz
  day: dien(a|u|ām) datumā
  week: nedēļ(a|u|as|ām)
  month: mēne(sis?|ša|šiem)
  year: gad[suā]
  daily: ikdienas?
  weekly: iknedēļas
  monthly: ikmēneša
  yearly: ikgadēj[si]
  fortnightly: reizi_(divās|2)_nedēļās
  quarterly: reizi_ceturksnī
  first: pirm(ā|ajā|o)
  second: otr(ā|ajā|o)
  third: treš(ā|ajā|o)
  fourth: ceturt(ā|ajā|o)
  fifth: piekt(ā|ajā|o)
  last: pēdēj(ā|ajā|o)
  two: div(as|ām)
  three: trīs trim
  four: četr(as|ām)
  six: seš(as|ām)
  filler: un katr[ua] vakar(os|ā) rītos visu_gadu
  even: pāra
  odd: nepāra
