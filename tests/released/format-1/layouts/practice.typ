// A practice set, with its answers and solutions at the back.
#import "common.typ": *

#let main(data) = pages(data, {
  align(center, {
    par(text(size: 18pt, weight: "bold", data.title))
    if data.subtitle != none { par(text(size: 13pt, data.subtitle)) }
    [Questions: #data.count #h(2em) Marks: #data.marks #h(2em) Answers and solutions are at the back.]
  })
  v(6pt)
  text(size: 9.5pt, list(..data.rules))
  questions(data)
  pagebreak()
  align(center, text(size: 14pt, weight: "bold")[Answers])
  key-table(data.key)
  align(center, block(above: 24pt, sticky: true, text(size: 14pt, weight: "bold")[Solutions]))
  for entry in each-question(data) { solution(data, entry, repeat: false) }
})
