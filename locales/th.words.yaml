# Model-written. en.words.yaml explains each list.
common: all

headings:
  name: ชื่อ ชื่องาน งาน กิจกรรม ชื่อกิจกรรม ชื่อรายการ
  startDate: วันที่ วันที่จัด วันที่เริ่ม วัน?
  endDate: วันที่สิ้นสุด
  startTime: เวลา เวลาเริ่ม
  endTime: เวลาสิ้นสุด
  duration: ระยะเวลา?
  allDay: ทั้งวัน
  year: ปี?
  month: เดือน?
  weekday: วัน?
  day: วัน?
  repeats: ทำซ้ำ การทำซ้ำ ซ้ำ ความถี่? วัน?
  repeatUntil: ถึง? จนถึง?
  repeatExcept: ยกเว้น
  latitude: ละติจูด
  longitude: ลองจิจูด
  coordinates: พิกัด
  distance: ระยะทาง ระยะ
  elevationGain: ความสูงสะสม
  url: ลิงก์ เว็บไซต์
  registrationUrl: สมัคร? ลิงก์สมัคร
  resultsUrl: ผลการแข่งขัน?
  photosUrl: รูปภาพ? ภาพถ่าย?
  registrationOpens: เปิดรับสมัคร
  prices: ค่าสมัคร ราคา
  priceUntil: ราคาถึง
  editionStatus: สถานะ
  cancelled: ยกเลิก
  postponed: เลื่อน
  terrain: พื้นผิว
  sport: กีฬา ประเภท?
  raceName: รายการ การแข่งขัน
  wave: เวฟ
  location: สนาม? สถานที่
  address: ที่อยู่
  city: เมือง
  region1: จังหวัด
  countryIso: ประเทศ
  organizer: ผู้จัด
  description: รายละเอียด
  categories: หมวดหมู่
  homeTeam: เจ้าบ้าน ทีมเหย้า เหย้า
  awayTeam: ทีมเยือน เยือน
  team: ทีม
  opponent: คู่แข่ง
  homeOrAway: เหย้าเยือน
  competition: ลีก
  round: รอบ
  score: ผล สกอร์
  newStartDate: วันที่ใหม่

headingParts:
  subjectAfter: แข่งขัน
  topic: หัวข้อ
  season: ฤดูกาล

joining:
  and: และ

dates:
  filler: ที่ วันที่ พศ คศ
  until: ถึง
  unsettled: รอประกาศ
  formerly: เดิม เลื่อนจาก
  now: เลื่อนเป็น
  often: ทุก
  date: วันที่

times:
  atHour: เวลา
  oClock: น
  until: ถึง
  allDay: ทั้งวัน
  start: เริ่ม ปล่อยตัว
  beforeStart: ลงทะเบียน
  notStart: ถึง
  hours: ชม ชั่วโมง
  minutes: นาที

distances:
  km: กม กิโลเมตร
  m: เมตร
  marathon: มาราธอน
  half: ฮาล์ฟ
  otherMarathon: มินิ

prices:
  free: ฟรี
  until: ถึง
  from: ตั้งแต่
  after: หลัง

currencies:
  THB: บาท

statuses:
  canceled: ยกเลิก
  postponed: เลื่อน

answers:
  yes: ใช่
  no: ไม่ ไม่ใช่

sports:
  run: วิ่ง
  trail_run: วิ่งเทรล
  triathlon: ไตรกีฬา
  cycling: จักรยาน
  swim: ว่ายน้ำ

terrains:
  road: ถนน
  trail: เทรล
  track: ลู่

rows:
  total: รวม

sides:
  home: เหย้า
  away: เยือน

matches:
  venue: สนาม

gates:
  approval: อนุมัติ(แล้ว)? ตรวจสอบแล้ว
  shown: เผยแพร่
  hidden: ฉบับร่าง ซ่อน

verdicts:
  no: รออนุมัติ ไม่อนุมัติ

stamps:
  timestamp: ประทับเวลา
  completed: เวลาที่เสร็จสมบูรณ์

people:
  personal: ผู้ส่ง ผู้กรอก
  address: อีเมล โทร
  person: ชื่อ_นามสกุล
  either: ชื่อ
  organiser: ผู้จัด

keys:

feeds:
  distance: ระยะทาง
  climb: ความสูงสะสม
  busy: ไม่ว่าง

ranges:
  from: ตั้งแต่
  until: ถึง จนถึง
  except: ยกเว้น
  times: ครั้ง
  weeks: สัปดาห์
  never: ไม่ซ้ำ
  no: ไม่มี
  beforeOrdinal: ที่_
  period: ช่วงเวลา

repeats:
  mon: (วัน)?จันทร์
  tue: (วัน)?อังคาร
  wed: (วัน)?พุธ
  thu: (วัน)?พฤหัส(บดี)?
  fri: (วัน)?ศุกร์
  sat: (วัน)?เสาร์
  sun: (วัน)?อาทิตย์
  every: ทุก_ๆ?
  of: ของ
  to: ถึง
  day: วัน
  week: สัปดาห์
  month: เดือน
  year: ปี
  daily: รายวัน
  weekly: รายสัปดาห์
  monthly: รายเดือน
  yearly: รายปี
  fortnightly: สัปดาห์เว้นสัปดาห์
  first: แรก
  second: ที่สอง
  third: ที่สาม
  fourth: ที่สี่
  last: สุดท้าย
  two: สอง
  filler: และ
