// How a search's rows give way to those of the next answer, and when they are worded again.
import { all, eventually, expect, loaded, parts, place, press, sendKeys, textOf } from './page.js';
import { fill, lists, mountSearch, sees, texts, titles } from './search-page.js';

const BOX = 'Search races or places';

const races = (word, count) =>
  Array.from({ length: count }, (_, index) => ({
    name: `${word} race ${index}`,
    startDate: '2027-08-01',
    lonlat: [-4, 56],
  }));
const namesOf = (events) => events.map(({ name }) => name);
const [HILL, COAST, FOREST, VALLEY] = [races('Hill', 12), races('Coast', 12), races('Forest', 3), races('Valley', 100)];

describe('a long page of results', () => {
  it('ends with every row drawn and the map in step', async () => {
    const events = [...races('Hill', 45), ...races('Harbour', 15)];
    const search = await mountSearch('page-size="40"', {}, events);
    await sees(() => texts(search, 'marker'), ['60']);
    for (const text of ['race', 'hill']) {
      const answered = loaded(search);
      await fill(search, BOX, text);
      await sendKeys({ press: 'Enter' });
      await answered;
    }
    await sees(() => texts(search, 'marker'), ['45']);
    expect(titles(search)).to.deep.equal(namesOf(events.slice(0, 40)));
  });
});

describe('a search on a slow device', () => {
  const { requestAnimationFrame } = window;
  const { getBoundingClientRect } = Element.prototype;

  // Laying out the list takes longer than a frame can spare.
  beforeEach(() => {
    Element.prototype.getBoundingClientRect = function () {
      const end = performance.now() + (this.matches('.list') ? 12 : 0);
      while (performance.now() < end);
      return getBoundingClientRect.call(this);
    };
  });

  afterEach(() => {
    Object.assign(Element.prototype, { getBoundingClientRect });
    Object.assign(window, { requestAnimationFrame });
  });

  async function searchFor(search, text) {
    const answered = loaded(search);
    await fill(search, BOX, text);
    await answered;
  }

  /** The first search also loads the code that replaces rows. */
  async function startWith(text, attributes = '') {
    const search = await mountSearch(`without-map ${attributes}`, {}, [...HILL, ...COAST, ...FOREST, ...VALLEY]);
    await searchFor(search, text);
    await sees(() => texts(search, 'chip'), [text]);
    return search;
  }

  /** What is showing each time that the element waits for a frame. */
  function watchFrames(search) {
    const frames = [];
    window.requestAnimationFrame = (callback) => {
      const isBusy = all(search, '[aria-busy=true]').length > 0;
      if (isBusy) frames.push({ titles: titles(search), count: texts(search, 'count')[0] });
      return requestAnimationFrame(callback);
    };
    return frames;
  }

  it('replaces its rows from the top over several frames, with no gap', async () => {
    const search = await startWith('hill');
    const frames = watchFrames(search);
    await searchFor(search, 'coast');
    const mixed = (replaced) => namesOf([...COAST.slice(0, replaced), ...HILL.slice(replaced)]);
    expect(frames.map(({ titles }) => titles)).to.include.deep.members([2, 4, 6, 8, 10, 11].map(mixed));
    expect(titles(search)).to.deep.equal(namesOf(COAST));
  });

  it('finishes a list only together with its count, from no results too', async () => {
    const search = await startWith('zzzz');
    const frames = watchFrames(search);
    await searchFor(search, 'forest');
    expect(frames.at(-1)).to.deep.equal({ titles: namesOf(FOREST.slice(0, 2)), count: '0 events' });
    expect([titles(search), texts(search, 'count')]).to.deep.equal([namesOf(FOREST), ['3 events']]);
  });

  it('lets a later answer stand that comes while rows are being replaced', async () => {
    const search = await startWith('hill', 'page-size="100"');
    await fill(search, BOX, 'valley');
    await eventually(() => titles(search)[0] === VALLEY[0].name);
    await searchFor(search, 'forest');
    // Time for the first answer's next rows, were they still coming.
    await new Promise((resolve) => setTimeout(resolve, 200));
    expect(titles(search)).to.deep.equal(namesOf(FOREST));
  });

  it('answers where no frame is painted, as in a hidden tab', async () => {
    const search = await startWith('hill');
    window.requestAnimationFrame = () => 0;
    await searchFor(search, 'coast');
    expect(titles(search)).to.deep.equal(namesOf(COAST));
  });
});

describe('a row whose event stays', () => {
  const event = {
    name: 'Ochil Skyline',
    startDate: '2027-08-01',
    startTime: '10:00',
    timeZone: 'Europe/London',
    races: [{ distanceKm: 32 }],
  };
  const says = (search, text) => eventually(() => expect(texts(search, 'result')[0]).to.contain(text));

  it('follows the units, the zone and the language', async () => {
    const search = await mountSearch('time-zone="Europe/London"', {}, [event]);
    await says(search, '32 km');
    search.units = 'mi';
    await says(search, '19.9 mi');
    search.timeZone = 'Asia/Tokyo';
    await says(search, '18:00');
    search.lang = 'de';
    await says(search, 'Sonntag');
  });

  it('follows its source’s label and colour, and its star', async () => {
    const search = place(
      '<event-search><event-source label="Home"></event-source><event-source label="Away"></event-source></event-search>',
    );
    const [home, away] = search.children;
    [home.events, away.events] = [[event], FOREST];
    await lists(search, [...namesOf(FOREST), event.name]);
    const row = () => parts(search, 'result')[3];
    home.setAttribute('label', 'Club');
    await eventually(() => textOf(row()).includes('Club'));
    home.setAttribute('color', 'rgb(1, 2, 3)');
    await sees(() => getComputedStyle(row().querySelector('.dot')).backgroundColor, 'rgb(1, 2, 3)');
    const star = await press(search, 'Save to my season: Ochil Skyline');
    await sees(() => star.ariaPressed, 'true');
  });
});
