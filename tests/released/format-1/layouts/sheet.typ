// The bubble sheet. `gatesmith scan` expects the corner marks, code, bubbles and boxes exactly where
// `data.sheet` puts them (in millimetres), with clear paper around them. Change only the words.
#import "common.typ": text-fonts

#let at(x, y, body) = place(top + left, dx: x * 1mm, dy: y * 1mm, body)
#let cell(x, y, width, height, where, body) = at(x, y, box(
  width: width * 1mm, height: height * 1mm, align(where + horizon, body),
))
// On one line, however long it is.
#let fitted(width, body) = context {
  let ratio = calc.min(1, width * 1mm / calc.max(measure(body).width, 1pt))
  scale(ratio * 100%, reflow: true, box(width: measure(body).width + 1pt, body))
}

// The parts of a curve. One curve for a whole grid is far quicker to write than a circle for each bubble.
#let ring(x, y, radius) = {
  let point(dx, dy) = ((x + dx * radius) * 1mm, (y + dy * radius) * 1mm)
  let bend = 0.5523
  (curve.move(point(1, 0)),)
  for (c, s) in ((1, 0), (0, 1), (-1, 0), (0, -1)) {
    (curve.cubic(point(c - s * bend, s + c * bend), point(c * bend - s, s * bend + c), point(-s, c)),)
  }
}

#let lettering(symbol, radius) = {
  let grey = luma(45%)
  box(width: 2mm * radius, height: 2mm * radius, align(center + horizon, {
    if symbol == "." { circle(radius: 0.3mm, fill: grey) } else {
      text(size: 5.5pt, fill: grey, if symbol == "-" { sym.minus } else { symbol })
    }
  }))
}

#let centre(group, index) = (0, 1).map(axis => group.start.at(axis) + index * group.step.at(axis))

#let bubbles(groups, boxes, radius) = box({
  for (x, y, width, height) in boxes { at(x, y, rect(width: width * 1mm, height: height * 1mm, stroke: 0.15mm)) }
  let rings = ()
  for group in groups {
    for (index, symbol) in group.symbols.clusters().enumerate() {
      let (x, y) = centre(group, index)
      at(x - radius, y - radius, lettering(symbol, radius))
      rings += ring(x, y, radius)
    }
  }
  at(0, 0, curve(stroke: 0.18mm, ..rings))
})

#let qr(code, side) = {
  let unit = side * 1mm / code.modules
  // One path, so that no hairlines show between the rows.
  curve(fill: black, ..code.runs.map(((x, y, length)) => (
    curve.move((x * unit, y * unit)),
    curve.line(((x + length) * unit, y * unit)),
    curve.line(((x + length) * unit, (y + 1) * unit)),
    curve.line((x * unit, (y + 1) * unit)),
    curve.close(mode: "straight"),
  )).flatten())
}

#let field(entry, sheet) = at(..entry.at, box({
  place(bubbles(entry.groups, entry.boxes, sheet.radius))
  if entry.kind == "roll" {
    for (index, symbol) in sheet.roll.clusters().enumerate() {
      let group = entry.groups.at(index)
      let (x, y) = centre(group, group.symbols.position(symbol))
      at(x - sheet.radius, y - sheet.radius, circle(radius: sheet.radius * 1mm, fill: black))
      cell(..entry.boxes.at(index), center, text(size: 9pt, symbol))
    }
  } else if entry.kind == "nat" {
    cell(2.6, 0.2, 12, 4.4, left, text(size: 9pt, strong(entry.label)))
    cell(13, 0, 10.4, 4.4, right, text(size: 6pt)[minus])
  } else {
    let label = entry.label + if entry.kind == "msq" { "*" }
    cell(0, 0, 9, 6, right, text(size: if label.len() > 5 { 6.5pt } else { 8pt }, strong(label)))
  }
}))

#let heading-lines(data, number) = {
  cell(10, 0, 170, 6, center, fitted(170, text(size: 12pt)[*#data.title*: answer sheet]))
  let name = if data.student == none { "" } else { data.student.name + " (" + data.student.roll + ")" }
  cell(0, 8.5, 12, 4, left)[Name]
  cell(11, 8, 108, 4.4, left, fitted(108, text(size: 10pt, name)))
  at(10, 12.8, line(length: 110mm, stroke: 0.15mm))
  cell(124, 8.5, 16, 4, left)[Signature]
  at(138, 12.8, line(length: 52mm, stroke: 0.15mm))
  cell(0, 13.6, 166, 3, left, text(size: 7pt, if data.student == none [
    *Roll number, on every page.* Write it down the boxes, letters and digits only, and fill one bubble in each row that you use.
  ] else [*Roll number.* It is filled in for you. If it is not yours, ask for another sheet.]))
  cell(167.6, 43, 23, 22, center, {
    if data.set-code != none { par(text(size: 13pt, weight: "bold")[Set #data.set-code]) }
    par[Page #number of #data.sheet.pages.len()]
    par(data.revision)
  })
}

#let main(data) = {
  let sheet = data.sheet
  let (width, height) = sheet.size
  set document(title: data.title + ": answer sheet", date: none)
  set text(font: ("Noto Sans", ..text-fonts), size: 8pt, lang: "en", hyphenate: false)
  set par(leading: 0.5em, spacing: 0.9em)
  set page(paper: if data.page == "letter" { "us-letter" } else { "a4" }, margin: 0pt)
  for (index, own) in sheet.pages.enumerate() {
    page(place(center + horizon, box(width: width * 1mm, height: height * 1mm, {
      let side = sheet.corner-side
      for (x, y) in sheet.corners { at(x - side / 2, y - side / 2, square(size: side * 1mm, fill: black)) }
      let (x, y, code-side, _) = sheet.code-box
      at(x, y, qr(own.code, code-side))
      heading-lines(data, index + 1)
      let choices = own.fields.filter(entry => entry.kind in ("mcq", "msq"))
      if choices != () {
        cell(0, choices.first().at.at(1) - 4.2, width, 3, left, text(size: 7pt, {
          [*Questions with options.* Fill one bubble.]
          if choices.any(entry => entry.kind == "msq") [ Where there is a star (\*), fill one or more.]
        }))
      }
      for entry in own.fields { field(entry, sheet) }
      cell(10, height - 6, width - 20, 6, center, text(size: 7pt)[
        Fill bubbles fully, in dark pen or soft pencil. To change an answer, erase it or cross it out with a large X. Keep the corners clean. \
        *Numbers:* write one digit or the point in each box, from the left, and fill its bubble below. Round to fit; 0.00125 may be entered as .00125.
      ])
    })))
  }
}
