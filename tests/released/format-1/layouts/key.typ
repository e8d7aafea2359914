// The answer key, as GATE publishes it.
#import "common.typ": *

#let main(data) = pages(data, what: "answer key", {
  document-title(data)[Answer key]
  key-table(data.key)
})
