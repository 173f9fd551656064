# Model-written. en.words.yaml explains each list.
common: months weekdays

headings:
  name: nom títol esdeveniment activitat? acte? partit? enfrontament? sessió? entrenament? nom_de_l_esdeveniment
    nom_de_l_activitat
  startDate: data dates data_d_inici data_inici data_de_celebració inici? dia? quan? des_de?
  endDate: data_de_fi data_fi data_final data_de_finalització fi? final? fins? fins_a? fins_al?
  startTime: hora horari hora_d_inici hora_inici hora_de_sortida hora_sortida sortida? inici? començament?
  endTime: hora_de_fi hora_fi hora_final hora_de_finalització hora_d_acabament fi? final? fins? fins_a?
  duration: durada?
  allDay: tot_el_dia
  timeZone: zona_horària fus_horari
  year: any?
  month: mes?
  weekday: dia? dia_de_la_setmana?
  day: dia?
  repeats: repetició es_repeteix recurrència periodicitat? freqüència? dia? dies? quan? dia_de_la_setmana?
  repeatUntil: repeteix_fins repetir_fins fins? fins_a? fins_al? fins_el?
  repeatExcept: excepte excepcions tret_de llevat_de dies_exclosos
  latitude: latitud
  longitude: longitud?
  coordinates: coordenades ubicació? mapa?
  distance: distància distàncies quilòmetres quilometratge llargada recorregut? recorreguts? modalitat?
  distanceUnit: unitat?
  elevationGain: desnivell desnivell_positiu desnivell+ desnivell_acumulat
  elevationDrop: desnivell_negatiu
  url: enllaç web lloc_web pàgina_web més_informació? més_info? informació?
  registrationUrl: enllaç_d_inscripció enllaç_inscripcions inscripció? inscripcions? inscriu_te? apunta_t?
  resultsUrl: resultats? classificació? classificacions?
  photosUrl: fotos? fotografies? galeria? àlbum?
  registrationOpens: obertura_d_inscripcions obertura_inscripcions inici_d_inscripcions inici_inscripcions obertura?
  registrationCloses: tancament_d_inscripcions tancament_inscripcions fi_d_inscripcions inscripcions_fins data_límit
    termini tancament?
  courseUrl: recorregut? traçat? ruta?
  image: imatge? cartell?
  prices: preu preus quota import cost preu_d_inscripció inscripció?
  datedPrice: preu_anticipat preu_reduït? inscripció_anticipada?
  priceUntil: preu_fins preu_vàlid_fins
  editionStatus: estat situació
  cancelled: cancellat cancellada anullat anullada suspès suspesa
  postponed: ajornat ajornada
  soldOut: exhaurit exhaurides places_exhaurides complet?
  terrain: terreny superfície tipus? modalitat?
  sport: esport disciplina? modalitat? tipus? activitat?
  courseProfile: perfil?
  courseType: tipus_de_recorregut? circuit?
  participant: participació?
  raceName: cursa curses prova proves nom_de_la_cursa nom_de_la_prova competició? caminada?
  wave: calaix tanda onada
  location: lloc ubicació indret seu punt_de_trobada lloc_de_trobada lloc_de_sortida camp? pavelló? estadi?
    installació? terreny_de_joc? sortida? on?
  address: adreça carrer
  city: població ciutat municipi localitat poble vila?
  region1: província comunitat regió
  region2: comarca
  countryIso: país
  organizer: organitza organitzador organitzadors organització entitat_organitzadora club_organitzador
  description: descripció observacions notes comentaris detalls informació
  categories: categoria categories etiquetes tipus?
  homeTeam: local equip_local casa equip_de_casa equip_1 equip_a
  awayTeam: visitant visitants equip_visitant fora equip_2 equip_b
  team: equip equips el_nostre_equip
  opponent: rival contrincant adversari oponent equip_rival equip_contrari contra
  homeOrAway: casa_fora casa_o_fora local_visitant local_o_visitant
  competition: competició lliga divisió campionat torneig copa grup
  round: jornada ronda fase eliminatòria
  score: resultat marcador gols punts
  homeScore: gols_local punts_local
  awayScore: gols_visitant punts_visitant
  teamScore: gols_a_favor punts_a_favor a_favor
  opponentScore: gols_en_contra punts_en_contra en_contra
  previousStartDate: data_anterior data_original
  newStartDate: nova_data

headingParts:
  article: de del dels d el la l els les
  subject: cursa prova esdeveniment activitat
  subjectBefore: partit
  subjectAfter: partit
  otherDate: límit termini tancament obertura naixement actualitza modifica
  topic: tema programa torneig excursió
  season: temporada

joining:
  and: i
  or: o

dates:
  filler: de del d el l dia r n t è
  until: a al fins
  unsettled: (per|a|pendent_de)_(confirmar|determinar|definir|concretar|decidir) pendent sense_data properament
  date: data dia hora horari
  rough: a principis primers mitjan mitjans finals de d ' o primavera estiu tardor hivern
  formerly: abans era en_lloc_del? en_comptes_del? inicialment
  now: ara nova_data (ajorna|trasllada|avança)(t|da)_al? passa_al?
  ofSheet: actualitza(t|da) actualització revisat versió des_del? fundat
  often: cada diari setman quinzen mensual \bmes

times:
  before: a_les a_la de_les de des_de_les a_partir_de_les
  oClock: h
  after: hores
  morning: del_matí matí de_la_matinada
  afternoon: de_la_tarda tarda del_vespre vespre (?<!(?<!\d)(12|0?[1-4])([:.]\d\d)?_h?_)de_la_nit
    (?<=(?<!\d)(12|[1-3])([:.]\d\d)?_h?_)del_migdia
  noon: (al_|del_)?migdia
  midnight: (a_)?mitjanit 12_h?_de_la_nit
  until: a a_les fins_a_les fins_a
  allDay: tot_el_dia
  evening: vespre \bnit\b nocturn sopar tarda
  start: sortida inici comença
  beforeStart: inscripci dorsal recollida trobada convocatòria escalfament acreditaci obertura
  notStart: fins abans tancament arribada final acaba
  hours: h hora hores
  minutes: minuts?

distances:
  km: quilòmetres? kilòmetres?
  mi: milla milles
  m: metres?
  # La Marató is also a telethon, for which short runs are held.
  marathon: (?<!(per|per_a|amb)_la_)marató(?!_(de_)?(tv3|3cat))
  half: mitja
  otherMarathon: quart_de
  halfAlone: mitja
  about: aprox uns unes
  laps: voltes

prices:
  free: gratuït gratuïta gratis de_franc inscripció_gratuïta entrada_lliure
  until: fins(_al?|_el)?(_dia)? fins_a_l'
  before: abans_del?
  from: des_del? a_partir_del?
  after: després_del?
  then: després(?!_de)

currencies:
  EUR: euro euros

statuses:
  canceled: (anul|cancel)[·.•]l(at|ada|ats|ades) (anul|cancel)lat suspès suspesa
  postponed: ajornat ajornada posposat posposada
  turned_virtual: virtual
  no_race: no_se_celebra no_es_fa no_disputa(t|da)
  deleted: elimina(t|da) esborra(t|da)
  sold_out: (places_|inscripcions_)?(exhaurides|esgotades) (dorsals_)?(exhaurits?|esgotats?) exhaurida esgotada sense_places
  ok: confirma(t|da) previst prevista programa(t|da) es_manté inscripcions_obertes

statusRemarks:
  canceledAlone: (anul|cancel)lada
  soldOutAlone: ple plena complet completa
  doubt: no si potser en_cas
  reason: per pel pels degut a al fins

answers:
  yes: sí cert vertader
  no: no fals

sports:
  run: córrer cursa(_a_peu)? atletisme
  trail_run: cursa_(de|per)_muntanya
  triathlon: triatló
  duathlon: duatló
  cycling: ciclisme bicicleta cicloturisme marxa_cicloturista
  mountain_bike: btt bicicleta_de_muntanya
  swim: natació travessia_nedant

terrains:
  road: asfalt ruta carretera urbana
  trail: muntanya corriols? senders? camins
  track: pista(_d'atletisme)?
  multi_terrain: mixt mixta
  cross_country: cros camp_a_través
  indoor: pista_coberta
  gravel: grava
  snow: neu
  sand: sorra platja
  urban_trail: trail_urbà

profiles:
  flat: pla plana planer planera
  undulating: ondula(t|da) trencacames
  hilly: muntanyós muntanyosa
  extreme: extrem extrema

courseTypes:
  point_to_point: lineal de_punt_a_punt
  out_and_back: anada_i_tornada
  single_loop: circular (una|1)_volta
  loops: voltes diverses_voltes

participations:
  solo: individual
  relay: (per_)?relleus
  team: (per_)?equips?

rows:
  total: total suma
  note: nota notes llegenda font actualitzat
  ditto: ídem
  raceLike: cursa marató mitja cros milla pujada travessa marxa campionat

sides:
  home: (a_)?casa local
  away: (a_)?fora fora_de_casa visitant
  neutral: (camp_)?neutral

matches:
  letters: cf lv
  bye: descansa descans jornada_de_descans exempt
  scheduled: programat per_jugar per_disputar no_començat
  versus: contra
  venue: camp pavelló poliesportiu estadi municipal pista complex zona_esportiva escola

gates:
  approval: aprova(t|da) aprovació revisa(t|da) valida(t|da) verifica(t|da) vistiplau
  shown: publica(t|da) publicar públic visible mostrar_al_web
  hidden: esborrany ocult oculta amaga(t|da) no_publicar

verdicts:
  yes: fet d'acord accepta(t|da)
  no: pendent en_espera rebutja(t|da) denega(t|da) duplica(t|da)

stamps:
  timestamp: marca_de_temps marca_horària
  submitted: data_d'enviament data_de_tramesa
  completed: hora_de_finalització

people:
  personal: (enviat|tramès|proposat|emplenat)_per remitent (teu|vostre)_(nom|correu|telèfon|mòbil)
    (teva|vostra)_adreça no_es_publica(rà)?
  address: correu adreça_electrònica telèfon mòbil
  person: cognoms? nom_i_cognoms? nom_complet
  either: nom
  organiser: organitz* contacte club entitat cursa inscripcions

keys:
  events: esdeveniments curses proves partits activitats calendari
  others: notícies jugadors jugadores socis classificació patrocinadors
  days: dates dies edicions
  sides: equips

ranges:
  from: des_del? des_d' des_de_l' a_partir_del? a_partir_d' a_partir_de_l' del? d' de_l' durant a_l' al
    (al|del|durant_el)_mes_(de|d')
  afterFrom: en_endavant
  until: fins(_al?|_el|_a_l'|_l')? al? a_l'
  afterUntil: inclòs inclosos
  except: (excepte|menys)(_els?|_al?|_l'|_a_l')? (tret|llevat)_(del?|d'|de_l')
  times: vegades cops sessions
  weeks: setmanes
  for: durant
  endOf: finals?_(de_|d')
  never: mai cap únic única puntual un_sol_cop no_es_repeteix
  no: no_hi_ha sense
  noEnd: indefinit indefinida indefinidament sense_fi fins_a_nou_avís
  during: durant al (del|durant_el)_mes
  habitual: ^els\s ssabtes menges
  afterOrdinal: r n t è
  period: període

repeats:
  mon: dilluns dl
  tue: dimarts dt
  wed: dimecres dc
  thu: dijous dj
  fri: divendres dv
  sat: dissabtes? ds
  sun: diumenges? dg
  weekdays: (dies_)?(feiners|laborables) entre_setmana
  weekends: caps_de_setmana (?<=cada_)cap_de_setmana
  every: cada tots totes per
  other: alterns alternes
  of: del?
  to: a
  day: dia dies
  week: setmana setmanes
  month: mes(?!_d(e_|')(gen|febr|març|abr|maig|ju[nl]|ag|set|oct|nov|des)) mesos
  year: anys?
  daily: diari diària diàriament
  weekly: setmanal(ment)?
  monthly: mensual(ment)?
  yearly: anual(ment)?
  fortnightly: (15|quinze)_dies quinzenal(ment)?
  quarterly: trimestral(ment)?
  first: primers?
  second: segons?
  third: tercers?
  fourth: quarts?
  fifth: cinquè
  last: últims? darrers?
  two: dos dues
  three: tres
  four: quatre
  six: sis
  filler: i els? l les? la un_cop(_al?)? una_vegada(_al?)? al_matí a_la_tarda al_vespre tot_l'any
  even: parell(a|es)
  odd: senars? imparell(a|es)
