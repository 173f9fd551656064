# Model-written. en.words.yaml explains each list.
common: all

headings:
  name: المباراة? الاسم اسم الفعالية الحدث اسمالفعالية
  startDate: التاريخ تاريخ تاريخالبدء
  endDate: تاريخالانتهاء
  startTime: الوقت الساعة
  duration: المدة?
  allDay: طوالاليوم
  year: السنة?
  month: الشهر? شهر?
  weekday: اليوم?
  day: اليوم?
  repeats: التكرار تكرار اليوم? الأيام?
  repeatUntil: حتى?
  repeatExcept: باستثناء ماعدا
  latitude: خطالعرض
  longitude: خطالطول
  coordinates: الإحداثيات
  distance: المسافة
  elevationGain: الارتفاع
  url: الرابط رابط الموقعالإلكتروني
  registrationUrl: التسجيل?
  resultsUrl: النتائج?
  photosUrl: الصور?
  registrationOpens: بدءالتسجيل
  prices: السعر الرسوم
  priceUntil: السعرحتى
  editionStatus: الحالة
  cancelled: ملغى
  postponed: مؤجل
  terrain: التضاريس
  sport: الرياضة النوع?
  raceName: السباق سباق اسمالسباق
  wave: الموجة
  location: الملعب? المكان الموقع مكان محل?
  address: العنوان عنوان?
  city: المدينة
  region1: المنطقة
  countryIso: الدولة البلد
  organizer: المنظم
  description: الوصف
  categories: الفئة
  homeTeam: المضيف المستضيف الفريقالأول
  awayTeam: الضيف الفريقالثاني
  team: الفريق
  opponent: الخصم المنافس
  competition: الدوري البطولة
  round: الجولة
  score: النتيجة
  newStartDate: التاريخالجديد

headingParts:
  subjectAfter: المباراة
  topic: الموضوع
  season: الموسم

joining:
  and: و

months:
  january: كانون_الثاني
  february: شباط
  march: آذار
  april: نيسان
  may: أيار
  june: حزيران
  july: تموز
  august: آب
  september: أيلول
  october: تشرين_الأول
  november: تشرين_الثاني
  december: كانون_الأول

dates:
  until: إلى
  unsettled: يحدد_لاحقا
  formerly: بدلا_من سابقا
  now: تأجل_إلى
  often: يومي أسبوع شهر
  date: التاريخ الموعد

times:
  morning: ص
  afternoon: م
  until: إلى
  allDay: طوال_اليوم
  start: انطلاق بدء
  beforeStart: تسجيل تجمع
  notStart: حتى
  hours: ساعة ساعات
  minutes: دقيقة دقائق

distances:
  km: كم
  marathon: ماراثون
  half: نصف

prices:
  free: مجان[اي]
  until: حتى
  before: قبل
  from: من
  after: بعد
  then: ثم

statuses:
  canceled: ملغ[ىي] ملغاة
  postponed: مؤجلة?

answers:
  yes: نعم
  no: لا

sports:
  run: جري الجري
  triathlon: ترايثلون
  swim: سباحة

terrains:
  road: طريق

rows:
  total: المجموع

sides:
  home: على_أرضه
  away: خارج_أرضه

matches:
  venue: ملعب

gates:
  approval: معتمد موافقة الموافقة تمت_الموافقة تم_التحقق
  shown: منشور نشر
  hidden: مسودة مخفي

verdicts:
  no: مرفوض قيد_الانتظار

stamps:
  timestamp: طابع_زمني الطابع_الزمني
  completed: وقت_الإكمال

people:
  personal: المرسل اسمك بريدك هاتفك
  address: البريد بريد الهاتف هاتف
  person: الاسم_الكامل
  either: الاسم
  organiser: المنظم للمنظم

keys:

feeds:
  distance: المسافة
  climb: الصعود
  busy: مشغول

ranges:
  from: ابتداء_من من
  until: حتى إلى
  except: باستثناء ما_عدا عدا
  times: مرات
  weeks: أسابيع
  for: لمدة
  no: لا_يوجد
  period: الفترة فترة

repeats:
  mon: (ال)?اثنين
  tue: (ال)?ثلاثاء
  wed: (ال)?أربعاء
  thu: (ال)?خميس
  fri: (ال)?جمعة
  sat: (ال)?سبت
  sun: (ال)?أحد
  every: كل
  of: من في
  to: إلى
  week: أسبوع أسابيع
  month: (ال)?شهر أشهر
  year: سنة عام
  daily: يوميا? كل_يوم$
  weekly: أسبوعيا?
  monthly: شهريا?
  yearly: سنويا?
  fortnightly: أسبوعين
  first: (ال)?أولى?
  second: (ال)?ثانية?
  third: (ال)?ثالثة?
  fourth: (ال)?رابعة?
  last: آخر الأخيرة?
  filler: و يومي? أيام
