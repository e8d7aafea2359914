// Each question with its worked solution.
#import "common.typ": *

#let main(data) = pages(data, what: "solutions", {
  document-title(data)[Worked solutions]
  for entry in each-question(data) { solution(data, entry) }
})
