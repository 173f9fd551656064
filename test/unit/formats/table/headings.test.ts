import assert from 'node:assert/strict';
import { test } from 'node:test';
import { meaningsOf } from '../../../../src/formats/table/headings.js';
import { detectLanguage } from '../../../../src/formats/words/detect-language.js';
import { inLanguage } from '../../../../src/formats/words/file-language.js';
import { readTable } from './sheets.js';

test('a heading is told by its words, whatever their case, order or nesting', async () => {
  const cases = {
    name: ['eventTitle', 'title.rendered', 'attributes.name', 'EVENT_NAME', 'evt_name'],
    startDate: [
      'from_date',
      'start.date',
      'dates.start',
      'gameDateTime',
      'next_date',
      'Spieldatum',
      'Date du match',
      '試合日時',
    ],
    endDate: ['to_date', 'dates.end', 'Datum bis', 'end.dateTime'],
    startTime: ['gun_time', 'kick_off_time', 'Spielbeginn', 'time.start', 'Hora del partido'],
    timeZone: ['start.timeZone'],
    location: ['venue.name', 'venue_name', 'fixture.venue.name', 'loc', 'Spielort', 'Nom du lieu'],
    address: ['venue.address', 'location.address.street', 'addr'],
    city: ['address.city', 'venue.address.city', 'location.address.addressLocality'],
    latitude: ['location.geo.latitude', 'venue_lat', 'venue.geo_lat'],
    description: ['desc', 'Beschr.', 'short_description', 'description.text'],
    organizer: ['organizer.name'],
    registrationUrl: ['registration.url', 'reg_link', 'Link zur Anmeldung'],
    resultsUrl: ['results_link', 'Link to results', 'Lien résultats'],
    photosUrl: ['photos_link', 'galleryUrl'],
    registrationOpens: ['registration.opens', 'Entries open', 'Anmeldestart'],
    homeTeam: ['homeTeam.name', 'teams.home.name', 'Team Heim', 'teamAName', 'team1.teamName', 'Equipo local'],
    awayTeam: ['away_team_name', 'Équipe visiteuse', 'Squadra ospite', 'Visiting Team'],
    homeScore: ['score.fullTime.home', 'scoreThuis', 'Home Goals', 'Home Team Score'],
    competition: ['league.name', 'Div'],
  };
  for (const [wanted, headings] of Object.entries(cases)) {
    for (const heading of headings) {
      const { language } = await detectLanguage([[heading]]);
      const fields = inLanguage(language, () => meaningsOf(heading)).map(({ field }) => field);
      assert.ok(fields.includes(wanted), `${heading}: ${fields.join()}`);
    }
  }
});

test('a known word does not explain a heading that is about something else', () => {
  const headings = [
    'Contact name',
    'homeLogo',
    'Draw time',
    'Date added',
    'venue.id',
    'location.id',
    'gameId',
    'Map link',
  ];
  for (const heading of headings) assert.deepEqual(meaningsOf(heading), [], heading);
});

test('a heading from the lists outranks one that is told by its parts', async () => {
  const { events } = await readTable('Long date,Date,Name\n1 May 2027,2027-06-13,Hill Dash');
  assert.equal(events[0].startDate, '2027-06-13');
});

test('a column of times that holds whole dates gives both', async () => {
  const { events } = await readTable('Name,Zeit\nPokalschießen,20.05.2027 18:30');
  assert.deepEqual([events[0].startDate, events[0].startTime], ['2027-05-20', '18:30']);
});

test('Category gives categories, and the terrain too where it names one', async () => {
  const { events } = await readTable(
    'Date,Name,Category,Tags\n2027-06-13,A,Road,Champs\n2027-06-14,B,Trail,\n2027-06-15,C,Social,',
  );
  assert.deepEqual(
    events.map(({ categories, races, details }) => [categories, races?.[0].activities[0].terrain, details]),
    [
      [['Road', 'Champs'], ['road'], undefined],
      [['Trail'], ['trail'], undefined],
      [['Social'], undefined, undefined],
    ],
  );
});

test('Results and Photos are links, and other text under them is a detail', async () => {
  const { events } = await readTable(
    'Date,Name,Results,Photos\n2027-06-13,A,club.example/r,club.example/p\n2027-06-14,B,Soon,',
  );
  assert.deepEqual([events[0].resultsUrl, events[0].photosUrl], ['https://club.example/r', 'https://club.example/p']);
  assert.deepEqual(events[1].details, [{ label: 'Results', text: 'Soon' }]);
});

test('commas in the sentences of a semicolon table are not its separator', async () => {
  const { events } = await readTable('Date;Race;Bring (hat, map, gloves, food)\n2027-03-14;Moor Run;yes, no, yes, no');
  assert.deepEqual(
    [events[0].name, events[0].description ?? events[0].details[0].text],
    ['Moor Run', 'yes, no, yes, no'],
  );
});

test('a column of yes and no is never the names', async () => {
  const { events } = await readTable(
    'Date,Time,Notes,Important\n2027-06-13,19:00,Quiz night,yes\n2027-06-14,19:00,Darts,no',
  );
  assert.deepEqual(
    events.map(({ name }) => name),
    ['Quiz night', 'Darts'],
  );
});

test('"Comment" is the description beside a name, and else the name', async () => {
  const [named] = (await readTable('Date,Name,Comment\n2027-06-13,Relays,Bring a baton')).events;
  const [unnamed] = (await readTable('Date,Comment,Venue\n2027-06-13,Relays,The Park')).events;
  assert.deepEqual([named.description, unnamed.name], ['Bring a baton', 'Relays']);
});

test('"Pitch" is the venue only where no other column is', async () => {
  const venueOf = async (table) => (await readTable(table)).events[0].location;
  assert.equal(await venueOf('Date,Name,Pitch,Location\n2027-06-13,Sevens,Top,The Rec'), 'The Rec');
  assert.equal(await venueOf('Date,Name,Pitch\n2027-06-13,Sevens,Top'), 'Top');
});

test('names that are a guess are reported', async () => {
  const doubtsOf = async (table) =>
    (await readTable(table)).problems.map(({ code, message }) => `${code}: ${message}`).join();
  assert.match(
    await doubtsOf('Date,Venue\n2027-06-13,The Park'),
    /^guessed-name: .*named after its place under "Venue"/,
  );
  assert.match(await doubtsOf('2027-06-13,Relays,The Park'), /taken from "B", but may be in "C". Add a header row/);
  assert.equal(await doubtsOf('2027-06-13,Relays,10k'), '');
});

test('sports name the events that share a venue', async () => {
  const { events } = await readTable('Date,Sport,Venue\n2027-06-13,Tennis,The Rec\n2027-06-13,Swimming,The Rec');
  assert.deepEqual(
    events.map(({ name }) => name),
    ['Tennis', 'Swimming'],
  );
});

test('of link_text and link_url, the one with links is the link', async () => {
  const { events } = await readTable('Date,Name,link_text,link_url\n2027-06-13,Open,Rules,https://a.example/');
  assert.equal(events[0].url, 'https://a.example/');
});

test('a column that may be the start is a problem, whether it is read as one or not', async () => {
  const problemsWith = async (heading, time = '20:45') =>
    (await readTable(`Date,Race,${heading}\n2027-06-13,Relay,${time}`)).problems;
  assert.match((await problemsWith('heure_paris'))[0].message, /"heure_paris" is taken for the start.*extra1=3/);
  assert.match((await problemsWith('heure_paris', '20:47'))[0].message, /"heure_paris" is shown as text.*startTime=3/);
  for (const heading of ['Time', 'Time limit', 'Cut-off time'])
    assert.deepEqual(await problemsWith(heading), [], heading);
});

test('a "Type" with a social among its terrains is the category too, and "Off" is the start', async () => {
  const { events } = await readTable(
    'When,Race,Off,Type\n2027-03-14,Quay Run,9.30,Road\n2027-04-03,Crag Dash,7pm,Fell\n2027-12-11,Dinner,19:30,Social',
  );
  assert.deepEqual(
    events.map(({ startTime, categories, races }) => [
      startTime,
      categories,
      races?.[0].activities?.[0].terrain?.length,
    ]),
    [
      ['09:30', ['Road'], 1],
      ['19:00', ['Fell'], 1],
      ['19:30', ['Social'], undefined],
    ],
  );
});
