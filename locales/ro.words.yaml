# Model-written. en.words.yaml explains each list.
encoding: windows-1250

headings:
  name: nume numele denumire denumirea titlu eveniment evenimentul evenimente nume_eveniment denumire_eveniment
    numele_evenimentului denumirea_evenimentului activitate? activitatea? acțiune? acțiunea? antrenament?
    antrenamentul? tip_antrenament? meci? meciul? partida?
  startDate: data dată data_desfășurării data_de_început data_început data_începerii data_start prima_zi
    perioada? perioadă_de_desfășurare când? ziua? zi? început? de_la? începând_cu? din?
  endDate: data_de_sfârșit data_sfârșit data_final data_finală data_încheierii ultima_zi sfârșit? până_la?
  startTime: ora oră orele ora_start ora_de_start ora_startului ora_de_începere ora_începerii ora_început
    ora_plecării interval_orar orar? început? plecare? de_la? când?
  endTime: ora_de_sfârșit ora_sfârșit ora_final ora_încheierii ora_terminării sfârșit? până_la?
  duration: durată?
  allDay: toată_ziua
  timeZone: fus_orar
  year: an? anul?
  month: lună?
  weekday: zi? ziua? ziua_săptămânii?
  day: zi? ziua?
  repeats: repetare se_repetă recurență frecvență? periodicitate? cât_de_des săptămânal? zi? ziua? zile? zilele?
    când? program?
  repeatUntil: se_repetă_până_la repetare_până_la până_la? până? până_pe? până_în?
  repeatExcept: excepție excepții cu_excepția exceptând fără? pauză?
  latitude: latitudine
  longitude: longitudine
  coordinates: coordonate coordonate_gps hartă?
  distance: distanță distanțe distanțele lungime lungimea lungime_traseu kilometri traseu? trasee? probe?
  distanceUnit: unitate? unitate_de_măsură
  elevationGain: diferență_de_nivel diferență_nivel dif_nivel urcare ascensiune elevație
  elevationDrop: coborâre
  url: pagină_web site_web site_oficial legătură detalii? informații? regulament?
  registrationUrl: înscriere? înscrieri? link_înscriere link_înscrieri formular_de_înscriere înregistrare? bilete?
  resultsUrl: rezultate? rezultat? clasament? clasamente?
  photosUrl: poze? fotografii? galerie? galerie_foto?
  registrationOpens: deschidere_înscrieri deschiderea_înscrierilor început_înscrieri start_înscrieri înscrieri_de_la
  registrationCloses: termen_limită termen_înscriere termen_limită_înscriere data_limită data_limită_înscriere
    închidere_înscrieri închiderea_înscrierilor înscrieri_până_la
  courseUrl: traseu? harta_traseului?
  image: imagine? afiș? poză? siglă?
  prices: preț prețuri taxă taxe taxă_de_participare taxă_participare taxă_de_înscriere taxă_înscriere tarif cost
  datedPrice: preț_redus taxă_redusă preț_promoțional
  priceUntil: preț_valabil_până_la taxă_valabilă_până_la
  editionStatus: stare starea statut situație
  cancelled: anulat anulată
  postponed: amânat amânată
  soldOut: locuri_epuizate epuizat complet?
  terrain: suprafață tip_teren tip_traseu? teren? tip?
  sport: sportul ramură_sportivă disciplină? tip?
  courseProfile: profil_traseu? relief?
  courseType: tip_traseu? traseu?
  participant: participare?
  raceName: cursă curse concurs concursul nume_concurs denumire_concurs numele_concursului nume_cursă competiție?
    competiția? denumirea_competiției denumire_competiție probă? alergare?
  wave: val valul bloc_de_start
  location: locație locația locul loc_de_desfășurare locul_de_desfășurare locul_desfășurării loc_desfășurare unde
    punct_de_întâlnire loc_de_întâlnire loc_de_start plecare? teren? terenul? sală? stadion? stadionul? bază_sportivă?
    bazin?
  address: adresă strada
  city: oraș orașul localitate localitatea municipiu comuna
  region1: județ județul jud regiune raion
  region2: sector
  countryIso: țară
  organizer: organizator organizatori organizatorul organizat_de club_organizator
  description: descriere observații obs detalii informații mențiuni comentarii
  categories: categorie categoria categorii etichete tip?
  homeTeam: gazde gazdă gazdele echipa_gazdă acasă echipa_1 echipa_a
  awayTeam: oaspeți oaspete oaspeții echipa_oaspete echipa_vizitatoare vizitatori deplasare echipa_2 echipa_b
  team: echipă echipe echipa_noastră
  opponent: adversar adversarul adversari adversară echipa_adversă
  homeOrAway: acasă_deplasare gazdă_oaspete a_d
  competition: competiție competiția campionat campionatul ligă cupă divizie divizia serie seria grupă turneu
  round: etapă rundă tur
  score: scor scorul scor_final rezultat rezultatul goluri seturi
  homeScore: goluri_gazde scor_gazde
  awayScore: goluri_oaspeți scor_oaspeți
  teamScore: goluri_marcate marcate
  opponentScore: goluri_primite primite
  previousStartDate: data_inițială data_veche
  newStartDate: data_nouă

headingParts:
  article: de a al ale pentru aprox totală
  subject: concurs concursul(ui)? cursă cursei eveniment(ul|ului)? competiției meci(ul|ului)? antrenament(ul|ului)?
  subjectAfter: meci(ului)? joc(ului)? concurs(ului)? cursei eveniment(ului)?
  otherDate: termen limit închid inchid deschid naşter naster nașter actualiz înscri inscri
  topic: temă program turneu excursie
  season: sezon(ul)?

joining:
  and: și si şi
  or: sau

months:
  january: I
  february: II
  march: III
  april: IV
  may: V
  june: VI
  july: VII
  august: VIII
  september: IX
  october: X
  november: noi XI
  december: XII

weekdays:
  monday: lunea
  tuesday: marțea
  wednesday: miercurea
  thursday: joia
  friday: vinerea
  saturday: sîmbătă

dates:
  filler: pe din în ziua data anul luna între perioada
  until: până la
  unsettled:
    (va_fi_)?anunțată?_ulterior se_va_(anunța|stabili|comunica)(_ulterior)? va_fi_(anunțat|stabilit|comunicat)ă?
    urmează(_să_fie_(anunțat|stabilit)ă?)? de_(confirmat|stabilit) în_curând în_curs_de_(stabilire|confirmare)
    nestabilită? neconfirmată? provizori[ue] estimativ
  date: data ora
  rough: început(ul)? mijloc(ul)? jumătatea sfârșit(ul)? final(ul)? lunii lui la primăvara vara toamna iarna paște sau
  formerly: inițial anterior în_loc_de (mutat|amânat|reprogramat)ă?_(de_pe|din)
  now: acum (mutat|amânat|reprogramat)ă?_(pe|pentru|la) noua_dată
  ofSheet: actualizată? actualizare versiunea? tipărit fondat înființat
  often: fiecare zilnic săptămân lunar lunii

times:
  atHour: ora orele
  before: la de_la începând_(cu|de_la) plecare
  morning: dimineața
  afternoon: seara după_(amiaza|masa)
  noon: (la_)?(prânz|amiază)
  midnight: (la_)?miezul_nopții
  until: până_la la
  allDay: toată_ziua
  evening: seara nocturn noapte cină
  start: încep plecare
  beforeStart: înscri înregistr adunare întâlnire ridicare kit validare încălzire ședinț sosire
  notStart: până final sfârșit închid premier limită
  hours: oră ore
  minutes: minute

distances:
  mi: milă mile
  marathon: maratonul
  otherMarathon: sfert_de
  halfAlone: semi
  about: aprox aproximativ cca
  laps: ture tururi bucle

prices:
  free: gratuită? (intrare|participare)_(liberă|gratuită) fără_taxă
  until: p[âaî]n[ăa](_la|_pe|_[îi]n)?(_data_de)?
  before: '[îi]nainte_de'
  from: de_la de_pe din [îi]ncep[âa]nd_(cu|din)
  after: dup[ăa](?!_aceea)
  then: apoi ulterior dup[ăa]_aceea

# Not "lei", which is Moldova's currency too.
currencies:
  RON: ron

countries:
  GB: Anglia Marea_Britanie
  NL: Olanda
  US: SUA

statuses:
  canceled: anulat[ăe]? se_anulează
  # "Amanat" is an Indonesian noun, so it does not count after just any word.
  postponed: amânat[ăe] (?<![a-z]\s)amânat (meci|joc|concurs|eveniment|antrenament)(ul)?_amânat (fost|este)_amânat se_amână
  no_race: nu_se_organizează
  deleted: șters ștearsă
  sold_out: locuri_(epuizate|ocupate) epuizat[ăe]? nu_mai_sunt_locuri
  ok: confirmată? programată? planificată? activă? are_loc

statusRemarks:
  canceledAlone: nu_(se_mai_ține|mai_are_loc|are_loc) suspendată?
  doubt: nu dacă poate posibil eventual caz
  reason: din datorită pentru pe până

answers:
  yes: da adevărat
  no: nu fals

sports:
  run: alergare alergare_(pe_)?șosea alergat
  trail_run: alergare_montană alergare_trail
  triathlon: triatlon
  duathlon: duatlon
  cycling: ciclism bicicletă ciclism_(de_|pe_)?șosea
  mountain_bike: ciclism_montan
  swim: înot natație

terrains:
  road: șosea asfalt stradă
  trail: potecă poteci montană? pădure
  track: pistă stadion
  multi_terrain: mixtă?
  cross_country: cros
  indoor: (în_)?sală
  gravel: pietriș macadam
  snow: zăpadă
  sand: nisip plajă
  urban_trail: trail_urban

profiles:
  flat: plată? plan
  undulating: vălurit ondulat
  hilly: deluros muntos
  extreme: extremă?

courseTypes:
  point_to_point: liniar din_punct_în_punct
  out_and_back: dus_întors
  single_loop: buclă circuit o_(buclă|tură)
  loops: bucle ture

participations:
  solo: individuală?
  relay: ștafetă
  team: echipă (pe_)?echipe

rows:
  total: totaluri sumă
  note: notă observații legendă sursa actualizat
  ditto: la_fel ca_mai_sus
  raceLike: cros cursa maraton alerg cupa trofeu campionat ștafet

sides:
  home: acasă gazd[ăe] (pe_)?teren_propriu
  away: (în_)?deplasare oaspe(te|ți) afară
  neutral: (teren_)?neutru

matches:
  letters: ad go
  bye: stă pauză liberă? etapă_liberă
  scheduled: programată? urmează nejucat nedisputat
  venue: teren(ul)? sala baza bazin(ul)? complex(ul)? parcul școala liceul strada

gates:
  approval: aprobată? aprobare aprobat_de verificată? verificat_de validată?
  shown: publicată? publică vizibilă? afișată?
  hidden: ciornă schiță ascunsă? nepublicată?

verdicts:
  yes: gata acceptată? aprobată?
  no: în_așteptare respinsă? refuzată? neaprobată? încă_nu nou duplicat

stamps:
  timestamp: marcaj_(de_timp|temporal)
  submitted: trimis_la data_trimiterii
  completed: ora_(de_finalizare|finalizării)

people:
  personal: (trimis|completat|propus)ă?_de expeditor*
    (numele|prenumele|e_mailul|telefonul|adresa|numărul)_(tău|ta|dvs|dumneavoastră) nu_se_publică nu_va_fi_publicată?
  address: e_mail* telefon* mobil utilizator
  person: prenume(le)? nume_(complet|de_familie) nume(le)?_(și_)?prenume(le)?
  either: nume(le)?
  organiser: organizator* contact* club* concurs* eveniment* înscrieri

keys:
  events: evenimente meciuri curse concursuri competiții rezultate antrenamente
  others: știri noutăți articole jucători membri clasament sponsori poze
  days: zile ediții
  sides: echipe

ranges:
  from: din de_(la|pe) începând_(cu|din|de_la|de_pe) între în(_perioada|_luna)?
  until: până(_la|_pe|_în)? la (?<=\d\s[a-z]+\s)și(?=\s\d)
  afterUntil: inclusiv
  except: cu_excepția(_lunii|_zilei_de|_datei_de)? exceptând fără mai_puțin(_pe|_în)? în_afară_de (dar_)?nu_(pe|în)
  times: (de_)?ori ședințe sesiuni
  weeks: (de_)?săptămâni
  for: timp_de pentru de
  endOf: (sfârșitul|finalul)_(lunii_|lui_)? (sfârșit|final)_de_
  never: niciodată o_singură_dată o_dată nu_se_repetă unic
  no: fără nu_(este|se_ține|avem)
  noEnd: permanent nelimitat nedeterminat în_continuare
  during: în(?!_perioada)
  habitual: (lun|marț|miercur|viner)ea joia ile\b
  afterOrdinal: -?(a|lea)
  period: perioad[aă]

repeats:
  # "Luni" is Monday, and after a number it is "months".
  month: lună lunii (?<=(\d|două|trei|patru|șase)\s)luni
  mon: l lu(n(i|ea)?)?
  tue: ma(r(ți|țea)?)?
  wed: mi(e(rcur(i|ea))?)?
  thu: j jo(ia?)?
  fri: v vi(n(er(i|ea))?)?
  sat: s sâ s[âî]m(băt(ă|ele))?
  sun: d du(m(inic(ă|ile))?)?
  weekdays: (zilele|zile)_lucrătoare timpul_săptămânii
  weekends: weekenduri(le)? (?<=fiecare_)weekend
  every: fiecare fiecărei toate la(?=_(\d|două|trei|patru|șase))
  of: din
  to: până(_la)?
  day: zi zile
  week: săptămân[ăi]
  year: an ani
  daily: zilnic
  weekly: săptămânal
  monthly: lunar
  yearly: anual
  fortnightly: din_(două|2)_în_(două|2)_săptămâni
  quarterly: trimestrial
  first: prima primul
  second: a_doua
  third: a_treia
  fourth: a_patra
  fifth: a_cincea
  last: ultima ultimul
  two: două
  three: trei
  four: patru
  six: șase
  filler: și în de pe a o_dată zi_de seara dimineața tot_anul
  even: par[ăe]
  odd: impar[ăe]
