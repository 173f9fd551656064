# Model-written. en.words.yaml explains each list.
common: all

headings:
  name: 경기? 대회명 대회 행사명 행사 이름 제목
  startDate: 날짜 일자 일시 대회일 개최일 시작일 대회일시
  endDate: 종료일 종료?
  startTime: 킥오프 시간 시작시간 출발시간 출발?
  endTime: 종료시간 종료?
  duration: 소요시간?
  allDay: 종일
  timeZone: 시간대
  year: 년? 연도?
  month: 월?
  weekday: 요일?
  day: 일?
  repeats: 반복 주기? 요일?
  repeatUntil: 까지?
  repeatExcept: 제외 제외일
  latitude: 위도
  longitude: 경도
  coordinates: 좌표
  distance: 거리 종목? 코스?
  elevationGain: 누적고도 상승고도
  url: 링크 홈페이지 웹사이트
  registrationUrl: 신청? 접수?
  resultsUrl: 결과? 기록?
  photosUrl: 사진?
  registrationOpens: 접수시작 접수시작일
  registrationCloses: 접수마감
  image: 이미지?
  prices: 참가비
  datedPrice: 얼리버드?
  priceUntil: 얼리버드마감
  editionStatus: 상태
  cancelled: 취소
  postponed: 연기
  terrain: 노면
  sport: 종목?
  raceName: 종목?
  wave: 웨이브 출발그룹
  location: 경기장? 구장? 장소 대회장소
  address: 주소
  city: 도시
  region1: 지역
  countryIso: 국가
  organizer: 주최
  description: 설명
  categories: 분류
  homeTeam: 홈 홈팀
  awayTeam: 원정 원정팀 어웨이
  team: 팀
  opponent: 상대 상대팀
  homeOrAway: 홈원정
  competition: 리그
  round: 라운드
  score: 결과 점수 스코어
  newStartDate: 변경일

headingParts:
  subjectBefore: 경기 대회
  otherTime: 종료 제한
  person: 담당 코치
  topic: 주제 프로그램
  season: 시즌

dates:
  unsettled: 미정
  formerly: 기존 변경_전
  now: 변경_후
  often: '[매격][일주월달]'
  rough: 초 중순? 말
  date: 날짜 일정

times:
  oClock: 시
  after: 까지
  morning: 오전
  afternoon: 오후
  noon: 정오
  midnight: 자정
  until: 부터
  allDay: (하루_)?종일
  start: 출발 시작
  beforeStart: 접수 집결
  notStart: 종료
  afterEnd: 까지
  hours: 시간
  minutes: 분
  twelveHour: 시

distances:
  km: 킬로미터
  mi: 마일
  m: 미터
  marathon: 마라톤
  half: 하프
  halfAlone: 하프
  fullAlone: 풀 풀코스

prices:
  free: 무료
  until: 까지
  from: 부터
  then: 이후

currencies:
  KRW: 원

statuses:
  canceled: 취소됨?
  postponed: 연기됨?
  sold_out: 매진
  ok: 확정

answers:
  yes: 예 네
  no: 아니[오요]

sports:
  run: 달리기 마라톤
  trail_run: 트레일_러닝
  triathlon: 트라이애슬론 철인3종
  duathlon: 듀애슬론
  cycling: 사이클 자전거
  mountain_bike: 산악자전거
  swim: 수영

terrains:
  road: 도로 로드
  trail: 트레일
  track: 트랙

rows:
  totalJoined: 합계
  raceLike: 대회

sides:
  home: 홈
  away: 원정

matches:
  bye: 부전승
  scheduled: 예정
  venue: 구장 체육관

gates:
  approval: 승인 승인됨 승인_여부 확인됨
  shown: 공개 게시
  hidden: 비공개 초안

verdicts:
  yes: 완료
  no: 대기 거절 미승인

stamps:
  timestamp: 타임스탬프
  completed: 완료_시간

people:
  personal: 제출자 작성자
  address: 이메일 전화 휴대폰
  person: 성명
  either: 이름
  organiser: 주최 문의

keys:

feeds:
  distance: 거리
  climb: 상승_고도 누적_고도
  busy: 바쁨 다른_용무_중

ranges:
  afterFrom: 부터
  afterUntil: 까지
  afterExcept: 제외
  times: 회
  weeks: 주간?
  for: 총
  never: 없음
  beforeOrdinal: 제
  afterOrdinal: 번?째_주?
  period: 기간

repeats:
  mon: 월(요일)?
  tue: 화(요일)?
  wed: 수(요일)?
  thu: 목(요일)?
  fri: 금(요일)?
  sat: 토(요일)?
  sun: 일요일 (?<!\d)일
  weekdays: 평일
  every: 마다
  day: (?<=\d)일
  daily: 매일
  weekly: 매주 주마다
  monthly: 매월 매달
  yearly: 매년
  fortnightly: 격주
  first: 첫(_번)?째(_주)?
  second: (둘|두_번)째(_주)?
  third: (셋|세_번)째(_주)?
  fourth: (넷|네_번)째(_주)?
  last: 마지막(_주)?
  filler: '[와과및]'
