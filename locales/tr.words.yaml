# Model-written. en.words.yaml explains each list.
common: all

headings:
  name: maç? ad adı isim etkinlik etkinlikadı
  startDate: tarih tarihi başlangıçtarihi
  endDate: bitiştarihi bitiş?
  startTime: saat başlangıçsaati başlangıç?
  endTime: bitişsaati bitiş?
  duration: süre?
  allDay: tümgün
  timeZone: saatdilimi
  year: yıl?
  month: ay?
  weekday: gün?
  day: gün?
  repeats: tekrar tekrarlama yineleme sıklık? gün? günler?
  repeatUntil: kadar?
  repeatExcept: hariç istisnalar
  latitude: enlem
  longitude: boylam
  coordinates: koordinat koordinatlar
  distance: mesafe parkur? kategori?
  elevationGain: tırmanış yükseklikkazanımı
  url: bağlantı websitesi
  registrationUrl: kayıt?
  resultsUrl: sonuçlar?
  photosUrl: fotoğraflar? galeri?
  registrationOpens: kayıtbaşlangıcı
  registrationCloses: sonkayıt
  prices: ücret fiyat
  datedPrice: erkenkayıt? erkenkayıtücreti
  priceUntil: erkenkayıtbitişi
  editionStatus: durum
  cancelled: iptal
  postponed: ertelendi
  terrain: zemin
  sport: spor branş tür?
  raceName: yarış yarışadı koşu
  wave: dalga
  location: saha? stadyum? yer mekan konum
  address: adres
  city: şehir il
  region1: bölge
  region2: ilçe
  countryIso: ülke
  organizer: organizatör düzenleyen
  description: açıklama
  categories: kategori
  homeTeam: evsahibi takım1
  awayTeam: deplasman misafir takım2
  team: takım
  opponent: rakip
  homeOrAway: içdış
  competition: lig turnuva
  round: hafta tur
  score: skor sonuç
  newStartDate: yenitarih

joining:
  and: ve

dates:
  unsettled: belirlenecek belli_değil
  formerly: eski_tarih önceden
  now: yeni_tarih
  often: günlük hafta aylık
  date: tarih

times:
  atHour: saat
  allDay: tüm_gün
  start: başla
  beforeStart: kayıt toplanma
  notStart: bitiş
  afterEnd: kadar
  hours: saat
  minutes: dk dakika

distances:
  km: kilomet[a-z]{2,4}
  m: met(er|re|ro)s?
  marathon: marath?o+na?
  half: yarı

prices:
  free: ücretsiz
  until: kadar
  from: itibaren
  then: sonra

statuses:
  canceled: iptal(_edildi)?
  postponed: ertelendi
  ok: onaylandı

answers:
  yes: evet
  no: hayır

sports:
  run: koşu
  trail_run: patika_koşusu
  triathlon: triatlón
  duathlon: duatlón
  cycling: bisiklet
  swim: yüzme

terrains:
  road: asfalt yol
  trail: patika
  track: pist

rows:
  total: toplam

sides:
  home: iç_saha ev
  away: deplasman dış_saha

matches:
  bye: bay
  venue: '*salonu*'

gates:
  approval: onay onaylandı onaylı kontrol_edildi
  shown: yayınla(ndı)?
  hidden: taslak gizli

verdicts:
  no: beklemede reddedildi

stamps:
  timestamp: zaman_damgası
  completed: tamamlama_saati

people:
  personal: gönderen adınız e_postanız telefonunuz
  address: tel telefon* e_post*
  person: ad_soyad
  either: ad isim
  organiser: '*organi[sz]* düzenleyen iletişim'

keys:

feeds:
  distance: mesafe
  climb: tırmanış
  busy: meşgul

ranges:
  afterFrom: itibaren itibariyle
  afterUntil: kadar arası
  afterExcept: hariç
  times: kez
  weeks: hafta
  never: yok
  habitual: l[ae]ri\b
  period: dönem

repeats:
  mon: pzt pazartesi(leri|si)?
  tue: sal(ı(ları|sı)?)?
  wed: çar(şamba(ları|sı)?)?
  thu: per(şembe(leri|si)?)?
  fri: cum(a(ları|sı)?)?
  sat: cmt cumartesi(leri|si)?
  sun: paz(ar(ları|ı)?)?
  weekdays: hafta_içi
  every: her günleri
  day: gün
  week: hafta
  month: ay(ın)?
  year: yıl
  daily: günlük
  weekly: haftalık haftada_bir
  monthly: aylık ayda_bir
  yearly: yıllık
  first: ilk birinci
  second: ikinci
  third: üçüncü
  fourth: dördüncü
  last: son
  two: iki
  three: üç
  filler: ve günü

headingParts:
  topic: konu turnuva
  season: sezon
