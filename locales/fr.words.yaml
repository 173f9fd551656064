# Model-written. en.words.yaml explains each list.
common: all

headings:
  name: match? rencontre? nom événement évènement titre manifestation intitulé quoi? activité? libellé?
  startDate: date dates datedébut début? du? quand? jour?
  endDate: datefin fin? au?
  startTime: coupdenvoi heure horaire heuredépart heuredébut départ? début? créneau? créneaux? horaires
  endTime: heurefin fin?
  duration: durée?
  allDay: journéeentière toutelajournée
  timeZone: fuseauhoraire
  year: année?
  month: mois?
  weekday: jour? jours?
  day: jour?
  repeats: répétition récurrence périodicité? fréquence? jour? jours? quand?
  repeatUntil: jusquau? jusquà?
  repeatExcept: exception exceptions sauf
  latitude: latitude
  longitude: longitude
  coordinates: position? coordonnées
  distance: distance distances parcours? course? format?
  distanceUnit: unité?
  elevationGain: d+ dénivelé dénivelépositif dénivelé+
  elevationDrop: dénivelénégatif
  url: site? internet? infos? lien siteweb siteinternet
  registrationUrl: inscription? inscriptions? lieninscription
  resultsUrl: résultats? résultat? classement?
  photosUrl: photos? album? galerie?
  registrationOpens: ouverture? ouvertureinscriptions
  registrationCloses: clôture clôtureinscriptions datelimite
  courseUrl: parcours? trace?
  image: image? photo? affiche?
  prices: prix tarif tarifs inscription?
  datedPrice: tarifpréférentiel prévente?
  priceUntil: tarifjusquau prixjusquau
  editionStatus: statut état?
  cancelled: annulé annulée
  postponed: reporté
  soldOut: complet?
  terrain: terrain surface terrains type? discipline? revêtement
  sport: sport sports type? discipline?
  courseProfile: profil?
  participant: participation? participant?
  raceName: course? épreuve épreuves compétition?
  wave: vague sas
  location: stade? salle? gymnase? site? lieu endroit où départ? rendezvous? rdv? lieux
  address: adresse
  city: village ville commune
  region1: province
  region2: département
  countryIso: nation pays
  organizer: organisateur organisation
  description: description notes information infos remarques commentaire commentaires
  categories: type? catégorie
  homeTeam: domicile recevant recevante receveur locaux équipe1 équipea
  awayTeam: extérieur visiteur visiteurs visiteuse équipe2 équipeb
  team: équipe
  opponent: adversaire adversaires contre
  homeOrAway: domicileextérieur domext de
  competition: division groupe compétition championnat ligue poule coupe
  round: journée tour semaine
  score: score resultat résultats buts
  teamScore: butspour nous
  opponentScore: butscontre eux
  newStartDate: nouvelledate datereport reportéau

headingParts:
  article: de la du des d l total local
  subject: course épreuve événement
  subjectBefore: rencontre
  subjectAfter: match rencontre
  otherDate: clos modif creat limit naiss
  otherTime: durée limite inscri dossard
  person: entra[iî]neur animat(eur|rice) responsable arbitre
  topic: thème sujet programme randonnée sortie tournoi cours
  season: saison

joining:
  and: et
  or: ou

dates:
  filler: er e ème le du de
  until: au
  unsettled: à_(confirmer|définir|venir|déterminer|préciser)
  date: date
  rough: début mi fin printemps été automne hiver de
  formerly: au_lieu_d[eu] initialement(_prévue?)? reportée?_du
  now: (reportée?|avancée?)_au
  ofSheet: version depuis mise?_à_jour
  often: jours quotid hebdo semaine mois mensu

times:
  before: à_partir_de dès a de
  oClock: h
  after: heures?
  noon: midi
  midnight: minuit
  until: à
  allDay: toute_la_journée
  evening: soir
  start: départ début
  beforeStart: inscri accueil rdv rendez dossard
  notStart: jusqu avant fin\b
  hours: h heures?
  minutes: min*

distances:
  km: kilomet[a-z]{2,4}
  m: met(er|re|ro)s?
  marathon: marath?o+na?
  half: semi demi
  halfAlone: semi
  about: env
  laps: tours

prices:
  free: gratuit[eoa]?
  until: jusqu'(au|à)
  before: avant_le
  from: à_partir_du dès_le
  after: après_le
  then: puis ensuite

currencies:
  EUR: euro euros

statuses:
  canceled: annulée?s?
  postponed: reportée?
  turned_virtual: virtuell?
  deleted: supprimé
  ok: confirmée? maintenue?

statusRemarks:
  soldOutAlone: complet
  doubt: pas non si
  reason: cause pour en au

answers:
  yes: oui vrai
  no: n non faux

sports:
  run: course_à_pied
  trail_run: trail
  cycling: cyclisme vélo
  mountain_bike: vtt
  swim: natation

terrains:
  road: route
  trail: sentier
  track: piste
  multi_terrain: mixte
  cross_country: cross
  indoor: salle
  snow: neige
  sand: sable

profiles:
  flat: plat
  undulating: vallonné
  hilly: montagneux

courseTypes:
  out_and_back: aller_retour
  single_loop: boucle

participations:
  solo: individuel
  relay: relais
  team: équipe

rows:
  total: (grand_|sub)?totals?
  note: notes? source
  ditto: idem
  raceLike: trail champ cross athlon course foulées

sides:
  home: (à_)?domicile dom
  away: (à_l')?extérieur ext
  neutral: neutre

matches:
  letters: de
  bye: exempte? repos
  scheduled: à_venir
  versus: contre
  venue: cent(re|er) parc salle gymnase *stade*

gates:
  approval: approuvée? approbation validée? vérifiée?
  shown: (is_)?(published|public|visible) publiée? publier
  hidden: brouillon masquée?

verdicts:
  no: en_attente refusée? rejetée?

stamps:
  timestamp: horodateur horodatage
  submitted: date_de_soumission
  completed: heure_de_fin

people:
  personal: soumis_par proposé_par (votre|ton)_((pré)?nom|e_mail|courriel|adresse_(e_)?mail|téléphone|numéro) non_publiée?
  address: e_mail* mail tel mobile courriel téléphone portable
  person: prénom nom_et_prénom nom_complet
  either: nom
  organiser: '*organi[sz]* contact[os]? club'

keys:
  events: agenda programme matchs rencontres événements calendrier
  others: articles photos images participants actualités joueurs
  days: dates
  sides: participants équipes

feeds:
  distance: ((race|total|course)_)?distances?
  climb: dénivelée?(_positif)? d[+]
  busy: occupée?([(]e[)])? libre provisoire absente?([(]e[)])?

ranges:
  from: à_partir_d[eu'] dès d[eu] d' en
  until: jusqu'(au|à|en)? au?
  except: sauf(_le|_en)? hors
  times: fois séances
  weeks: semaines
  for: pendant
  endOf: fin_(de_)?
  never: jamais aucune unique
  no: pas_d[e']
  during: en
  habitual: dis\b ches\b ^les?\s
  afterOrdinal: ere? ème :?[ae]
  period: période

repeats:
  mon: lun(dis?)?
  tue: mar(dis?)?
  wed: mer(credis?)?
  thu: jeu(dis?)?
  fri: ven(dredis?)?
  sat: sam(edis?)?
  sun: dim(anches?)?
  every: chaque tous toutes par
  other: sur_(deux|2)
  of: du de en des
  to: au
  day: jours?
  week: semaines?
  month: mois
  year: ans? années?
  daily: quotidien(ne)?
  weekly: hebdo(madaire)?
  monthly: mensuel(le)?
  yearly: annuel(le)?
  fortnightly: (15|quinze)_jours quinzaine
  first: premiers?
  second: deuxièmes? seconds?
  third: troisièmes?
  fourth: quatrièmes?
  fifth: cinquièmes?
  last: derniers?
  two: deux
  three: trois
  four: quatre
  filler: et les? la une?(_fois)? soirs? matins?
  even: paires?
  odd: impaires?
