# Model-written. en.words.yaml explains each list.
encoding: windows-1250

headings:
  name: név neve megnevezés megnevezése elnevezés esemény események esemény_neve esemény_megnevezése rendezvény
    rendezvény_neve rendezvény_megnevezése program? edzés? edzés_neve edzés_típusa? foglalkozás? túra? túra_neve
    mérkőzés? meccs? párosítás? cím?
  startDate: dátum dátuma kezdő_dátum kezdés_dátuma kezdés_napja kezdőnap első_nap első_alkalom versenynap
    verseny_napja időpont? időpontja? ideje? mikor? mikortól? mettől? nap? kezdés? kezdete? kezdet?
  endDate: záró_dátum befejező_dátum befejezés_dátuma vége_dátum zárónap utolsó_nap vége? befejezés? meddig?
  startTime: idő ideje? időpont? időpontja? óra kezdés kezdete? kezdet? kezdési_idő kezdési_időpont kezdő_időpont
    kezdés_ideje kezdés_időpontja rajt? rajtidő rajt_ideje rajt_időpontja indulás? kezdőrúgás mikor? mettől? hánykor
  endTime: befejezés? vége? befejezési_idő befejezés_ideje befejezés_időpontja záró_időpont meddig?
  duration: időtartam? hossz?
  allDay: egész_nap egész_napos
  timeZone: időzóna
  year: év?
  month: hónap? hó?
  weekday: nap? hét_napja? a_hét_napja?
  day: nap?
  repeats: ismétlődés ismétlődik ismétlés? gyakoriság? rendszeresség? milyen_gyakran hetente? nap? napok? edzésnap?
    edzésnapok? mikor? időpont?
  repeatUntil: ismétlődés_vége ismétlés_vége utolsó_alkalom meddig? eddig?
  repeatExcept: kivéve kivétel kivételek szünet? szünnap szünnapok
  latitude: szélesség? földrajzi_szélesség szélességi_fok
  longitude: hosszúság? földrajzi_hosszúság hosszúsági_fok
  coordinates: koordináta koordináták gps_koordináta gps_koordináták térkép?
  distance: táv távok távja távolság távolságok versenytáv versenytávok távhossz hossz? pályahossz kilométer
  distanceUnit: mértékegység? egység?
  elevationGain: szint? szintemelkedés szintkülönbség emelkedés pozitív_szint szint+
  elevationDrop: szintcsökkenés szintvesztés lejtés
  url: honlap weboldal weblap webcím hivatkozás versenykiírás? kiírás? információ? további_információ? részletek?
  registrationUrl: nevezés? nevezési_link nevezési_oldal nevezési_lap online_nevezés jelentkezés? jelentkezési_link
    regisztráció? jegyek?
  resultsUrl: eredmény? eredmények? eredménylista? jegyzőkönyv?
  photosUrl: fotók? képek? fényképek? galéria? képgaléria?
  registrationOpens: nevezés_kezdete nevezés_indul nevezés_nyitása jelentkezés_kezdete regisztráció_kezdete
  registrationCloses: nevezési_határidő előnevezési_határidő jelentkezési_határidő határidő nevezés_vége nevezési_zárlat
  courseUrl: útvonal? nyomvonal? pályarajz?
  image: kép? plakát? fotó? logó? borítókép?
  prices: ár árak díj díjak nevezési_díj nevezési_díjak részvételi_díj rajtdíj belépő jegyár költség nevezés?
  datedPrice: előnevezés? előnevezési_díj kedvezményes_ár kedvezményes_díj kedvezményes_nevezési_díj
  priceUntil: kedvezmény_vége kedvezmény_határideje ár_érvényes
  editionStatus: állapot státusz státus
  cancelled: elmarad törölve lemondva
  postponed: elhalasztva halasztva
  soldOut: betelt megtelt telt_ház
  terrain: terep talaj burkolat felület típus? jelleg?
  sport: sportág szakág? típus?
  courseProfile: domborzat? pályaprofil?
  courseType: pálya_típusa? útvonal?
  participant: részvétel? indulási_forma?
  raceName: verseny versenyek versenynév verseny_neve verseny_megnevezése futóverseny futam futás? versenyszám?
  wave: hullám rajthullám rajtzóna rajtcsoport
  location: helyszín helyszíne hely helye hol? versenyközpont rajthely rajt_helye rajt? találkozó? találkozási_pont
    találkozóhely gyülekező? pálya? csarnok? sportcsarnok? terem? uszoda? létesítmény? stadion?
  address: cím? pontos_cím helyszín_címe utca
  city: város település helység község
  region1: megye vármegye régió
  region2: járás kerület
  countryIso: ország
  organizer: szervező szervezők rendező rendezők rendező_egyesület rendező_szervezet
  description: leírás megjegyzés megjegyzések részletek tudnivalók információ egyéb
  categories: kategória kategóriák címkék típus?
  homeTeam: hazai hazaiak hazai_csapat pályaválasztó otthon 1_csapat csapat_1 a_csapat
  awayTeam: vendég vendégek vendégcsapat idegen 2_csapat csapat_2 b_csapat
  team: csapat csapatunk csapatok
  opponent: ellenfél ellenfelek ellenfelünk
  homeOrAway: hazai_vendég hazai_idegen hazai_idegenbeli otthon_idegen otthon_idegenben h_v h_i o_i
  competition: bajnokság liga kupa osztály csoport korosztály sorozat versenysorozat torna
  round: forduló ford kör játéknap
  score: eredmény végeredmény állás gólok pontok szettek
  homeScore: hazai_gól hazai_gólok hazai_pont
  awayScore: vendég_gól vendég_gólok vendég_pont
  teamScore: lőtt_gól lőtt_gólok rúgott_gól rúgott_gólok
  opponentScore: kapott_gól kapott_gólok
  previousStartDate: eredeti_dátum eredeti_időpont korábbi_dátum korábbi_időpont
  newStartDate: új_dátum új_időpont

headingParts:
  article: a az kb összes teljes tervezett
  subject: verseny esemény rendezvény futam mérkőzés meccs edzés túra
  subjectBefore: verseny esemény rendezvény futam mérkőzés meccs edzés túra
  otherDate: határid hatarid zárlat szület szulet módos modos frissít frissit létrehoz időbélyeg
  topic: téma program túra
  season: szezon évad idény

joining:
  and: és
  or: vagy

months:
  january: januárban I
  february: februárban II
  march: márciusban III
  april: áprilisban IV
  may: májusban V
  june: júniusban VI
  july: júliusban VII
  august: augusztusban VIII
  september: szeptemberben IX
  october: októberben X
  november: novemberben XI
  december: decemberben XII

weekdays:
  monday: hétfőn
  tuesday: kedden
  wednesday: szerdán
  thursday: csütörtökön
  friday: pénteken
  saturday: szombaton

dates:
  filler: év évi hó t[óő]l j?[áé]t[óő]l között
  daySuffix: \.?-?(j?[áé]n|j?[ae]|(j?[áé])?ig)
  unsettled: később(_közöljük|_derül_ki)? hamarosan egyeztetés_alatt szervezés_alatt pontosítás_alatt
    még_nem_ismert még_nincs(_meg)? nem_végleges ismeretlen tervezett várható(an)? előzetes(en)? bizonytalan
  date: dátum időpont
  rough: eleje elején közepe közepén vége végén tavasz tavasszal tavaszán nyár nyáron nyarán ősz ősszel őszén tél télen
    húsvét pünkösd vagy
  formerly: eredetileg korábban eredeti_(időpont|dátum) régi_(időpont|dátum)
  now: új_(időpont|dátum) helyett áthelyezve
  ofSheet: frissítve frissítés módosítva nyomtatva verzió alapítva
  often: minden naponta hetente heti havonta havi hónap nként

times:
  before: rajt kezdés kezdet indulás kb
  oClock: ór(a|akor|ától|áig) ó
  after: -?kor -?t[óő]l -?ig (?<=óra_\d\d_)perc(kor)?
  morning: de délelőtt reggel hajnali
  afternoon: du délután este
  noon: dél délben
  midnight: éjfél(kor)?
  until: órától
  allDay: egész_nap(os)?
  evening: esti éjszaka éjjel vacsora
  start: rajt(?!szám|csomag) kezd indul
  beforeStart: nevez regisztr gyülekez találkoz rajtszám rajtcsomag bemelegít eligazít kapunyit érkez
  notStart: vége befejez zár szintidő eredményhirdet díjátad
  afterEnd: ig\b
  hours: ó óra órás
  minutes: p perc perces

distances:
  km: kilométer(es)? km-es
  mi: mérföld(es)?
  m: méter(es)? m-es
  marathon: maraton
  half: fél
  halfMarathon: félmaratón
  otherMarathon: negyed harmad hegyi kerékpáros
  halfAlone: fél
  about: kb körülbelül
  laps: kör

prices:
  free: ingyenes ingyen díjtalan díjmentes térítésmentes
  until: -?(j?[áé])?ig
  before: előtt elott
  from: -?(j?[áé])?t[óőo]l
  after: után utan
  then: utána utana azután ezután majd később

currencies:
  HUF: Ft forint huf
  EUR: euró

countries:
  GB: Anglia Nagy-Britannia
  US: USA

statuses:
  canceled: elmaradt? törölve lemondva
  postponed: elhalasztva halasztva elhalasztott elnapolva
  turned_virtual: virtuális
  no_race: nem_rendezik_meg nem_kerül_megrendezésre
  sold_out: betelt megtelt telt_ház elfogyott
  ok: megerősítve megtartjuk megrendezzük aktív tervezett végleges lesz

statusRemarks:
  canceledAlone: törölt nem_lesz
  doubt: nem ha esetén talán esetleg lehet
  reason: miatt mert új az?

answers:
  yes: igen i igaz
  no: nem hamis

sports:
  run: futás futóverseny (utcai|országúti|aszfalt)_futás
  trail_run: terepfutás hegyi_futás terepfutó_verseny
  triathlon: triatlon
  duathlon: duatlon
  cycling: (országúti_)?kerékpár(ozás)? bringa bicikli
  mountain_bike: hegyi_kerékpár(ozás)? monti terepkerékpár
  swim: úszás nyílt_vízi_úszás

terrains:
  road: aszfalt országút országúti utcai közút műút
  trail: terep erdei(_út)? ösvény földút
  track: (atlétikai_|futó)?pálya rekortán
  multi_terrain: vegyes
  cross_country: mezei(_futás)?
  indoor: fedett(_pálya)? terem
  gravel: murva murvás kavics
  snow: hó
  sand: homok
  urban_trail: városi_terep

profiles:
  flat: sík lapos
  undulating: hullámos dimbes-dombos
  hilly: dombos hegyes
  extreme: extrém

courseTypes:
  point_to_point: egyirányú pontból_pontba a-ból_b-be
  out_and_back: oda_vissza fordítós
  single_loop: körpálya (egy|1)_kör(ös)?
  loops: több_kör(ös)? körözős

participations:
  solo: egyéni
  relay: váltó
  team: csapat

rows:
  total: összesen összes összeg mindösszesen végösszeg
  note: megjegyzés(ek)? megj jelmagyarázat forrás frissítve figyelem
  ditto: ua\.? ugyanaz ugyanott mint_fent
  raceLike: futás futam futó verseny maraton kupa bajnokság váltó

sides:
  home: hazai(_pálya|_pályán)? otthon itthon
  away: vendég idegen(ben|beli)?
  neutral: semleges(_pálya)?

matches:
  letters: hv hi oi
  bye: szabadnap(os)? pihenő(nap)? erőnyerő
  scheduled: kiírva tervezett következő még_nem_kezdődött
  venue: '*pálya *csarnok *sporttelep *uszoda *terem *központ *iskola aréna utca'

gates:
  approval: jóváhagyva jóváhagyás jóváhagyta jóváhagyott ellenőrizve ellenőrizte engedélyezve
  shown: közzétéve közzététel publikus publikálva nyilvános látható megjelenhet
  hidden: piszkozat vázlat rejtett elrejtve nem_nyilvános nem_publikus

verdicts:
  yes: rendben kész mehet elfogadva jóváhagyva
  no: függőben folyamatban várakozik elutasítva még_nem új duplikátum

stamps:
  timestamp: időbélyeg(ző)?
  submitted: beküldve beküldés_(ideje|időpontja|dátuma)
  completed: befejezés_időpontja befejezési_idő

people:
  personal: beküldő* beküldte kitöltő* feladó neved e_mail_címed telefonszámod ön_(neve|e_mail_címe|telefonszáma)
    saját_(név|e_mail*|telefon*) nem_nyilvános nem_publikus nem_tesszük_közzé
  address: e_mail* telefon* mobil* elérhetőség* felhasználónév
  person: teljes_név vezetéknév keresztnév családnév utónév
  either: név
  organiser: szervező* rendező* kapcsolat* egyesület* klub* verseny* esemény* rendezvény*

keys:
  events: események versenyek mérkőzések meccsek rendezvények naptár versenynaptár programok edzések eredmények
  others: hírek cikkek játékosok tagok tabella támogatók képek
  days: dátumok időpontok napok alkalmak
  sides: csapatok

ranges:
  afterFrom: -?(j?[áé])?t[óő]l(_kezdve|_kezdődően)?
  afterUntil: -?(j?[áé])?ig(_bezárólag)? végéig között
  except: kivéve kivétel de_nem
  afterExcept: kivételével
  times: alkalom(mal)? -?sz[oeö]r
  weeks: hét hétig héten_(át|keresztül) hetes
  for: összesen
  never: nincs soha egyszeri egyszer egy_alkalom nem_ismétlődik
  no: nincs nem_lesz
  noEnd: folyamatos(an)? visszavonásig határozatlan(_ideig)?
  habitual: nként nte\b
  afterOrdinal: -?(j?[áé]n|dik|ik)
  period: időszak

repeats:
  mon: h hétfő(n|nként|i|jén?)?
  tue: k kedd(en|enként|i|jén?)?
  wed: sze(rd(a|án|ánként|ai|áján?))?
  thu: cs(üt(örtök(ön|önként|i|j?én?)?)?)?
  fri: p pén(t(ek(en|enként|i|j?én?)?)?)?
  sat: szo(mb(at(on|onként|onta|i|ján?)?)?)?
  sun: v vas(árnap(onként|onta|i|ján?)?)?
  weekdays: hétköznap(okon|onként)? munkanap(okon|onként) hétfőtől_péntekig
  weekends: hétvégé(nként|nte|ken) (?<=minden_)hétvégén?
  every: minden
  day: nap(on|ján)?
  week: hét héten
  month: hónap(ban)? hó
  year: év(ben)?
  daily: naponta napi mindennap
  weekly: hetente hetenként heti(_rendszerességgel)?
  monthly: havonta havonként havi
  yearly: évente évenként
  fortnightly: két_het(ente|enként|i)
  quarterly: negyedévente három_havonta
  first: első
  second: második
  third: harmadik
  fourth: negyedik
  fifth: ötödik
  last: utolsó
  two: két
  three: három
  four: négy
  six: hat
  filler: és az? egyszer este esténként reggel(ente)? délelőtt délután egész_évben
  even: páros
  odd: páratlan
