import { all, eventually, expect, mount, parts, press } from './page.js';

const RUN = { name: 'Club run', startDate: '2027-06-05' };
const bottomOf = (element) => element.getBoundingClientRect().bottom;

/** An element whose fallback content is `held` pixels tall, placed `top` pixels down the window. */
async function holding(held, { tag = 'event-calendar', attributes = 'view="list" keep-room', top = 100 } = {}) {
  const markup = `<${tag} ${attributes} style="position: fixed; top: ${top}px; width: 900px">
    <div style="height: ${held}px"></div></${tag}>`;
  const element = await mount(markup, { events: [RUN] });
  await eventually(() => all(element, '.title')[0]);
  return element;
}

describe('keep-room', () => {
  it('keeps a short list as tall as its fallback content', async () => {
    expect((await holding(400)).offsetHeight).to.be.closeTo(400, 2);
  });

  it('gives back the room that is below the window', async () => {
    expect(bottomOf(await holding(3000))).to.be.closeTo(innerHeight, 2);
  });

  it('keeps no room out of sight, and none unless asked', async () => {
    const natural = (await holding(0)).offsetHeight;
    expect(natural).to.be.below(200);
    expect((await holding(400, { top: innerHeight + 50 })).offsetHeight).to.equal(natural);
    expect((await holding(400, { attributes: 'view="list"' })).offsetHeight).to.equal(natural);
  });

  it('takes no more room when the page moves it', async () => {
    const calendar = await holding(400);
    const { offsetHeight, parentElement } = calendar;
    parentElement.append(calendar);
    await calendar.updateComplete;
    expect(calendar.offsetHeight).to.equal(offsetHeight);
  });

  it('stretches a week’s days to the frame’s edge, also after the visitor has moved on', async () => {
    const calendar = await holding(3000, { attributes: 'view="week" keep-room', top: 0 });
    await press(calendar, 'Next');
    await eventually(() => parts(calendar, 'empty')[0]);
    expect(bottomOf(calendar)).to.be.closeTo(innerHeight, 3);
    expect(bottomOf(parts(calendar, 'day')[0])).to.be.closeTo(innerHeight, 3);
  });

  it('stretches a card to the frame’s edge', async () => {
    const card = await holding(400, { tag: 'race-card', attributes: 'keep-room' });
    expect(parts(card, 'card')[0].offsetHeight).to.equal(400);
  });
});
