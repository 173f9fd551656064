# Model-written. en.words.yaml explains each list.
common: all

headings:
  name: partido? encuentro? nombre evento título qué? actividad?
  startDate: fecha fechas fechainicio inicio? desde? día? cuándo?
  endDate: fin? fechafin hasta? al?
  startTime: hora horario horainicio horasalida salida? inicio? horarios
  endTime: fin? horafin hasta?
  duration: duración?
  allDay: todoeldía
  timeZone: zonahoraria
  year: año?
  month: mes?
  weekday: día? días?
  day: día?
  repeats: repetición serepite repite recurrencia frecuencia? periodicidad? día? días? cuándo?
  repeatUntil: hasta?
  repeatExcept: excepto salvo excepciones
  latitude: latitud
  longitude: longitud?
  coordinates: coordenadas
  distance: distancia distancias longitud? recorrido?
  distanceUnit: unidad?
  elevationGain: desnivel desnivelpositivo desniveles
  elevationDrop: desnivelnegativo
  url: enlace sitioweb páginaweb
  registrationUrl: inscripción? inscripciones?
  resultsUrl: resultados? clasificación? clasificaciones?
  photosUrl: fotos? galería? fotografías?
  registrationOpens: apertura? aperturainscripciones inicioinscripciones
  registrationCloses: cierreinscripciones fechalímite
  image: imagen? cartel? foto?
  prices: precio cuota inscripción? valor costo
  datedPrice: precioanticipado preventa?
  priceUntil: preciohasta
  editionStatus: estado?
  cancelled: cancelado cancelada
  postponed: aplazado
  soldOut: agotado
  terrain: modalidad? terreno superficie tipo?
  sport: deporte modalidad? disciplina? tipo?
  courseProfile: perfil?
  raceName: carrera prueba competición
  wave: oleada cajón tanda
  location: cancha? campo? estadio? pabellón? lugar ubicación sede salida? pista? instalación?
  address: dirección
  city: ciudad localidad población municipio
  region1: comunidad estado provincia
  region2: provincia distrito
  countryIso: país
  organizer: organizador organización organiza
  description: descripción notas observaciones comentarios
  categories: categoría categorias
  homeTeam: local locales equipolocal equipo1 equipoa casa
  awayTeam: visitante visitantes visita equipo2 equipob
  team: equipo
  opponent: rival rivales contrincante oponente contra
  homeOrAway: localvisitante localía condición lv
  competition: grupo liga competición división torneo campeonato copa serie
  round: jornada ronda semana
  score: resultado marcador goles gol
  homeScore: goleslocal resultadolocal
  teamScore: gf golesafavor nosotros
  opponentScore: golesencontra gc ellos
  newStartDate: nuevafecha

headingParts:
  article: de la del total local
  subject: carrera prueba evento
  subjectBefore: partido
  subjectAfter: partido
  otherDate: modif limit
  otherTime: duraci
  person: entrenador monitor responsable árbitro
  topic: tema programa ruta excursión torneo disciplina
  season: temporada

joining:
  and: y e
  or: o

months:
  september: setiembre

dates:
  filler: er o a de del el
  until: al a
  unsettled: (por|a)_(confirmar|determinar|definir) pendiente
  date: fecha
  rough: fin primavera verano otoño invierno de
  formerly: antes era en_(lugar|vez)_del?
  now: (aplazad|trasladad)[oa]_al?
  often: mensu diari seman quin[cz]en \bmes

times:
  before: a_las a de
  oClock: h
  after: hrs? hs horas
  noon: mediodía
  midnight: medianoche
  until: hasta
  allDay: todo_el_día
  evening: noche
  start: salida inicio
  beforeStart: inscri dorsal concentra
  notStart: fin\b hasta antes
  hours: h horas?
  minutes: min*

distances:
  km: kilomet[a-z]{2,4}
  mi: millas?
  m: mts? met(er|re|ro)s?
  marathon: marath?o+na?
  half: medi[ao]

prices:
  free: gratis gratuit[eoa]?
  until: hasta(_el)?
  before: antes_del?
  from: desde(_el)? a_partir_del?
  after: después_del?
  then: luego después(?!_de)

currencies:
  EUR: euro euros

statuses:
  canceled: cancelad[oa] anulad[oa] suspendid[oa]
  postponed: aplazad[oa] pospuest[oa]
  turned_virtual: virtual
  sold_out: agotad[oa]
  ok: confirmad[oa]

statusRemarks:
  doubt: no si
  reason: en por debido al

answers:
  yes: sí verdadero
  no: n falso

sports:
  run: carrera(_a_pie)? correr
  trail_run: trail
  triathlon: triatlón
  duathlon: duatlón
  cycling: ciclismo bici
  mountain_bike: btt
  swim: natación

terrains:
  road: carretera ruta asfalto
  trail: sendero
  track: pista
  multi_terrain: mixto
  cross_country: cross campo_a_través
  snow: nieve
  sand: arena

profiles:
  flat: llano plano
  undulating: ondulado
  hilly: montañoso
  extreme: extremo

courseTypes:
  out_and_back: ida_y_vuelta

participations:
  solo: individual
  relay: relevos
  team: equipo

rows:
  total: (grand_|sub)?totals?
  ditto: idem
  raceLike: carrera corr[ie]

sides:
  home: local (en_|em_|in_)?casa
  away: visitante visita fuera
  neutral: neutro

matches:
  letters: lv cf
  bye: descansa descanso libre
  scheduled: programad[oa] agendad[oa]
  venue: campo cancha estadio* pabellón*

gates:
  approval: aprobad[oa] aprobación revisad[oa] verificad[oa]
  shown: (is_)?(published|public|visible) publicad[oa] publicar
  hidden: borrador ocult[oa]

verdicts:
  no: pendiente rechazad[oa]

stamps:
  timestamp: marca_temporal marca_de_tiempo
  submitted: fecha_de_envío
  completed: hora_de_finalización

people:
  personal: enviad[oa]_por remitente (tu|su)_(nombre|correo|e_mail|teléfono) no_se_publica(rá)?
  address: e_mail* tel correo teléfono móvil celular
  person: apellidos? nombre_(completo|y_apellidos?)
  either: nombre
  organiser: '*organi[sz]* contact[os]? director club'

keys:
  events: agenda partidos eventos carreras calendario
  others: noticias jugadores
  days: fechas
  sides: equipos

feeds:
  distance: distancias?
  climb: desnivel(_positivo)?
  busy: libre ocupad[oa] no_disponible provisional ausente

ranges:
  from: d[eu] en desde(_el)? a_partir_del? del
  until: au? hasta(_el)? al
  afterUntil: inclusive
  except: (excepto|salvo|menos)(_el|_en)?
  times: veces sesiones
  weeks: semanas
  for: durante por
  endOf: fin_(de_)? finales_de_ (fim|final)_de_
  never: nunca ninguna únic[oa]
  no: no no_hay sin
  noEnd: indefinido
  during: en
  habitual: "[ai]n?[dg]os\\b ^los\\s"
  afterOrdinal: ere? :?[ae] [o°]
  period: período meses

repeats:
  mon: lun(es)?
  tue: mar(tes)?
  wed: mié(rcoles)?
  thu: jue(ves)?
  fri: vie(rnes)?
  sat: sáb(ados?)?
  sun: dom(ingos?)?
  every: cada tod[oa]s
  other: altern[oa]s
  of: del? en
  to: a
  day: días?
  week: semanas?
  month: mes(es)?
  year: años?
  daily: (a_)?diario diaria(mente)?
  weekly: semanal(mente)?
  monthly: mensual(mente)?
  yearly: anual(mente)?
  fortnightly: (15|quince)_días quincenal(mente)?
  first: primer(os?)?
  second: segundos?
  third: tercer(os?)?
  fourth: cuartos?
  fifth: quintos?
  last: últimos?
  two: dos
  three: tres
  four: cuatro
  filler: y el l[oa]s una_vez_al?
  even: par(es)?
  odd: impar(es)?
