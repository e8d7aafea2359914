"""From a blueprint to the sets of a paper, and the record that keeps them."""
