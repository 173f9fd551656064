# Model-written. en.words.yaml explains each list.
common: all

headings:
  name: pertandingan? nama acara namaacara kegiatan
  startDate: tanggal tanggalmulai tgl
  endDate: tanggalselesai selesai?
  startTime: waktu jam pukul mulai?
  endTime: waktuselesai selesai?
  duration: durasi?
  allDay: sepanjanghari
  timeZone: zonawaktu
  year: tahun?
  month: bulan?
  weekday: hari?
  repeats: ulangi berulang pengulangan frekuensi? hari?
  repeatUntil: sampai? hingga?
  repeatExcept: kecuali pengecualian
  latitude: lintang
  longitude: bujur
  coordinates: koordinat
  distance: jarak kategori?
  elevationGain: elevasi
  url: tautan situs situsweb
  registrationUrl: pendaftaran?
  resultsUrl: hasil?
  photosUrl: galeri?
  registrationOpens: pendaftarandibuka
  registrationCloses: bataspendaftaran
  image: foto?
  prices: biaya harga
  datedPrice: hargaawal
  priceUntil: hargahingga
  editionStatus: status
  cancelled: dibatalkan batal
  postponed: ditunda
  terrain: medan
  sport: olahraga jenis?
  raceName: lomba namalomba
  wave: gelombang
  location: lapangan? lokasi tempat
  address: alamat
  city: kota
  region1: provinsi
  region2: kabupaten
  countryIso: negara
  organizer: penyelenggara
  description: deskripsi
  categories: kategori
  homeTeam: tuanrumah kandang tim1
  awayTeam: tamu tandang tim2
  team: tim
  opponent: lawan
  homeOrAway: kandangtandang
  competition: liga kompetisi divisi
  round: babak pekan
  score: skor hasil
  newStartDate: tanggalbaru

headingParts:
  subjectAfter: pertandingan
  topic: topik turnamen
  season: musim

joining:
  and: dan

dates:
  until: sd
  unsettled: menyusul akan_diumumkan
  formerly: semula sebelumnya
  now: diundur_ke menjadi
  often: harian minggu bulan
  date: tanggal

times:
  atHour: pukul jam
  after: wib wita wit
  allDay: sepanjang_hari
  start: mulai
  beforeStart: daftar kumpul
  notStart: sampai selesai
  hours: jam
  minutes: menit

distances:
  km: kilomet[a-z]{2,4}
  m: met(er|re|ro)s?
  marathon: marath?o+na?
  half: setengah

prices:
  free: gratis
  until: hingga sampai s/d
  before: sebelum
  from: mulai
  after: setelah
  then: setelahnya

statuses:
  canceled: dibatalkan batal
  postponed: ditunda
  turned_virtual: virtual

statusRemarks:
  reason: karena

answers:
  yes: ya
  no: tidak

sports:
  run: lari
  trail_run: lari_trail
  triathlon: triatlón
  duathlon: duatlón
  cycling: sepeda bersepeda
  swim: renang

terrains:
  road: jalan(_raya)?
  track: lintasan

rows:
  total: jumlah

sides:
  home: kandang
  away: tandang

matches:
  venue: lapangan*

gates:
  approval: disetujui persetujuan diperiksa
  shown: terbitkan diterbitkan
  hidden: draf tersembunyi

verdicts:
  no: menunggu ditolak

stamps:
  timestamp: cap_waktu stempel_waktu
  completed: waktu_selesai

people:
  personal: pengirim (nama|email|telepon)_anda
  address: e_mail* surel telepon ponsel
  person: nama_lengkap
  either: nama
  organiser: '*organi[sz]* penyelenggara kontak'

keys:
  events: kalender

feeds:
  distance: jarak
  climb: tanjakan elevasi
  busy: sibuk

ranges:
  from: mulai dari
  until: sampai hingga
  except: kecuali
  times: kali
  weeks: minggu
  for: selama
  never: sekali
  no: tidak_ada
  beforeOrdinal: ke-?
  period: periode

repeats:
  weekly: mingguan minggu_sekali
  week: pekan (?<=(\d|dua|tiga)_)minggu (?<=tiap_)minggu(?!_(pertama|ke|terakhir|pagi|sore))
  mon: senin
  tue: selasa
  wed: rabu
  thu: kamis
  fri: jum'?at
  sat: sabtu
  sun: (hari_)?minggu ahad
  every: (se)?tiap
  to: sampai s/d
  month: bulan
  year: tahun
  daily: harian (se)?tiap_hari(?!_[a-z])
  monthly: bulanan
  yearly: tahunan
  first: pertama
  second: kedua
  third: ketiga
  fourth: keempat
  last: terakhir
  two: dua
  three: tiga
  filler: dan hari pada tanggal dalam pagi sore malam
