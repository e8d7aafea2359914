// What every document shares: the page, a question, a key's table and a worked solution.

#let text-fonts = (
  "Libertinus Serif", "Noto Sans", "Noto Sans Devanagari", "Noto Sans Bengali", "Noto Sans Gurmukhi",
  "Noto Sans Gujarati", "Noto Sans Oriya", "Noto Sans Tamil", "Noto Sans Telugu", "Noto Sans Kannada",
  "Noto Sans Malayalam", "Noto Sans Ol Chiki", "Noto Sans MeeteiMayek", "Noto Sans Arabic",
  "New Computer Modern Math",
)
#let rule = 0.5pt + luma(30%)
#let faint = 0.4pt + luma(65%)
#let shade = luma(92%)
#let margin = (x: 20mm, top: 24mm, bottom: 22mm)
#let number-width = 36pt

#let text-area(data) = {
  let (width, height) = if data.page == "letter" { (8.5in, 11in) } else { (210mm, 297mm) }
  (width: width - 2 * margin.x, height: height - margin.top - margin.bottom)
}

#let set-name(data) = if data.set-code != none [Set #data.set-code] else if data.student != none [
  Roll no. #data.student.roll
]

// Page and type for a document. `what` is printed after the title, at the head of each page.
#let pages(data, what: none, body) = {
  let title = if what == none { data.title } else { data.title + ": " + what }
  set document(title: title, date: none)
  set text(font: text-fonts, size: 11pt, lang: "en", hyphenate: false)
  set par(leading: 0.68em, spacing: 1em)
  show math.equation.where(block: false): box
  set page(
    paper: if data.page == "letter" { "us-letter" } else { "a4" },
    margin: margin,
    header: block(width: 100%, stroke: (bottom: rule), inset: (bottom: 5pt), {
      set text(size: 9pt)
      grid(
        columns: (1fr, auto), column-gutter: 1.5em, align: bottom,
        title,
        {
          if data.student != none and data.set-code != none [Roll no. #data.student.roll #h(1.5em)]
          strong(set-name(data))
        },
      )
    }),
    footer: block(width: 100%, stroke: (top: rule), inset: (top: 5pt), {
      set text(size: 9pt)
      grid(
        columns: (1fr, auto, auto), column-gutter: 2em,
        data.institution,
        if data.revision != none [Revision #data.revision],
        context [Page #counter(page).display() of #counter(page).final().first()],
      )
    }),
  )
  body
}

// A figure at its natural size, or smaller if it must be. Its `width` and `height` are in pixels.
#let picture(figure, width, height) = if figure != none {
  let scale = calc.min(0.6pt, width / figure.width, height / figure.height)
  image(bytes(figure.svg), format: "svg", alt: figure.alt, width: scale * figure.width)
}

#let illustration(figure, width, height: 230pt) = if figure != none {
  align(center, picture(figure, width, height))
}

#let options(answer, width) = if answer.options != () {
  let (across, indent, gap) = (answer.options-across, 22pt, 8pt)
  grid(
    columns: (1fr,) * across, column-gutter: gap, row-gutter: 0.9em, align: horizon, inset: (left: indent),
    ..answer.options.map(option => if option.prose {
      // In the text's own first line, so that the two share a baseline.
      h(-indent)
      box(width: indent)[(#option.label)]
      option.text
    } else {
      let figure = picture(option.figure, width / across - indent - gap, 130pt)
      pad(left: -indent, grid(columns: (indent, auto), [(#option.label)], option.text + figure))
    }),
  )
}

#let labelled(label, tag, body) = grid(
  columns: (number-width, 1fr),
  column-gutter: 4pt,
  stack(spacing: 5pt, ..if label != none { (strong(label),) }, text(size: 7.5pt, tag)),
  body,
)

#let question(data, entry) = {
  let area = text-area(data)
  let width = area.width - number-width - 4pt
  let body = {
    labelled(entry.label, entry.tag, {
      entry.text
      illustration(entry.figure, width)
      options(entry, width)
      for _ in range(entry.lines) { block(width: 100%, height: 21pt, spacing: 0pt, stroke: (bottom: faint)) }
    })
    for part in entry.parts {
      labelled(part.label, part.tag, {
        part.text
        h(1fr)
        box(text(size: 9pt)[ \[#part.marks\]])
        illustration(part.figure, width)
        options(part, width)
      })
    }
  }
  let frame = block.with(width: 100%, spacing: 0pt, inset: (y: 11pt), stroke: (bottom: faint))
  // Only a question that no page could hold is allowed to break. Measuring is slow, so few are measured.
  if entry.long {
    context frame(breakable: measure(body, width: area.width).height > area.height - 110pt, body)
  } else {
    frame(breakable: false, body)
  }
}

#let banner(body) = block(
  width: 100%, fill: shade, inset: (x: 6pt, y: 6pt), above: 12pt, below: 0pt, sticky: true,
  text(weight: "bold", body),
)

#let questions(data) = for section in data.sections {
  if section.title != none {
    block(above: 20pt, below: 10pt, sticky: true, text(size: 14pt, weight: "bold", section.title))
  }
  if section.instructions != none { block(sticky: true, emph(section.instructions)) }
  for band in section.bands {
    banner(band.heading)
    for entry in band.questions { question(data, entry) }
  }
}

#let document-title(data, what) = align(center, block(below: 14pt, {
  if data.institution != none { par(data.institution) }
  par(text(size: 16pt, weight: "bold", data.title))
  par(text(size: 13pt, {
    what
    if set-name(data) != none [ · #set-name(data)]
    if data.student != none and data.student.name != "" [ · #data.student.name]
  }))
}))

#let key-table(key) = {
  set text(size: 10pt)
  align(center, table(
    columns: key.header.len(), stroke: rule, inset: (x: 14pt, y: 5pt), align: center + horizon,
    fill: (_, row) => if row == 0 { shade },
    table.header(..key.header.map(strong)),
    ..key.rows.flatten(),
  ))
}

// The working and the answer. With `repeat`, the question is printed above them.
#let solution(data, entry, repeat: true) = {
  let width = text-area(data).width - number-width - 4pt
  let about = if repeat [#entry.item · #entry.marks] else { entry.marks }
  banner(grid(
    columns: (number-width - 2pt, 1fr, auto), align: bottom,
    entry.label, entry.title, text(weight: "regular", size: 9pt, about),
  ))
  if repeat { question(data, entry + (label: none, lines: 0)) }
  v(8pt)
  pad(left: number-width + 4pt, {
    entry.solution
    illustration(entry.solution-figure, width)
    for line in entry.accepted { par(text(size: 9.5pt, line)) }
  })
}

#let each-question(data) = data.sections.map(s => s.bands.map(band => band.questions)).flatten()
