// The question paper: a cover, then the questions.
#import "common.typ": *

#let cover(data) = {
  v(6mm)
  align(center, {
    if data.logo != none {
      let scale = calc.min(70mm / data.logo.width, 24mm / data.logo.height)
      image(bytes(data.logo.svg), format: "svg", alt: data.logo.alt, width: scale * data.logo.width)
    }
    if data.institution != none { par(text(size: 15pt, data.institution)) }
    par(text(size: 21pt, weight: "bold", data.title))
    if data.subtitle != none { par(text(size: 14pt, data.subtitle)) }
  })
  v(4mm)
  let facts = (
    if data.duration != none [Duration: *#data.duration*],
    [Questions: *#data.count*],
    [Maximum marks: *#data.marks*],
    if data.set-code != none { text(size: 14pt, strong(set-name(data))) },
  ).filter(fact => fact != none)
  block(width: 100%, stroke: (y: 1pt), inset: (y: 9pt), facts.join(h(1fr)))
  let student = if data.student == none { (name: "", roll: "") } else { data.student }
  table(
    columns: (auto, 1fr, auto, 28%), stroke: rule, inset: (x: 7pt, y: 11pt), align: horizon,
    [Name], table.cell(colspan: 3, align(left, text(size: 13pt, student.name))),
    [Roll number], text(size: 13pt, student.roll), [Signature], [],
  )
  let titled(title, body) = {
    block(above: 18pt, below: 10pt, sticky: true, text(size: 12.5pt, weight: "bold", title))
    body
  }
  titled[Instructions][#enum(
    spacing: 0.85em,
    context [Check that this paper has #counter(page).final().first() pages.],
    ..data.instructions,
  )]
  titled[Marking][#enum(spacing: 0.85em, ..data.rules)]
  if data.sections.len() > 1 {
    v(4mm)
    align(center, table(
      columns: 3, stroke: rule, inset: (x: 12pt, y: 6pt), align: (left, center, center),
      fill: (_, row) => if row == 0 { shade },
      table.header([*Section*], [*Questions*], [*Marks*]),
      ..data.sections.map(section => (section.title, section.span, section.marks)).flatten(),
    ))
  }
}

#let main(data) = pages(data, {
  cover(data)
  pagebreak()
  questions(data)
  // Placed, so that it never starts a page of its own.
  place(center, dy: 9pt, text(size: 9pt, weight: "bold", tracking: 0.5pt)[END OF THE QUESTION PAPER])
})
