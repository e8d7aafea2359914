"""From a question file to a Question, and from a Question to a Variant."""
