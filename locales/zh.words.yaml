# Model-written. en.words.yaml explains each list.
common: all
intl: zh zh-Hant

headings:
  name: 对阵? 對陣? 大会 名称 赛事名称 赛事 活动名称 活动 賽事名稱 賽事 活動名稱 活動 名稱
  startDate: 日程 年月日 月日 日期 比赛日期 比賽日期 开始日期 開始日期 时间? 時間? 比赛时间?
  endDate: 结束日期 結束日期
  startTime: 开球 時間 時刻 開始時間 開始? 时间 开始时间 起跑时间 起跑時間
  endTime: 结束时间 結束時間
  duration: 时长? 時長?
  allDay: 終日 全天
  timeZone: 时区 時區
  year: 年?
  month: 月? 月份?
  weekday: 星期?
  day: 日?
  repeats: 重复 重複 频率? 頻率? 星期? 时间? 時間?
  repeatUntil: 截至? 直到?
  repeatExcept: 除外 排除 例外
  latitude: 緯度 纬度
  longitude: 经度 經度
  coordinates: 座標 坐标
  distance: 距離 距离 项目? 項目? 組別?
  elevationGain: 爬升 累计爬升
  url: 链接 网址 官网 連結 網址 官網
  registrationUrl: 报名? 报名链接 報名? 報名連結
  resultsUrl: 結果? 成绩? 成績?
  photosUrl: 照片? 相册? 相簿?
  registrationOpens: 报名开始 報名開始
  registrationCloses: 报名截止 報名截止
  image: 图片?
  prices: 报名费 费用 報名費 費用
  datedPrice: 早鸟价 早鳥價 早鸟? 早鳥?
  priceUntil: 早鸟截止 早鳥截止
  editionStatus: 状态 狀態
  cancelled: 中止 取消
  postponed: 延期
  terrain: 路面 地形
  sport: 运动 运动类型 運動 项目? 类型?
  raceName: 比赛 比赛名称 比賽 项目?
  wave: 分枪 起跑分区 起跑梯次 梯次
  location: 球場? 场地? 場地? 球场? 場所 地点 比赛地点 地點
  address: 地址
  city: 都市 城市
  region1: 省 省份 縣市
  countryIso: 国名 国家 國家
  organizer: 主办方 主办单位 主辦單位
  description: 詳細 概要 描述 简介 說明 簡介
  categories: 分類 类别 類別
  homeTeam: 主队 主隊
  awayTeam: 客队 客隊
  team: 球队 队伍 球隊 隊伍
  opponent: 对手 對手
  homeOrAway: 主客 主客场 主客場
  competition: 联赛 聯賽
  round: 轮次 輪次
  score: 結果 比分 结果 賽果
  newStartDate: 新日期

headingParts:
  subjectBefore: 大会 比赛 比賽 赛事 賽事 活动 活動
  otherTime: 结束 結束 关门 關門
  person: 教练 教練 领队 領隊
  topic: 主题 主題 课程 課程
  season: 年度 赛季 賽季

weekdays:
  monday: 周一 週一
  tuesday: 周二 週二
  wednesday: 周三 週三
  thursday: 周四 週四
  friday: 周五 週五
  saturday: 周六 週六
  sunday: 周日 週日

dates:
  until: 至 到
  unsettled: 未定 待定
  formerly: 原定于? 原為
  now: 改为 改為 改至
  often: '[每隔]'
  rough: '[上中下]旬 初 底'
  date: 日期 时间 時間

times:
  oClock: 時 [时点] 點
  after: 開始
  morning: 上午 早上
  afternoon: 午後 下午 晚上
  noon: 正午
  until: 至 到
  allDay: 終日 全天
  start: 開始 起跑 开始
  beforeStart: 集合 签到 報到
  notStart: 结束 結束
  hours: 小[时時]
  minutes: 分 分[钟鐘]
  twelveHour: '[时点] 點 時'

distances:
  km: 公里 千米
  mi: 英里
  m: 米
  marathon: 马拉松 馬拉松
  half: 半程
  halfMarathon: 半马 半馬
  fullMarathon: 全马 全馬
  halfAlone: 半程
  fullAlone: 全程

prices:
  free: 免费 免費
  until: 截至 截止 前
  from: 起
  after: 之后 之後
  then: 以後

statuses:
  canceled: 中止 已?取消
  postponed: 延期 推迟
  sold_out: 额满 額滿
  ok: 確定 正常

statusRemarks:
  doubt: 雨天

answers:
  yes: 〇 是
  no: 否

sports:
  run: 跑步 路跑
  trail_run: 越野跑
  triathlon: 铁人三项 鐵人三項
  cycling: 自行车 自行車
  mountain_bike: 山地车
  swim: 游泳

terrains:
  road: 公路
  trail: 越野
  track: 田径场

rows:
  totalJoined: 合計 計 合计 总计 總計
  ditto: 同上
  raceLike: 大会 赛 賽

sides:
  home: 主场? 主場
  away: 客场? 客場

matches:
  bye: 轮空 輪空
  scheduled: 未开始 未開始
  venue: 場 [场馆館]

gates:
  approval: 已?审核 已?批准 已?審核 已?核准
  shown: 公開 发布 發布 公开
  hidden: 草稿 隐藏 隱藏

verdicts:
  yes: 通过 通過
  no: 待审核 拒绝 待審核 拒絕

stamps:
  timestamp: 时间戳记? 時間戳記?
  submitted: 提交时间 提交時間
  completed: 完成时间 完成時間

people:
  personal: 提交人 提交者 填表人 您的(姓名|邮箱|电话|電話|電子郵件)
  address: 電話 邮箱 邮件 电话 手机 郵件 手機
  person: 姓名
  either: 名称 名稱
  organiser: 主办 主辦 咨询

keys:

feeds:
  distance: 距離 距离
  climb: (累计|累積|累計)?爬升
  busy: 忙碌 繁忙 忙

ranges:
  from: 从 從 自
  afterFrom: 起 开始 開始
  until: 至 到 截至 直到
  afterUntil: 为止 為止
  except: 除了
  afterExcept: 以外 除外
  times: 次
  weeks: '[周週]'
  for: 共
  never: 不重[复複]
  beforeOrdinal: 第
  period: 期间 期間

repeats:
  mon: (星期|[周週]|礼拜|禮拜)?一
  tue: (星期|[周週]|礼拜|禮拜)?二
  wed: (星期|[周週]|礼拜|禮拜)?三
  thu: (星期|[周週]|礼拜|禮拜)?四
  fri: (星期|[周週]|礼拜|禮拜)?五
  sat: (星期|[周週]|礼拜|禮拜)?六
  sun: (星期|[周週]|礼拜|禮拜)[日天] (?<!\d)日
  every: 每逢? 逢
  other: 隔
  to: '[至到]'
  day: (?<=\d)[日号號]
  week: 星期 [周週]
  month: '[个個]?月'
  year: 年
  daily: 每[天日]
  fortnightly: '[两兩双雙][周週](?![一二三四五六日])'
  first: 第一[个個]?
  second: 第二[个個]?
  third: 第三[个個]?
  fourth: 第四[个個]?
  last: 最[后後]一?[个個]?
  filler: '[和及与與的个個] 一次'
