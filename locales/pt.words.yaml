# Model-written. en.words.yaml explains each list.
common: all
intl: pt pt-PT

headings:
  name: jogo? evento título nome atividade?
  startDate: desde? data datainício
  endDate: datafim fim? término?
  startTime: hora largada? partida?
  endTime: horafim fim? término?
  duration: duração?
  allDay: diainteiro diatodo
  timeZone: fusohorário
  year: ano?
  repeats: repetição repete recorrência frequência? periodicidade? quando?
  repeatUntil: até?
  repeatExcept: excepto salvo exceto exceções
  latitude: latitude
  longitude: longitude
  coordinates: coordenadas
  distance: percurso? percursos?
  elevationGain: altimetria
  url: link site? páginaweb ligação
  registrationUrl: inscrição? inscrições?
  resultsUrl: resultados? classificação?
  photosUrl: fotos?
  registrationOpens: abertura? aberturainscrições inícioinscrições
  registrationCloses: prazo
  image: imagem? foto?
  prices: preço valor taxa
  datedPrice: primeirolote?
  priceUntil: preçoaté
  editionStatus: status estado? situação
  cancelled: cancelado cancelada
  postponed: adiado
  soldOut: esgotado
  terrain: modalidade? terreno tipo? piso
  sport: disciplina? tipo? esporte desporto modalidade?
  courseProfile: perfil?
  raceName: corrida prova
  wave: onda
  location: campo? ginásio? pavilhão? lugar local localização
  address: endereço morada
  city: cidade localidade concelho
  region1: estado
  region2: distrito
  countryIso: país
  organizer: organizador organização
  description: notas descrição observações
  categories: categorias
  homeTeam: casa mandante visitado equipa1 time1 timea
  awayTeam: visitante visitantes fora equipa2 time2 timeb
  team: equipa
  opponent: rival oponente contra adversário
  homeOrAway: casafora mando
  competition: grupo liga campeonato copa competição divisão torneio escalão
  round: jornada ronda rodada
  score: resultado placar gols golos gol
  teamScore: golspró nós
  opponentScore: gc golscontra eles
  newStartDate: novadata

headingParts:
  article: de da do total local
  subject: evento prova corrida
  subjectBefore: jogo partida
  subjectAfter: jogo
  otherDate: modif limit
  otherTime: duraç
  person: treinador responsável árbitro
  topic: torneio modalidade
  season: temporada época

joining:
  and: e
  or: ou

dates:
  filler: o a de feira
  until: a até
  unsettled: (por|a)_(confirmar|determinar|definir)
  date: data
  rough: primavera de
  formerly: antes era em_vez_de
  now: adiad[oa]_para
  often: diari seman quin[cz]en mensa?l

times:
  before: a de às das
  oClock: h
  after: hs horas
  until: às até
  allDay: (o_)?dia_(todo|inteiro)
  evening: noite
  start: largada partida
  beforeStart: inscri dorsal concentra
  notStart: antes até\b
  hours: h horas?
  minutes: min*

distances:
  mi: milhas?
  m: mts? met(er|re|ro)s?
  marathon: marath?o+na?
  half: meia
  halfAlone: meia

prices:
  free: gratuit[eoa]?
  until: até(_a|_ao_dia)?
  before: antes_del?
  from: desde(_el)? a_partir_del?
  after: após
  then: depois

currencies:
  EUR: euro euros

statuses:
  canceled: cancelad[oa] anulad[oa]
  postponed: adiad[oa]
  turned_virtual: virtual
  sold_out: esgotad[oa]
  ok: confirmad[oa]

statusRemarks:
  doubt: não
  reason: por devido

answers:
  yes: sim verdadeiro
  no: n falso não

sports:
  run: correr corrida
  trail_run: trail
  triathlon: triatlo
  duathlon: duatlo
  cycling: ciclismo
  mountain_bike: btt
  swim: natação

terrains:
  road: asfalto estrada rua
  trail: trilh[oa]
  track: pista
  multi_terrain: misto
  cross_country: corta_mato
  snow: neve
  sand: areia

profiles:
  flat: plano
  undulating: ondulado
  extreme: extremo

participations:
  solo: individual

rows:
  total: (grand_|sub)?totals?
  ditto: idem
  raceLike: corr[ie]

sides:
  home: (en_|em_|in_)?casa
  away: visitante fora
  neutral: neutro

matches:
  letters: cf
  bye: descansa descanso folga isento
  scheduled: programad[oa] agendad[oa]
  venue: campo pavilh* ginásio*

gates:
  approval: revisad[oa] aprovad[oa] aprovação verificad[oa]
  shown: publicad[oa] publicar visível
  hidden: ocult[oa] rascunho

verdicts:
  no: pendente rejeitad[oa]

stamps:
  timestamp: carimbo_de_data/hora
  submitted: data_de_envio
  completed: hora_de_conclusão

people:
  personal: enviad[oa]_por remetente (seu|teu)_(nome|e_mail|telefone|telemóvel)
  address: e_mail* tel telefon* celular telemóvel
  person: sobrenome nome_completo
  either: nome
  organiser: '*organi[sz]* contact[os]? contato'

keys:
  events: agenda eventos jogos partidas provas
  days: datas

feeds:
  busy: ocupad[oa] ausente livre

ranges:
  from: d[eu] desde(_el)? a_partir_del? em
  until: au? até
  afterUntil: inclusive
  except: (excepto|salvo|menos)(_el|_en)? exceto(_em)?
  times: vezes
  weeks: semanas
  for: durante por
  endOf: (fim|final)_de_
  never: nunca únic[oa] nenhuma
  no: sem
  noEnd: indefinido
  during: em
  habitual: "[ai]n?[dg]os\\b [acdt]as\\b ^(as|aos)\\s"
  afterOrdinal: :?[ae] [o°]
  period: período

repeats:
  second: segundos? segunda(?=_(segunda|terça|quarta|quinta|sexta))
  fourth: quartos? quarta(?=_(segunda|terça|quarta|quinta|sexta))
  mon: seg(undas?)?
  tue: ter(ças?)?
  wed: qua(rtas?)?
  thu: qui(ntas?)?
  fri: sex(tas?)?
  sat: sáb(ados?)?
  sun: dom(ingos?)?
  every: (a_)?cada tod[oa]s? por
  other: alternad[oa]s
  of: d[eo] em nas?
  to: a
  day: dias?
  week: semanas?
  month: mês meses
  year: anos?
  daily: diári[oa] diariamente
  weekly: semanal(mente)?
  monthly: mensal(mente)?
  yearly: anual(mente)?
  fortnightly: (15_em_)?(15|quinze)_dias quinzenal(mente)?
  first: primeir[oa]s?
  third: terceir[oa]s?
  last: últim[oa]s?
  two: duas dois
  three: três
  four: quatro
  filler: e os? a?os as n[oa]s? -?feiras? uma_vez
  even: par(es)?
  odd: ímpar(es)?
