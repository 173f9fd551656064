// The page's language and theme switches, and its snippets. The elements need none of this: they follow <html lang>.
import { HELD_HEIGHTS, LANGUAGES } from './kit-facts.js';
import { PAGE_TEXTS } from './page-texts.js';

const ADDRESS_ATTRIBUTES = ['src', 'api', 'feed'];
const COPIED_MS = 2000;

const root = document.documentElement;

function closestLanguage(tag) {
  if (/^zh-(hant|tw|hk|mo)/i.test(tag)) return 'zh-Hant';
  if (/^es-(?!es)/i.test(tag)) return 'es-419';
  const known = (wanted) => Object.keys(LANGUAGES).find((language) => language.toLowerCase() === wanted.toLowerCase());
  return known(tag) ?? known(tag.split('-')[0]);
}

function showText(element, name = element.dataset.text) {
  element.textContent = PAGE_TEXTS[name][root.lang.replace('-', '_').replace('Hant', 'HANT')] ?? PAGE_TEXTS[name].en;
}

function showLanguage(language) {
  root.lang = language;
  root.dir = LANGUAGES[language].dir;
  for (const element of document.querySelectorAll('[data-text]')) showText(element);
}

function setUpLanguages(select) {
  for (const [tag, { name }] of Object.entries(LANGUAGES))
    select.add(Object.assign(new Option(name, tag), { lang: tag }));
  const asked = new URLSearchParams(location.search).getAll('lang');
  select.value = [...asked, ...navigator.languages].map(closestLanguage).find(Boolean) ?? 'en';
  showLanguage(select.value);
  select.addEventListener('change', () => {
    showLanguage(select.value);
    const address = new URL(location.href);
    address.searchParams.set('lang', select.value);
    history.replaceState(history.state, '', address);
  });
}

function setUpTheme(button) {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = () => (root.dataset.theme ? root.dataset.theme === 'dark' : system.matches);
  const showState = () => button.setAttribute('aria-pressed', isDark());
  button.addEventListener('click', () => {
    root.dataset.theme = isDark() ? 'light' : 'dark';
    showState();
  });
  system.addEventListener('change', showState);
  showState();
}

/** Made from the element itself, with full addresses, so that it works when pasted into another page. */
function snippetFor(element) {
  const copy = document.implementation.createHTMLDocument().importNode(element);
  copy.removeAttribute('data-with-snippet');
  for (const name of ADDRESS_ATTRIBUTES.filter((name) => copy.hasAttribute(name))) {
    copy.setAttribute(name, new URL(copy.getAttribute(name), location.href));
  }
  copy.toggleAttribute('keep-room', element.localName === 'event-calendar');
  const style = HELD_HEIGHTS[element.localName] ?? HELD_HEIGHTS.window;
  const holder = `<div style="${style}">${element.querySelector('noscript').outerHTML}</div>`;
  const tag = copy.outerHTML.replaceAll('=""', '').replace('></', `>\n  ${holder}\n</`);
  return `<script src="${new URL('racekit.js', location.href)}" defer></script>\n${tag}`;
}

function addSnippet(element) {
  const figure = document.querySelector('#snippet').content.cloneNode(true);
  const [code, button] = [figure.querySelector('code'), figure.querySelector('button')];
  code.textContent = snippetFor(element);
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      showText(button, 'copied');
      setTimeout(() => showText(button), COPIED_MS);
    } catch {
      // Where the clipboard is refused, the visitor can still copy a selection.
      getSelection().selectAllChildren(code);
    }
  });
  element.after(figure);
}

document.querySelectorAll('[data-with-snippet]').forEach(addSnippet);
setUpLanguages(document.querySelector('#language'));
setUpTheme(document.querySelector('#dark'));
