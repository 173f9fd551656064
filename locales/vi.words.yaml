# Model-written. en.words.yaml explains each list.
encoding: windows-1258
# Tones do not count, so tối (evening) is tới (to), từ (from) is tư (fourth), and hoãn (postponed) is the hoàn of many words.

headings:
  name: tên tên_sự_kiện sự_kiện tiêu_đề tên_hoạt_động hoạt_động? chương_trình? buổi_tập? nội_dung? trận? trận_đấu? cặp_đấu?
  startDate: ngày ngày_tháng ngày_tổ_chức ngày_diễn_ra ngày_thi_đấu ngày_chạy ngày_đua ngày_bắt_đầu từ_ngày ngày_giờ
    thời_gian? thời_gian_tổ_chức? bắt_đầu?
  endDate: ngày_kết_thúc đến_ngày kết_thúc? đến?
  startTime: giờ giờ_bắt_đầu giờ_xuất_phát giờ_thi_đấu giờ_đá giờ_tập khung_giờ thời_gian? thời_gian_bắt_đầu?
    thời_gian_xuất_phát xuất_phát? bắt_đầu?
  endTime: giờ_kết_thúc thời_gian_kết_thúc? kết_thúc? đến?
  duration: thời_lượng?
  allDay: cả_ngày
  timeZone: múi_giờ
  year: năm?
  month: tháng?
  # Thứ alone is under `repeats` only: here it would make every English sheet with a "Thu" Vietnamese.
  weekday: thứ? thứ_trong_tuần? ngày_trong_tuần? ngày?
  day: ngày?
  repeats: lặp_lại định_kỳ tần_suất? chu_kỳ? lịch? lịch_tập? ngày_tập? thứ? thời_gian?
  repeatUntil: lặp_đến lặp_lại_đến đến? đến_hết? cho_đến?
  repeatExcept: trừ ngoại_trừ trừ_ngày ngoại_lệ ngày_nghỉ nghỉ?
  latitude: vĩ_độ
  longitude: kinh_độ
  coordinates: tọa_độ vị_trí? bản_đồ?
  distance: cự_ly cự_li các_cự_ly cự_ly_thi_đấu quãng_đường khoảng_cách chiều_dài số_km nội_dung? hạng_mục?
  distanceUnit: đơn_vị?
  elevationGain: độ_cao_tích_lũy tổng_độ_cao độ_cao?
  elevationDrop: tổng_độ_xuống
  url: liên_kết đường_dẫn đường_link trang_web chi_tiết? thông_tin?
  registrationUrl: link_đăng_ký link_đăng_kí liên_kết_đăng_ký đăng_ký? đăng_kí? mua_vé?
  resultsUrl: kết_quả? thành_tích?
  photosUrl: hình_ảnh? ảnh? album_ảnh?
  registrationOpens: mở_đăng_ký ngày_mở_đăng_ký ngày_mở_bán mở_bán?
  registrationCloses: hạn_đăng_ký hạn_đăng_kí hạn_chót hạn_chót_đăng_ký đóng_đăng_ký ngày_đóng_đăng_ký
  courseUrl: lộ_trình? cung_đường? đường_chạy?
  image: ảnh? ảnh_bìa? hình?
  prices: giá giá_vé giá_bib phí lệ_phí chi_phí phí_tham_gia phí_tham_dự phí_đăng_ký
  datedPrice: giá_sớm giá_ưu_đãi? đăng_ký_sớm?
  priceUntil: giá_áp_dụng_đến hạn_ưu_đãi
  editionStatus: trạng_thái tình_trạng
  cancelled: đã_hủy bị_hủy hủy?
  postponed: tạm_hoãn bị_hoãn hoãn?
  soldOut: hết_vé hết_chỗ hết_bib
  terrain: địa_hình mặt_đường loại? loại_hình?
  sport: môn bộ_môn môn_thể_thao môn_thi_đấu loại? loại_hình?
  courseProfile: độ_dốc?
  courseType: loại_đường_chạy? cung_đường?
  participant: hình_thức?
  raceName: giải_chạy tên_giải tên_giải_chạy cuộc_đua cuộc_thi giải? giải_đấu?
  wave: đợt_xuất_phát lượt_xuất_phát
  location: địa_điểm địa_điểm_tổ_chức địa_điểm_thi_đấu nơi_tổ_chức điểm_tập_trung điểm_hẹn điểm_xuất_phát sân?
    sân_đấu? sân_thi_đấu? sân_vận_động? nhà_thi_đấu?
  address: địa_chỉ
  city: thành_phố tỉnh_thành tỉnh_thành_phố tỉnh_tp địa_phương thị_xã
  region1: tỉnh khu_vực
  region2: quận huyện quận_huyện
  countryIso: quốc_gia nước
  organizer: ban_tổ_chức btc đơn_vị_tổ_chức nhà_tổ_chức
  description: mô_tả ghi_chú chi_tiết thông_tin lưu_ý
  categories: danh_mục thể_loại phân_loại loại?
  homeTeam: đội_nhà chủ_nhà đội_chủ_nhà đội_1 đội_a
  awayTeam: đội_khách khách đội_2 đội_b
  team: đội đội_bóng đội_mình
  opponent: đối_thủ đội_bạn gặp
  homeOrAway: sân_nhà_sân_khách sân_nhà_khách nhà_khách
  competition: giải giải_đấu bảng bảng_đấu hạng cúp
  round: vòng vòng_đấu lượt lượt_trận
  score: tỷ_số tỉ_số kết_quả
  homeScore: bàn_đội_nhà
  awayScore: bàn_đội_khách
  teamScore: bàn_thắng
  opponentScore: bàn_thua
  previousStartDate: ngày_cũ ngày_ban_đầu
  newStartDate: ngày_mới

headingParts:
  article: của các
  subject: giải
  subjectAfter: thi_đấu trận_đấu sự_kiện tổ_chức dự_kiến
  otherDate: hạn sinh cập_nhật đăng_k
  topic: chủ_đề
  season: mùa_giải

joining:
  and: và
  or: hoặc hay

months:
  january: tháng_01 tháng_một
  february: tháng_02 tháng_hai
  march: tháng_03 tháng_ba
  april: tháng_04 tháng_tư
  may: tháng_05 tháng_năm
  june: tháng_06 tháng_sáu
  july: tháng_07 tháng_bảy
  august: tháng_08 tháng_tám
  september: tháng_09 tháng_chín
  october: tháng_mười
  november: tháng_mười_một
  december: tháng_mười_hai

weekdays:
  monday: T2
  tuesday: T3
  wednesday: T4
  thursday: T5
  friday: T6
  saturday: T7
  sunday: Chúa_Nhật

dates:
  filler: ngày năm vào mùng từ sáng
  until: đến tới
  unsettled: chưa_(xác_định|có|rõ|chốt|công_bố)(_ngày|_lịch)? (sẽ_)?(thông_báo|cập_nhật|công_bố)_sau đang_cập_nhật dự_kiến
  date: ngày giờ thời_gian lịch
  rough: đầu giữa cuối mùa xuân hè đông quý hoặc năm
  formerly: thay_(vì|cho) (lịch|ngày)_cũ trước_đây dời_từ
  now: (dời|hoãn|chuyển|đổi|lùi)_(sang|đến|tới) (lịch|ngày)_mới
  ofSheet: cập_nhật phiên_bản thành_lập
  often: hàng_(ngày|tuần|tháng) mỗi tuần của_tháng (đầu|cuối)_tháng

times:
  atHour: (vào_)?lúc
  before: từ vào
  oClock: giờ (?<=\d_)g
  twelveHour: h g giờ
  after: phút (?<=\d)(p|ph|')
  morning: sáng (?<=\d_)sa (?<=(?<!\d)1[01]_(h|g|giờ|:)?_(\d\d)?_)trưa
  afternoon: chiều tối (?<=(?<![\d:hg])(12|1|2)_(h|g|giờ|:)?_(\d\d)?_)trưa
  noon: giữa_trưa
  midnight: nửa_đêm
  until: đến tới(?=\s\d)
  allDay: cả_ngày nguyên_ngày
  evening: \btối\b \bđêm\b chiều
  start: xuất_phát bắt_đầu khởi_tranh bóng_lăn
  beforeStart: tập_trung có_mặt đăng_k khởi_động nhận_bib điểm_danh khai_mạc
  notStart: đến trước kết_thúc đóng trao_giải
  hours: giờ tiếng
  minutes: phút ph p

distances:
  km: ki_lô_mét cây_số
  mi: dặm
  m: mét
  marathon: ma_ra_tông
  # Under `half`, bán would make a half of the Durban Marathon.
  halfMarathon: \bbán_(marathon|ma_ra_tông)
  otherMarathon: \bsiêu
  about: khoảng
  laps: vòng

prices:
  free: miễn_phí không_(thu|mất)_phí
  until: đến(_hết)?(_ngày)?
  before: trước(_ngày)?
  from: từ(_ngày)?
  after: sau(_ngày)?
  then: sau_đó

currencies:
  VND: ₫ đ đồng VNĐ

statuses:
  # Hủy alone is also the name Huy, so it counts only as a whole cell.
  canceled: (đã|bị)_hủy hủy_(bỏ|giải|trận) ^hủy(?=\s(do|vì)\s)
  postponed: (tạm|bị|trì)_hoãn đã_hoãn(?!_(thành|tất|tiền|phí|thiện)) hoãn_lại ^hoãn(?=$|\s(do|vì|đến|sang)\s)
    (?<=\()hoãn(?=\)) dời_lịch
  turned_virtual: trực_tuyến chạy_ảo
  no_race: không_tổ_chức
  deleted: đã_xóa
  sold_out: (đã_)?hết_(vé|chỗ|bib|suất|slot) đã_đủ_(người|số_lượng)
  ok: (đã_)?xác_nhận đã_chốt đúng_lịch sắp_diễn_ra (đang_)?mở_đăng_ký

statusRemarks:
  canceledAlone: hủy
  doubt: không nếu có_thể chưa
  reason: do vì đến sang tới

answers:
  yes: có đúng rồi
  no: không sai chưa

sports:
  run: chạy(_bộ)? điền_kinh
  trail_run: chạy_(địa_hình|trail|núi)
  triathlon: (ba|3)_môn_phối_hợp
  duathlon: (hai|2)_môn_phối_hợp
  cycling: (đua_)?xe_đạp đạp_xe
  mountain_bike: xe_đạp_(địa_hình|leo_núi)
  swim: bơi(_lội)?

terrains:
  road: đường_(nhựa|bằng|phố|bộ|trường)
  trail: địa_hình đường_(mòn|núi|rừng)
  track: đường_piste sân_vận_động
  multi_terrain: hỗn_hợp
  cross_country: băng_đồng
  indoor: trong_nhà
  gravel: đường_sỏi
  snow: tuyết
  sand: cát bãi_biển

profiles:
  flat: (bằng_)?phẳng
  undulating: nhấp_nhô dốc_nhẹ
  hilly: nhiều_dốc đồi_(núi|dốc)
  extreme: cực_khó

courseTypes:
  point_to_point: một_chiều
  out_and_back: khứ_hồi quay_đầu
  single_loop: (một|1)_vòng vòng_khép_kín
  loops: nhiều_vòng

participations:
  solo: cá_nhân
  relay: tiếp_sức
  team: đồng_đội đội

rows:
  total: tổng(_cộng|_số)?
  note: ghi_chú lưu_ý chú_thích nguồn cập_nhật
  ditto: như_trên nt
  raceLike: giải chạy việt_dã cuộc_đua

sides:
  home: (sân_|chủ_)?nhà
  away: (sân_)?khách
  neutral: (sân_)?trung_lập

matches:
  letters: nk
  bye: nghỉ(_vòng)? miễn_đấu không_thi_đấu
  scheduled: chưa_(đá|đấu|thi_đấu|diễn_ra) sắp_diễn_ra
  versus: gặp đấu_với
  venue: sân svđ nhà_thi_đấu công_viên trung_tâm

gates:
  approval: duyệt phê_duyệt kiểm_duyệt đã_duyệt đã_phê_duyệt đã_kiểm_duyệt người_duyệt đã_kiểm_tra
  shown: công_khai hiển_thị xuất_bản đã_xuất_bản đã_đăng
  hidden: nháp bản_nháp ẩn không_đăng

verdicts:
  yes: (đã_)?duyệt (đã_)?xong đồng_ý
  no: (đang_)?chờ(_duyệt)? (chưa|không)_duyệt từ_chối trùng mới

stamps:
  timestamp: dấu_thời_gian
  submitted: (ngày|thời_gian)_(gửi|nộp)
  completed: thời_gian_hoàn_(thành|tất)

people:
  personal: người_(gửi|điền|nhập|đề_xuất) (tên|email|điện_thoại|sđt)_của_bạn không_công_(khai|bố)
  address: thư_điện_tử điện_thoại sđt di_động zalo
  person: họ_(và_)?tên họ
  either: tên
  organiser: tổ_chức btc liên_hệ câu_lạc_bộ clb

keys:
  events: sự_kiện giải_chạy trận_đấu lịch_thi_đấu
  others: tin_tức cầu_thủ thành_viên bảng_xếp_hạng
  days: các_ngày
  sides: các_đội

ranges:
  from: (bắt_đầu_|kể_)?từ trong
  afterFrom: trở_đi
  until: (cho_)?(đến|tới)(_hết)? hết
  except: (ngoại_)?trừ nghỉ
  times: lần buổi
  weeks: tuần
  for: trong
  endOf: (cuối|hết)_
  never: không_lặp(_lại)? (một|1)_lần
  no: nghỉ không(_có)?
  noEnd: không_(thời_hạn|giới_hạn) vô_thời_hạn liên_tục
  during: trong
  habitual: ^các\s
  period: giai_đoạn

# Thứ hai is both Monday and "second", so an ordinal needs tuần or lần before it.
# In "thứ 2, 4, 6" and "thứ 3-5-7" the later days are bare figures.
# Tối and chiều are no fillers, since "7h tối thứ Ba" would then be at 07:00.
repeats:
  mon: (thứ_|t)2(?!-(thứ_|t)[57]) thứ_hai
  tue: thứ_(ba|3) t3 (?<=(thứ|t)_[2-7](,\s?[2-7]){0,4},\s?)3(?![\d/.:-]|_(h|g|giờ|tuần|lần|tháng)\b)[\s,]?
    (?<=(thứ|t)_[2-7](-[2-7]){1,4})-3(?![\d/.:hg]) (?<=(thứ|t)_[2-7])-3(?=-[2-7])
  wed: thứ_(tư|4) t4 (?<=(thứ|t)_[2-7](,\s?[2-7]){0,4},\s?)4(?![\d/.:-]|_(h|g|giờ|tuần|lần|tháng)\b)[\s,]?
    (?<=(thứ|t)_[2-7](-[2-7]){1,4})-4(?![\d/.:hg]) (?<=(thứ|t)_[2-7])-4(?=-[2-7])
  thu: thứ_(năm|5) t5 (?<=(thứ|t)_[2-7](,\s?[2-7]){0,4},\s?)5(?![\d/.:-]|_(h|g|giờ|tuần|lần|tháng)\b)[\s,]?
    (?<=(thứ|t)_[2-7](-[2-7]){1,4})-5(?![\d/.:hg]) (?<=(thứ|t)_[2-7])-5(?=-[2-7])
  fri: thứ_(sáu|6) t6 (?<=(thứ|t)_[2-7](,\s?[2-7]){0,4},\s?)6(?![\d/.:-]|_(h|g|giờ|tuần|lần|tháng)\b)[\s,]?
    (?<=(thứ|t)_[2-7](-[2-7]){1,4})-6(?![\d/.:hg]) (?<=(thứ|t)_[2-7])-6(?=-[2-7])
  sat: thứ_(bảy|7) t7 (?<=(thứ|t)_[2-7](,\s?[2-7]){0,4},\s?)7(?![\d/.:-]|_(h|g|giờ|tuần|lần|tháng)\b)[\s,]?
    (?<=(thứ|t)_[2-7](-[2-7]){1,4})-7(?![\d/.:hg]) (?<=(thứ|t)_[2-7])-7(?=-[2-7])
  sun: (chủ|chúa)_nhật cn
  weekdays: ngày_thường (thứ_|t)2\s?-\s?(thứ_|t)?6(?![\d/.:hg-])
  weekends: (?<=mỗi_|các_)cuối_tuần
  every: mỗi
  of: của trong
  to: đến
  day: ngày
  week: tuần
  month: tháng(?!_(\d\d?(?![\d:hg]|_lần)|hai|ba|tư|năm|sáu|bảy|tám|chín|mười))
  year: năm
  daily: hàng_ngày (thứ_|t)2\s?-\s?(cn|chủ_nhật)
  weekly: hàng_tuần
  monthly: hàng_tháng
  yearly: hàng_năm
  fortnightly: cách_tuần (mỗi_)?(hai|2)_tuần
  quarterly: hàng_quý
  first: (tuần_)?đầu(_tiên)?
  second: (?<!(hàng|mỗi|cách|hai|\d)_)(tuần|lần)_thứ_(hai|2)(?=.+tháng)
  third: (?<!(hàng|mỗi|cách|hai|\d)_)(tuần|lần)_thứ_(ba|3)(?=.+tháng)
  fourth: (?<!(hàng|mỗi|cách|hai|\d)_)(tuần|lần)_thứ_(tư|4)(?=.+tháng)
  last: (tuần_)?cuối(_cùng)?(?!_tuần)
  two: hai
  three: ba
  four: bốn
  filler: và vào các từ(?=_(thứ|t\d)) (một|1)_lần (?<=/)lần (buổi_)?sáng ngày(?=_(thứ|chủ)) quanh_năm
