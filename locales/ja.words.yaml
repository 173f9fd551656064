# Model-written. en.words.yaml explains each list.
common: all

headings:
  name: 試合? 対戦? 大会名 大会 イベント名 イベント 名称 名前 タイトル 行事
  startDate: 日付 開催日 日程 日時 年月日 月日 期日 開始日
  endDate: 終了日 終了?
  startTime: キックオフ 時間 時刻 開始時間 開始時刻 スタート時間 スタート? 開始?
  endTime: 終了時間 終了時刻 終了?
  duration: 所要時間?
  allDay: 終日
  timeZone: タイムゾーン
  year: 年?
  month: 月?
  weekday: 曜日? 曜?
  day: 日?
  repeats: 繰り返し 繰返し 頻度? 曜日?
  repeatUntil: まで?
  repeatExcept: 除外 除外日 除く 休み 例外
  latitude: 緯度
  longitude: 経度
  coordinates: 座標 緯度経度
  distance: 距離 種目?
  elevationGain: 累積標高 獲得標高
  url: リンク ウェブサイト 公式サイト ホームページ hp
  registrationUrl: 申込? 申し込み? エントリー?
  resultsUrl: 結果? リザルト? 成績?
  photosUrl: 写真?
  registrationOpens: 申込開始 申込開始日 受付開始日 エントリー開始
  registrationCloses: 申込締切 締切
  image: 画像?
  prices: 参加費 参加料 料金
  datedPrice: 早割? 早割料金
  priceUntil: 早割締切 早割期限
  editionStatus: 状態 状況 ステータス 開催状況
  cancelled: 中止
  postponed: 延期
  terrain: 路面 地形
  sport: 競技 スポーツ 種目?
  raceName: レース レース名 種目?
  wave: ウェーブ
  location: 球場? 会場 場所 開催地 開催場所
  address: 住所
  city: 市区町村 市町村 都市
  region1: 都道府県
  countryIso: 国 国名
  organizer: 主催 主催者
  description: 説明 詳細 概要
  categories: カテゴリ カテゴリー 分類
  homeTeam: ホーム ホームチーム
  awayTeam: アウェイ アウェー アウェイチーム ビジター
  team: チーム
  opponent: 対戦相手 相手 対戦チーム
  homeOrAway: ホームアウェイ
  competition: リーグ
  round: 節
  score: 結果 スコア 得点
  newStartDate: 変更後日程

headingParts:
  subjectBefore: 試合 大会
  otherTime: 終了 制限 受付
  person: 担当 講師 コーチ
  topic: テーマ 内容
  season: シーズン 年度

dates:
  until: から
  unsettled: 未定 調整中 予定
  formerly: 旧 変更前 当初
  now: 変更後
  often: '[毎隔]'
  rough: '[上中下初]旬頃? 頃 ごろ 末'
  date: 日程 日付

times:
  oClock: 時
  after: スタート 開始 まで
  morning: 午前
  afternoon: 午後
  noon: 正午
  until: から
  allDay: 終日
  start: スタート 開始
  beforeStart: 受付 集合 開場
  notStart: 終了
  afterEnd: まで
  hours: 時間
  minutes: 分
  twelveHour: 時

distances:
  km: キロ(メートル)?
  mi: マイル
  m: メートル
  marathon: マラソン
  half: ハーフ
  fullMarathon: フルマラソン
  otherMarathon: ウルトラ リレー
  halfAlone: ハーフ
  fullAlone: フル

prices:
  free: 無料
  until: まで 迄
  from: から 以降
  then: 以後

currencies:
  JPY: 円

statuses:
  canceled: 中止 開催中止
  postponed: 延期
  sold_out: 満員
  ok: 開催 確定

statusRemarks:
  doubt: 場合 雨天

answers:
  yes: はい ○ 〇
  no: いいえ

sports:
  run: ランニング マラソン
  trail_run: トレイルランニング トレイルラン トレラン
  triathlon: トライアスロン
  duathlon: デュアスロン
  cycling: 自転車 サイクリング
  mountain_bike: マウンテンバイク
  swim: 水泳 スイム

terrains:
  road: ロード
  trail: トレイル
  track: トラック
  cross_country: クロスカントリー

rows:
  totalJoined: 合計 計
  ditto: 同上
  raceLike: 大会

sides:
  home: ホーム
  away: アウェ[イー]

matches:
  bye: 休み
  scheduled: 予定
  versus: 対
  venue: 場

gates:
  approval: 承認 承認済み? 確認済み?
  shown: 公開 掲載
  hidden: 下書き 非公開

verdicts:
  yes: 済み? 完了
  no: 未承認 未確認 却下 保留

stamps:
  timestamp: タイムスタンプ
  submitted: 回答日時 送信日時
  completed: 完了時刻

people:
  personal: 投稿者 送信者 回答者 記入者 あなたの お名前
  address: メール 電話
  person: 氏名
  either: 名前 名称
  organiser: 主催 問い?合わ?せ

keys:

feeds:
  distance: 距離
  climb: 累積標高 獲得標高
  busy: 予定あり 空き時間

ranges:
  afterFrom: から より 開始
  afterUntil: まで
  afterExcept: '[をは]?除く 以外 は休み 除外'
  times: 回
  weeks: 週間
  for: 全
  never: なし
  beforeOrdinal: 第
  period: 期間

repeats:
  mon: 月(曜日?)?
  tue: 火(曜日?)?
  wed: 水(曜日?)?
  thu: 木(曜日?)?
  fri: 金(曜日?)?
  sat: 土(曜日?)?
  sun: 日曜日? (?<!\d)日
  weekdays: 平日
  to: から
  day: (?<=\d)日
  daily: 毎日
  weekly: 毎週 週間?(ごと|毎)
  monthly: 毎月
  yearly: 毎年
  fortnightly: 隔週
  last: 最終 最後
  filler: '[とのに] 開催'
