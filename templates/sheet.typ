#set document(title: [<< page_title >>], date: none)
#set page(paper: "<% if paper == "letter" %>us-letter<% else %>a4<% endif %>", margin: 22mm, footer: context text(9pt)[
  <% for variant in variants %><< variant.name >><% endfor %> #h(1fr) #box[<< page_of >>]
])
#set text(font: ("Latin Modern Roman", "Sheet Cyrillic", "Libertinus Serif"), size: 11pt, lang: "<< language >>".split("-").first())
#set text(hyphenate: <% if hyphenation %>true<% else %>false<% endif %>)
#set par(spacing: 0.95em)
#set enum(spacing: 0.95em)
#set math.mat(column-gap: 0.9em, row-gap: 0.35em)
#show math.equation: set text(hyphenate: false, font: ("Latin Modern Math", "Latin Modern Roman", "Sheet Cyrillic", "Libertinus Serif"))
#show raw: set text(font: ("Latin Modern Mono", "Libertinus Serif"), size: 1.25em)
#show link: underline
#show heading: set block(above: 1.5em, below: 0.9em)

// Inline math has no height of its own unless it is told to keep its bounds.
#let sheet-bounded(body) = {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  body
}
#let sheet-tight(body) = box(sheet-bounded(body))

// Shrinks what is too wide or too tall for the page.
#let sheet-fit(body) = layout(room => {
  let size = measure(body)
  let factor = calc.min(room.width / calc.max(size.width, 1pt), 0.85 * room.height / calc.max(size.height, 1pt))
  if factor >= 1 { body } else { scale(factor * 100%, reflow: true, box(width: size.width + 1pt, height: size.height, body)) }
})

// The same for the width alone, and much quicker, as nothing is measured. What it shrinks keeps its height on the page.
#let sheet-narrow(body, side) = layout(room => block(width: 10 * room.width, align(left, scale(
  x: room.width, y: auto, origin: left + horizon, box(stack(block(width: room.width), align(side, body))),
))))

// The working labels a box that surely fits, and one that is not tall and needs little shrinking or none.
#let sheet-placed(body, dress, side) = {
  let size = body.at("label", default: none)
  if size == <small> { align(side, sheet-bounded(dress(body.body))) }
  else if size == <modest> { sheet-narrow(sheet-bounded(dress(body.body)), side) }
  else { align(side, sheet-fit(sheet-tight(dress(body)))) }
}

#let sheet-formulas(body) = block(breakable: false, width: 100%, sheet-placed(body, body => body, center))
#let sheet-small(body) = block(breakable: false, width: 100%, align(center, sheet-bounded(body)))
#let sheet-answer(body) = block(breakable: false, width: 100%, sheet-placed(body, box.with(stroke: 0.6pt, inset: 8pt), center))
#let sheet-part(body) = heading(level: 3, body)
#let sheet-lead(body) = block(sticky: true, body)
#let sheet-case(body) = block(sticky: true, above: 1.4em, sheet-placed(body, strong, left))
#let sheet-stack(..rows) = if rows.pos().len() == 1 { rows.pos().first() } else {
  stack(spacing: 0.8em, ..rows.pos().map(row => align(center, row)))
}
#let sheet-pivot(body) = box(stroke: 0.5pt, outset: (x: 2pt, y: 2.5pt), body)
#let sheet-strut = box(height: 1.3em, baseline: 0.4em)

#let sheet-division(widths, ..cells) = grid(
  columns: widths,
  align: right + horizon,
  inset: (y: 0.3em),
  stroke: (_, row) => if row > 0 and calc.even(row) { (top: 0.5pt) },
  ..cells,
)

// On one page, unless it would fill most of one.
#let sheet-whole(body) = layout(room => block(
  breakable: measure(body, width: room.width).height > 0.7 * room.height, width: 100%, body,
))

// The sizes of its columns and rows are set where it is called.
#let sheet-table(columns, ..cells) = table(
  align: center + horizon,
  inset: (x: 0.7em, y: 0.55em),
  stroke: (y: 0.4pt, x: none),
  table.header(..cells.pos().slice(0, columns)),
  ..cells.pos().slice(columns),
)

<% if marking %>
#text(17pt, strong[<< title >>])

<< words.marking_table >>

<< marking >>
<% endif %>
<% for variant in variants %>
<% if course %>#block[<< course >>]<% endif %>
#text(17pt, strong[<< title >>])

<< sheet_title >><% if variant.name %> #h(1em) #strong[<< variant.name >>]<% endif %><% if author %> #h(1em) << author >><% endif %><% if due %> #h(1em) << due_line >><% endif %><% if total_points %> #h(1em) << total_points >><% endif %>

<% for field in fields %>
#v(0.8em) << field >> #box(width: 50%, stroke: (bottom: 0.4pt), height: 0.8em)
<% endfor %>

#line(length: 100%, stroke: 0.5pt)

<< cover >>
<< score_table >>
<% if cover %>#pagebreak()<% endif %>

<% if sheet != "answers" %><< intro >><% endif %>
<% for problem in variant.problems %>
<% if problem.new_page %>#pagebreak(weak: true)<% endif %>
#heading(level: <% if sheet == "answers" %>3<% else %>1<% endif %>)[<< problem.heading >><% if problem.title %>. << problem.title >><% endif %><% if problem.points %> #h(1fr) #text(11pt, weight: "regular", box[<< problem.points >>])<% endif %>]

<% if sheet == "answers" %>
#sheet-whole[
<< problem.key >>
]
<% else %>
#sheet-lead[<< problem.statement >>]
#block(sticky: <% if problem.space and sheet == "questions" %>true<% else %>false<% endif %>)[
<< problem.matrix >>
<% if problem.hint %>#emph[<< words.hint_lead >>] << problem.hint >><% endif %>
]
<% if problem.space and sheet == "questions" %>#block(box(height: << problem.space >>mm, width: 100%))<% endif %>
<% for section in problem.sections %>
<% if section.title %>#heading(level: 2)[<< section.title >>]<% endif %>

<< section.body >>
<% endfor %>
<% endif %>
<% endfor %>
<% endfor %>
