# Model-written. en.words.yaml explains each list.
encoding: windows-1250
common: months weekdays

headings:
  name: nazwa impreza nazwa_imprezy wydarzenie nazwa_wydarzenia tytuł nazwa_zawodów zawody? nazwa_biegu? nazwa_zajęć
    nazwa_treningu trening? zajęcia? rodzaj_zajęć? rodzaj_treningu? mecz? spotkanie? aktywność? temat? co?
  startDate: data termin daty terminy data_rozpoczęcia data_startu data_początkowa data_od data_biegu data_zawodów
    data_imprezy data_wydarzenia data_meczu termin_zawodów termin_biegu termin_meczu data_i_godzina pierwszy_termin
    kiedy? dzień? od? od_kiedy? początek? rozpoczęcie?
  endDate: data_zakończenia data_końcowa data_do do? koniec? zakończenie?
  startTime: godzina godz godziny czas godzina_startu godz_startu godzina_rozpoczęcia godz_rozpoczęcia godzina_od
    czas_rozpoczęcia czas_startu godzina_meczu o_której początek? rozpoczęcie? od? kiedy?
  endTime: godzina_zakończenia godz_zakończenia godzina_do czas_zakończenia do? koniec? zakończenie?
  duration: czas_trwania? trwa?
  allDay: cały_dzień całodniowe wydarzenie_całodniowe
  timeZone: strefa_czasowa
  year: rok?
  month: miesiąc?
  weekday: dzień? dzień_tygodnia? dzień_tyg?
  day: dzień? dzień_miesiąca?
  repeats: powtarzanie powtarzaj powtarza_się powtarzalność cykliczność jak_często częstotliwość? cykl? dzień? dni?
    dzień_tygodnia? dni_tygodnia? kiedy? termin? terminy?
  repeatUntil: powtarzaj_do powtarzanie_do koniec_cyklu do? do_kiedy?
  repeatExcept: oprócz z_wyjątkiem wyjątek wyjątki bez_zajęć przerwa? przerwy?
  latitude: szerokość_geograficzna szer_geogr szerokość?
  longitude: długość_geograficzna dł_geogr długość?
  coordinates: współrzędne współrzędne_gps mapa?
  distance: dystans dystanse długość długość_trasy dystans_biegu odległość kilometry kilometraż trasa? trasy?
  distanceUnit: jednostka?
  elevationGain: przewyższenie przewyższenia suma_przewyższeń suma_podejść suma_podbiegów wznios
  elevationDrop: spadek suma_zejść suma_zbiegów
  url: strona strona_www www strona_internetowa adres_www adres_strony witryna odnośnik regulamin? więcej? informacje?
    szczegóły?
  registrationUrl: link_do_zapisów link_do_rejestracji formularz_zgłoszeniowy zapisy? zgłoszenia? rejestracja?
  resultsUrl: link_do_wyników wyniki?
  photosUrl: zdjęcia? galeria? fotorelacja?
  registrationOpens: zapisy_od zgłoszenia_od start_zapisów początek_zapisów otwarcie_zapisów rozpoczęcie_zapisów
  registrationCloses: zapisy_do zgłoszenia_do termin_zapisów termin_zgłoszeń koniec_zapisów zamknięcie_zapisów
    zakończenie_zapisów
  courseUrl: trasa? mapa_trasy? ślad?
  image: zdjęcie? plakat? obraz? grafika?
  prices: cena ceny opłata opłaty opłata_startowa wpisowe startowe koszt
  datedPrice: pierwszy_termin_opłaty? cena_promocyjna opłata_promocyjna przedsprzedaż?
  priceUntil: cena_do opłata_do cena_ważna_do promocja_do
  editionStatus: status stan?
  cancelled: odwołany odwołane odwołana odwołano anulowane
  postponed: przełożone przełożona przełożony?
  soldOut: brak_miejsc wyprzedane limit_wyczerpany
  terrain: nawierzchnia teren podłoże rodzaj? rodzaj_biegu? typ_biegu? trasa?
  sport: dyscyplina rodzaj?
  courseProfile: profil_trasy
  courseType: rodzaj_trasy? typ_trasy? trasa?
  participant: udział? forma_udziału?
  raceName: bieg biegi nazwa_biegu zawody wyścig nazwa_wyścigu konkurencja?
  wave: fala strefa_startowa grupa_startowa
  location: miejsce lokalizacja gdzie miejsce_startu miejsce_zawodów miejsce_zbiórki miejsce_spotkania miejsce_zajęć
    miejsce_treningu miejsce_meczu miejsce_rozgrywania baza_zawodów obiekt boisko? hala? teren? zbiórka? biuro_zawodów?
  address: adres ulica
  city: miasto miejscowość gmina?
  region1: województwo woj
  region2: powiat
  countryIso: kraj państwo
  organizer: organizator organizatorzy
  description: opis uwagi informacje szczegóły notatki komentarz dodatkowe_informacje informacje_dodatkowe
  categories: kategoria kategorie tagi rodzaj?
  homeTeam: gospodarz gospodarze drużyna_gospodarzy zespół_gospodarzy drużyna_1 drużyna_a zespół_1 zespół_a
  awayTeam: gość goście drużyna_gości zespół_gości drużyna_2 drużyna_b zespół_2 zespół_b
  team: drużyna zespół nasza_drużyna
  opponent: przeciwnik przeciwnicy rywal rywale z_kim drużyna_przeciwna
  homeOrAway: dom_wyjazd dw u_siebie_wyjazd u_siebie_na_wyjeździe
  competition: rozgrywki liga klasa klasa_rozgrywkowa puchar turniej grupa
  round: kolejka runda nr_kolejki
  score: wynik wyniki rezultat wynik_meczu wynik_końcowy bramki sety
  homeScore: bramki_gospodarzy gole_gospodarzy punkty_gospodarzy wynik_gospodarzy
  awayScore: bramki_gości gole_gości punkty_gości wynik_gości
  teamScore: bramki_zdobyte bramki_strzelone punkty_zdobyte
  opponentScore: bramki_stracone punkty_stracone
  previousStartDate: poprzedni_termin pierwotny_termin poprzednia_data
  publishAfter: publikuj_od opublikuj_po
  private: prywatne
  newStartDate: nowa_data nowy_termin

headingParts:
  article: w na do dla
  subject: biegu zawodów imprezy wydarzenia wyścigu treningu zajęć
  subjectAfter: meczu spotkania
  otherDate: zapis zgłosz urodz aktualiz modyfik utworz dodan wpłat płatn ostatni
  topic: temat program turniej wycieczka
  season: sezon

joining:
  and: i oraz
  or: lub albo

months:
  january: styczniu
  february: lutym
  march: marcu
  april: kwietniu
  june: czerwcu
  july: lipcu
  august: sierpniu
  september: wrześniu
  october: październiku
  november: listopadzie
  december: grudniu

weekdays:
  tuesday: we_wtorek
  wednesday: w_środę
  saturday: w_sobotę
  sunday: w_niedzielę ndz

dates:
  # pn and sb are weekdays, but under `weekdays` they would serve every file, and SB is a season's best.
  filler: r rok roku w we od dnia dniu dniach dn pn sb
  daySuffix: -?go
  until: do
  unsettled: do_(ustalenia|potwierdzenia|uzgodnienia) w_trakcie_ustalania (zostanie_podan[ya]_)?wkrótce
    (jeszcze_)?nie_(ustalon|potwierdzon|znan)[yao] wstępn(ie|y|a) orientacyjn(ie|y|a) prawdopodobnie brak_(terminu|daty)
  date: termin data godzina godz\.
  rough: początek połowa koniec przełom pierwsza druga pod na w lub wiosn[aą] lato latem jesień jesienią zim[aą]
    wielkanoc
  formerly: było był zamiast poprzednio pierwotnie wcześniej (przełożon|przeniesion|przesunięt)[yeao]_z zmiana_z
  now: teraz nowy_termin nowa_data (przełożon|przeniesion|przesunięt)[yeao]_na zmiana_na
  ofSheet: aktualizacja zaktualizowano stan_na wersja założony rok_założenia od
  often: \bco\s każd codzien tydzień tygodn miesiąc miesięc środy

times:
  atHour: godz godzin(a|ie|y|ach) g \bo
  # "od 1.04" is 1 April.
  before: od(?!_\d\d?\.(0[1-9]|1[0-2])) w około ok początek
  after: godz
  morning: rano
  afternoon: po_południu wieczorem
  noon: (w_)?południe
  midnight: północ o_północy
  until: do
  allDay: cały_dzień całodniow[yea]
  evening: wieczor nocn kolacja
  start: start początek rozpocz
  beforeStart: zapis biuro zbiórk odpraw rozgrzew rejestr weryfik odbiór wydawan otwarcie
  notStart: do\b przed\b koniec zakończ zamkni meta\b limit dekorac
  hours: godz godzin[ay]?
  minutes: minut[ay]?

distances:
  mi: mil mila mile
  half: \bpół
  # The kind of marathon follows the word.
  otherMarathon: ćwierć (?=maraton_(mtb|rowerow|kolarsk|pływack|kajakow|narciarsk|pieszy))
  halfAlone: połówka
  about: ok około
  laps: okrążeni[ae] okrążeń pętl[aei]

prices:
  free: bezpłatn(ie|y|e|a) darmow[yea] za_darmo bez_opłaty? brak_opłaty? wstęp_wolny udział_bezpłatny
  until: do(_dnia)?
  before: przed
  from: od(_dnia)?
  after: po
  then: potem później następnie po_tym_terminie

currencies:
  PLN: zł pln złotych złote złoty
  CZK: Kč

countries:
  GB: Anglia Szkocja Walia
  CZ: Republika_Czeska
  NL: Holandia Niderlandy

statuses:
  canceled: odwołan[yeao] anulowan[yeao] nie_odbędzie_się
  postponed: przełożon[yeao] przesunięt[yeao]
  turned_virtual: wirtualn(y|e|a|ie)
  no_race: nie_odbył[aoy]?_się nie_rozegrano
  deleted: usunięt[yeao]
  sold_out: brak_(wolnych_)?miejsc wyprzedan[yeao] limit_(miejsc_)?(wyczerpany|osiągnięty) lista_(startowa_)?pełna
  ok: potwierdzon[yeao] (za)?planowan[yea] aktualn[yea] odbędzie_się bez_zmian zapisy_(otwarte|trwają)

statusRemarks:
  soldOutAlone: komplet pełn[ya]
  doubt: nie jeśli jeżeli gdyby może mogą chyba ewentualnie w_razie w_przypadku
  reason: z ze przez na do

answers:
  yes: tak t prawda
  no: nie fałsz

sports:
  run: bieg biegi bieganie bieg_uliczny biegi_uliczne
  trail_run: bieg_(górski|trailowy|terenowy) biegi_(górskie|trailowe|terenowe)
  triathlon: triatlon trójbój
  duathlon: duatlon
  cycling: kolarstwo(_szosowe)? rower rowery wyścig_kolarski
  mountain_bike: kolarstwo_górskie rower_górski
  swim: pływanie

terrains:
  road: szosa ulica (bieg_)?uliczny asfaltow[ay] szosow[ay]
  trail: teren (bieg_)?terenow[ay] trailow[ay] las leśn[ay] szlak (bieg_)?górski
  track: bieżnia stadion tartan
  multi_terrain: mieszan[ay]
  cross_country: przełaje? (bieg_)?przełajow[ay] kros
  indoor: hala halow[ye]
  gravel: szuter szutrow[ay]
  snow: śnieg
  sand: piasek plaża

profiles:
  flat: płask[aio]
  undulating: pofałdowan[ay] falist[ay]
  hilly: pagórkowat[ay] górzyst[ay] górsk[ai]
  extreme: ekstremaln[ay]

courseTypes:
  point_to_point: z_punktu_do_punktu liniow[ay]
  out_and_back: tam_i_z_powrotem agrafka z_nawrotem
  single_loop: (jedna_|1_)?pętla jedno_okrążenie
  loops: pętle okrążenia

participations:
  solo: indywidualn(y|a|ie)
  relay: sztafeta
  team: drużynow[yao] drużyna zespołow[yao]

rows:
  total: razem suma łącznie ogółem
  note: uwag[ai] legenda źródło (ostatnia_)?aktualizacja stan_na
  ditto: j\.?_w\.? jak_wyżej
  raceLike: bieg maraton sztafet przełaj mistrzostw puchar memoriał dycha zawody wyścig

sides:
  home: dom u_siebie w_domu gospodarz mecz_domowy
  away: wyjazd na_wyjeździe gość mecz_wyjazdowy
  neutral: neutraln[ye] teren_neutralny

matches:
  letters: dw
  bye: pauza pauzuje wolny_los wolne
  scheduled: (za)?planowany nierozegrany do_rozegrania
  versus: kontra
  venue: boisk* stadion* hal[ai] orlik* szkoł[ay] [mg]?osir lodowisk* pływalni* basen ul

gates:
  approval: zatwierdzon[yeao] zatwierdzenie zatwierdził zaakceptowan[yeao] akceptacja sprawdzon[yeao]
    zweryfikowan[yeao] do_publikacji
  shown: opublikowan[yeao] publikuj opublikuj publikować publiczn[yea] widoczn[yea] pokaż_na_stronie
  hidden: ukryt[yea] ukryj szkic wersja_robocza nie_publikuj nie_publikować

verdicts:
  yes: gotowe przyjęt[yeao] zaakceptowan[yeao] zatwierdzon[yeao]
  no: oczekuje oczekując[yea] czeka odrzucon[yeao] do_(sprawdzenia|zatwierdzenia|weryfikacji) jeszcze_nie now[yea]
    wstrzyman[yeao] duplikat nie_zatwierdzon[yeao]

stamps:
  timestamp: sygnatura_czasowa znacznik_czasu
  submitted: data_(przesłania|wysłania) przesłano
  completed: godzina_ukończenia czas_ukończenia

people:
  personal: zgłaszając(y|a|ego|ej) (zgłoszone|przesłane|dodane)_przez nadawca
    (twoje|twój|twoja)_(imię|nazwisko|(adres_)?e_mail|telefon|numer) nie_do_publikacji nie_będzie_publikowan[yea]
  address: adres_e_mail telefon* komórk* nazwa_użytkownika
  person: imię nazwisko imię_i_nazwisko nazwisko_i_imię
  either: nazwa
  organiser: organizator* kontakt* klubu? dyrektor* biur[oa]

keys:
  events: wydarzenia imprezy zawody biegi mecze terminarz kalendarz treningi wyniki
  others: aktualności wiadomości artykuły ogłoszenia zawodnicy członkowie tabela sponsorzy zdjęcia komentarze uczestnicy
  days: daty terminy edycje
  sides: drużyny zespoły

ranges:
  from: od(_dnia)? począwszy_od we?
  until: do(_dnia)?
  afterUntil: włącznie
  except: oprócz prócz z_wyjątkiem za_wyjątkiem z_wyłączeniem poza bez
  times: razy? spotkań spotkania zajęć treningów treningi
  weeks: tygodnie? tydzień
  for: przez
  endOf: końca_ koniec_
  never: nigdy brak jednorazow[oyea] nie_powtarza_się
  no: brak nie_ma bez
  noEnd: (do_)?odwołania bezterminowo na_stałe bez_końca
  during: we?
  habitual: ki\b środy soboty
  afterOrdinal: -?(sz[ya]|g[ia]|ci|cia|t[ya]|go)
  period: okres

repeats:
  mon: pn pon poniedział(ek|ki|ku)
  tue: wt wtor(ek|ki|ku)
  wed: śr środ[aęy]
  thu: czw? czwart(ek|ki|ku)
  fri: pt piąt(ek|ki|ku)
  sat: sb sob? sobot[aęy]
  sun: ndz? niedz niedziel[aęi]
  weekdays: dni_(robocze|powszednie)
  weekends: weekendy (?<=co_|każdy_)weekend
  every: co każd(y|a|e|ego|ej|ym) raz_(w|na)
  other: co_drug(i|ą|ie)
  to: do
  day: dzień dnia? dni
  week: tydzień tygodni[eau]? tyg tygodniach
  month: miesiąc[aeu]? miesięcy
  year: roku? lata
  daily: codziennie
  weekly: cotygodniow[oyea] tygodniowo
  monthly: comiesięczn(ie|y|e|a) miesięcznie
  yearly: coroczn(ie|y|e|a) rocznie
  fortnightly: dwutygodniow[oyea]
  quarterly: kwartalnie co_kwartał
  first: pierwsz(y|a|e|ego)
  second: drug(i|a|ie|iego)
  third: trzeci(a|e|ego)?
  fourth: czwart[yae]
  fifth: piąt[yae]
  last: ostatni(a|e|ego)?
  two: dwa dwie
  three: trzy
  four: cztery
  six: sześć
  # "od" adds nothing before a weekday only. Before a month it starts a range.
  filler: i oraz we? raz zawsze od(?=_(pon|pn|wt|śr|czw|piąt|pt|sob|niedz)) rano wieczorem po_południu (przez_)?cały_rok
  even: parzyst(y|e|ym|ych)
  odd: nieparzyst(y|e|ym|ych)
