import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lines, placed, read } from '../records/reading.js';

const row = (...cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
const HEAD = '<tr><th>Date</th><th>Race</th></tr>';
const [QUAY, MOOR] = [row('6 March 2027', 'Quay Dash'), row('17 April 2027', 'Moor Loop')];
const TABLE = `<table>${HEAD}${QUAY}${MOOR}</table>`;
const LEAGUE = `<table><tr><th>Team<th>Points${row('Ayr', 12)}</table>`;

for (const [way, html] of Object.entries({
  'a table alone': TABLE,
  'a table in a layout table, beside a league': `<table><tr><td>Menu<td>${TABLE}${LEAGUE}</table>`,
  'a page that describes only its site': `<script type="application/ld+json">{"@type":"WebSite"}</script>${TABLE}`,
  'a page with a sign-in box': `<form><input type="password"></form>${TABLE}`,
  'tags left open':
    '<TABLE><TR><TH>Date<TH>Race<TR><TD><B>6&nbsp;March 2027<TD><FONT>Quay\n Dash<TR><TD>17 April 2027<TD>Moor Loop',
  'no header': `<table>${QUAY}${MOOR}</table>`,
  'a second table without a header': `<table>${HEAD}${QUAY}</table><table>${MOOR}</table>`,
  'tables with other headers': `<table>${HEAD}${QUAY}</table><table><tr><th>Event<th>Date${row('Moor Loop', '17 April 2027')}</table>`,
  'months as headings': `<h1>2027</h1><h2>March</h2><table>${HEAD}${row('Sat 6th', 'Quay Dash')}</table><p><b>April</b></p><table>${HEAD}${row('17th', 'Moor Loop')}</table>`,
  'a year in the caption': TABLE.replaceAll(' 2027', '').replace('<tr>', '<caption>Races 2027</caption><tr>'),
  'a year under the figure': `<figure>${TABLE.replaceAll(' 2027', '')}<figcaption>Races 2027</figcaption></figure>`,
  'a header over two columns': `<table><tr><th colspan=2>Date<th>Race${row('Sat', '6 March 2027', 'Quay Dash')}<tr><td colspan=9999>April${row('Sat', '17 April 2027', 'Moor Loop')}</table>`,
  'unseen text': TABLE.replace('6 March', '<span hidden>0306</span>6 March').replace(
    'Dash',
    'Dash<script>x("<td>")</script><sup class="reference">[1]</sup>',
  ),
  'machine dates and a corrected one': TABLE.replace(
    '6 March 2027',
    '<time datetime="2027-03-06">Sat 6</time>',
  ).replace('17 April', '<s>10 April</s> 17 April'),
})) {
  test(`${way} gives the events, with no problem`, async () => {
    const listing = await read(html);
    assert.deepEqual(
      [listing.format, lines(listing), listing.problems],
      ['html', ['2027-03-06 Quay Dash', '2027-04-17 Moor Loop'], []],
    );
  });
}

test('a cell that spans rows is in each, links resolve, and text stays text', async () => {
  const { events } = await read(`<table><tr><th>Date<th>Venue<th>Event<th>Entry
    <tr><td>6 March 2027<td rowspan="2">Quay<td><a href="dash.html">Dash &lt;b&gt;</a><td><a href="/enter"><img alt="Enter"></a>
    <tr><td>7 March 2027<td><a href="javascript:go()">Relay</a><td></table>`);
  assert.deepEqual(
    events.map(({ name, location, url, registrationUrl }) => [name, location, url, registrationUrl]),
    [
      ['Dash <b>', 'Quay', 'https://club.example/data/dash.html', 'https://club.example/enter'],
      ['Relay', 'Quay', undefined, undefined],
    ],
  );
});

test('a hidden row is withheld, and a struck one is reported unless it says why', async () => {
  const hidden = await read(TABLE.replace('<tr><td>17', '<tr style="display: none"><td>17'));
  assert.deepEqual([hidden.events.length, hidden.withheld[0].where], [1, 'row 3']);
  assert.deepEqual(placed(await read(TABLE.replace('Moor Loop', '<del>Moor Loop</del>'))), ['invalid-row at row 3']);
  const { events, problems } = await read(TABLE.replace('Moor Loop', '<del>Moor Loop</del> CANCELLED'));
  assert.deepEqual([events[1].name, events[1].editionStatus, problems], ['Moor Loop', 'canceled', []]);
});

test('problems name the table, another table of dates is left, and # chooses it', async () => {
  const page = `${TABLE.replace('17 April', '31 April')}<table id="records"><tr><th>Runner<th>Set on${row('Pat Lee', '1 May 2019')}</table>`;
  assert.deepEqual(placed(await read(page)), ['bad-date at table 1, row 3', 'table-not-read at table 2']);
  assert.deepEqual(lines(await read(page, {}, 'club.html#records')), ['2019-05-01 Pat Lee']);
});

test('schema.org events outrank a table, and a page with neither says so', async () => {
  const script = '<script type="application/ld+json">{"@type":"Event","name":"Fair","startDate":"2027-05-01"}</script>';
  assert.deepEqual(lines(await read(script + TABLE)), ['2027-05-01 Fair']);
  await assert.rejects(read(LEAGUE), { code: 'unknown-format', message: /no table of dates/ });
  await assert.rejects(read('<table><tr><td>Name<td><input type=password></table>'), { code: 'login-required' });
});

test('a page is read below the directives of its template', async () => {
  const table = '<table><tr><th>Date<th>Event<tr><td>8 March 2031<td>Gala</table>';
  for (const top of ["@extends('layout')\n@section('body')\n", '---\ntitle: Dates\n---\n{% include top.html %}\n']) {
    const { events } = await read(top + table);
    assert.deepEqual(
      events.map(({ name }) => name),
      ['Gala'],
      top,
    );
  }
});
