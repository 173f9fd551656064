# The words that files are read with. This file has every section and list that another language's may have.
# docs/developers/translating.md explains the notation. The words are model-written.

common: all

# What a column is called. These are plain words, not patterns: leave the spaces out. A word with ? means the field
# only where the cells fit it, since "Start" may be a day, a time or a place. Those from homeTeam to opponentScore count
# only in a table of matches.
headings:
  name:
    name event title fixture summary subject eventname racename? meeting? competition? activity? what? session? match?
    game? meetname meettitle regatta? brevet?
  startDate: date whenisit startdate dates startsat startdatetime datetime datefrom fromdate firstday dtstart start?
    starts? begin? from? when? day? kickoff? scheduled? meetdate validfrom?
  endDate: enddate endsat dateto todate lastday finishdate enddatetime dtend end? ends? finish? to? until? till?
  startTime: time whattime starttime times starttimes start? starts? begin? from? when? kickoff ko? gun? off? startend?
    tipoff faceoff throwin pushback puckdrop meettime timeslot startingtime
  endTime: endtime finishtime end? ends? finish? to? until?
  duration: duration?
  allDay: allday isallday alldayevent fullday wholeday
  timeZone: timezone tz
  year: year?
  month: month?
  weekday: weekday? dayofweek? day? days?
  day: day?
  # With the headings under which a timetable has its weekdays.
  repeats: repeats repeat repeating repeatsevery repeatevery recurs recurring recurrence recurrencerule repeatrule rrule
    howoften every frequency? weekly? schedule? day? days? when? weekday? weekdays? dayofweek? night?
  repeatUntil: repeatuntil repeatsuntil repeatend repeatends recuruntil endrecur recurrenceend seriesend until? till? validuntil? validto?
  repeatExcept: except excepton exceptdates exception exceptions exdate exdates exclude excluding excludeddates skip skipdates noton
  latitude: latitude lat geolat
  longitude: longitude lon lng geolng geolon long?
  coordinates: coordinates coords latlon latlng latlong latitudelongitude gps? geo? position? location? map?
  lonlat: lonlat lnglat longlat longitudelatitude
  distance: distance howfar distances dist length km kms kilometres kilometers kilometer miles mi course? event? format?
  distanceUnit: distanceunit unit? units?
  shownUnit: shownunit
  elevationGain: elevationgain climb climbing ascent totalascent elevation elev gain heightgain vert d+
  elevationDrop: elevationdrop descent drop elevationloss
  url:
    url link permalink sourceurl htmlurl pageurl detailsurl infourl infolink website web site? webpage homepage weblink
    links eventpageurl moreinfo? info? information? details? more? internet? detailurl
  registrationUrl:
    registrationurl linktoenter registrationlink entrylink entrypage entryurl checkouturl entryform onlineentry
    signuplink bookinglink entry? entries? enter? enterhere? howtoenter? registration? register? signup? booking? book?
    tickets? bikereg? runsignup? ultrasignup? sientries? entrycentral? eventbrite? reglink
  resultsUrl: resultsurl results? result?
  photosUrl: photosurl photos? pictures? pics? gallery? album? photoalbum? photogallery?
  registrationOpens: registrationopens entriesopen? entryopens? entryopen? registrationopen? opens? open? opening?
    openingdate entriesfrom registrationstart? onsale? signupstart? entrystart?
  registrationCloses: registrationcloses entriesclose entrycloses closingdate closes? close? closing? deadline
    entrydeadline entryclosingdate registrationdeadline enterby registrationend registrationenddate entryend entryenddate
  courseUrl: courseurl gpx? gpxfile? route? course? track?
  image: image? poster? picture? photo? logo? imageurl
  prices: price prices fee fees cost entryfee entryfees entrycost entry?
  datedPrice: datedprice earlybird? early? earlyprice earlyfee earlyentry? earlybirdprice earlybirdfee
  priceUntil: priceuntil feeuntil pricevaliduntil earlybird? earlyuntil earlybirduntil earlybirdends earlybirddeadline
    earlybirddate earlypriceuntil
  editionStatus: status editionstatus state?
  cancelled: cancelled canceled iscancelled iscanceled
  postponed: postponed
  soldOut: soldout full?
  terrain: terrain surface terrains type? category? course? discipline?
  sport: sport sports type? discipline? activity? category?
  courseProfile: courseprofile profile? course?
  courseType: coursetype? course? route?
  environment: environment environments
  participant: participation? participant?
  # One race of an event, or the event where no other column names it.
  raceName: race races racename run? course?
  wave: wave waves startwave corral startpen startgroup
  location: location whereisit venue place where hq ground? stadium? arena? pitch? field? court? rink? hall? gym?
    meetingpoint meet? start? startlocation startvenue site? pool? facility meetingplace room?
  address: address street streetaddress
  city: city town village
  region1: region region1 state province county prefecture
  region2: region2 county district
  countryIso: country countryiso countrycode nation
  organizer: organiser organizer organisers organizers organisedby organizedby host hostclub hostedby promoter
    organisingclub organisation
  description: description notes note details comments blurb content? body? text? comment? infotext? excerpt? info information about
  categories: categories category tags type?
  homeTeam: hometeam home homeside homeclub host hosts team1 teama player1
  awayTeam: awayteam away awayside awayclub visitor visitors visiting guest guests team2 teamb player2
  team: team teams ourteam side squad xi
  opponent: opponent opponents opposition opposing versus vs v against
  homeClub: homeclub
  awayClub: awayclub
  pairing: pairing
  homeOrAway: homeoraway homeaway ha han ishome athome
  competition: competition league division cup tournament conference group pool grade series agegroup
  round: round roundnumber matchday gameweek stage week
  score: score scores result results finalscore fulltime ft goals pts sets
  homeScore: homescore score1 scorea fthg team1score teamascore scoreteam1 scoreteama
  awayScore: awayscore score2 scoreb ftag team2score teambscore scoreteam2 scoreteamb
  teamScore: teamscore ourscore for us goalsfor pointsfor scorefor gf
  opponentScore: opponentscore theirscore them goalsagainst pointsagainst scoreagainst ga
  id: id eventid uid slug
  editionId: editionid
  raceId: raceid
  nameLanguage: namelanguage
  dateText: datetext
  previousStartDate: previousstartdate previousdate originaldate
  newStartDate: newstartdate newdate rearrangeddate rescheduleddate reviseddate rearrangedto rescheduledto movedto
  publishAfter: publishafter embargo
  private: private
  otherFields: otherfieldsjson

# What a heading can do without.
headingParts:
  # As in "Date of the race".
  article: of the in s approx total local
  # As in "Race date".
  subject: race event fixture course
  # Joined to the word that matters, as in "Spieldatum".
  subjectBefore: race event fixture game match meeting session walk ride hike trip regatta tournament brevet workout activity class meetup
  subjectAfter: match
  # Parts of the headings of dates that are not the event's.
  otherDate: clos deadline open updat modif creat stamp birth dob record last first join limit zip postal post.?code
  # Parts of the headings of times that are not the start.
  otherTime: end fin cut lim max record best result win pace split durat length arriv return tide sun clos regist sign check doors warm brief draw bus
  # Parts of the headings of people and of states, which are not the event's name.
  person: status speaker presenter supervisor hares? leaders? \bled\b coach instructor teacher caller contact referee umpire captain officer duty
  # Whole headings of what an event is about. It names the event where no other column does.
  topic: topic theme talk walk ride hike trip tour destination tournament program(me)? lesson training discipline
  # Whole headings of a column that gives the year to dates that have none.
  season: season season_year

joining:
  and: and
  or: or

# Intl gives the names, alone and as in a date, so only other forms go here. They are plain words, and may be cut
# short in a file.
months:
  january:
  february:
  march:
  april:
  may:
  june:
  july:
  august:
  september:
  october:
  november:
  december:

# As for months.
weekdays:
  monday:
  tuesday:
  wednesday: weds
  thursday:
  friday:
  saturday:
  sunday:

dates:
  # Single words that add nothing to a date: ordinals, articles, "year", "from".
  filler: st nd rd th of the on from °
  # What is joined to a day's number and is more than letters, as in the Swedish 8:e.
  daySuffix:
  # Single words between a first day and a last.
  until: to until till thru through
  # Not known yet.
  unsettled: t\.?b\.?[acd]\.? to_be_(announced|confirmed|decided|determined|advised|arranged) provisional prov\.? unknown
  # What may stand beside those, as in "Date TBC".
  date: date time
  # Single words for a part of a month or a year, as in "late June".
  rough: early mid late end of or spring summer autumn fall winter easter half
  # Leads the old date, as in "26 May (was 19 May)".
  formerly: was previously originally formerly instead_of (moved|changed|postponed|rearranged|rescheduled|brought_forward)_from
  # Leads the new date, as in "19 May, moved to 26 May".
  now: now (moved|changed|postponed|rearranged|rescheduled|brought_forward)_to
  # Leads a year that is the sheet's and not its events'.
  ofSheet: updated revised exported printed version as_of est since founded
  # Parts of words by which a cell may be a repeat.
  often: freq= every daily week fortnight month
  # The twelve in order, one pattern each.
  solarHijriMonths:

times:
  # Leads nothing but a time, as in "klo 9".
  atHour:
  # May lead a time.
  before: at from starts? @
  # Follows the hour, or divides it from the minutes, as in "9 Uhr" and "9h30".
  oClock: h o'clock
  # May follow a time, and may as well follow a length of time.
  after: hrs? hours start
  # Like am, before the time or after it.
  morning:
  afternoon:
  noon: noon midday
  midnight: (12_)?midnight
  # Between a start and an end.
  until: to until till?
  allDay: all_day
  # Parts of the names of events that are not in the morning.
  evening: evening night dinner supper
  # Among several times in a cell, how the words begin that mark the start, what comes before it, and an end.
  start: start kick ko\b k\.o gun\b off\b race\b begin
  beforeStart: reg sign check meet gather doors arriv brief warm number draw entr
  notStart: until till?\b before by\b finish end clos cut bus\b dismiss
  # Follows an end.
  afterEnd:
  # Units of a duration.
  hours: h hrs? hours?
  minutes: m min* '
  # Those of `oClock` that leave open which half of the day it is.
  twelveHour: o'clock

# Intl gives the words for km and m in a language that is not common.
distances:
  km: kms? k kilomet[a-z]{2,4}
  mi: mi mls? miles? miler
  m: m mts? met(er|re|ro)s?
  yd: yds? yards?
  marathon: marath?o+na?
  # Before "marathon", joined to it or not.
  half: half 1/2
  # Whole words that are not made so.
  halfMarathon:
  fullMarathon:
  # Before "marathon", it is no 42 km.
  otherMarathon: ultra mini quarter mountain bike mtb ski swim 1/4
  # Only where it is the whole cell.
  halfAlone: hm half 1/2_m(ar)? half_mar
  fullAlone: full mar fm
  # Before a number.
  about: c ca approx about circa
  laps: laps?

prices:
  free: free(_entry)?
  # For prices such as "£20 until 31 March, then £25". `before` and `after` leave out the day that they name.
  until: until till up_to through to by
  before: before
  from: from
  after: after
  then: then thereafter afterwards after_that

# By ISO 4217 code, the signs that name one currency and no other. They are plain words of up to 8 letters.
currencies:
  GBP: £
  EUR: € euro euros
  USD: US$
  AUD: A$
  CAD: C$
  NZD: NZ$
  BRL: R$
  TWD: NT$
  JPY:
  KRW: ₩
  THB: ฿
  RUB: ₽
  TRY: ₺ TL
  IDR: Rp
  INR: ₹
  PLN: zł
  CZK: Kč
  CHF: Fr

# `canceled` and `postponed` are also looked for in titles, so they must mean nothing else. Every language's serve
# every file.
statuses:
  canceled: cancell?ed cancel called_off
  postponed:
  turned_virtual: virtual
  no_race: not_held
  deleted:
  sold_out: entries_full race_full
  ok: confirmed scheduled going_ahead on active

statusRemarks:
  # Statuses only where they are the whole cell.
  canceledAlone: off
  soldOutAlone: full
  # Beside one of these, a status is not meant: "cancelled if wet".
  doubt: not no if may might unless
  # Single words that bring in a reason or a new date: "cancelled due to ice".
  reason: due because owing until to till
  postponedAlone:

# A cell that is yes or no.
answers:
  yes: y true 1 1[.]0 x ✓ ✔ ✅ ☑ ○
  no: n false 0 0[.]0 ☐

sports:
  run: running road_run(ning)?
  trail_run: trail trail_running fell_run(ning)? hill_run(ning)?
  triathlon: tri
  duathlon:
  cycling: cycle bike bike_ride road_cycling sportive
  mountain_bike: mtb mountain_biking
  swim: swimming

terrains:
  road: roads road_race tarmac asphalt
  trail: trails off_road
  track:
  multi_terrain: mt multi mixed mixed_terrain
  cross_country: xc cross
  fell: fell_race
  indoor:
  gravel:
  snow:
  sand: beach
  urban_trail: city_trail

profiles:
  flat:
  undulating: rolling
  hilly:
  extreme:

courseTypes:
  point_to_point: a_to_b linear
  out_and_back:
  single_loop: loop (one|1)_(lap|loop)
  loops: laps multi_lap

participations:
  solo: individual
  relay:
  team: teams

rows:
  # Starts a row that adds up the others.
  total: (grand_|sub)?totals? sum count
  # The same, with no space after it.
  totalJoined:
  # Starts a row that is a note.
  note: notes? n\.?b\.? key source (last_)?updated
  # As in the row above.
  ditto: ditto
  # Parts of the names of races, by which a column without a heading is known.
  raceLike: race run\b relay trail champ league cross dash fell athlon

# Where a match is played.
sides:
  home: at_home home_(game|match) vs?
  away: away_(game|match) at @
  neutral: n

matches:
  # Pairs of the letter for home and the letter for away.
  letters: ha
  # No match this round.
  bye: bye_week no_(game|match|fixture) free_week break
  # Not played yet.
  scheduled: upcoming not_started timed
  # Between two teams. Case counts.
  versus: v vs Vs VS versus
  # Words by which a cell is a place and no team.
  venue: ground park field road lane cent(re|er) school hall? arena oval court *stadi*

# Headings that decide whether a row is public. An approval holds it back until it says yes, `shown` only where it
# says no, and `hidden` where it says yes. In a language that is not common, the first four letters cannot vary.
gates:
  approval: (is_)?approved approved_(by|on) (admin|committee|moderator)_approv(al|ed) approval_status checked checked_by
    moderated moderation reviewed (ok|ready)_to_publish
  shown: (is_)?(published|public|visible) publish (show|display|publish)_on_(the_)?(web|site|website|calendar)
  # Like `shown`, but it may as well head something else, so a word that is neither yes nor no holds nothing back.
  mayBeShown: show enabled
  hidden: (is_)?(draft|hidden) hide unpublished do_not_publish

# What stands under an approval, besides yes and no.
verdicts:
  yes: ok(ay)? done accepted ✓️ ✔️ ☑️ 👍
  no: '- ✗ ✘ ❌ × not_(yet|approved|checked) unapproved unchecked pending waiting awaiting(_.+)? new (on_)?hold tb[acd]
    rejected declined denied refused duplicate spam'

# The headings that Google Forms, other form services and Microsoft Forms give to the moment of an answer.
stamps:
  timestamp: time_stamp
  submitted: submitted_(at|on) (date|time)_submitted submi(t|ssion)_(date|time)(_[(]utc[)])?
  completed: completion_time

# Headings about people, whose columns are withheld.
people:
  # About whoever sent the row in, or not for the public.
  personal: (submitted|sent_in|suggested|filled_in)_by submitters? senders? respondent
    your_(own_|full_|first_|last_|contact_)?(name|surname|e_mail|(tele)?phone|mobile|number|details)
    not_(be_)?(published|for_publication)
  # A way to reach a person.
  address: e_mail* mail (tele)?phone tel mobile cell whatsapp username ip(_address)? network_id
  # A person's name.
  person: (full|first|last|member('?s)?)_name surname
  # A person's name or an event's.
  either: name
  # Whose address is there to be published.
  organiser: '*organi[sz]* contact[os]? host promoter director secretary club race event entry entries enquiries public'

# How the keys of lists end in JSON and YAML: those of events, of other things, of an event's days and of its teams.
keys:
  events: events? fixtures? matches games races results schedule calendar agenda programme upcoming past meets rides walks regattas timetable
  others: news posts articles blog announcements updates changelog history players members users squad roster standings
    sponsors comments photos images media included registrations participants drafts? trash deleted hidden private
    pending unpublished templates?
  days: dates occurrences editions instances sessions days date
  sides: teams competitors sides opponents participants

# In a calendar feed: labels in a description, and the titles of a calendar that is shared without its details. Only
# common words are used.
feeds:
  distance: ((race|total|course)_)?distances? dist
  climb: (total_)?(climb|climbing|ascent) (elevation|height)_gain d[+]
  busy: free tentative away out_of_office working_elsewhere private(_appointment)?

# What bounds a repeat, as in "from April until the end of June, except 4 May". An `after…` list follows its date.
ranges:
  from: from starting(_from|_on)? starts? beginning between during throughout in
  afterFrom: onwards?
  until: until till? to through thru up_to ending ends
  afterUntil: inclusive only
  except: except(_for)?(_on|_in)? excl(uding|\.)? (but_)?not(_on|_in|_during)? apart_from
  afterExcept:
  # As in "6 times" and "for 10 weeks".
  times: x × times sessions? occurrences?
  weeks: weeks?
  for: for
  endOf: (the_)?end_(of_)?
  # It does not repeat.
  never: none never once one_off single does_not_repeat no_repeat
  # As in "No training", on a row that takes a date out of a repeat.
  no: no
  noEnd: ongoing forever indefinite(ly)? open(_ended)? no_end(_date)? further_notice
  # Leads a month that is meant whole. Each is under `from` too.
  during: in during throughout
  # Parts of words by which a weekday stands for them all: "Tuesdays".
  habitual: days
  # Before or after a figure, as in "1st".
  beforeOrdinal:
  afterOrdinal: st nd rd th \.
  # The case endings of a month that mean "from" and "until".
  fromEnding:
  untilEnding:
  # Heads or leads the months for which a timetable holds, as the words for a season do.
  period: period term months

# Every word of a phrase such as "every other Tuesday evening" must be in this one language's lists. `other` is as
# in that phrase, and `filler` adds nothing. Of two words that are equally long, the earlier list wins.
repeats:
  mon: mon(day)?s?
  tue: tue?s?(days?)?
  wed: wed(nesday)?s?
  thu: th(u(rs?)?)?(days?)?
  fri: fri(day)?s?
  sat: sat(urday)?s?
  sun: sun(day)?s?
  weekdays: weekdays? weeknights?
  weekends: weekends (?<=every_|each_)weekend
  every: every each per a
  other: other alternate alternating
  of: of in
  to: to through thru
  day: days?
  week: weeks? wks?
  month: (calendar_)?months?
  year: years?
  daily: daily everyday
  weekly: weekly
  monthly: monthly
  yearly: yearly annual(ly)?
  fortnightly: fortnight(ly)? bi-?weekly
  quarterly: quarterly
  first: first
  second: second
  third: third
  fourth: fourth
  fifth: fifth
  last: last final
  two: two
  three: three
  four: four
  six: six
  filler: and the on once repeats? evenings? mornings? afternoons? nights? lunchtimes? all_year(_round)?
  # Of weeks, by their numbers in the calendar.
  even: even(_numbered)?
  odd: odd(_numbered)?
