# Model-written. en.words.yaml explains each list.
common: all

headings:
  name: матч? название наименование событие мероприятие тренировка?
  startDate: дата датаначала датапроведения начало? день?
  endDate: датаокончания окончание?
  startTime: время времястарта старт? начало?
  endTime: времяокончания окончание?
  duration: продолжительность? длительность?
  allDay: весьдень
  timeZone: часовойпояс
  year: год?
  month: месяц?
  weekday: день? деньнедели?
  day: день? число?
  repeats: повтор повторение повторять периодичность? день? дни? деньнедели? когда?
  repeatUntil: до?
  repeatExcept: кроме исключения
  latitude: широта
  longitude: долгота
  coordinates: координаты
  distance: дистанция дистанции расстояние км
  elevationGain: наборвысоты набор
  url: ссылка сайт
  registrationUrl: регистрация?
  resultsUrl: результаты? протокол?
  photosUrl: фото? фотографии?
  registrationOpens: началорегистрации открытиерегистрации
  prices: цена стоимость взнос
  datedPrice: ранняярегистрация?
  priceUntil: ценадо
  editionStatus: статус
  cancelled: отменено отмена
  postponed: перенесено
  terrain: покрытие тип?
  sport: спорт видспорта вид? тип?
  raceName: забег гонка соревнование
  wave: волна кластер
  location: стадион? место местопроведения локация
  address: адрес
  city: город
  region1: регион область
  countryIso: страна
  organizer: организатор
  description: описание
  categories: категория
  homeTeam: хозяева хозяин команда1
  awayTeam: гости гость команда2
  team: команда
  opponent: соперник противник
  homeOrAway: домавгостях
  competition: лига турнир дивизион
  round: тур раунд
  score: счёт результат
  newStartDate: новаядата

headingParts:
  subjectAfter: матча игры
  person: тренер судья
  topic: тема программа турнир
  season: сезон

joining:
  and: и

dates:
  filler: г года с
  daySuffix: -?го
  until: по до
  unsettled: уточняется
  formerly: вместо было ранее перенос_с
  now: перенесен[оа]?_на
  often: ежедн недел месяц месяч
  date: дата время

times:
  before: в с
  after: ч
  noon: полдень
  midnight: полночь
  until: до
  allDay: весь_день
  evening: вечер
  start: старт начало
  beforeStart: регистр сбор
  notStart: до окончание
  hours: ч час(а|ов)?
  minutes: мин*

distances:
  km: км
  mi: мил[ьи]
  m: м
  marathon: марафон
  half: полу

prices:
  free: бесплатно
  until: до по
  from: с
  after: после
  then: затем далее

currencies:
  RUB: руб

statuses:
  canceled: отмен[её]н[оа]? отмена
  postponed: перенес[её]н[оа]? отложен[оа]?
  ok: подтвержд[её]н[оа]?

statusRemarks:
  doubt: не
  reason: из

answers:
  yes: да истина
  no: нет ложь

sports:
  run: бег
  trail_run: трейл
  triathlon: триатлон
  duathlon: дуатлон
  cycling: велоспорт
  mountain_bike: маунтинбайк
  swim: плавание

terrains:
  road: шоссе асфальт
  trail: трейл
  track: стадион
  cross_country: кросс
  snow: снег

rows:
  total: итого всего
  raceLike: забег

sides:
  home: дома
  away: в_гостях выезд

matches:
  letters: дг дв
  bye: выходной
  scheduled: не_начался
  venue: стадион*

gates:
  approval: одобрен[оа]? утвержд[её]н[оа]? проверен[оа]?
  shown: опубликован[оа]? публиковать
  hidden: черновик скрыт[оа]?

verdicts:
  no: отклонен[оа]? ожидает

stamps:
  timestamp: отметка_времени
  completed: время_выполнения

people:
  personal: отправитель ваше?_(имя|телефон|e_mail|почта)
  address: почт[аы] телефона?
  person: фамилия фио
  either: имя
  organiser: организатор* контакт*

keys:
  events: матчи события

feeds:
  distance: дистанци[яи] расстояние
  climb: набор(_высоты)?
  busy: занято? свободен

ranges:
  from: со? в
  until: по до
  except: кроме
  times: раза?
  weeks: недел[иь]
  endOf: конца_
  never: однократно
  no: нет
  noEnd: бессрочно
  during: в
  habitual: '[ая]м(?![а-я])'
  afterOrdinal: -?[а-я]{1,2}
  period: период

repeats:
  mon: пн понедельник(ам)?
  tue: вт вторник(ам)?
  wed: ср сред(ам?|у)
  thu: чт четверг(ам)?
  fri: пт пятниц(ам?|у)
  sat: сб суббот(ам?|у)
  sun: вс воскресень(е|ям)
  weekdays: будням
  weekends: выходным
  every: кажд[а-я]+ раз_в
  other: через
  day: день дня дней числа
  week: недел[яюиь] неделям неделе
  month: месяц(а|ев)?
  year: года?
  daily: ежедневно
  weekly: еженедельно
  monthly: ежемесячно
  yearly: ежегодно
  first: перв[а-я]+
  second: втор(ой|ая|ую|ое)
  third: трет[а-я]+
  fourth: четвёрт[а-я]+
  last: последн[а-я]+
  two: две два
  three: три
  filler: и по во?
  even: ч[её]тн(ая|ые|ую|ой|ым)
  odd: неч[её]тн(ая|ые|ую|ой|ым)
